package forms

import (
	"cmp"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxTargetNodes bounds the recursion that reads a target.
const maxTargetNodes = 1000

// unit returns the unit that the subtree at i spells after "to": words, with
// products, quotients and whole powers of them. Nothing cancels, since the result is to
// have the unit as it was typed.
func (s *Site) unit(i int) (units.Unit, error) {
	t := s.Tree
	if i-t.First(i) >= maxTargetNodes {
		return nil, fault.Limit("the unit has more parts", maxTargetNodes, "")
	}
	switch op := t.Nodes[i].Op; {
	case t.Token(i).Kind == lexer.Name:
		unit, err := s.word(t.Text(i))
		if err != nil {
			return nil, fault.At(err, t.Token(i).Span)
		}
		return unit, nil
	case op == oppparse.Mul || op == oppparse.Div:
		return s.product(i)
	case BaseOf(t, i) != i:
		return s.power(i)
	}
	failure := fault.Name("'"+lexer.Excerpt(t.Span(i).In(t.Source))+"' is nothing to convert to",
		"a unit or a form follows 'to'; to go on with the result, put brackets round the conversion")
	return nil, fault.At(failure, t.Span(i))
}

func (s *Site) word(word string) (units.Unit, error) {
	shown := lexer.Excerpt(word)
	_, isScale := names.FindScale(word)
	switch {
	case slices.Contains(s.Locals, word) || s.Names.HasVariable(word):
		advice := "to count how many fit, divide by it"
		if atom := s.Names.FindUnit(word); atom != nil {
			advice = "for the unit, write " + cmp.Or(units.OtherSpelling(atom), value.OwnPrefix+word)
		}
		return nil, fault.Name("'"+shown+"' is your own name here, and no unit", advice)
	case isScale:
		return nil, fault.Name("'"+shown+"' scales a number, and is no unit", "divide by (1 "+shown+")")
	case !s.Names.IsUnit(word):
		return nil, fault.Name("unknown unit or form '"+shown+"'", hint.Unit(word, Names()...))
	}
	return s.Names.Unit(word)
}

func (s *Site) product(i int) (units.Unit, error) {
	t := s.Tree
	var left units.Unit
	if t.Text(t.Left(i)) != "1" { // as in 1/s
		var err error
		left, err = s.unit(t.Left(i))
		if err != nil {
			return nil, err
		}
	}
	right, err := s.unit(t.Right(i))
	if err != nil {
		return nil, err
	}
	if t.Nodes[i].Op == oppparse.Div {
		right, _ = right.Pow(-1, 1)
	}
	product := left.Join(right).Differences()
	if product.HighestPower() > value.MaxUnitPower {
		return nil, value.UnitPowerError()
	}
	return product, nil
}

func (s *Site) power(i int) (units.Unit, error) {
	t := s.Tree
	base, err := s.unit(BaseOf(t, i))
	if err != nil {
		return nil, err
	}
	exponent, err := s.Exponent(i)
	if err != nil {
		return nil, err
	}
	return s.Values.UnitPower(base, exponent)
}

// BaseOf returns the base of the power at node i, or i itself if it is no power.
func BaseOf(t *oppparse.Tree, i int) int {
	switch t.Nodes[i].Op {
	case oppparse.Pow:
		return t.Left(i)
	case oppparse.Square, oppparse.Cube, oppparse.Superscript:
		return t.Operand(i)
	default:
		return i
	}
}
