package forms

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxTargetNodes bounds the recursion that reads a target.
const maxTargetNodes = 1000

// toUnit returns x in the unit, the sum of units or the scale that the subtree at target spells.
func (s *Site) toUnit(x value.Value, target int) (value.Value, error) {
	t := s.Tree
	s.count = nil // the target is read anew for each element of a list
	if isSum(t, target) {
		return s.toParts(x, target)
	}
	word := t.Text(target)
	if factor, isScale := s.Names.FindScale(word); isScale && !s.isOwn(word) && t.Nodes[target].Op == oppparse.Operand {
		if value.IsNumber(x.Real()) {
			return value.InScale(x, strings.TrimPrefix(word, value.OwnPrefix), factor), nil
		}
	}
	unit, err := s.unit(target)
	if err != nil {
		return value.Value{}, err
	}
	converted, err := s.Values.ConvertEitherWayUp(x.Stored(), unit)
	converted = value.StyledLike(x, converted)
	if err != nil || s.count == nil {
		return converted, err
	}
	i := slices.IndexFunc(unit, func(t units.Term) bool { return t.Atom == s.count.atom })
	if i < 0 || unit[i].Power != -1 || len(unit) == 1 {
		return value.Value{}, s.notATarget(s.count.node)
	}
	shown := slices.Clone(unit)
	shown[i].Atom = units.Counted(s.count.times, s.count.atom)
	return value.ShownIn(converted, shown), nil
}

// isSum reports whether node i joins two parts of a target, as in "ft+in" or "feet and inches".
func isSum(t *oppparse.Tree, i int) bool {
	return t.Nodes[i].Op == oppparse.Add || t.Nodes[i].Op == oppparse.And
}

// toParts returns x as the sum of units at target, such as "ft+in", asks.
func (s *Site) toParts(x value.Value, target int) (value.Value, error) {
	t := s.Tree
	var nodes []int
	for ; isSum(t, target); target = t.Left(target) {
		nodes = append(nodes, t.Right(target))
	}
	var parts []units.Unit
	for _, node := range slices.Backward(append(nodes, target)) {
		part, err := s.unit(node)
		switch {
		case err != nil:
			return value.Value{}, err
		case s.count != nil || len(part) == 0:
			return value.Value{}, s.notATarget(node)
		}
		parts = append(parts, part)
	}
	return s.Values.AsParts(x, parts)
}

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
		unit, err := s.word(t.Text(i), WordAt(t, i))
		if err != nil {
			return nil, fault.At(err, t.Token(i).Span)
		}
		return unit, nil
	case (op == oppparse.Measure || op == oppparse.Implied) && t.Token(t.Left(i)).Kind == lexer.Number:
		return s.counted(i)
	case op == oppparse.Mul || op == oppparse.Div:
		return s.product(i)
	case BaseOf(t, i) != i:
		return s.power(i)
	}
	return nil, s.notATarget(i)
}

func (s *Site) notATarget(i int) error {
	return s.refuseTarget(i, "a unit or a form follows 'to'; to go on with the result, put brackets round the conversion")
}

func (s *Site) refuseTarget(i int, advice string) error {
	span := s.Tree.Span(i)
	return fault.At(fault.Name("'"+lexer.Excerpt(span.In(s.Tree.Source))+"' is nothing to convert to", advice), span)
}

// A unitCount is the number before a unit in a target, as in L/100km. A target has at most one.
type unitCount struct {
	node  int
	times int64
	atom  *units.Atom
}

// counted returns the unit of the "100km" at node i, and notes its count.
func (s *Site) counted(i int) (units.Unit, error) {
	t := s.Tree
	times, err := strconv.ParseInt(t.Token(t.Left(i)).Numeral(t.Source), 10, 64)
	if err != nil || times == 0 || t.Token(t.Right(i)).Kind != lexer.Name || s.count != nil {
		return nil, s.notATarget(i)
	}
	unit, err := s.unit(t.Right(i))
	switch {
	case err != nil:
		return nil, err
	case times == 1 && t.Nodes[t.Nodes[i].Parent].Op == oppparse.Div:
		return unit, nil
	case len(unit) != 1:
		return nil, s.notATarget(i)
	}
	s.count = &unitCount{node: i, times: times, atom: unit[0].Atom}
	return unit, nil
}

func (s *Site) isOwn(name string) bool {
	return slices.Contains(s.Locals, name) || s.Names.HasVariable(name)
}

// word returns the unit of a name that is written in one way, and stands for word.
func (s *Site) word(written, word string) (units.Unit, error) {
	shown := lexer.Excerpt(word)
	_, isScale := s.Names.FindScale(word)
	switch {
	case s.isOwn(written):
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

// WordAt returns the word that the name at node i stands for as a unit or a form: "ft^2" for
// "sq ft", and for most names the name itself.
func WordAt(t *oppparse.Tree, i int) string { return cmp.Or(t.Token(i).UnitWord(t.Source), t.Text(i)) }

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
