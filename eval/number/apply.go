package number

import (
	"context"
	"slices"
	"strconv"

	"opcalc/eval/number/internal/bigmath"
)

// Apply returns the result of op on args, which it does not keep.
func (c *Context) Apply(ctx context.Context, op Op, args []Value) (Value, error) {
	if op <= Div && len(args) == 2 {
		if z, ok := smallArithmetic(op, args[0], args[1]); ok {
			return z, nil
		}
	}
	if (op == Min || op == Max) && len(args) == 2 {
		if z, ok := smallExtreme(op, args[0], args[1]); ok {
			return z, nil
		}
	}
	return c.apply(ctx, op, args)
}

func (c *Context) apply(ctx context.Context, op Op, args []Value) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	bigmath.Poll(ctx)
	least, most := op.Arity()
	if op >= opCount || len(args) < least || most != unlimited && len(args) > most {
		fail("no such operation on " + strconv.Itoa(len(args)) + " operands")
	}
	return c.do(op, args...), nil
}

// The rest of this file is the exact rules that only put other operations together.

// comparison returns the rule that gives 1 if the sign of x - y is one of signs.
func comparison(signs ...int) exactRule {
	return binary(func(c *Context, x, y Value) Value {
		return fromBool(slices.Contains(signs, c.cmp(x, y)))
	})
}

// rounding returns the rule that rounds to an integer in the given mode.
func rounding(mode Rounding) exactRule {
	return unary(func(c *Context, x Value) Value { return c.roundToInteger(x, mode) })
}

// roundBySetting takes a number, and optionally the places to keep.
func (c *Context) roundBySetting(args []Value) Value {
	if len(args) == 1 {
		return c.roundToInteger(args[0], c.Rounding)
	}
	return c.roundToPlaces(args[0], args[1])
}

func (c *Context) signum(x Value) Value { return Int(int64(c.sign(x))) }

func (c *Context) frac(x Value) Value { return c.sub(x, c.roundToInteger(x, Down)) }

func (c *Context) rem(x, y Value) Value { return c.mul(c.signum(x), c.mod(c.abs(x), c.abs(y))) }

func (c *Context) pi() Value    { return c.real(Pi) }
func (c *Context) euler() Value { return c.exp(one) }
func (c *Context) tau() Value   { return c.mul(two, c.pi()) }
func (c *Context) phi() Value   { return c.mul(half, c.add(one, c.sqrt(Int(5)))) }
