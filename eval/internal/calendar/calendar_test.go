package calendar

import (
	"errors"
	"strings"
	"testing"
	"time"
)

func mustParse(t *testing.T, text string) Day {
	t.Helper()
	day, err := Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return day
}

// The counts and the weekdays are from Python's datetime.
func TestDays(t *testing.T) {
	for _, c := range []struct {
		text    string
		day     Day
		weekday string
	}{
		{"0001-01-01", -719162, "Monday"}, {"1969-12-31", -1, "Wednesday"},
		{"2000-02-29", 11016, "Tuesday"}, {"9999-12-31", 2932896, "Friday"},
	} {
		if day := mustParse(t, c.text); day != c.day || day.String() != c.text || day.Weekday() != c.weekday {
			t.Errorf("%s: got %d, %s, %s", c.text, int64(day), day, day.Weekday())
		}
	}
	evening := time.Date(2000, time.February, 29, 23, 0, 0, 0, time.FixedZone("west", -5*60*60))
	if got := Of(evening); got != 11016 {
		t.Errorf("a late hour gave %s", got)
	}
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"1900-02-29": "February 1900 has 28 days", "2026-04-00": "no such day", "2026-13-01": "no month 13",
		"0000-01-01": "outside the years", "soon": "year-month-day",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestAddMonths(t *testing.T) {
	for _, c := range []struct {
		from    string
		count   int64
		want    string
		clamped bool
	}{
		{"2026-01-31", 1, "2026-02-28", true}, {"2024-01-31", 1, "2024-02-29", true},
		{"2026-01-31", 2, "2026-03-31", false}, {"2026-01-15", -13, "2024-12-15", false},
		{"9999-11-30", 1, "9999-12-30", false}, {"0001-02-01", -1, "0001-01-01", false},
	} {
		got, clamped, err := mustParse(t, c.from).AddMonths(c.count)
		if got.String() != c.want || clamped != c.clamped || err != nil {
			t.Errorf("%+v: got %s, %v, %v", c, got, clamped, err)
		}
	}
}

func TestTheRangeIsKept(t *testing.T) {
	first, last := mustParse(t, "0001-01-01"), mustParse(t, "9999-12-31")
	_, beforeFirst := first.AddDays(-1)
	_, afterLast := last.AddDays(1)
	_, _, monthBefore := first.AddMonths(-1)
	_, _, farAfter := last.AddMonths(1 << 62)
	for _, err := range []error{beforeFirst, afterLast, monthBefore, farAfter} {
		if !errors.Is(err, ErrRange) {
			t.Errorf("got %v", err)
		}
	}
}
