package eval

import (
	"cmp"

	"opcalc/eval/internal/units"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxTargetNodes bounds the recursion that reads a target.
const maxTargetNodes = 1000

// targetUnit returns the unit that the subtree at i spells after "to": words, with
// products, quotients and whole powers of them. Nothing cancels, since the result is to
// have the unit as it was typed.
func (e *Env) targetUnit(f frame, i int) (units.Unit, error) {
	t := f.tree
	if i-t.First(i) >= maxTargetNodes {
		return nil, limitError("the unit has more parts", maxTargetNodes, "")
	}
	switch op := t.Nodes[i].Op; {
	case t.Token(i).Kind == lexer.Name:
		unit, err := e.targetWord(f, t.Text(i))
		if err != nil {
			return nil, Locate(err, t.Token(i).Span)
		}
		return unit, nil
	case op == oppparse.Mul || op == oppparse.Div:
		return e.targetProduct(f, i)
	case baseOf(t, i) != i:
		return e.targetPower(f, i)
	}
	fault := nameError("'"+lexer.Excerpt(t.Span(i).In(t.Source))+"' is nothing to convert to",
		"a unit or a form follows 'to'; to go on with the result, put brackets round the conversion")
	return nil, Locate(fault, t.Span(i))
}

func (e *Env) targetWord(f frame, word string) (units.Unit, error) {
	shown := lexer.Excerpt(word)
	_, isScale := findScale(word)
	switch {
	case f.slot(word) >= 0 || e.HasVariable(word):
		hint := "to count how many fit, divide by it"
		if atom := findUnit(word); atom != nil {
			hint = "for the unit, write " + cmp.Or(units.OtherSpelling(atom), ownPrefix+word)
		}
		return nil, nameError("'"+shown+"' is your own name here, and no unit", hint)
	case isScale:
		return nil, nameError("'"+shown+"' scales a number, and is no unit", "divide by (1 "+shown+")")
	case !e.IsUnit(word):
		return nil, nameError("unknown unit or form '"+shown+"'", unitHint(word, formNames()...))
	}
	return unitNamed(word)
}

func formNames() []string {
	var names []string
	for _, f := range forms() {
		names = append(names, f.name)
	}
	return names
}

func (e *Env) targetProduct(f frame, i int) (units.Unit, error) {
	t := f.tree
	var left units.Unit
	if t.Text(t.Left(i)) != "1" { // as in 1/s
		var err error
		left, err = e.targetUnit(f, t.Left(i))
		if err != nil {
			return nil, err
		}
	}
	right, err := e.targetUnit(f, t.Right(i))
	if err != nil {
		return nil, err
	}
	if t.Nodes[i].Op == oppparse.Div {
		right, _ = right.Pow(-1, 1)
	}
	product := left.Join(right).Differences()
	if product.HighestPower() > maxUnitPower {
		return nil, unitPowerError()
	}
	return product, nil
}

func (e *Env) targetPower(f frame, i int) (units.Unit, error) {
	t := f.tree
	base, err := e.targetUnit(f, baseOf(t, i))
	if err != nil {
		return nil, err
	}
	var power instruction // a superscript's exponent is the constant of its instruction
	if t.Nodes[i].Op == oppparse.Pow {
		var fault *lexer.Error
		power.constant, fault = e.evaluatePart(f, t.Right(i))
		if fault != nil {
			return nil, fault
		}
	} else if err := e.decodeOperator(f.routine, i, &power); err != nil {
		return nil, err
	}
	c := calculation{env: e}
	return c.wholePower(base, power.constant)
}
