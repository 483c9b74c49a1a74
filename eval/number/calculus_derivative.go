package number

import (
	"cmp"
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A slope is found by the chain rule: the function is evaluated on a number that carries its slope
// along. Such a number stands for those just to one side of the point, so a comparison that is a tie
// at the point is decided by the slopes. If there was a tie, the other side is evaluated too, and
// the two must agree.

// A dual is a stand-in for value + slope·h, where h is positive and as small as need be.
type dual struct {
	*approach
	value, slope Value
	constant     bool // it does not depend on the variable, which a slope of zero would not show
}

// An approach is one evaluation on duals.
type approach struct {
	noNumber
	rank int64
	tied bool // the result may be another on the other side
}

// A slopeRule applies an operation to duals.
type slopeRule func(c *Context, op Op, args []dual) Value

func (services) Derivative(ctx context.Context, c *Context, p problem) (slope Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	return c.slopeAt(p.At, p.From.At), nil
}

// slopeOf returns the derivative of f as a function. It takes stand-ins too.
func (c *Context) slopeOf(f Evaluator) Evaluator {
	return func(x Value) (slope Value, err error) {
		defer bigmath.Catch(&err)
		return c.slopeAt(f, x), nil
	}
}

func (c *Context) slopeAt(f Evaluator, x Value) Value {
	right, err := approachFrom(f, x, one)
	if err == nil && !right.tied {
		return right.slope
	}
	there := f.at(x)
	left, leftErr := approachFrom(f, x, Int(-1))
	switch {
	case err != nil || leftErr != nil:
		bigmath.Halt(cmp.Or(err, leftErr))
	case c.signOf(c.do(Sub, right.value, there)) != 0 || c.signOf(c.do(Sub, left.value, there)) != 0:
		fail("there is no derivative: the function jumps here")
	case c.signOf(c.do(Add, right.slope, left.slope)) != 0:
		fail("there is no derivative: the function has a corner here")
	}
	return right.slope
}

// approachFrom evaluates f just beside x, in a direction of 1 or -1.
func approachFrom(f Evaluator, x, direction Value) (dual, error) {
	a := &approach{rank: levels.Add(1)}
	y, err := f(a.dual(x, direction))
	return a.of(y), err
}

func (a *approach) level() int64 { return a.rank }

func (a *approach) dual(value, slope Value) Value {
	return standingIn(dual{approach: a, value: value, slope: slope})
}

// of returns any value as a dual.
func (a *approach) of(v Value) dual {
	if d, ok := v.standIn().(dual); ok && d.approach == a {
		return d
	}
	return dual{approach: a, value: v, constant: true}
}

func (a *approach) apply(c *Context, op Op, args []Value) Value {
	o := op.entry()
	if o.slope == nil {
		failLimit("there is no rule for the derivative of " + o.name())
	}
	duals := make([]dual, len(args))
	for i, x := range args {
		duals[i] = a.of(x)
	}
	return o.slope(c, op, duals)
}

// sign returns the sign of d just beside the point.
func (d dual) sign(c *Context) int {
	if sign := c.signOf(d.value); sign != 0 {
		return sign
	}
	return d.direction(c)
}

// direction returns the sign of the slope, for a decision that is a tie at the point.
func (d dual) direction(c *Context) int {
	d.tied = true
	sign := c.signOf(d.slope)
	if sign == 0 {
		fail("the chain rule cannot settle this derivative: a decision is a tie here, and so are its slopes")
	}
	return sign
}

func (d dual) minus(c *Context, e dual) dual {
	return dual{approach: d.approach, value: c.do(Sub, d.value, e.value), slope: c.do(Sub, d.slope, e.slope)}
}

// asValue is the reverse of approach.of.
func (d dual) asValue() Value {
	if d.constant {
		return d.value
	}
	return d.dual(d.value, d.slope)
}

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
