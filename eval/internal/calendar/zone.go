package calendar

import (
	"fmt"
	"path"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // for computers that have no zone files; it is read only when a zone is wanted
)

// A Zone says what the clocks of a place show at each instant. It never changes.
type Zone struct {
	// Name is what FindZone knows the zone by. It is "" if the computer does not say which its own is.
	Name     string
	rule     string // the value of TZ that stands for the zone, if it has no name
	location *time.Location
}

// UTC is the zone whose offset is always zero.
var UTC = &Zone{Name: "UTC", location: time.UTC}

// zones has each *Zone that has been found, by the text that was asked for.
var zones sync.Map

// FindZone returns the zone of a name such as Asia/Tokyo, in any letter case, or of an offset
// such as +05:30. It returns nil for any other text, and so for an abbreviation.
func FindZone(name string) *Zone {
	if zone, found := zones.Load(name); found {
		return zone.(*Zone)
	}
	zone := loadZone(name)
	if zone != nil {
		zones.Store(name, zone)
	}
	return zone
}

func loadZone(name string) *Zone {
	if strings.EqualFold(name, "UTC") || strings.EqualFold(name, "Z") {
		return UTC
	}
	if offset, isOffset := parseOffset(name); isOffset {
		return &Zone{Name: name, location: time.FixedZone("", offset)}
	}
	for known := range strings.FieldsSeq(zoneNames) {
		if strings.EqualFold(known, name) {
			return loadNamed(known)
		}
	}
	// The computer's own files may have a place that is newer than the list.
	if area, _, found := strings.Cut(name, "/"); found && name == path.Clean(name) && strings.Contains(zoneNames, " "+area+"/") {
		return loadNamed(name)
	}
	return nil
}

func loadNamed(name string) *Zone {
	location, err := time.LoadLocation(name)
	if err != nil {
		return nil
	}
	return &Zone{Name: name, location: location}
}

// ZoneNames returns the names of the places that FindZone knows.
func ZoneNames() []string { return strings.Fields(zoneNames) }

// parseOffset returns the seconds of an offset that is exactly ±hh:mm.
func parseOffset(text string) (seconds int, ok bool) {
	if len(text) != len("+01:00") || text[0] != '+' && text[0] != '-' {
		return 0, false
	}
	t, err := time.Parse("15:04", text[1:])
	seconds = t.Hour()*secondsPerHour + t.Minute()*secondsPerMinute
	if text[0] == '-' {
		seconds = -seconds
	}
	return seconds, err == nil
}

// IsPlace reports whether z has the name of a place, and is not just an offset.
func (z *Zone) IsPlace() bool {
	_, isOffset := parseOffset(z.Name)
	return z.Name != "" && z != UTC && !isOffset
}

// At returns what the clocks of z show, so many seconds after 1970 began in UTC.
func (z *Zone) At(unix int64) time.Time { return time.Unix(unix, 0).In(z.location) }

func (z *Zone) offsetAt(unix int64) int64 {
	_, offset := z.At(unix).Zone()
	return int64(offset)
}

// A ClockChange is the error for a local time that the clocks skip, or show twice.
type ClockChange struct {
	Zone      *Zone
	Wall      time.Time // the local time, as if it were in UTC
	IsSkipped bool
	// Earlier and Later are the two instants that show the time. If it is skipped they are the
	// one instant of the change, as the clocks show it before and after.
	Earlier, Later time.Time
}

func (e *ClockChange) Error() string {
	place := e.Zone.Name
	if place == "" {
		place = "the computer's zone"
	}
	wall := e.Wall.Format(time.DateOnly) + " " + TimeOfDay(e.Wall)
	if !e.IsSkipped {
		return fmt.Sprintf("%s happens twice in %s: at the offset %s, and then at %s",
			wall, place, Offset(e.Earlier), Offset(e.Later))
	}
	from, to := TimeOfDay(e.Earlier), TimeOfDay(e.Later)
	if Of(e.Earlier) != Of(e.Later) {
		to += " on " + Of(e.Later).String()
	}
	return fmt.Sprintf("%s does not exist in %s: the clocks go from %s to %s", wall, place, from, to)
}

// Find returns the instant at which the clocks of z show so many seconds past the midnight of a
// day. If there is none, or there are two, the error is a *ClockChange. Package time would pick one.
func (z *Zone) Find(day Day, seconds int64) (unix int64, err error) {
	wall := int64(day)*secondsPerDay + seconds
	// No offset is as much as a day, and no zone changes its clocks twice within two days.
	before, after := z.offsetAt(wall-secondsPerDay), z.offsetAt(wall+secondsPerDay)
	fitsBefore, fitsAfter := z.offsetAt(wall-before) == before, z.offsetAt(wall-after) == after
	switch {
	case fitsBefore && (before == after || !fitsAfter):
		return wall - before, nil
	case fitsAfter && !fitsBefore:
		return wall - after, nil
	}
	change := &ClockChange{Zone: z, Wall: UTC.At(wall), Earlier: z.At(wall - before), Later: z.At(wall - after)}
	if !fitsBefore {
		start, _ := z.At(wall - before).ZoneBounds()
		change.IsSkipped, change.Earlier, change.Later = true, start.In(time.FixedZone("", int(before))), start
	}
	return 0, change
}

// StartOf returns the first instant of a day in z. That is not midnight if the clocks skip it.
func (z *Zone) StartOf(day Day) (unix int64) {
	unix, err := z.Find(day, 0)
	if change, changes := err.(*ClockChange); changes {
		return change.Earlier.Unix()
	}
	return unix
}

// SecondOfDay returns the time that the clocks show at t, as seconds past midnight.
func SecondOfDay(t time.Time) int64 {
	hour, minute, second := t.Clock()
	return int64(hour*secondsPerHour + minute*secondsPerMinute + second)
}

// TimeOfDay writes the time of t as 14:30, or as 14:30:05 if it has seconds.
func TimeOfDay(t time.Time) string {
	if t.Second() != 0 {
		return t.Format(time.TimeOnly)
	}
	return t.Format("15:04")
}

// Offset writes the offset of t as +01:00, with seconds if it has any.
func Offset(t time.Time) string {
	_, offset := t.Zone()
	sign := '+'
	if offset < 0 {
		sign, offset = '-', -offset
	}
	return string(sign) + TimeOfDay(UTC.At(int64(offset)))
}

// Portable returns t in a zone that RFC 3339 can write. That is UTC if its own offset has seconds,
// as the mean solar time had that most places kept until about 1900.
func Portable(t time.Time) time.Time {
	if _, offset := t.Zone(); offset%secondsPerMinute != 0 {
		return t.UTC()
	}
	return t
}

// CheckRange returns ErrRange unless t can be written, in its own zone and as Portable.
func CheckRange(t time.Time) error {
	own, portable := t.Year(), Portable(t).Year()
	if min(own, portable) < firstYear || max(own, portable) > lastYear {
		return ErrRange
	}
	return nil
}
