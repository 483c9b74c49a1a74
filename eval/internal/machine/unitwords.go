package machine

import (
	"cmp"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file decides which names are units. That is
// decided when a name is reached, and only if the user has no name like it, so a
// function sees a variable that is defined after it.

// namesUnit reports whether node i is a name with no meaning but that of a unit or scale.
func (m *Machine) namesUnit(r *routine, i int) bool {
	if r.tree.Nodes[i].Op != oppparse.Operand || r.tree.Token(i).Kind != lexer.Name {
		return false
	}
	name := r.tree.Text(i)
	return r.slot(name) < 0 && !m.Names.HasVariable(name) && m.Names.IsUnit(m.Names.UnitWordAt(r.tree, i))
}

func (m *Machine) namesScale(t *oppparse.Tree, i int) bool {
	_, isScale := m.Names.FindScale(m.Names.UnitWordAt(t, i))
	return isScale && t.Nodes[i].Op == oppparse.Operand
}

// inUnitPlace reports whether the name at node i stands where a unit can: after a number
// or a bracket, within a compound that starts there, or after the "/" of a rate.
func (m *Machine) inUnitPlace(r *routine, i int) bool {
	t := r.tree
	// The lexer marks the unit of a rate. A saved session gives it a name that no variable has.
	mayStartRate := t.Token(i).UnitWord(t.Source) != "" || strings.HasPrefix(t.Text(i), value.OwnPrefix)
	parent := int(t.Nodes[i].Parent)
	if parent >= 0 && forms.BaseOf(t, parent) == i {
		i, parent = parent, int(t.Nodes[parent].Parent)
	}
	// The first factor of a bracketed divisor, as in J/(kg*K), is placed by the product.
	for parent > i+1 && isClingingProduct(t, parent) && m.namesUnit(r, forms.BaseOf(t, t.Right(parent))) {
		i, parent = parent, int(t.Nodes[parent].Parent)
	}
	if parent != i+1 {
		return false
	}
	switch op := t.Nodes[parent].Op; {
	case op == oppparse.Implied || op == oppparse.Measure || op == oppparse.Per:
		return t.Nodes[i].Op != oppparse.Mul || op == oppparse.Per
	case op == oppparse.Div || isClingingProduct(t, parent):
		return op == oppparse.Div && mayStartRate || m.endsInUnit(r, t.Left(parent))
	}
	return false
}

// isClingingProduct reports whether node i is a "*" with no space round it, as in N*m.
// With spaces it is arithmetic, so that in "2 m * h" a forgotten h is no hour.
func isClingingProduct(t *oppparse.Tree, i int) bool {
	return t.Nodes[i].Op == oppparse.Mul && t.Clings(i)
}

// endsInUnit reports whether the last factor of the subtree at i is a unit. The subtree
// has been evaluated, so a name there that can only be a unit is one.
func (m *Machine) endsInUnit(r *routine, i int) bool {
	t := r.tree
	for {
		switch t.Nodes[i].Op {
		case oppparse.Implied, oppparse.Measure, oppparse.Per, oppparse.Mixed, oppparse.Mul, oppparse.Div:
			i = t.Right(i)
		default:
			i = forms.BaseOf(t, i)
			return m.namesUnit(r, i) && !m.namesScale(t, i)
		}
	}
}

// decodeUnit decodes the name at node i as a unit or a scale, and reports whether it is one.
func (m *Machine) decodeUnit(r *routine, i int, in *instruction) (bool, error) {
	t := r.tree
	if m.withoutUnits || !m.namesUnit(r, i) || !m.inUnitPlace(r, i) {
		return false, nil
	}
	name, parent := m.Names.UnitWordAt(t, i), int(t.Nodes[i].Parent)
	follows := t.Nodes[parent].Op == oppparse.Implied || t.Nodes[parent].Op == oppparse.Measure
	if factor, isScale := m.Names.FindScale(name); isScale {
		in.action, in.constant = pushConstant, value.ScaleWord(name, factor)
		isRate := len(name) > 1 && (t.Nodes[parent].Op == oppparse.Div || t.Nodes[parent].Op == oppparse.Per) // 6/dozen
		return follows || isRate || forms.BaseOf(t, parent) == i, nil
	}
	unit, err := m.Names.Unit(name)
	if err != nil {
		return true, err
	}
	if err := m.checkLikeUnits(t, i, unit); err != nil {
		return true, err
	}
	labelsLeft := false
	if follows {
		// "2 * 20 degC" is parsed as (2 * 20) degC, but it means what "20 degC * 2" does.
		// Likewise the unit in "1:30 * 60 mph" belongs to the 60, and not to a time.
		afterProduct := isUnbracketedProduct(t, t.Left(parent))
		if afterProduct && unit.Offset() != nil && !m.startsCompound(r, parent) {
			return true, value.ReadingInProduct(unit)
		}
		labelsLeft = !afterProduct || t.Tokens[t.Nodes[parent].Token-1].IsTime()
	}
	in.action, in.constant = pushConstant, value.UnitWord(name, unit, labelsLeft)
	return true, nil
}

// checkLikeUnits refuses the unit at node i if a space joins it to one of its own kind, as in
// "5 km miles". That is no product, but a conversion that lacks its "to".
func (m *Machine) checkLikeUnits(t *oppparse.Tree, i int, unit units.Unit) error {
	at := t.Nodes[i].Token
	operator := t.Tokens[at-1].In(t.Source)
	if operator == "" || strings.TrimSpace(operator) != "" {
		return nil
	}
	before := t.Tokens[at-2].In(t.Source)
	if atom := m.Names.FindUnit(before); atom == nil || units.Of(atom).Dimension() != unit.Dimension() {
		return nil
	}
	return fault.Syntax("missing operator between '"+before+"' and '"+t.Text(i)+"'",
		"to convert, write to "+t.Text(i)+"; for the product, write "+before+"*"+t.Text(i))
}

// checkHiddenUnit warns if the variable at node i stands where its writer is likely to mean the
// unit of that name, as h does in "60 km/h" and "$25/h", and m in "5 N*m".
func (m *Machine) checkHiddenUnit(r *routine, i int) {
	t := r.tree
	at := int(t.Nodes[i].Token)
	if at < 2 || t.Tokens[at-1].Kind != lexer.Infix {
		return
	}
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	if forms.BaseOf(t, parent) == i {
		parent = int(t.Nodes[parent].Parent)
	}
	if parent < 0 || int(t.Nodes[parent].Token) != at-1 || !t.Clings(parent) && !isPer(t, parent) {
		return
	}
	before := t.Tokens[at-2]
	afterUnit := before.Kind != lexer.Close && m.endsInUnit(r, t.Left(parent))
	var isLikelyUnit bool
	switch t.Nodes[parent].Op {
	case oppparse.Div:
		// A plural, as in "10 km/days", is a count.
		isPlural := len(name) > len("ms") && strings.HasSuffix(name, "s")
		isLikelyUnit = !isPlural && (afterUnit || hasSign(before))
	case oppparse.Mul:
		// Most such products are meant, as "70 kg*g" is, so only a well-known pair counts.
		isLikelyUnit = afterUnit && m.Names.FindUnit(before.In(t.Source)+name).IsCompound()
	}
	if atom := m.Names.FindUnit(name); isLikelyUnit && atom != nil {
		m.Values.Warn(lexer.Warning{
			Span: t.Token(i).Span, Topic: "hidden",
			Message: "'" + name + "' was read as your variable, and not as the unit",
			Hint: "for the unit write " + cmp.Or(units.OtherSpelling(atom), value.OwnPrefix+name) +
				"; for the variable write (" + name + ")",
		})
	}
}

// isPer reports whether the division at node i is written as the word "per".
func isPer(t *oppparse.Tree, i int) bool {
	return t.Nodes[i].Op == oppparse.Div && lexer.IsName(t.Text(i))
}

func hasSign(token lexer.Token) bool {
	sign, _ := token.Currency()
	return sign != 0
}

// startsCompound reports whether more of a unit follows the number and unit at node i, as
// "/min" follows "2 degC".
func (m *Machine) startsCompound(r *routine, i int) bool {
	t := r.tree
	parent := int(t.Nodes[i].Parent)
	if parent <= i+1 || t.Nodes[parent].Op != oppparse.Div && !isClingingProduct(t, parent) {
		return false
	}
	return m.namesUnit(r, t.First(t.Right(parent)))
}

func isUnbracketedProduct(t *oppparse.Tree, i int) bool {
	op := t.Nodes[i].Op
	after := t.Nodes[t.Nodes[i].Parent].Token
	return (op == oppparse.Mul || op == oppparse.Of) && !isBracketed(t, t.Nodes[i].Token, after)
}

// isBracketed reports whether a bracket sets apart the operators at two tokens.
func isBracketed(t *oppparse.Tree, from, to int32) bool {
	depth := 0
	for _, token := range t.Tokens[from:to] {
		if token.Kind == lexer.Open {
			depth++
		} else if token.Kind == lexer.Close {
			depth--
		}
	}
	return depth != 0
}
