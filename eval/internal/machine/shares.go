package machine

import (
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A variable holds a percentage as a plain number, but remembers that it was given one.
// This file has the places where that matters.

// checkShare warns if node i, a variable that was given a percentage, is added to an
// amount or taken from it, as in "80 + tip". That amount is on top of the stack.
func (m *Machine) checkShare(t *oppparse.Tree, i int) {
	const mostWarnings = 100 // in one statement
	sum := int(t.Nodes[i].Parent)
	if sum != i+1 || len(m.Warnings.All()) >= mostWarnings {
		return
	}
	var sign string
	switch t.Nodes[sum].Op {
	case oppparse.Add, oppparse.AddAssign:
		sign = "+"
	case oppparse.Sub, oppparse.SubAssign:
		sign = "-"
	default:
		return
	}
	// A routine that is only the name has nothing of its own on the stack.
	if len(m.stack) == 0 || value.IsPercentage(*m.top()) || value.IsUnknown(*m.top()) || !m.Values.IsAmount(*m.top()) {
		return
	}
	name := lexer.Excerpt(t.Text(i))
	m.Warn(lexer.Warning{
		Span: t.Token(i).Span, Topic: "share",
		Message: "'" + name + "' was read as a plain number, and not as a percentage of the left side",
		Hint: "for the percentage multiply by (1 " + sign + " " + name + "); for the plain number write " +
			sign + " 1*" + name,
	})
}

// checkArgumentShares is checkShare for a call such as total(80, 15%), where the body of f
// adds the parameter that gets a percentage to one that gets an amount.
func (m *Machine) checkArgumentShares(f *names.Function, arguments []value.Value) {
	if !slices.ContainsFunc(arguments, value.IsPercentage) {
		return
	}
	t := f.Definition
	for i := range names.Free(t, t.Body()) {
		share := slices.Index(f.Parameters, t.Text(i))
		if share < 0 || !value.IsPercentage(arguments[share]) || t.Token(t.Before(i)).Kind != lexer.Name {
			continue
		}
		amount := slices.Index(f.Parameters, t.Text(t.Before(i)))
		if amount >= 0 {
			m.push(arguments[amount])
			m.checkShare(t, i)
			m.drop()
		}
	}
}

// takeOff carries out the "off" at node i. Its left side must be a percentage, since
// "5 off 20" is more likely meant as 15 than as -80.
func (m *Machine) takeOff(f frame, i int) error {
	sides := m.stack[len(m.stack)-2:]
	share, whole := sides[0], sides[1]
	if !value.IsPercentage(share) && !value.IsUnknown(share) && !m.namesShare(f, f.tree.Left(i)) {
		return fault.Math("the left side of 'off' must be a percentage",
			"write 20% off 80; for an amount, subtract")
	}
	sides[0], sides[1] = value.WithoutPercentage(whole), value.AsPercentage(value.WithoutPercentage(share))
	return m.apply(number.Sub, 2)
}

// namesShare reports whether node i is a variable that was given a percentage.
func (m *Machine) namesShare(f frame, i int) bool {
	name := f.tree.Text(i)
	return f.tree.Token(i).Kind == lexer.Name && f.slot(name) < 0 && m.Names.Load(name).IsShare
}

// checkShares is checkShare for the variable of a range that runs through percentages. Like any
// other it holds them as plain numbers, so it draws the same warning where it is added to an amount.
func (l *loop) checkShares(sample value.Value) {
	t, m := l.tree, l.machine
	for i := range names.Free(t, l.Body) {
		if t.Text(i) != l.variable() || i == l.Body {
			continue
		}
		if op := t.Nodes[i+1].Op; op != oppparse.Add && op != oppparse.Sub {
			continue
		}
		if amount, failure := l.inside(l.routine(t.Before(i), len(l.locals)), sample); failure == nil {
			m.push(amount)
			m.checkShare(t, i)
			m.drop()
		}
	}
}
