package machine

import (
	"cmp"
	"fmt"
	"strings"

	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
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
	if name := t.Text(i); names.FindBuiltin(name) != nil && m.Names.FindUnit(name) != nil {
		failure.Hint += "; as a unit it needs a number before it, as in 1 " + name
	}
	failure.Hint = cmp.Or(calendarHint(t, i), m.rangeHint(t, i), hint.AfterNumber(t, i), m.rateHint(t, i), failure.Hint)
	failure.Cause = names.ErrUnknown
	return failure
}

// misplacedUnitHint explains an unknown name at node i that is a unit out of place, or
// that stands in the place of one.
func (m *Machine) misplacedUnitHint(r *routine, i int) string {
	name := r.tree.Text(i)
	if at := r.tree.Nodes[i].Token; name == "to" && at > 0 && r.tree.Tokens[at-1].Kind == lexer.Implied {
		return "to convert, put a unit or a form after it, as in 5 km to mi"
	}
	if name == "as" && r.tree.Tokens[r.tree.Nodes[i].Token+1].In(r.tree.Source) == "%" {
		return "for one amount as a percentage of another, write 45/180 to %"
	}
	if parent := int(r.tree.Nodes[i].Parent); name == "cent" && parent >= 0 && isPer(r.tree, parent) {
		return "write %"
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
	case name == "f":
		return "for Fahrenheit, write degF"
	case digit <= 0 || m.Names.FindUnit(name[:digit]) == nil:
		return hint.Unit(name)
	case len(name) == digit+1 && r.tree.Tokens[r.tree.Nodes[i].Token-1].Kind != lexer.Implied:
		return "for a power, write " + name[:digit] + "^" + name[digit:]
	}
	return "give each part its unit, as in 1h30min or 5ft11in; for a power, write ^"
}

// rateHint explains the name at node i if it is a unit that divides, but not as that of a rate
// does. In "20 / h" and "w/h" the name may be a forgotten variable.
func (m *Machine) rateHint(t *oppparse.Tree, i int) string {
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	likelyVariable := len(name) == 1 && name != "h" && name != "s"
	if parent != i+1 || t.Nodes[parent].Op != oppparse.Div || likelyVariable || m.Names.FindUnit(name) == nil {
		return ""
	}
	left, before := t.Left(parent), t.Tokens[t.Nodes[parent].Token-1]
	count := lexer.Excerpt(before.In(t.Source))
	switch {
	case before.Kind != lexer.Number && len(name) == 1:
		return ""
	case before.Kind != lexer.Number:
		return "for a rate, write per " + name
	case before.IsTime() && strings.Count(count, ":") == 1:
		return "for minutes and seconds, write 0:" + fmt.Sprintf("%05s", count) + "/" + name
	case t.Nodes[left].Op == oppparse.Div:
		return "to divide by a rate, write (" + count + "/" + name + "); otherwise bracket the quotient and write per " + name
	}
	return "for a rate, leave out the spaces: " + count + "/" + name
}

// rangeHint returns a hint for the unknown name at node i, if that stands in a call that looks like
// another program's way to write a range. The name is then most likely meant as the variable.
func (m *Machine) rangeHint(t *oppparse.Tree, i int) string {
	const farthest = 100 // operators above the name; a long line may have many unknown names
	node := int(t.Nodes[i].Parent)
	for range farthest {
		if node < 0 || t.Nodes[node].Op == oppparse.For {
			break
		}
		if t.Nodes[node].Op == oppparse.Call && !m.Names.HasFunction(t.Text(node)) {
			if advice := hint.RangeCall(t, node); advice != "" {
				return advice
			}
		}
		node = int(t.Nodes[node].Parent)
	}
	return ""
}
