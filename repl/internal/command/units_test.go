package command

import (
	"slices"
	"testing"

	"opcalc/repl/internal/state"
)

func TestUnitsCompleteOnlyWhereTheyCanStand(t *testing.T) {
	s := state.New()
	for _, c := range []struct {
		before, candidate string
		offered           bool
	}{
		{"5 kilom", "kilometres", true}, {"5kilog", "kilogram", true}, {"(1 + 2) mil", "million", true},
		{"60 km/ho", "hour", true}, {"1 N to kg*m/se", "second", true}, {"255 to he", "hex", true},
		{"5 km in m", "mi", true}, {":units temp", "temperature", true}, {"tod", "today", true},
		{"2 sq", "sqrt(", true},
		{"kilom", "kilometres", false}, {"w * ho", "hour", false}, {"x/ho", "hour", false},
		{"2sq", "sqft", false}, {"5 km to m", "max(", false}, {"5 ", "km", false},
	} {
		_, candidates := Complete(s, c.before)
		if slices.Contains(candidates, c.candidate) != c.offered {
			t.Errorf("%q: %s offered should be %v, among %v", c.before, c.candidate, c.offered, candidates)
		}
	}
}
