package value

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/lexer"
)

// This file finds the zone that the user means, and words what is wrong with one.

// localZone returns the computer's zone, and warns if TZ names none.
func (c *Context) localZone() *calendar.Zone {
	zone, unreadable := calendar.Local()
	if unreadable != "" {
		c.Warn(lexer.Warning{
			Topic:   "zone",
			Message: "TZ is '" + lexer.Excerpt(unreadable) + "', which is no time zone, so UTC was used",
			Hint:    "set TZ to a name such as Europe/London, or unset it",
		})
	}
	return zone
}

func (c *Context) todayIn(zone *calendar.Zone) calendar.Day {
	return calendar.Of(zone.At(c.Now().Unix()))
}

// zoneOfLiteral returns the zone that ends an instant: Z, an offset, a name in quotes, or nothing.
func (c *Context) zoneOfLiteral(text string) (*calendar.Zone, error) {
	switch {
	case text == "":
		return c.localZone(), nil
	case text[0] == '"':
		text = unquote(text)
	}
	return findZone(text)
}

func findZone(name string) (*calendar.Zone, error) {
	if zone := calendar.FindZone(name); zone != nil {
		return zone, nil
	}
	shown := quote(lexer.Excerpt(name))
	if advice := AbbreviationHint(name); advice != "" {
		return nil, fault.Name(shown+" is an abbreviation, and does not say which zone's rules hold", advice)
	}
	return nil, fault.Name("unknown time zone "+shown, zoneHint(name))
}

// AbbreviationHint offers the zones that a word such as EST may mean. For any other it returns "".
func AbbreviationHint(word string) string {
	zones := calendar.ZonesFor(word)
	if zones == nil {
		return ""
	}
	for i := range zones {
		zones[i] = quote(zones[i])
	}
	if last := len(zones) - 1; last > 0 {
		return "name the place, as in " + strings.Join(zones[:last], ", ") + " or " + zones[last]
	}
	return "name the place, as in " + zones[0]
}

const offsetHint = `write an offset as in "+05:30" or "-08:00", or a place as in "Asia/Tokyo"`

// zoneHint offers the zone of the place that a name ends in, or else the one that is nearest in spelling.
func zoneHint(name string) string {
	name = strings.ReplaceAll(strings.TrimSpace(name), " ", "_")
	if strings.ContainsAny(name, "0123456789") {
		return offsetHint
	}
	city := path.Base(name)
	// Many cities are two letters apart, as Mumbai and Dubai are, but a slip is seldom in the first letter.
	cities := slices.DeleteFunc(calendar.Places(), func(place string) bool { return !strings.EqualFold(place[:1], city[:1]) })
	nearest := cmp.Or(calendar.ZoneOfPlace(city), hint.Nearest(name, calendar.ZoneNames()),
		calendar.ZoneOfPlace(hint.Nearest(city, cities)))
	if nearest == "" {
		return `a zone is named after an area and its largest city, as in "America/New_York" or "Asia/Kolkata"`
	}
	return "did you mean " + quote(nearest) + "?"
}

// BareZoneHint says how to write a zone that stands without quotes, as Tokyo, Asia/Tokyo, EST and
// UTC+2 may. For any other text it returns "".
func BareZoneHint(text string) string {
	if sign := strings.IndexAny(text, "+-"); sign >= 0 && slices.Contains([]string{"UTC", "GMT"}, strings.ToUpper(text[:sign])) {
		return offsetHint
	}
	name := calendar.ZoneOfPlace(text)
	if zone := calendar.FindZone(text); zone != nil {
		name = zone.Name
	}
	if name == "" {
		return AbbreviationHint(text)
	}
	return "a zone stands in quotes, as in " + quote(name)
}

// IsClockChange reports whether err is that of a local time which the clocks skip or show twice.
func IsClockChange(err error) bool {
	_, is := errors.AsType[*calendar.ClockChange](err)
	return is
}

func clockChangeFault(change *calendar.ClockChange) error {
	advice := "choose a time outside the change; a step in hours, unlike one in days, always has a result"
	if !change.IsSkipped {
		zone := "local"
		if change.Zone.IsPlace() {
			zone = quote(change.Zone.Name)
		}
		advice = fmt.Sprintf("give the offset you mean, as in %s to %s",
			calendar.Portable(change.Earlier).Format(time.RFC3339), zone)
	}
	failure := fault.Math(change.Error(), advice)
	failure.Cause = change
	return failure
}
