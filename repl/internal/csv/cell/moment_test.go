package cell

import (
	"strings"
	"testing"
)

func TestMoments(t *testing.T) {
	// What is wanted is the date with its day first, that with its month first, the time and the zone.
	for text, want := range map[string]string{
		"2026-01-31":                  "2026-01-31 2026-01-31  ",
		"2026/1/3":                    "2026-01-03 2026-01-03  ",
		"31.01.2026":                  "2026-01-31   ",
		"1/2/69":                      "1969-02-01 1969-01-02  ",
		"12/31/68":                    " 2068-12-31  ",
		"12-Dec-2019":                 "2019-12-12 2019-12-12  ",
		"3 SEPT 19":                   "2019-09-03 2019-09-03  ",
		"March 4, 2026":               "2026-03-04 2026-03-04  ",
		"01:16:00":                    "  01:16:00 ",
		"-123:04":                     "  -123:04 ",
		"12:05 AM":                    "  00:05 ",
		"12:05:09pm":                  "  12:05:09 ",
		"2019-12-02T08:23:08.459586Z": "2019-12-02 2019-12-02 08:23:08.459586 Z",
		"2025-01-17 16:57:02 UTC":     "2025-01-17 2025-01-17 16:57:02 Z",
		"2025-01-17, 16:57 -0530":     "2025-01-17 2025-01-17 16:57 -05:30",
		"01/31/2026 2:30 PM":          " 2026-01-31 14:30 ",
		"2026-01-31 14:30:00,5+01":    "2026-01-31 2026-01-31 14:30:00.5 +01:00",
	} {
		m, ok := ReadMoment(text)
		got := strings.Join([]string{m.DayFirst, m.MonthFirst, m.Time, m.Zone}, " ")
		if !ok || got != want || Read(text).Kind != Date {
			t.Errorf("%s: got %q, %v, of kind %d; want %q", text, got, ok, Read(text).Kind, want)
		}
	}
	for _, text := range []string{
		"", ":", "2026-01", "13/13/2026", "1/2/123", "2026-01-31 24:00", "1:60", "1:5", "13:00 PM", "1:30.5",
		"10:00+01:00", "2026-01-31 10:00 IST", "2026-01-3110:00", "-1-2-2026", "1.2.3.4",
	} {
		if m, ok := ReadMoment(text); ok {
			t.Errorf("%q was read as %+v", text, m)
		}
	}
}

func TestChecksumsAddUpAsTheAmountsDo(t *testing.T) {
	for _, c := range []struct {
		mark  byte
		cells string // the last is the total
	}{
		{'.', "10.50|21.25|47|78.75"},
		{'.', "$1,200.5|(200.25)|−0.25|3-|USD 997"},
		{',', "1.234,5 €|-,5|1 234"},
		{'.', "Rs.500|90000000000000000000|90000000000000000500"},
	} {
		var sum, last uint64
		for text := range strings.SplitSeq(c.cells, "|") {
			sum += last
			last, _ = Checksum(text, c.mark)
		}
		if sum != last || last == 0 {
			t.Errorf("%s: the terms give %d, and the total %d", c.cells, sum, last)
		}
	}
	if _, ok := Checksum("Total 2026", '.'); ok {
		t.Error("a label has a checksum")
	}
}
