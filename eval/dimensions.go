package eval

import (
	"slices"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// This file says what each operation does to units. One that is not named here takes
// plain numbers only, so a new function refuses quantities until it is given a rule.

func (*quantity) apply(e *Env, op number.Op, args []operand) (operand, error) {
	c := &calculation{env: e}
	switch op {
	case number.Add, number.Sub:
		return c.sum(op, args[0], args[1])
	case number.Mul, number.Div:
		return c.product(op, args[0], args[1])
	case number.Product:
		return c.productOfAll(args)
	case number.Pow, number.Root:
		return c.power(op, args[0], args[1])
	case number.Sqrt:
		return c.power(number.Root, args[0], plain(number.Int(2)))
	case number.Cbrt:
		return c.power(number.Root, args[0], plain(number.Int(3)))
	case number.Neg, number.Abs, number.Floor, number.Ceil, number.Trunc, number.Frac, number.Round:
		return c.onTheNumber(op, args)
	case number.Sign:
		return c.result(c.do(op, args[0].value), nil)
	case number.Sin, number.Cos, number.Tan, number.Cot, number.Sec, number.Csc:
		return c.ofAnAngle(op, args[0])
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual:
		return c.comparison(op, args)
	case number.Min, number.Max, number.Avg, number.Median:
		return c.inOneUnit(op, args, 1)
	case number.Stdev:
		return c.spread(op, args, 1)
	case number.Variance:
		return c.spread(op, args, 2)
	case number.Sum, number.Hypot, number.Mod, number.Rem:
		return c.ofAmounts(op, args, 1)
	case number.FloorDiv, number.Atan2:
		return c.ofAmounts(op, args, 0)
	default:
		return operand{}, needsPlainNumbers(op, args)
	}
}

// operationName names op for a message.
func operationName(op number.Op) string {
	d := op.Describe()
	if len(d.Names) > 0 {
		return d.Names[0]
	}
	return "'" + d.Symbol + "'"
}

func needsPlainNumbers(op number.Op, args []operand) error {
	x := args[slices.IndexFunc(args, func(x operand) bool { return x.kind != nil })]
	hint := ""
	if unit := unitOf(x); unit != nil && !isReading(x) {
		hint = "to drop the unit, divide by (1 " + unit.String() + ")"
	}
	return mathError(operationName(op)+" takes a plain number, not "+describe(x), hint)
}

// mismatch is the error for two operands that op cannot take together.
func mismatch(op number.Op, x, y operand) error {
	var message string
	switch op {
	case number.Add, number.Sum:
		message = "cannot add " + describe(x) + " and " + describe(y)
	case number.Sub:
		message = "cannot subtract " + describe(y) + " from " + describe(x)
	case number.Mul:
		message = "cannot multiply " + describe(x) + " by " + describe(y)
	case number.Div:
		message = "cannot divide " + describe(x) + " by " + describe(y)
	default:
		message = operationName(op) + " cannot take both " + describe(x) + " and " + describe(y)
	}
	return mathError(message, mismatchHint(unitOf(x), unitOf(y)))
}

// refuseReadings returns an error if op has a temperature such as 20 degC among args.
func refuseReadings(op number.Op, args ...operand) error {
	i := slices.IndexFunc(args, isReading)
	if i < 0 {
		return nil
	}
	fault := mathError(operationName(op)+" cannot take "+describe(args[i]), "")
	if len(args) > 1 {
		fault = asFault(mismatch(op, args[max(i-1, 0)], args[max(i, 1)]))
	}
	fault.Hint = "that scale does not start at zero: convert to K first, " +
		"or for a difference write deltaC or deltaF"
	return fault
}

// sum adds or subtracts. The result has the unit of the left side.
func (c *calculation) sum(op number.Op, x, y operand) (operand, error) {
	left, right := unitOf(x), unitOf(y)
	switch {
	case left.Dimension() != right.Dimension():
		return operand{}, mismatch(op, x, y)
	case !isReading(y):
		return c.result(c.do(op, x.value, c.rescale(y.value, right, left)), left)
	case isReading(x) && op == number.Sub:
		return c.result(c.do(op, x.value, c.valueIn(y, left)), left.Differences())
	case isReading(x), left.IsDifference() && op == number.Sub:
		return operand{}, refuseReadings(op, x, y)
	case left.IsDifference():
		return c.sum(op, y, x) // only the reading's unit can express the result
	case op == number.Sub:
		difference := c.do(op, x.value, c.valueIn(y, left))
		return c.result(c.rescale(difference, left, right), right.Differences())
	}
	return c.result(c.do(op, x.value, c.valueIn(y, left)), left)
}

// product multiplies or divides.
func (c *calculation) product(op number.Op, x, y operand) (operand, error) {
	if err := refuseReadings(op, x, y); err != nil {
		return operand{}, err
	}
	left, right := unitOf(x), unitOf(y)
	v := c.do(op, x.value, y.value)
	if op == number.Div {
		right, _ = right.Pow(-1, 1)
	}
	unit := left.Times(right)
	return c.result(c.rescale(v, left.Join(right), unit), unit)
}

func (c *calculation) productOfAll(args []operand) (operand, error) {
	product := args[0]
	for _, factor := range args[1:] {
		var err error
		product, err = c.product(number.Mul, product, factor)
		if err != nil {
			return operand{}, err
		}
	}
	return product, nil
}

// power raises x to a power, or takes a root of it. The powers of its unit must come
// out whole, if need be in base units: the square root of a hectare is 100 m.
func (c *calculation) power(op number.Op, x, y operand) (operand, error) {
	if y.kind != nil {
		return operand{}, mathError("an exponent must be a plain number, not "+describe(y), "")
	}
	if err := refuseReadings(op, x); err != nil {
		return operand{}, err
	}
	exponent := y.value
	if op == number.Root {
		exponent = c.do(number.Div, number.Int(1), exponent)
	}
	if c.holds(number.Greater, c.do(number.Abs, exponent), number.Int(maxUnitPower)) {
		return operand{}, unitPowerError()
	}
	unit := unitOf(x)
	for _, candidate := range [...]units.Unit{unit, unit.Base()} {
		if raised, ok := c.raise(candidate, exponent); ok {
			return c.result(c.do(op, c.rescale(x.value, unit, candidate), y.value), raised)
		}
	}
	if c.err != nil {
		return operand{}, c.err
	}
	return operand{}, mathError("this would leave "+describe(x)+" with a power that is not whole", "")
}

// raise returns a unit to a power, if all its powers come out whole.
func (c *calculation) raise(unit units.Unit, exponent number.Value) (units.Unit, bool) {
	if len(unit) == 0 {
		return nil, true
	}
	first := unit[0].Power
	raised, ok := c.smallInteger(c.do(number.Mul, exponent, number.Int(int64(first))))
	if !ok {
		return nil, false
	}
	return unit.Pow(int(raised), first)
}

// onTheNumber applies op to the number of a quantity, and keeps its unit.
func (c *calculation) onTheNumber(op number.Op, args []operand) (operand, error) {
	values := []number.Value{args[0].value}
	for _, places := range args[1:] {
		if places.kind != nil {
			return operand{}, mathError("the places must be a plain number, not "+describe(places), "")
		}
		values = append(values, places.value)
	}
	return c.result(c.do(op, values...), unitOf(args[0]))
}

func (c *calculation) ofAnAngle(op number.Op, x operand) (operand, error) {
	if unitOf(x).Dimension() != named("rad").Dimension() {
		return operand{}, mathError(operationName(op)+" takes an angle, not "+describe(x), "")
	}
	unit := c.env.angleUnit()
	if degrees := named("deg"); unitOf(x).In(degrees).Pi == 0 {
		// This way the arithmetic sees that the angle is an exact number of degrees.
		return c.result(c.do(op, c.do(number.FromDegrees, c.valueIn(x, degrees))), nil)
	}
	return c.result(c.do(op, c.valueIn(x, unit)), nil)
}

// comparison compares quantities of one dimension. Zero is the same in every unit that
// counts from zero, so a plain 0 may stand on either side.
func (c *calculation) comparison(op number.Op, args []operand) (operand, error) {
	for i, x := range args {
		if x == (operand{}) && !isReading(args[1-i]) {
			args[i].kind = args[1-i].kind
		}
	}
	return c.inOneUnit(op, args, 0)
}

// inOneUnit applies op to operands that are converted to the unit of the first. The
// result has that unit to the given power.
func (c *calculation) inOneUnit(op number.Op, args []operand, power int) (operand, error) {
	unit := unitOf(args[0])
	values := make([]number.Value, len(args))
	for i, x := range args {
		if unitOf(x).Dimension() != unit.Dimension() {
			return operand{}, mismatch(op, args[0], x)
		}
		if err := checkScales(unit, unitOf(x)); err != nil {
			return operand{}, err
		}
		values[i] = c.valueIn(x, unit)
	}
	unit, _ = unit.Pow(power, 1)
	return c.result(c.do(op, values...), unit)
}

// ofAmounts is inOneUnit for an operation that depends on where the zero is.
func (c *calculation) ofAmounts(op number.Op, args []operand, power int) (operand, error) {
	if err := refuseReadings(op, args...); err != nil {
		return operand{}, err
	}
	return c.inOneUnit(op, args, power)
}

// spread is inOneUnit for an operation whose result is made of differences.
func (c *calculation) spread(op number.Op, args []operand, power int) (operand, error) {
	x, err := c.inOneUnit(op, args, power)
	if err != nil {
		return operand{}, err
	}
	return measured(x.value, unitOf(x).Differences())
}
