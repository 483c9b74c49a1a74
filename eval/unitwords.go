package eval

import (
	"strings"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file decides which names are units, and joins a unit to its number. That is
// decided when a name is reached, and only if the user has no name like it, so a
// function sees a variable that is defined after it.

// IsUnit reports whether word can stand for a unit or a scale, such as "km" or
// "million", wherever the user has no name like it. Built-in constants come first.
func (e *Env) IsUnit(word string) bool {
	if b := builtinNamed(word); b != nil && b.Parameters == "" {
		return false
	}
	_, isScale := findScale(word)
	return isScale || findUnit(word) != nil || units.Choices(word) != nil
}

// findUnit returns the unit that a name spells, or nil. Like a built-in, a unit has a
// second name that users do not take by chance, and saved sessions use that.
func findUnit(name string) *units.Atom {
	word, isSaved := strings.CutPrefix(name, ownPrefix)
	if isSaved && word == clockSymbol {
		return clockUnit()[0].Atom
	}
	return units.Find(strings.Join(strings.Fields(word), "")) // "° C" is one token
}

// findScale is findUnit for a scale. It returns the power of ten.
func findScale(name string) (power int, ok bool) {
	return units.Scale(strings.TrimPrefix(name, ownPrefix))
}

// namesUnit reports whether node i is a name with no meaning but that of a unit or scale.
func (e *Env) namesUnit(r *routine, i int) bool {
	if r.tree.Nodes[i].Op != oppparse.Operand || r.tree.Token(i).Kind != lexer.Name {
		return false
	}
	name := r.tree.Text(i)
	return r.slot(name) < 0 && !e.HasVariable(name) && e.IsUnit(name)
}

func namesScale(t *oppparse.Tree, i int) bool {
	_, isScale := findScale(t.Text(i))
	return isScale && t.Nodes[i].Op == oppparse.Operand
}

// baseOf returns the base of the power at node i, or i itself if it is no power.
func baseOf(t *oppparse.Tree, i int) int {
	switch t.Nodes[i].Op {
	case oppparse.Pow:
		return t.Left(i)
	case oppparse.Square, oppparse.Cube, oppparse.Superscript:
		return t.Operand(i)
	default:
		return i
	}
}

// inUnitPlace reports whether the name at node i stands where a unit can: after a number
// or a bracket, or within a compound that starts there.
func (e *Env) inUnitPlace(r *routine, i int) bool {
	t := r.tree
	parent := int(t.Nodes[i].Parent)
	if parent >= 0 && baseOf(t, parent) == i {
		i, parent = parent, int(t.Nodes[parent].Parent)
	}
	// The first factor of a bracketed divisor, as in J/(kg*K), is placed by the product.
	for parent > i+1 && isClingingProduct(t, parent) && e.namesUnit(r, baseOf(t, t.Right(parent))) {
		i, parent = parent, int(t.Nodes[parent].Parent)
	}
	if parent != i+1 {
		return false
	}
	switch op := t.Nodes[parent].Op; {
	case op == oppparse.Implied || op == oppparse.Measure || op == oppparse.Per:
		return t.Nodes[i].Op != oppparse.Mul || op == oppparse.Per
	case op == oppparse.Div || isClingingProduct(t, parent):
		return e.endsInUnit(r, t.Left(parent))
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
func (e *Env) endsInUnit(r *routine, i int) bool {
	t := r.tree
	for {
		switch t.Nodes[i].Op {
		case oppparse.Implied, oppparse.Measure, oppparse.Per, oppparse.Mixed, oppparse.Mul, oppparse.Div:
			i = t.Right(i)
		default:
			i = baseOf(t, i)
			return e.namesUnit(r, i) && !namesScale(t, i)
		}
	}
}

// decodeUnit decodes the name at node i as a unit or a scale, and reports whether it is one.
func (e *Env) decodeUnit(r *routine, i int, in *instruction) (bool, error) {
	t := r.tree
	if e.withoutUnits || !e.namesUnit(r, i) || !e.inUnitPlace(r, i) {
		return false, nil
	}
	word := &unitWord{name: t.Text(i)}
	parent := int(t.Nodes[i].Parent)
	follows := t.Nodes[parent].Op == oppparse.Implied || t.Nodes[parent].Op == oppparse.Measure
	power, isScale := findScale(word.name)
	switch {
	case isScale && !follows && baseOf(t, parent) != i:
		return false, nil
	case isScale:
		word.scale = power
	default:
		var err error
		word.unit, err = unitNamed(word.name)
		if err != nil {
			return true, err
		}
	}
	if follows {
		// "2 * 20 degC" is parsed as (2 * 20) degC, but it means what "20 degC * 2" does.
		// Likewise the unit in "1:30 * 60 mph" belongs to the 60, and not to a time.
		afterProduct := isUnbracketedProduct(t, t.Left(parent))
		if afterProduct && word.unit.Offset() != nil && !e.startsCompound(r, parent) {
			return true, refuseReadings(number.Mul, operand{}, operand{kind: &quantity{word.unit}})
		}
		word.refusesTime = !afterProduct || t.Tokens[t.Nodes[parent].Token-1].IsTime()
	}
	in.action, in.constant = pushConstant, operand{number.Int(1), word}
	return true, nil
}

// startsCompound reports whether more of a unit follows the number and unit at node i, as
// "/min" follows "2 degC".
func (e *Env) startsCompound(r *routine, i int) bool {
	t := r.tree
	parent := int(t.Nodes[i].Parent)
	if parent <= i+1 || t.Nodes[parent].Op != oppparse.Div && !isClingingProduct(t, parent) {
		return false
	}
	return e.namesUnit(r, t.First(t.Right(parent)))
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

// unitNamed returns the unit of a word for which IsUnit holds, and that is no scale.
func unitNamed(word string) (units.Unit, error) {
	if choices := units.Choices(word); choices != nil {
		last := len(choices) - 1
		list := strings.Join(choices[:last], ", ") + " or " + choices[last]
		return nil, nameError("ambiguous unit '"+word+"': it could be "+list, "write the one you mean")
	}
	return units.Of(findUnit(word)), nil
}

// A unitWord is the kind of a unit, or a scale, that waits to be joined to its number. It
// is always an operand of the operator that joins it, and is never a result.
type unitWord struct {
	name  string     // of the first word, for messages
	unit  units.Unit // empty for a scale
	scale int        // the power of ten that a scale stands for
	// refusesTime is set if the word would be the unit of a time that stands before it.
	refusesTime bool
}

func (*unitWord) rank() rank { return unitWordRank }

func (w *unitWord) stored() kind { return w }

func (w *unitWord) show(_ *Env, dst []byte, _ number.Value) (Shown, error) {
	if w.unit == nil {
		return Shown{Text: append(dst, w.name...), Exact: true}, nil
	}
	return Shown{Text: append(dst, w.unit.String()...), Exact: true}, nil
}

// apply joins a unit or a scale to what stands before it, in a product or a quotient, or
// raises it to a power. Anywhere else the word lacks its number.
func (w *unitWord) apply(e *Env, op number.Op, args []operand) (operand, error) {
	c := &calculation{env: e}
	x, y := args[0], args[len(args)-1]
	right, wordOnRight := y.kind.(*unitWord)
	switch {
	case op == number.Pow && !wordOnRight:
		return w.raised(c, y)
	case op != number.Mul && op != number.Div || !wordOnRight:
		return operand{}, nameError("the unit '"+w.name+"' needs a number before it", "")
	case right.unit == nil:
		args[1] = plain(c.do(number.Pow, number.Int(10), number.Int(int64(right.scale))))
	case x.kind == w:
		product := w.unit.Join(right.unit.Differences())
		if op == number.Div {
			inverse, _ := right.unit.Differences().Pow(-1, 1)
			product = w.unit.Join(inverse)
		}
		return operand{x.value, &unitWord{name: w.name, unit: product.Differences()}}, nil
	case right.refusesTime && isClock(unitOf(x)):
		hint := "for minutes and seconds, write 0:01:30"
		if right.name == "pm" {
			hint = clockHint
		}
		return operand{}, mathError("a time such as 1:30 takes no unit: it is in hours and minutes", hint)
	case x.kind == nil && op == number.Mul:
		return measured(x.value, right.unit)
	default:
		// Within a compound, as in J/degC and degC/min, a degree is an interval.
		if isReading(x) {
			args[0].kind = &quantity{unitOf(x).Differences()}
		}
		args[1].kind = &quantity{right.unit.Differences()}
	}
	if c.err != nil {
		return operand{}, c.err
	}
	return e.compute(op, args)
}

// raised returns the word to a power.
func (w *unitWord) raised(c *calculation, exponent operand) (operand, error) {
	if w.unit == nil {
		return operand{}, &lexer.Error{Kind: lexer.SyntaxError,
			Message: "ambiguous power of '" + w.name + "': it could be of the whole number, or of the scale alone",
			Hint:    "for the first, write (2 " + w.name + ")^3"}
	}
	unit, err := c.wholePower(w.unit, exponent)
	if err != nil {
		return operand{}, err
	}
	return operand{number.Int(1), &unitWord{name: w.name, unit: unit}}, nil
}

// wholePower returns a unit to the power that is written after it.
func (c *calculation) wholePower(unit units.Unit, exponent operand) (units.Unit, error) {
	power, isWhole := c.smallInteger(exponent.value)
	switch {
	case c.err != nil:
		return nil, c.err
	case exponent.kind != nil || !isWhole || power == 0:
		return nil, mathError("the power of a unit must be a whole number other than 0", "")
	case max(power, -power)*int64(unit.HighestPower()) > maxUnitPower:
		return nil, unitPowerError()
	}
	raised, _ := unit.Differences().Pow(int(power), 1)
	return raised, nil
}
