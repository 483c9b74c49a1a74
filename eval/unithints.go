package eval

import (
	"strings"

	"opcalc/eval/internal/units"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file has the hints for a unit that is misspelt or out of place.

const clockHint = "write a time of day in 24 hours, as in 9:00 or 17:30"

// misplacedUnitHint explains an unknown name at node i that is a unit out of place, or
// that stands in the place of one.
func (e *Env) misplacedUnitHint(r *routine, i int) string {
	name := r.tree.Text(i)
	if at := r.tree.Nodes[i].Token; name == "to" && at > 0 && r.tree.Tokens[at-1].Kind == lexer.Implied {
		return "to convert, put a unit or a form after it, as in to percent"
	}
	if !e.inUnitPlace(r, i) {
		if len(name) > 1 && findUnit(name) != nil {
			return "a unit needs a number before it, as in 1 " + name
		}
		return ""
	}
	digit := strings.IndexAny(name, "0123456789")
	switch {
	case name == "am" || name == "AM" || name == "PM":
		return clockHint
	case digit <= 0 || findUnit(name[:digit]) == nil:
		return unitHint(name)
	case name[digit:] == "2" || name[digit:] == "3":
		return "for a power, write " + name[:digit] + "^" + name[digit:]
	}
	return "put a space between parts, as in 1h 30min or 5ft 11in"
}

// rateHint explains the name at node i if it is a unit that a bare number is divided by,
// as in "20/h". That is no place for a unit, since the name may be a forgotten variable.
func rateHint(t *oppparse.Tree, i int) string {
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	if parent != i+1 || t.Nodes[parent].Op != oppparse.Div || t.Token(t.Left(parent)).Kind != lexer.Number {
		return ""
	}
	likelyVariable := len(name) == 1 && name != "h" && name != "s"
	if likelyVariable || findUnit(name) == nil {
		return ""
	}
	return "for a rate, write " + lexer.Excerpt(t.Text(t.Left(parent))) + "/(1 " + name + ")"
}

// unitHint offers a unit, or one of the other words, for an unknown word that stands
// where a unit could.
func unitHint(word string, others ...string) string {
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
