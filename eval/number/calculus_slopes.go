package number

import (
	"slices"

	"opcalc/eval/number/internal/ball"
)

// This file holds the slope rules of the table of operations.

// scaled returns x·slope, which for a slope of 0 is no stand-in even if x is one.
func (c *Context) scaled(slope Value, x Value) Value {
	if slope == zero {
		return zero
	}
	return c.do(Mul, x, slope)
}

// linearSlope is the rule of Add, Sub and Neg.
func linearSlope(c *Context, op Op, args []dual) Value {
	var values, slopes []Value
	for _, d := range args {
		values, slopes = append(values, d.value), append(slopes, d.slope)
	}
	return args[0].dual(c.do(op, values...), c.do(op, slopes...))
}

func productSlope(c *Context, _ Op, args []dual) Value {
	u, v := args[0], args[1]
	slope := c.do(Add, c.scaled(u.slope, v.value), c.scaled(v.slope, u.value))
	return u.dual(c.do(Mul, u.value, v.value), slope)
}

func quotientSlope(c *Context, _ Op, args []dual) Value {
	u, v := args[0], args[1]
	z := c.do(Div, u.value, v.value)
	return u.dual(z, c.do(Div, c.do(Sub, u.slope, c.scaled(v.slope, z)), v.value))
}

func powerSlope(c *Context, _ Op, args []dual) Value {
	u, v := args[0], args[1]
	z := c.do(Pow, u.value, v.value)
	if v.value == zero && v.constant {
		return z
	}
	var slope Value
	needSlope(Pow, func() {
		if !u.constant {
			slope = c.scaled(u.slope, c.do(Mul, v.value, c.do(Pow, u.value, c.do(Sub, v.value, one))))
		}
		if !v.constant {
			slope = c.do(Add, slope, c.do(Mul, v.slope, c.do(Mul, z, c.do(Ln, u.value))))
		}
		// A power that is not whole may have no value on one side of zero, or a vertical tangent.
		if !v.value.whole() && c.signOf(u.value) == 0 {
			c.do(Pow, Int(int64(u.direction(c))), v.value)
		}
	})
	return u.dual(z, slope)
}

// needSlope runs the part of a rule that finds the slope of op, where op is known to have a value.
func needSlope(op Op, find func()) {
	if !attempt(find) {
		fail("the chain rule gives no derivative here: " + op.entry().name() +
			" has a vertical tangent, or is at the end of its domain")
	}
}

// chained returns the rule of a function of one operand, given its slope where it is y at x.
func chained(derivative func(c *Context, x, y Value) Value) slopeRule {
	return func(c *Context, op Op, args []dual) Value {
		u := args[0]
		y := c.do(op, u.value)
		var slope Value
		needSlope(op, func() { slope = derivative(c, u.value, y) })
		return u.dual(y, c.do(Mul, slope, u.slope))
	}
}

// radiansPerUnit returns how large the unit of angles is.
func (c *Context) radiansPerUnit() Value {
	if c.Degrees {
		return c.radians(one)
	}
	return one
}

func (c *Context) square(x Value) Value     { return c.do(Pow, x, two) }
func (c *Context) reciprocal(x Value) Value { return c.do(Div, one, x) }

func sqrtSlope(c *Context, _, y Value) Value { return c.do(Div, half, y) }
func expSlope(_ *Context, _, y Value) Value  { return y }
func lnSlope(c *Context, x, _ Value) Value   { return c.reciprocal(x) }
func sinSlope(c *Context, x, _ Value) Value  { return c.do(Mul, c.do(Cos, x), c.radiansPerUnit()) }
func cosSlope(c *Context, x, _ Value) Value {
	return c.do(Mul, c.do(Sin, x), c.neg(c.radiansPerUnit()))
}
func sinhSlope(c *Context, x, _ Value) Value { return c.do(Cosh, x) }
func coshSlope(c *Context, x, _ Value) Value { return c.do(Sinh, x) }
func tanhSlope(c *Context, x, _ Value) Value { return c.reciprocal(c.square(c.do(Cosh, x))) }

func asinSlope(c *Context, x, _ Value) Value {
	return c.do(Div, c.reciprocal(c.radiansPerUnit()), c.do(Sqrt, c.do(Sub, one, c.square(x))))
}

func acosSlope(c *Context, x, y Value) Value { return c.do(Neg, asinSlope(c, x, y)) }

func atanSlope(c *Context, x, _ Value) Value {
	return c.do(Div, c.reciprocal(c.radiansPerUnit()), c.do(Add, one, c.square(x)))
}

