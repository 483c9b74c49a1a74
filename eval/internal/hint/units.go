package hint

import (
	"strings"

	"opcalc/eval/internal/units"
)

// Unit offers a unit, or one of the other words, for an unknown word that stands
// where a unit could.
func Unit(word string, others ...string) string {
	const shortestSlip = 5 // shorter units lie too close together to guess among
	var sameLetters []string
	for _, candidate := range units.Words() {
		if strings.EqualFold(candidate, word) {
			sameLetters = append(sameLetters, candidate)
		}
	}
	switch {
	case len(word) > 1 && len(sameLetters) > 0:
		return "did you mean " + strings.Join(sameLetters, " or ") + "?"
	case len(word) >= shortestSlip:
		return DidYouMean(word, append(units.Words(), others...))
	}
	return ""
}
