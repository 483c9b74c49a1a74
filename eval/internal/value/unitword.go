package value

import (
	"cmp"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// A unitWord is the kind of a unit, or a scale, that waits to be joined to its number. It
// is always an operand of the operator that joins it, and is never a result.
type unitWord struct {
	neverStored
	name  string     // of the first word, for messages
	unit  units.Unit // empty for a scale
	scale string     // the numeral of the factor that a scale stands for
	// labelsLeft is set if the word is written as the unit of the whole operand before it,
	// which then cannot be a time or a temperature.
	labelsLeft bool
}

const unitWordRank rank = 700

// UnitWord returns a unit that waits for its number. If labelsLeft is set, that number may
// not be a time such as 1:30, or a temperature already.
func UnitWord(name string, unit units.Unit, labelsLeft bool) Value {
	return Value{number.Int(1), &unitWord{name: name, unit: unit, labelsLeft: labelsLeft}}
}

// ScaleWord returns a scale such as "million" that waits for its number. factor is a numeral.
func ScaleWord(name, factor string) Value {
	return Value{number.Int(1), &unitWord{name: name, scale: factor}}
}

// IsUnitWord reports whether x is a unit or a scale that has yet to meet its number.
func IsUnitWord(x Value) bool {
	switch x.kind.(type) {
	case *unitWord, *hourWord:
		return true
	}
	return false
}

// ReadingInProduct is the error for a temperature in unit that is a factor of a product.
func ReadingInProduct(unit units.Unit) error {
	return refuseReadings(number.Mul, Value{}, Value{kind: &quantity{unit: unit}})
}

func (*unitWord) rank() rank { return unitWordRank }

func (*unitWord) noun() string { return "unit" }

func (w *unitWord) show(_ *Context, dst []byte, _ Value) (Shown, error) {
	if w.unit == nil {
		return Shown{Text: append(dst, w.name...), Exact: true}, nil
	}
	return Shown{Text: append(dst, w.unit.String()...), Exact: true}, nil
}

// apply joins a unit or a scale to what stands before it, in a product or a quotient, or
// raises it to a power. Anywhere else the word lacks its number.
func (w *unitWord) apply(c *Context, op number.Op, args []Value) (Value, error) {
	calc := &calculation{context: c}
	x, y := args[0], args[len(args)-1]
	right, wordOnRight := y.kind.(*unitWord)
	switch {
	case op == number.Pow && !wordOnRight:
		return w.raised(calc, y)
	case op != number.Mul && op != number.Div || !wordOnRight:
		return Value{}, fault.Name("the unit '"+w.name+"' needs a number before it", "")
	case right.unit == nil:
		args[1] = Plain(calc.parse(right.scale))
	case x.kind == w:
		product := w.unit.Join(right.unit.Differences())
		if op == number.Div {
			inverse, _ := right.unit.Differences().Pow(-1, 1)
			product = w.unit.Join(inverse)
		}
		return Value{x.number, &unitWord{name: w.name, unit: product.Differences()}}, nil
	case right.labelsLeft && isClock(UnitOf(x)):
		hint := cmp.Or(AbbreviationHint(right.name), "for minutes and seconds, write 0:01:30")
		if strings.EqualFold(right.name, "pm") {
			hint = ClockHint
		}
		return Value{}, fault.Math("a time such as 1:30 takes no unit: it is in hours and minutes", hint)
	case right.labelsLeft && areTemperatures(UnitOf(x), right.unit):
		return Value{}, fault.Math("this is a temperature already, in "+UnitOf(x).String(),
			"to convert it, write to "+right.unit.String())
	case x.kind == nil && op == number.Mul:
		return WithUnit(x.number, right.unit)
	case isPlainComplex(x) && op == number.Mul && right.unit.Offset() != nil:
		return complexTemperature(x, right.unit)
	case wholeUnit(x).HasCurrency() && len(right.unit) == 1 && right.unit.HasCurrency():
		// A rate of exchange stays as it is written, even if another has been declared.
		currency := right.unit
		if op == number.Div {
			currency, _ = currency.Pow(-1, 1)
		}
		return WithUnit(x.number, wholeUnit(x).Join(currency))
	default:
		// Within a compound, as in J/degC and degC/min, a degree is an interval.
		if IsReading(x) {
			args[0].kind = &quantity{unit: UnitOf(x).Differences()}
		}
		args[1].kind = kindOf(right.unit.Differences())
	}
	if calc.err != nil {
		return Value{}, calc.err
	}
	return c.Apply(op, args)
}

// areTemperatures reports whether both units measure temperature, one on a scale such as Celsius.
func areTemperatures(a, b units.Unit) bool {
	return (a.Offset() != nil || b.Offset() != nil) && a.Dimension() == b.Dimension()
}

// raised returns the word to a power.
func (w *unitWord) raised(calc *calculation, exponent Value) (Value, error) {
	if w.unit == nil {
		return Value{}, fault.Syntax(
			"ambiguous power of '"+w.name+"': it could be of the whole number, or of the scale alone",
			"for the first, write (2 "+w.name+")^3")
	}
	unit, err := calc.context.UnitPower(w.unit, exponent)
	if err != nil {
		return Value{}, err
	}
	return Value{number.Int(1), &unitWord{name: w.name, unit: unit}}, nil
}

// UnitPower returns a unit to the power that is written after it.
func (c *Context) UnitPower(unit units.Unit, exponent Value) (units.Unit, error) {
	n, err := exponent.Number("the power of a unit")
	calc := calculation{context: c, err: err}
	power, isWhole := calc.smallInteger(n)
	switch {
	case calc.err != nil:
		return nil, calc.err
	case !isWhole || power == 0:
		return nil, fault.Math("the power of a unit must be a whole number other than 0", "")
	case max(power, -power)*int64(unit.HighestPower()) > MaxUnitPower:
		return nil, UnitPowerError()
	}
	raised, _ := unit.Differences().Pow(int(power), 1)
	return raised, nil
}

// CheckParts returns an error unless part can follow whole, whose last unit is larger, as
// "11 in" follows "5 ft".
func CheckParts(whole Value, larger units.Unit, part Value) error {
	smaller := UnitOf(part)
	switch {
	case isCalendarTime(larger) && isFixedTime(smaller):
		return nil
	case larger.Dimension() != smaller.Dimension():
		failure := fault.Of(mismatch(number.Add, Value{kind: &quantity{unit: larger}}, part))
		if isFixedTime(larger) && smaller.Same(named("m")) {
			failure.Hint = "m is the metre; for minutes, write min"
		}
		return failure
	case !larger.Exceeds(smaller) || IsReading(whole) || IsReading(part):
		return fault.Math("the parts of a quantity go from the larger unit to the smaller, as in 5 ft 11 in",
			"for a sum, write '+'")
	}
	return nil
}
