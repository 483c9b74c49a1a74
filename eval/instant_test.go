package eval_test

import (
	"strings"
	"testing"
	"time"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

// The offsets are those that GNU date gives under each TZ.
func TestAnInstantWithoutAZoneFollowsTZ(t *testing.T) {
	const central = "CET-1CEST,M3.5.0,M10.5.0/3"
	for _, c := range []struct{ tz, input, want string }{
		{"", "@2026-07-01 12:00", "2026-07-01T12:00:00Z"},
		{"Asia/Tokyo", "0 to date", "1970-01-01T09:00:00+09:00"},
		{":Asia/Tokyo", "@1970-01-02 to unix", "54000"},
		{"Europe/London", "2026-07-01T12:00Z to local", "2026-07-01T13:00:00+01:00"},
		{"Asia/Kolkata", "5pm to UTC to time", "11:30"},
		{"EST", "@2026-07-01 12:00", "2026-07-01T12:00:00-05:00"},
		{"EST5", "@2026-07-01 12:00", "2026-07-01T12:00:00-05:00"},
		{"<+14>-14", `today == (now to "+14:00" to date)`, "1"},
		{"XYZ12", `today == (now to "-12:00" to date)`, "1"},
		{"America/New_York", "@2026-03-08 + 9am", "2026-03-08T09:00:00-04:00"},
		{central, "@2026-03-28 12:00 + 1 day", "2026-03-29T12:00:00+02:00"},
	} {
		t.Setenv("TZ", c.tz)
		got, err := eval.Calculate(t.Context(), c.input)
		if err != nil || got.String() != c.want || got.Warnings != nil {
			t.Errorf("TZ=%s %s: got %v, %v, %v; want %s", c.tz, c.input, got, got.Warnings, err, c.want)
		}
	}
}

func TestATZThatIsNoZoneDrawsAWarning(t *testing.T) {
	for _, tz := range []string{"Nowhere/Special", "EST99"} {
		t.Setenv("TZ", tz)
		for _, input := range []string{"today", "now", "@2026-07-01 12:00", "age(@2000-01-01)"} {
			got, err := eval.Calculate(t.Context(), input)
			if err != nil || len(got.Warnings) != 1 || !strings.Contains(got.Warnings[0].Message, tz) {
				t.Errorf("TZ=%s %s: got %v, %v", tz, input, got.Warnings, err)
			}
		}
	}
}

func TestASavedInstantKeepsItsZoneUnderAnotherTZ(t *testing.T) {
	for _, tz := range []string{"Europe/Paris", "CET-1CEST,M3.5.0,M10.5.0/3"} {
		t.Setenv("TZ", tz)
		env := eval.New()
		if _, err := env.Calculate(t.Context(), "t = @2026-03-28 12:00"); err != nil {
			t.Fatal(err)
		}
		statements, _, err := env.WriteVariables(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		t.Setenv("TZ", "Asia/Tokyo")
		got, err := eval.Calculate(t.Context(), strings.Join(statements, "\n")+"\nt + 1 day")
		if err != nil || got.String() != "2026-03-29T12:00:00+02:00" {
			t.Errorf("%q: got %v, %v", statements, got, err)
		}
	}
}

func TestAnAnswerGivesItsInstant(t *testing.T) {
	answer, err := eval.Calculate(t.Context(), `1969-12-31T23:59:59.25Z to "Asia/Tokyo"`)
	got, isInstant := answer.Instant()
	if err != nil || !isInstant || answer.Kind != "instant" {
		t.Fatalf("got %v, %v", answer, err)
	}
	if !got.Equal(time.Unix(-1, 250_000_000)) || got.Location().String() != "Asia/Tokyo" {
		t.Errorf("got %v", got)
	}
	date, _ := eval.Calculate(t.Context(), "today")
	if _, isInstant := date.Instant(); isInstant {
		t.Error("a date passes for an instant")
	}
}

func TestAFormulaAndItsForkKeepTheInstantThatTheyAreGiven(t *testing.T) {
	tree, err := oppparse.Parse(`(now to unix) - (9:00 "Asia/Tokyo" to unix)`)
	if err != nil {
		t.Fatal(err)
	}
	formula := eval.New().Prepare(tree)
	for _, hour := range []int64{1, 26} { // 9:00 in Tokyo is midnight in UTC
		formula.SetNow(time.Unix(hour*3600, 0))
		for _, f := range []*eval.Formula{formula, formula.Fork()} {
			got, err := f.Value(t.Context())
			if err != nil || got.Value != number.Int(hour%24*3600) {
				t.Errorf("at hour %d: got %v, %v", hour, got, err)
			}
		}
	}
}
