package number

import (
	"math"

	"opcalc/eval/number/internal/ball"
)

// Exp and each hyperbolic function has a rational value at just one rational argument.

func (c *Context) exp(x Value) Value   { return c.rationalAtZero(Exp, x, one) }
func (c *Context) sinh(x Value) Value  { return c.rationalAtZero(Sinh, x, zero) }
func (c *Context) cosh(x Value) Value  { return c.rationalAtZero(Cosh, x, one) }
func (c *Context) tanh(x Value) Value  { return c.rationalAtZero(Tanh, x, zero) }
func (c *Context) asinh(x Value) Value { return c.rationalAtZero(Asinh, x, zero) }

func (c *Context) coth(x Value) Value { return c.overOdd(c.tanh(x), "coth") }
func (c *Context) sech(x Value) Value { return c.div(one, c.cosh(c.belowUnderflow(x))) }
func (c *Context) csch(x Value) Value { return c.overOdd(c.sinh(c.belowUnderflow(x)), "csch") }

// overOdd returns the reciprocal of a tanh or a sinh, for the function of that name.
func (c *Context) overOdd(divisor Value, function string) Value {
	if c.sign(divisor) == 0 {
		fail(function + " has a pole at zero")
	}
	return c.div(one, divisor)
}

// belowUnderflow returns x, unless exp(-|x|) is too small to be held. The divisor of sech or csch
// would otherwise report an overflow.
func (c *Context) belowUnderflow(x Value) Value {
	const underflowsFrom = 2_302_585_092 // just above maxExponent times ln 10
	c.refuseUnderflow(c.abs(x), underflowsFrom)
	return x
}

// rationalAtZero returns op on x, for an op whose value at zero is atZero.
func (c *Context) rationalAtZero(op Op, x, atZero Value) Value {
	if x == zero {
		return atZero
	}
	return c.real(op, x)
}

func (c *Context) acosh(x Value) Value {
	order := c.cmp(x, one)
	if order < 0 {
		failNotReal("acosh needs a number of at least 1")
	}
	if order == 0 {
		return zero
	}
	return c.real(Acosh, x)
}

func (c *Context) atanh(x Value) Value {
	const message = "atanh needs a number between -1 and 1, and has poles at both"
	switch c.cmp(c.abs(x), one) {
	case 0:
		fail(message)
	case 1:
		failNotReal(message)
	}
	return c.rationalAtZero(Atanh, x, zero)
}

func (c *Context) checkLogarithm(x Value) {
	switch c.sign(x) {
	case 0:
		fail("the logarithm of zero is undefined")
	case -1:
		failNotReal("the logarithm of a negative number has no real value")
	}
}

func (c *Context) ln(x Value) Value {
	c.checkLogarithm(x)
	switch {
	case x == one:
		return zero
	case x.made(Exp):
		return x.node.args[0]
	}
	return c.real(Ln, x)
}

func (c *Context) log2(x Value) Value  { return c.log(x, two) }
func (c *Context) log10(x Value) Value { return c.log(x, Int(10)) }

// logToBase takes a number, and optionally a base other than 10.
func (c *Context) logToBase(args []Value) Value {
	if len(args) == 1 {
		return c.log10(args[0])
	}
	return c.log(args[0], args[1])
}

func (c *Context) log(x, base Value) Value {
	c.checkLogarithm(x)
	const message = "the base of a logarithm must be positive and not 1"
	switch sign := c.sign(base); {
	case sign < 0:
		failNotReal(message)
	case sign == 0 || c.cmp(base, one) == 0:
		fail(message)
	}
	z := c.div(c.ln(x), c.ln(base))
	if x.exact() && base.exact() && !z.exact() {
		const floatBits = 53
		c.refine(z.node, basePrec, func(b ball.Ball) bool { return b.RadiusTop() < b.Top()-floatBits })
		if exact, ok := c.exactLog(x, base, z.node.ball.Float()); ok {
			return exact
		}
	}
	return z
}

// exactLog looks for a simple fraction p/q near a guess at the logarithm, and proves
// it by raising the base to it.
func (c *Context) exactLog(x, base Value, guess float64) (Value, bool) {
	const largestDenominator, tolerance = 64, 1e-14
	if math.Abs(guess) > 1<<40 {
		return zero, false
	}
	for q := int64(1); q <= largestDenominator; q++ {
		p := math.Round(guess * float64(q))
		if p == 0 || math.Abs(p-guess*float64(q)) > tolerance*math.Abs(p) {
			continue
		}
		root, ok := c.exactRoot(base, q)
		if !ok || math.Abs(p*root.ratio().log10()) >= maxExponent+1e-3 {
			return zero, false
		}
		power, ok := c.exactPow(root, int64(p))
		return c.div(Int(int64(p)), Int(q)), ok && c.cmp(power, x) == 0
	}
	return zero, false
}
