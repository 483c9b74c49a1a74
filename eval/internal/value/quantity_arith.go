package value

import (
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file says what each operation does to units. One that is not named here takes
// plain numbers only, so a new function refuses quantities until it is given a rule.

func (*quantity) apply(c *Context, op number.Op, args []Value) (Value, error) {
	written := c.checkWritings(args)
	if op == number.Div {
		c.checkPace(args[0], args[1])
	}
	x, err := applyToQuantities(c, op, args)
	return writtenAs(written, x), err
}

func applyToQuantities(c *Context, op number.Op, args []Value) (Value, error) {
	calc := &calculation{context: c}
	switch op {
	case number.Add, number.Sub:
		calc.alignTimes(args)
		return calc.sum(op, args[0], args[1])
	case number.Mul, number.Div:
		return calc.product(op, args[0], args[1])
	case number.Product:
		return calc.productOfAll(args)
	case number.Pow, number.Root:
		return calc.power(op, args[0], calc.byMeanYear(args[1], nil))
	case number.Sqrt:
		return calc.power(number.Root, args[0], Int(2))
	case number.Cbrt:
		return calc.power(number.Root, args[0], Int(3))
	case number.Neg, number.Abs, number.Floor, number.Ceil, number.Trunc, number.Frac, number.Round:
		return calc.onTheNumber(op, args)
	case number.Sign:
		return calc.result(calc.do(op, args[0].number), nil)
	case number.Sin, number.Cos, number.Tan, number.Cot, number.Sec, number.Csc:
		return calc.ofAnAngle(op, args[0])
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual:
		return calc.comparison(op, args)
	case number.Min, number.Max, number.Avg, number.Median:
		return calc.inOneUnit(op, args, 1)
	case number.Stdev:
		return calc.spread(op, args, 1)
	case number.Variance:
		return calc.spread(op, args, 2)
	case number.Sum, number.Hypot, number.Mod, number.Rem:
		return calc.ofAmounts(op, args, 1)
	case number.FloorDiv, number.Atan2:
		return calc.ofAmounts(op, args, 0)
	default:
		return calc.ofPlainNumbers(op, args)
	}
}

// ofPlainNumbers applies an operation that takes no units. A quantity will do only if its units
// cancel by the mean year, as in exp(5%/yr * 30 days).
func (calc *calculation) ofPlainNumbers(op number.Op, args []Value) (Value, error) {
	values := make([]number.Value, len(args))
	for i, x := range args {
		if x = calc.byMeanYear(x, nil); x.kind != nil {
			return Value{}, needsPlainNumbers(op, args)
		}
		values[i] = x.number
	}
	return calc.result(calc.do(op, values...), nil)
}

// refuseReadings returns an error if op has a temperature such as 20 degC among args.
func refuseReadings(op number.Op, args ...Value) error {
	i := slices.IndexFunc(args, IsReading)
	if i < 0 {
		return nil
	}
	failure := fault.Math(operationName(op)+" cannot take "+Describe(args[i]), "")
	if len(args) > 1 {
		failure = fault.Of(mismatch(op, args[max(i-1, 0)], args[max(i, 1)]))
	}
	failure.Hint = "that scale does not start at zero: convert to K first, " +
		"or for a difference write deltaC or deltaF"
	return failure
}

// sum adds or subtracts. The result has the unit of the left side.
func (calc *calculation) sum(op number.Op, x, y Value) (Value, error) {
	left, right := UnitOf(x), UnitOf(y)
	switch {
	case left.Dimension() != right.Dimension():
		return Value{}, mismatch(op, x, y)
	case !IsReading(y):
		calc.checkDrop(op, x, y)
		return calc.result(calc.do(op, x.number, calc.rescale(y.number, right, left)), left)
	case IsReading(x) && op == number.Sub:
		return calc.result(calc.do(op, x.number, calc.valueIn(y, left)), left.Differences())
	case IsReading(x), left.IsDifference() && op == number.Sub:
		return Value{}, refuseReadings(op, x, y)
	case left.IsDifference():
		return calc.sum(op, y, x) // only the reading's unit can express the result
	case op == number.Sub:
		difference := calc.do(op, x.number, calc.valueIn(y, left))
		return calc.result(calc.rescale(difference, left, right), right.Differences())
	}
	return calc.result(calc.do(op, x.number, calc.valueIn(y, left)), left)
}

// checkDrop warns of 30 degC - 293.15 K. The kelvins count as a difference there, but so many
// are more likely a temperature.
func (calc *calculation) checkDrop(op number.Op, x, y Value) {
	const leastTemperature = 200 // kelvins
	if op != number.Sub || !IsReading(x) || UnitOf(y).IsDifference() || y.Varies() {
		return
	}
	if calc.holds(number.GreaterEqual, calc.valueIn(y, named("K")), number.Int(leastTemperature)) {
		calc.context.Warn(lexer.Warning{
			Topic:   "temperature",
			Message: "the right side was read as a difference, and not as a temperature in " + UnitOf(y).String(),
			Hint: "for a temperature write (x to " + UnitOf(x).String() + ") on the right; " +
				"for a difference write (x to deltaC)",
		})
	}
}

// product multiplies or divides.
func (calc *calculation) product(op number.Op, x, y Value) (Value, error) {
	if err := refuseReadings(op, x, y); err != nil {
		return Value{}, err
	}
	left, right := UnitOf(x), UnitOf(y)
	v := calc.do(op, x.number, y.number)
	if op == number.Div {
		right, _ = right.Pow(-1, 1)
	}
	unit := left.Times(right)
	return calc.result(calc.rescale(v, left.Join(right), unit), unit)
}

func (calc *calculation) productOfAll(args []Value) (Value, error) {
	product := args[0]
	for _, factor := range args[1:] {
		var err error
		product, err = calc.product(number.Mul, product, factor)
		if err != nil {
			return Value{}, err
		}
	}
	return product, nil
}

// power raises x to a power, or takes a root of it. The powers of its unit must come
// out whole, if need be in base units: the square root of a hectare is 100 m.
func (calc *calculation) power(op number.Op, x, y Value) (Value, error) {
	if y.kind != nil {
		return Value{}, fault.Math("an exponent must be a plain number, not "+Describe(y), "")
	}
	if err := refuseReadings(op, x); err != nil {
		return Value{}, err
	}
	exponent := y.number
	if op == number.Root {
		exponent = calc.do(number.Div, number.Int(1), exponent)
	}
	if calc.holds(number.Greater, calc.do(number.Abs, exponent), number.Int(MaxUnitPower)) {
		return Value{}, UnitPowerError()
	}
	unit := UnitOf(x)
	for _, candidate := range [...]units.Unit{unit, unit.Base()} {
		if raised, ok := calc.raise(candidate, exponent); ok {
			return calc.result(calc.do(op, calc.rescale(x.number, unit, candidate), y.number), raised)
		}
	}
	if calc.err != nil {
		return Value{}, calc.err
	}
	return Value{}, fault.Math("this would leave "+Describe(x)+" with a power that is not whole", "")
}

// raise returns a unit to a power, if all its powers come out whole.
func (calc *calculation) raise(unit units.Unit, exponent number.Value) (units.Unit, bool) {
	if len(unit) == 0 {
		return nil, true
	}
	first := unit[0].Power
	raised, ok := calc.smallInteger(calc.do(number.Mul, exponent, number.Int(int64(first))))
	if !ok {
		return nil, false
	}
	return unit.Pow(int(raised), first)
}

// onTheNumber applies op to the number of a quantity, and keeps its unit.
func (calc *calculation) onTheNumber(op number.Op, args []Value) (Value, error) {
	values := []number.Value{args[0].number}
	for _, places := range args[1:] {
		if places.kind != nil {
			return Value{}, fault.Math("the places must be a plain number, not "+Describe(places), "")
		}
		values = append(values, places.number)
	}
	return calc.result(calc.do(op, values...), UnitOf(args[0]))
}

func (calc *calculation) ofAnAngle(op number.Op, x Value) (Value, error) {
	if UnitOf(x).Dimension() != named("rad").Dimension() {
		return Value{}, fault.Math(operationName(op)+" takes an angle, not "+Describe(x), "")
	}
	unit := calc.context.angleUnit()
	if degrees := named("deg"); UnitOf(x).In(degrees).Pi == 0 {
		// This way the arithmetic sees that the angle is an exact number of degrees.
		return calc.result(calc.do(op, calc.do(number.FromDegrees, calc.valueIn(x, degrees))), nil)
	}
	return calc.result(calc.do(op, calc.valueIn(x, unit)), nil)
}

// comparison compares quantities of one dimension. Zero is the same in every unit that
// counts from zero, so a plain 0 may stand on either side.
func (calc *calculation) comparison(op number.Op, args []Value) (Value, error) {
	for i, x := range args {
		if x == (Value{}) && !IsReading(args[1-i]) {
			args[i].kind = args[1-i].kind
		}
	}
	return calc.inOneUnit(op, args, 0)
}

// inOneUnit applies op to operands that are converted to the unit of the first. The
// result has that unit to the given power.
func (calc *calculation) inOneUnit(op number.Op, args []Value, power int) (Value, error) {
	calc.alignTimes(args)
	unit := UnitOf(args[0])
	values := make([]number.Value, len(args))
	for i, x := range args {
		if UnitOf(x).Dimension() != unit.Dimension() {
			return Value{}, mismatch(op, args[0], x)
		}
		if err := checkScales(unit, UnitOf(x)); err != nil {
			return Value{}, err
		}
		values[i] = calc.valueIn(x, unit)
	}
	unit, _ = unit.Pow(power, 1)
	return calc.result(calc.do(op, values...), unit)
}

// ofAmounts is inOneUnit for an operation that depends on where the zero is.
func (calc *calculation) ofAmounts(op number.Op, args []Value, power int) (Value, error) {
	if err := refuseReadings(op, args...); err != nil {
		return Value{}, err
	}
	return calc.inOneUnit(op, args, power)
}

// spread is inOneUnit for an operation whose result is made of differences.
func (calc *calculation) spread(op number.Op, args []Value, power int) (Value, error) {
	x, err := calc.inOneUnit(op, args, power)
	if err != nil {
		return Value{}, err
	}
	return WithUnit(x.number, UnitOf(x).Differences())
}
