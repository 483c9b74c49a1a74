package repl

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"
)

func TestALabelAfterAPercentageIsExplained(t *testing.T) {
	if _, got := typeLines(t, "49.99 + 8.25% tax"); !strings.Contains(got, "only a label") {
		t.Errorf("got %q", got)
	}
}

// Completion gives up after a while. The clock of synctest stands still, however busy the machine is.
func TestTabAfterToOffersWhatFits(t *testing.T) { synctest.Test(t, checkTabAfterTo) }

func checkTabAfterTo(t *testing.T) {
	d, _ := typeLines(t, "w = 70 kg\n5 km")
	for _, c := range []struct{ before, offered, withheld string }{
		{"5 kg to ", "lb tonne places", "m s time"},
		{"5 kg to mi", "milligram", "mile min"},
		{"w in o", "oz", "ohm"},
		{"to m", "mi", "min"},
		{"_1 to m", "mi", "min"},
		{"x = 3 h; round(2, x to m", "min", "mi"},
		{"60 mph to km/h", "h hour", "ha"},
		{"60 mph to kilom", "kilometre", "kilomole"},
		{"1 N to kg*m", "m", ""},
		{"255 to h", "hex", "h"},
		{"unknown to m", "mi min", ""},
	} {
		_, candidates := d.calculator.Complete(c.before)
		for word := range strings.FieldsSeq(c.offered + " " + c.withheld) {
			if want := slices.Contains(strings.Fields(c.offered), word); slices.Contains(candidates, word) != want {
				t.Errorf("%q: %s offered should be %v, among %v", c.before, word, want, candidates)
			}
		}
	}
	if d.calculator.State.Env.HasVariable("x") {
		t.Error("completing has changed the session")
	}
}

func TestThePromptNamesCommandsAndNotFlags(t *testing.T) {
	for lines, command := range map[string]string{
		"1,234": ":decimal-mark point", "max(1; 2)": ":decimal-mark comma", "floor(9^9^9)": "(:max-digits)",
		":warnings error\n4!=24": ":warnings error", ":trace floor(9^9^9)": "(:max-digits)",
	} {
		if _, got := typeLines(t, lines); !strings.Contains(got, command) || strings.Contains(got, "--") {
			t.Errorf("%q: got %q, want %s", lines, got, command)
		}
	}
}

func TestAUnitOfSignsOrWordsIsNoProductToThePrompt(t *testing.T) {
	d, _ := typeLines(t, "")
	if got := d.preview(t.Context(), "2 sq ft / 4'", 0); got != "= 0.5 ft" {
		t.Errorf("got %q", got)
	}
}

func TestALineGoesOnWithAnyWayOfConverting(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		"30/120\nto %": "_2 = 25%  (0.25 to %)", "2 km\n-> m": "_2 = 2000 m  (2 km -> m)",
	})
}

func TestThePreviewMarksAWarning(t *testing.T) {
	const want = "= 2009  warning: 2027-03-15 looks like a date"
	for setup, marked := range map[string]bool{"": true, ":warnings off": false} {
		d, _ := typeLines(t, setup)
		if got := d.preview(t.Context(), "2027-03-15", 0); strings.HasPrefix(got, want) != marked {
			t.Errorf("after %q: got %q", setup, got)
		}
	}
}
