package calendar

import (
	"strings"
	"testing"
)

func TestEveryZoneThatIsOfferedCanBeFound(t *testing.T) {
	names := ZoneNames()
	for line := range strings.Lines(abbreviations) {
		words, zones, _ := strings.Cut(line, ":")
		names = append(names, strings.Fields(zones)...)
		for word := range strings.FieldsSeq(words) {
			if FindZone(word) != nil {
				t.Errorf("the abbreviation %s passes for a zone", word)
			}
		}
	}
	for _, place := range Places() {
		names = append(names, ZoneOfPlace(place))
	}
	for _, name := range names {
		if zone := FindZone(strings.ToLower(name)); zone == nil || zone.Name != name {
			t.Errorf("%s: got %v", name, zone)
		}
	}
}

func TestOnlyAnExactOffsetIsAZone(t *testing.T) {
	for name, want := range map[string]int64{"+05:30": 19800, "-00:30": -1800, "+00:00": 0} {
		if zone := FindZone(name); zone == nil || zone.offsetAt(0) != want {
			t.Errorf("%s: got %v", name, zone)
		}
	}
	for _, name := range []string{"", "Local", "+5:30", "+0530", "05:30", "+24:00", "+01:60", "Asia/", "Asia/../UTC", "Asia//Tokyo", "/Tokyo"} {
		if FindZone(name) != nil {
			t.Errorf("%q passes for a zone", name)
		}
	}
}
