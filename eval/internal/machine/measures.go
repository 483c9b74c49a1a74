package machine

import (
	"fmt"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file has the operators that the lexer writes where a number and its unit must
// bind tightly: in "100 km / 2 h", "3*10^8 m/s" and "5 ft 11 in". The lexer goes by the
// spelling alone, so each checks here that its word has turned out to be a unit.

// joinUnit carries out the Measure or Per at node i, by op.
func (m *Machine) joinUnit(t *oppparse.Tree, i int, op number.Op) error {
	word := *m.top()
	if !value.IsUnitWord(word) && !value.IsUnknown(word) {
		name := lexer.Excerpt(t.Text(t.First(t.Right(i))))
		return fault.Syntax("ambiguous product: '"+name+"' is your own name here, and no unit",
			"write brackets and '*' to say what it goes with")
	}
	if base := t.Left(i); t.Nodes[base].Op == oppparse.Pow && m.namesScale(t, t.Right(i)) {
		return fault.Syntax("ambiguous product: '"+t.Text(t.Right(i))+"' could scale the power, or its exponent",
			"put brackets round the one you mean")
	}
	return m.apply(op, 2)
}

// isMeasure reports whether node i is a number with a unit that was bound tightly.
func isMeasure(t *oppparse.Tree, i int) bool {
	op := t.Nodes[i].Op
	return op == oppparse.Measure || op == oppparse.Per || op == oppparse.Mixed
}

func divides(op number.Op) bool { return op == number.Div || op == number.FloorDiv || op == number.Mod }

// divideByMeasure carries out the division at node i, whose right side is a measure.
// After a quantity that has one reading. After a plain number, as in "1/2 kg", the unit
// could be meant for the whole fraction.
func (m *Machine) divideByMeasure(f frame, i int, op number.Op) error {
	t := f.tree
	right := t.Right(i)
	left, isNumerator := m.numerator(f, i)
	if !isNumerator || isPer(t, i) || value.IsUnknown(*m.top()) {
		return m.apply(op, 2)
	}
	first := right
	for isMeasure(t, t.Left(first)) {
		first = t.Left(first)
	}
	if err := m.Values.Poll(int(t.Nodes[first].Token - t.Nodes[i].Token)); err != nil {
		return err
	}
	isScaled := value.IsNumber(*m.top()) && m.spacingShowsScale(t, i)
	isRate := t.Nodes[first].Op == oppparse.Per // the lexer has seen that "100 / 20/s" is no fraction
	if isScaled || isRate || isBracketed(t, t.Nodes[i].Token, t.Nodes[first].Token) {
		return m.apply(op, 2)
	}
	sign := t.Text(i)
	if lexer.IsName(sign) {
		sign = " " + sign + " "
	}
	lead := lexer.Excerpt(t.Span(left).In(t.Source))
	if t.Span(left).End < t.Tokens[t.Nodes[i].Token-1].End {
		lead = "(" + lead + ")" // The span of a node leaves out the brackets round it.
	}
	lead += sign
	count := lexer.Excerpt(t.Span(t.Left(first)).In(t.Source))
	unit := lexer.Excerpt(t.Source[t.Span(t.Right(first)).Start:t.Span(right).End])
	message := fmt.Sprintf("ambiguous unit: it could be (%s%s) %s or %[1]s(%[2]s %[3]s)", lead, count, unit)
	return fault.Syntax(message,
		"write the one you mean")
}

// spacingShowsScale reports whether the division at node i is plainly by a scaled number,
// as in "9000 / 2k" and "debt / 330 million". Neither can be a fraction of the scale, as
// "1/2k" and "1 / 2 million" can.
func (m *Machine) spacingShowsScale(t *oppparse.Tree, i int) bool {
	divisor := t.Right(i)
	if t.Clings(i) || !m.namesScale(t, t.Right(divisor)) {
		return false
	}
	touches := t.Span(t.Left(divisor)).End == t.Span(t.Right(divisor)).Start
	return touches || t.Token(t.Left(i)).Kind == lexer.Name
}

// numerator returns the node before the division at i that could be the top of a plain
// fraction, if there is one. That is the whole dividend, or its last factor, as in
// "60 km/h * 1/2 h". The scaled number in "3.5M / 7k" is none.
func (m *Machine) numerator(f frame, i int) (node int, found bool) {
	t := f.tree
	left := t.Left(i)
	dividend, _ := value.Parts(value.First(m.stack[len(m.stack)-2]))
	// An amount over a quantity, as in "$20 / 4 kg", is a price.
	if dividend.IsPlain() || value.IsNumber(dividend) && value.IsNumber(*m.top()) {
		isScaled := (t.Nodes[left].Op == oppparse.Implied || t.Nodes[left].Op == oppparse.Measure) &&
			m.namesScale(t, t.Right(left)) && m.namesUnit(f.routine, t.Right(left))
		return left, !isScaled || !value.IsNumber(*m.top())
	}
	if value.IsUnknown(dividend) || !isUnbracketedProduct(t, left) {
		return left, false
	}
	factor := t.Right(left)
	leaf := factor
	if t.Nodes[leaf].Op == oppparse.Neg {
		leaf = t.Operand(leaf)
	}
	switch token := t.Token(leaf); {
	case token.Kind == lexer.Number:
		return factor, !token.IsTime()
	case token.Kind != lexer.Name:
		return factor, false
	case f.slot(t.Text(leaf)) >= 0:
		return factor, isBare(m.localsOf(f)[f.slot(t.Text(leaf))])
	}
	variable := m.Names.Load(t.Text(leaf))
	return factor, isBare(variable.Value) && !m.namesUnit(f.routine, leaf)
}

// isBare reports whether x is a number without a unit, real or complex.
func isBare(x value.Value) bool {
	re, _ := value.Parts(x)
	return re.IsPlain()
}

// addParts carries out the Mixed at node i: the sum in "5 ft 11 in". A minus sign before
// the first part goes for them all.
func (m *Machine) addParts(t *oppparse.Tree, i int) error {
	whole, part := m.stack[len(m.stack)-2], *m.top()
	if value.IsUnknown(whole) || value.IsUnknown(part) {
		return m.apply(number.Add, 2)
	}
	earlier, first := t.Left(i), t.Left(i)
	if t.Nodes[earlier].Op == oppparse.Mixed {
		earlier = t.Right(earlier)
	}
	for t.Nodes[first].Op == oppparse.Mixed {
		first = t.Left(first)
	}
	amount, op := t.Left(first), number.Add
	if t.Nodes[amount].Op == oppparse.Neg {
		amount, op = t.Operand(amount), number.Sub
	}
	word := m.Names.FindUnit(m.Names.UnitWordAt(t, t.Right(earlier)))
	if t.Token(amount).Kind != lexer.Number || word == nil || value.UnitOf(part) == nil {
		return fault.Math("each part of a quantity such as 5 ft 11 in is a number and a unit",
			"for a sum, write '+'")
	}
	if err := value.CheckParts(whole, units.Of(word), part); err != nil {
		return err
	}
	return m.apply(op, 2)
}
