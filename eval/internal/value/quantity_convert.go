package value

import (
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// ConvertToUnit returns x in the unit of the same dimension that "to" names.
func (c *Context) ConvertToUnit(x Value, target units.Unit) (Value, error) {
	x = c.current(x)
	if z, isComplex := x.kind.(*complexNumber); isComplex {
		return z.convertToUnit(c, x, target)
	}
	if _, isMoney := x.kind.(*money); isMoney || target.HasCurrency() {
		return c.convertMoney(x, target)
	}
	if x.kind == nil && target.Dimension() == named("rad").Dimension() {
		// A plain number is an angle wherever one is wanted, as it is in sin(x).
		x.kind = &quantity{unit: c.angleUnit()}
	}
	calc := calculation{context: c}
	x = calc.byMeanYear(x, target)
	_, isQuantity := x.kind.(*quantity)
	if x.kind != nil && !isQuantity || UnitOf(x).Dimension() != target.Dimension() {
		return Value{}, cannotConvert(x, describeUnit(target), mismatchHint(UnitOf(x), target))
	}
	if err := checkScales(UnitOf(x), target); err != nil {
		return Value{}, err
	}
	return calc.result(calc.valueIn(x, target), target)
}

// ConvertEitherWayUp is ConvertToUnit, but also turns a pace into a speed, or one measure of
// fuel use into the other.
func (c *Context) ConvertEitherWayUp(x Value, target units.Unit) (Value, error) {
	if unit := UnitOf(x); units.Reciprocals(unit, target) {
		calc := calculation{context: c}
		inverse, _ := unit.Pow(-1, 1)
		return calc.result(calc.rescale(calc.do(number.Div, number.Int(1), x.number), inverse, target), target)
	}
	return c.ConvertToUnit(x, target)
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

// checkCalories warns where the word "calories" meets another unit of energy. On food it
// means a thousand times as much as it does here.
func (c *Context) checkCalories(from, to units.Unit) {
	isWord := func(t units.Term) bool {
		return t.Symbol == "cal" && t.Name != t.Symbol
	}
	if slices.ContainsFunc(from, isWord) != slices.ContainsFunc(to, isWord) {
		c.Warn(lexer.Warning{
			Topic:   "calorie",
			Message: "a calorie was read as 4.184 J, but one of food is a thousand times that",
			Hint:    "the calorie of food is kcal, and the small one is cal",
		})
	}
}

// angleUnit returns the unit that a plain number has when it is an angle.
func (c *Context) angleUnit() units.Unit {
	if c.Numbers.Degrees {
		return named("deg")
	}
	return named("rad")
}

// mismatchHint explains, where it can, why a does not convert to b, which it looks like.
func mismatchHint(a, b units.Unit) string {
	exceedsBy := func(u, v, factor units.Unit) bool { return u.Dimension() == v.Join(factor).Dimension() }
	differBy := func(factor units.Unit) bool { return exceedsBy(a, b, factor) || exceedsBy(b, a, factor) }
	mayBeDegrees := func(u units.Unit) bool { return isCOrF(u) || u.Dimension() == named("K").Dimension() }
	isPound := func(t units.Term) bool { return t.Symbol == "lb" }
	perMass, _ := named("kg").Pow(-1, 1)
	switch {
	case differBy(named("rad")) && (len(a) == 0 || len(b) == 0):
		return "for an angle with a unit, write 30 deg or 1 rad; 30° is a plain number"
	case exceedsBy(a, b, named("rad")):
		return angleHint("divide", b)
	case exceedsBy(b, a, named("rad")):
		return angleHint("multiply", a)
	case mayBeDegrees(a) && mayBeDegrees(b) && (isCOrF(a) || isCOrF(b)):
		return "C is the coulomb and F the farad; temperatures are degC and degF"
	case differBy(named("N").Join(perMass)) && slices.ContainsFunc(slices.Concat(a, b), isPound):
		return "lb is a mass; for the force, write lbf"
	case isWritten(a, "oz") && b.Measures() == "volume", isWritten(b, "oz") && a.Measures() == "volume":
		return "oz is a mass; the fluid ounces are usfloz and ukfloz"
	case isWritten(a, "m") && b.Measures() == "time", isWritten(b, "m") && a.Measures() == "time":
		return "m is the metre; minutes are min"
	case isClock(a) && b.Equals(named("pm")), isClock(b) && a.Equals(named("pm")):
		return "pm is the picometre here; a time of day has its minutes, as in 5:00pm"
	}
	return ""
}

// angleHint says by which angle to divide or multiply, where plain is the unit that lacks one.
// The two choices differ by a factor of 2π, so it offers one alone only where that is certain.
func angleHint(operation string, plain units.Unit) string {
	lead := "an angle has a unit of its own: " + operation + " by "
	// A power over a rate of turning has the angle in its divisor, so the other side may be a torque.
	perAngle := plain.Join(named("rad"))
	switch {
	case plain.Measures() == "frequency":
		return lead + "(1 rev)"
	case plain.Measures() == "power" || plain.Measures() == "energy" || perAngle.Measures() == "energy":
		return lead + "(1 rad)"
	}
	return lead + "(1 rad) where it goes with a radius or a torque, and by (1 rev) to count turns"
}

func isWritten(u units.Unit, name string) bool {
	return len(u) == 1 && u[0].Power == 1 && u[0].Name == name
}

func isCOrF(u units.Unit) bool { return u.Same(named("C")) || u.Same(named("F")) }

// Converts reports whether a quantity in one unit can be had in the other.
func Converts(a, b units.Unit) bool {
	return a.Dimension() == b.Dimension() && checkScales(a, b) == nil
}

// AsDifference returns x, or for a temperature such as 10 degC a difference of so many degrees.
func AsDifference(x Value) Value {
	if IsReading(x) {
		x.kind = &quantity{unit: UnitOf(x).Differences()}
	}
	return x
}
