package number

import (
	"math"

	"opcalc/eval/number/internal/ball"
)

// exponential does Exp and the hyperbolic functions. Each has a rational value at
// just one rational argument.
func (c *Context) exponential(op Op, x Value) Value {
	switch {
	case op == Acosh:
		order := c.cmp(x, one)
		if order < 0 {
			fail("acosh needs a number of at least 1")
		}
		if order == 0 {
			return zero
		}
	case op == Atanh && c.cmp(c.abs(x), one) >= 0:
		fail("atanh needs a number between -1 and 1, and has poles at both")
	case x == zero:
		return fromBool(op == Exp || op == Cosh)
	}
	return c.real(op, x)
}

func (c *Context) checkLogarithm(x Value) {
	switch c.sign(x) {
	case 0:
		fail("the logarithm of zero is undefined")
	case -1:
		fail("the logarithm of a negative number has no real value")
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

func (c *Context) log(x, base Value) Value {
	c.checkLogarithm(x)
	if c.sign(base) <= 0 || c.cmp(base, one) == 0 {
		fail("the base of a logarithm must be positive and not 1")
	}
	z := c.div(c.ln(x), c.ln(base))
	if x.exact() && base.exact() && !z.exact() {
		c.refine(z.node, basePrec, func(b ball.Ball) bool { return b.RadiusTop() < b.Top()-53 })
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
		z, ok := c.exactRoot(base, q)
		if ok = ok && math.Abs(p*z.ratio().log10()) < maxExponent+1e-3; ok {
			z, ok = c.exactPow(z, int64(p))
		}
		return c.div(Int(int64(p)), Int(q)), ok && c.cmp(z, x) == 0
	}
	return zero, false
}
