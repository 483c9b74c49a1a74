package oppparse_test

import (
	"strings"
	"testing"

	"opcalc/oppparse"
)

func TestRangesGroupAsWritten(t *testing.T) {
	for text, want := range map[string][5]string{
		"k for k = 1..5":                        {"k", "k", "1", "5", ""},
		"a or b for x = a + 1..n*2 step -1":     {"or", "x", "+", "*", "-"},
		"x == 2 for x = 0.5..1.5":               {"==", "x", "0.5", "1.5", ""},
		"x to hex for x = a < b..a or b step 2": {"to", "x", "<", "or", "2"},
	} {
		tree, err := oppparse.Parse(text)
		if err != nil {
			t.Fatal(text, err)
		}
		r := tree.Range(tree.Root())
		got := [5]string{tree.Text(r.Body), tree.Text(r.Name), tree.Text(r.From), tree.Text(r.To)}
		if r.Step >= 0 {
			got[4] = tree.Text(r.Step)
		}
		if got != want {
			t.Errorf("%s: got %q", text, got)
		}
		again, err := oppparse.Parse(oppparse.Printer{Portable: true}.Print(tree))
		if err != nil || again.String() != tree.String() {
			t.Errorf("%s is printed as %s, which reads as %v, %v", text, tree, again, err)
		}
	}
}

func TestPartsOfARangeStandOnlyTogether(t *testing.T) {
	for text, want := range map[string]string{
		"1..2":                          "belongs in a range",
		"x = 1..2":                      "belongs in a range",
		"1 step 2":                      "belongs in a range",
		"(1..2) for k = 1..2":           "belongs in a range",
		"k for k = (1..2)..3":           "belongs in a range",
		"k for k = 1..2 step (3..4)":    "belongs in a range",
		"k for k = 1 step 2":            "two ends",
		"k for k += 1..2":               "NAME = FIRST..LAST",
		"k for f(k) = 1..2":             "NAME = FIRST..LAST",
		"-(k for k = 1..2)":             "cannot be an operand",
		"sum(k for k = 1..2, 3)":        "cannot be an operand",
		"(k for k = 1..2) for j = 1..2": "cannot be an operand",
		"k for k = 1..(j for j = 1..2)": "cannot be an operand",
		"f(n) = k for k = 1..n":         "cannot be an assignment",
		"k for k = 1..2 step 1 step 1":  "cannot be chained",
	} {
		if _, err := oppparse.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
