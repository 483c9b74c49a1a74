package number

import (
	"cmp"
	"context"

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
