package value

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
)

// ConvertToUnit returns x in the unit of the same dimension that "to" names.
func (c *Context) ConvertToUnit(x Value, target units.Unit) (Value, error) {
	if x.kind == nil && target.Dimension() == named("rad").Dimension() {
		// A plain number is an angle wherever one is wanted, as it is in sin(x).
		x.kind = &quantity{c.angleUnit()}
	}
	_, isQuantity := x.kind.(*quantity)
	if x.kind != nil && !isQuantity || UnitOf(x).Dimension() != target.Dimension() {
		return Value{}, cannotConvert(x, describeUnit(target), mismatchHint(UnitOf(x), target))
	}
	if err := checkScales(UnitOf(x), target); err != nil {
		return Value{}, err
	}
	calc := calculation{context: c}
	return calc.result(calc.valueIn(x, target), target)
}

// checkScales refuses to take a reading on a scale of temperature for a difference of
// two, or a difference for a reading.
func checkScales(a, b units.Unit) error {
	if b.Offset() != nil {
		a, b = b, a
	}
	if a.Offset() == nil || !b.IsDifference() {
		return nil
	}
	message := "a temperature in " + a.String() +
		" and a difference of temperatures in " + b.String() + " do not mix"
	return fault.Math(message, "the units for a difference are deltaC and deltaF")
}

// angleUnit returns the unit that a plain number has when it is an angle.
func (c *Context) angleUnit() units.Unit {
	if c.Numbers.Degrees {
		return named("deg")
	}
	return named("rad")
}

// mismatchHint explains, where it can, why two units that look alike do not convert.
func mismatchHint(a, b units.Unit) string {
	differBy := func(ratio units.Unit) bool {
		return a.Join(ratio).Dimension() == b.Dimension() || b.Join(ratio).Dimension() == a.Dimension()
	}
	perSecond, _ := named("s").Pow(-1, 1)
	mayBeDegrees := func(u units.Unit) bool { return isCOrF(u) || u.Dimension() == named("K").Dimension() }
	switch {
	case differBy(named("month").Join(perSecond)):
		return "months and years differ in length, so they convert only to each other; a julianyear is 365.25 days"
	case differBy(named("rad")) && (len(a) == 0 || len(b) == 0):
		return "for an angle with a unit, write 30 deg or 1 rad; 30° is a plain number"
	case differBy(named("rad")):
		return "an angle has a unit of its own: multiply or divide by 1 rev, or by 1 rad"
	case mayBeDegrees(a) && mayBeDegrees(b) && (isCOrF(a) || isCOrF(b)):
		return "C is the coulomb and F the farad; temperatures are degC and degF"
	}
	return ""
}

func isCOrF(u units.Unit) bool { return u.Same(named("C")) || u.Same(named("F")) }

// Converts reports whether a quantity in one unit can be had in the other.
func Converts(a, b units.Unit) bool {
	return a.Dimension() == b.Dimension() && checkScales(a, b) == nil
}

// AsDifference returns x, or for a temperature such as 10 degC a difference of so many degrees.
func AsDifference(x Value) Value {
	if IsReading(x) {
		x.kind = &quantity{UnitOf(x).Differences()}
	}
	return x
}
