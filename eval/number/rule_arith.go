package number

import "opcalc/eval/internal/shortcut"

func (c *Context) add(x, y Value) Value { return c.arithmetic(Add, x, y) }
func (c *Context) sub(x, y Value) Value { return c.arithmetic(Sub, x, y) }
func (c *Context) mul(x, y Value) Value { return c.arithmetic(Mul, x, y) }
func (c *Context) div(x, y Value) Value { return c.arithmetic(Div, x, y) }

// arithmetic does + - * / in the cheapest form that holds the result.
func (c *Context) arithmetic(op Op, x, y Value) Value {
	if z, ok := smallArithmetic(op, x, y); ok {
		return z
	}
	if op == Div && c.sign(y) == 0 {
		failDivision()
	}
	additive := op == Add || op == Sub
	switch {
	case additive && y == zero, !additive && y == one:
		return x
	case op == Add && x == zero, op == Mul && x == one:
		return y
	case op == Sub && x == zero:
		return c.neg(y)
	case x == zero || y == zero:
		return zero
	case x.exact() && y.exact():
		if z, ok := c.exactArithmetic(op, x, y); ok {
			return z
		}
	case op == Sub && sameRecipe(x, y):
		return zero
	case op == Div && sameRecipe(x, y):
		return one
	}
	return c.real(op, x, y)
}

func (c *Context) neg(x Value) Value {
	switch {
	case x.node == nil:
		x.num = -x.num
		return x
	case x.exact():
		negated := *x.node.long
		negated.num = negated.num.Neg()
		return Value{node: &node{long: &negated}}
	case x.made(Neg):
		return x.node.args[0]
	case x.made(FromDegrees) && x.node.args[0].exact():
		return c.radians(c.neg(x.node.args[0]))
	}
	return c.real(Neg, x)
}

// abs leaves the sign of a real undecided if its ball does not show it yet.
func (c *Context) abs(x Value) Value {
	switch {
	case !x.exact() && x.node.ball.Sign() == 0:
		return c.real(Abs, x)
	case c.sign(x) < 0:
		return c.neg(x)
	}
	return x
}

// floorDiv returns x/y rounded down.
func (c *Context) floorDiv(x, y Value) Value {
	if !x.exact() || !y.exact() || y == zero {
		return c.roundToInteger(c.div(x, y), ToFloor)
	}
	if q, ok := smallArithmetic(Div, x, y); ok && q.whole() {
		return q
	}
	if q, _, ok := decimalFloorDiv(x, y); ok {
		return fromBig(q.Coefficient())
	}
	q, _ := c.ratioFloor(x.ratio(), y.ratio())
	return fromBig(q)
}

// mod returns the remainder of floorDiv, which has the sign of y.
func (c *Context) mod(x, y Value) Value {
	if a, ok := x.int64(); ok && a >= 0 && !shortcut.WordArithmetic.Off() {
		if b, ok := y.int64(); ok && b > 0 {
			return Int(a % b)
		}
	}
	if x.exact() && y.exact() && x != zero && y != zero {
		if _, r, ok := decimalFloorDiv(x, y); ok {
			remainder, _ := c.settleDecimal(r)
			return remainder
		}
		if a, b := x.ratio(), y.ratio(); a.log10() > b.log10()-1 {
			return c.ratioMod(a, b)
		}
	}
	return c.sub(x, c.mul(y, c.floorDiv(x, y)))
}
