package calendar

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

// This file finds the computer's own zone. Package time takes UTC, in silence, for a TZ that it
// cannot read, and it does not tell the name of the zone that it has found.

// localZones has the *Zone for each value of TZ that has been seen, or nil if it is none.
var localZones sync.Map

// Local returns the computer's zone. If TZ is set to something that is no zone it returns UTC,
// and that value.
func Local() (zone *Zone, unreadable string) {
	tz, isSet := os.LookupEnv("TZ")
	if !isSet {
		return systemZone(), ""
	}
	found, isKnown := localZones.Load(tz)
	if !isKnown {
		found, _ = localZones.LoadOrStore(tz, zoneOfTZ(strings.TrimPrefix(tz, ":")))
	}
	if zone = found.(*Zone); zone == nil {
		return UTC, tz
	}
	return zone, ""
}

var systemZone = sync.OnceValue(func() *Zone {
	if name := time.Local.String(); name != "Local" {
		return &Zone{Name: knownName(name), location: time.Local} // it is UTC, or the program has set it
	}
	return zoneOfFile("/etc/localtime")
})

// zoneOfFile returns time.Local, which was read from path, under the name that the path leads to.
func zoneOfFile(path string) *Zone {
	if target, err := os.Readlink(path); err == nil {
		path = target
	}
	_, name, _ := strings.Cut(filepath.ToSlash(path), "zoneinfo/")
	if name == "UTC" || name == "Etc/UTC" {
		return UTC
	}
	return &Zone{Name: knownName(name), location: time.Local}
}

func knownName(name string) string {
	if zone := FindZone(name); zone != nil {
		return zone.Name
	}
	return ""
}

// zoneOfTZ returns the zone that a value of TZ stands for, or nil.
func zoneOfTZ(tz string) *Zone {
	switch {
	case tz == "":
		return UTC
	case !strings.HasPrefix(tz, "/"):
		return zoneOfSetting(tz)
	case time.Local.String() == "UTC":
		return nil // package time could not read the file
	}
	return zoneOfFile(tz)
}

// zoneOfSetting returns the zone of a name, or of a POSIX rule such as EST5 or
// CET-1CEST,M3.5.0,M10.5.0/3, or nil. Here a name such as EST is no abbreviation, but a file.
func zoneOfSetting(tz string) *Zone {
	_, isOffset := parseOffset(tz) // other programs ignore it, or take its sign the other way
	if zone := FindZone(tz); zone != nil && !isOffset {
		return zone
	}
	if location, err := time.LoadLocation(tz); err == nil && tz != "Local" {
		return &Zone{rule: tz, location: location}
	}
	const noRule = "?"
	location, err := time.LoadLocationFromTZData(tz, zoneFile(tz, noRule))
	if err != nil {
		return nil
	}
	// RFC 3339 cannot write an offset of a day, as that of EST24, nor could Find cope with it.
	if abbreviation, offset := time.Unix(0, 0).In(location).Zone(); abbreviation == noRule || max(offset, -offset) >= secondsPerDay {
		return nil
	}
	return &Zone{rule: tz, location: location}
}

// zoneFile returns a file in the format of RFC 8536 that has only a rule, since package time reads
// a rule nowhere else. If the rule is malformed, the file stands for a zone of that abbreviation.
func zoneFile(rule, abbreviation string) []byte {
	header := func(types, characters int) []byte {
		const reserved, unusedCounts = 15, 4 * 4 // bytes
		h := append([]byte("TZif2"), make([]byte, reserved+unusedCounts)...)
		h = binary.BigEndian.AppendUint32(h, uint32(types))
		return binary.BigEndian.AppendUint32(h, uint32(characters))
	}
	const typeSize = 6
	file := append(header(0, 0), header(1, len(abbreviation)+1)...)
	file = append(file, make([]byte, typeSize)...)
	return append(file, abbreviation+"\x00\n"+rule+"\n"...)
}

// Key returns the text by which ZoneOfKey finds z again, in another session.
func (z *Zone) Key() string { return z.Name + z.rule }

// ZoneOfKey returns the zone that has a Key, or nil. One whose name is unknown is the computer's.
func ZoneOfKey(key string) *Zone {
	if key == "" {
		zone, _ := Local()
		return zone
	}
	if zone := FindZone(key); zone != nil {
		return zone
	}
	return zoneOfSetting(key)
}
