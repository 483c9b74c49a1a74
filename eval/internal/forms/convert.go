package forms

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Site is the place in a statement where a "to" stands.
type Site struct {
	Values *value.Context
	Names  *names.Table
	Tree   *oppparse.Tree
	Locals []string // the parameters and the variables of ranges that are in sight
	// Evaluate returns the value of a part of the target, such as the 5 of "5 places".
	Evaluate func(node int) (value.Value, error)
	// Exponent returns the exponent of the power at a node, however it is written.
	Exponent func(node int) (value.Value, error)

	count *unitCount // that the target has, once it has been read
}

// Convert returns x as the subtree at target asks. That is no value, and has not been evaluated.
func (s *Site) Convert(x value.Value, target int) (value.Value, error) {
	t := s.Tree
	target = unpadded(t, target)
	if converted, isZone, err := s.toZone(x, target); isZone {
		return converted, err
	}
	form, countNode := findForm(t, target)
	// "bits" is a picture of a number, but a unit for a quantity.
	if form == nil || countNode < 0 && !value.IsNumber(x.Stored()) && s.Names.IsUnit(t.Text(target)) {
		return s.toUnit(x, target)
	}
	if !form.isForTimes && !value.TakesStyles(x) {
		return value.Value{}, fault.Math(value.Describe(x)+" has no form '"+form.Name+"'", "")
	}
	if countNode >= 0 {
		count, err := s.Evaluate(countNode)
		if err != nil || value.IsUnknown(count) {
			return count, err
		}
		return form.convert(s.Values, x, count.Stored())
	}
	if form.count != noCount {
		failure := fault.Name("'"+form.Name+"' needs a number", "write to "+form.Usage())
		return value.Value{}, fault.At(failure, t.Token(target).Span)
	}
	return form.convert(s.Values, x, value.Value{})
}

// findForm returns the form that the subtree at target names, or nil, and the node of
// its count, or -1.
func findForm(t *oppparse.Tree, target int) (_ *Form, countNode int) {
	named := func(node int) *Form {
		if kind := t.Token(node).Kind; kind != lexer.Name && kind != lexer.Call {
			return nil
		}
		all := All()
		for i := range all {
			if all[i].isNamed(WordAt(t, node)) {
				return &all[i]
			}
		}
		return nil
	}
	switch op := t.Nodes[target].Op; {
	case op == oppparse.Operand:
		return named(target), -1
	case op == oppparse.Call && t.ChildCount(target) == 1:
		if f := named(target); f != nil && f.count != noCount {
			return f, t.Operand(target)
		}
	case op == oppparse.Implied || op == oppparse.Mul: // a saved function has "*"
		left, right := t.Left(target), t.Right(target)
		if f := named(right); f != nil && f.count == countBefore && t.Nodes[right].Op == oppparse.Operand {
			return f, left
		}
		if f := named(left); f != nil && f.count == countAfter && t.Nodes[left].Op == oppparse.Operand {
			return f, right
		}
	}
	return nil, -1
}

// NamesForm reports whether node i is the name of the form that a "to" asks for.
func NamesForm(t *oppparse.Tree, i int) bool {
	const deepest = 3 // the name is the target, or a side of it, which may have a factor of 1 before it
	for target, depth := i, 0; target >= 0 && depth < deepest; target, depth = int(t.Nodes[target].Parent), depth+1 {
		if int(t.Nodes[target].Parent) == target+1 && t.Nodes[target+1].Op == oppparse.To {
			target = unpadded(t, target)
			form, count := findForm(t, target)
			isCount := count >= 0 && t.First(count) <= i && i <= count
			return form != nil && !isCount && form.isNamed(WordAt(t, i))
		}
	}
	return false
}

// unpadded returns a target without the factor of 1 that it has in a saved function; see oppparse.Printer.
func unpadded(t *oppparse.Tree, target int) int {
	if t.Nodes[target].Op == oppparse.Mul && t.Text(t.Left(target)) == "1" {
		return t.Right(target)
	}
	return target
}