func asinhSlope(c *Context, x, _ Value) Value { return c.reciprocal(c.do(Hypot, x, one)) }
func acoshSlope(c *Context, x, _ Value) Value {
	return c.reciprocal(c.do(Sqrt, c.do(Sub, c.square(x), one)))
}
func atanhSlope(c *Context, x, _ Value) Value { return c.reciprocal(c.do(Sub, one, c.square(x))) }
func gammaSlope(c *Context, x, y Value) Value { return c.do(Mul, y, c.do(digamma, x)) }

// atan2Slope follows the jump on the negative x axis, below which the angle is a whole turn less.
func atan2Slope(c *Context, _ Op, args []dual) Value {
	y, x := args[0], args[1]
	angle := c.do(Atan2, y.value, x.value)
	if !y.constant && c.signOf(x.value) < 0 && c.signOf(y.value) == 0 && y.direction(c) < 0 {
		angle = c.do(Neg, angle)
	}
	var slope Value
	needSlope(Atan2, func() {
		turn := c.do(Sub, c.do(Mul, x.value, y.slope), c.do(Mul, y.value, x.slope))
		slope = c.do(Div, turn, c.do(Mul, c.do(Add, c.square(x.value), c.square(y.value)), c.radiansPerUnit()))
	})
	return y.dual(angle, slope)
}

// comparisonSlope is the rule of Sign and of the comparisons, which are constant beside the point.
func comparisonSlope(c *Context, op Op, args []dual) Value {
	if len(args) == 1 {
		return Int(int64(args[0].sign(c)))
	}
	return c.do(op, Int(int64(args[0].minus(c, args[1]).sign(c))), zero)
}

// extremeSlope is the rule of Min, Max and Abs. Of two operands that agree in value and in slope,
// either will do.
func extremeSlope(c *Context, op Op, args []dual) Value {
	best, rivals, wanted := args[0], args[1:], 1
	switch op {
	case Abs:
		rivals = []dual{best.of(zero).minus(c, best)}
	case Min:
		wanted = -1
	}
	for _, rival := range rivals {
		lead := rival.minus(c, best)
		sign := c.signOf(lead.value)
		if sign == 0 {
			best.tied, sign = true, c.signOf(lead.slope)
		}
		if sign == wanted {
			best = rival
		}
	}
	return best.asValue()
}

// roundingSlope is the rule of the operations that round. They can jump only at a multiple of a half.
func roundingSlope(c *Context, op Op, args []dual) Value {
	u := args[0]
	if len(args) == 2 {
		if !args[1].constant {
			return wholeSlope(c, op, args)
		}
		c.do(Round, zero, args[1].value) // This checks the places.
		scale := c.do(Pow, Int(10), args[1].value)
		return c.do(Div, c.do(Round, c.do(Mul, u.asValue(), scale)), scale)
	}
	if c.signOf(c.do(Mod, u.value, half)) != 0 {
		return c.do(op, u.value)
	}
	quarter := Scaled(25, -2)
	below, above := c.do(op, c.do(Sub, u.value, quarter)), c.do(op, c.do(Add, u.value, quarter))
	if c.signOf(c.do(Sub, above, below)) == 0 || u.direction(c) < 0 {
		return below
	}
	return above
}

// remainderSlope is the rule of Mod, Rem and Frac.
func remainderSlope(c *Context, op Op, args []dual) Value {
	x, y, rounding := args[0].asValue(), one, Trunc
	if len(args) == 2 {
		y = args[1].asValue()
	}
	if op == Mod {
		rounding = Floor
	}
	return c.do(Sub, x, c.do(Mul, y, c.do(rounding, c.do(Div, x, y))))
}

// wholeSlope is the rule of an operation that takes only whole numbers.
func wholeSlope(_ *Context, op Op, _ []dual) Value {
	hint := ""
	if slices.Contains([]Op{Factorial, Comb, Perm}, op) {
		hint = "; for others there is gamma"
	}
	fail("there is no derivative: " + op.entry().name() + " takes only whole numbers" + hint)
	return zero
}

// digammaOf returns the slope of ln Γ, which has the poles of Γ.
func (c *Context) digammaOf(x Value) Value {
	if c.sign(x) <= 0 {
		c.gamma(x)
	}
	return c.real(digamma, x)
}

func digammaBall(c ball.Calc, args []Value) ball.Ball { return c.Digamma(args[0].ball(c)) }
