package machine

import (
	"cmp"
	"strings"

	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// unknownName returns the fault of the name at node i, which has no meaning. Its hint comes
// from where the name stands, if that tells more than its spelling.
func (m *Machine) unknownName(r *routine, i int) *lexer.Error {
	t := r.tree
	failure := m.Names.VariableError(t.Text(i), names.Unset)
	if failure.Hint == "" && names.FindBuiltin(t.Text(i)) == nil {
		failure.Hint = m.misplacedUnitHint(r, i)
	}
	failure.Hint = cmp.Or(m.solveHint(t, i), hint.AfterNumber(t, i), m.rateHint(t, i), failure.Hint)
	return failure
}

// misplacedUnitHint explains an unknown name at node i that is a unit out of place, or
// that stands in the place of one.
func (m *Machine) misplacedUnitHint(r *routine, i int) string {
	name := r.tree.Text(i)
	if at := r.tree.Nodes[i].Token; name == "to" && at > 0 && r.tree.Tokens[at-1].Kind == lexer.Implied {
		return "to convert, put a unit or a form after it, as in to percent"
	}
	if !m.inUnitPlace(r, i) {
		if len(name) > 1 && m.Names.FindUnit(name) != nil {
			return "a unit needs a number before it, as in 1 " + name
		}
		return ""
	}
	digit := strings.IndexAny(name, "0123456789")
	switch {
	case name == "am" || name == "AM" || name == "PM":
		return value.ClockHint
	case digit <= 0 || m.Names.FindUnit(name[:digit]) == nil:
		return hint.Unit(name)
	case name[digit:] == "2" || name[digit:] == "3":
		return "for a power, write " + name[:digit] + "^" + name[digit:]
	}
	return "put a space between parts, as in 1h 30min or 5ft 11in"
}

// rateHint explains the name at node i if it is a unit that a bare number is divided by,
// as in "20/h". That is no place for a unit, since the name may be a forgotten variable.
func (m *Machine) rateHint(t *oppparse.Tree, i int) string {
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	if parent != i+1 || t.Nodes[parent].Op != oppparse.Div || t.Token(t.Left(parent)).Kind != lexer.Number {
		return ""
	}
	likelyVariable := len(name) == 1 && name != "h" && name != "s"
	if likelyVariable || m.Names.FindUnit(name) == nil {
		return ""
	}
	return "for a rate, write " + lexer.Excerpt(t.Text(t.Left(parent))) + "/(1 " + name + ")"
}

// solveHint returns a hint for the unknown name at node i, if that stands in a call of solve
// that has no range. The name is then most likely meant as the variable.
func (m *Machine) solveHint(t *oppparse.Tree, i int) string {
	const farthest = 100 // operators above the name; a long line may have many unknown names
	node := int(t.Nodes[i].Parent)
	for range farthest {
		if node < 0 || t.Nodes[node].Op == oppparse.For {
			break
		}
		if t.Nodes[node].Op == oppparse.Call && !m.Names.HasFunction(t.Text(node)) {
			if b := names.FindBuiltin(t.Text(node)); b != nil && b.Op == number.Solve {
				return "solve needs a range to search, as in " + b.Example
			}
		}
		node = int(t.Nodes[node].Parent)
	}
	return ""
}
