package number

import (
	"math"
	"math/big"

	"opcalc/eval/internal/shortcut"
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// pow returns x^y, exact if x and y are and the result is rational and not too long. 0^0 is 1.
// A small whole power of a real needs no sign of its base, so none is decided.
func (c *Context) pow(x, y Value) Value {
	n, small := y.int64()
	switch {
	case y == zero || x == one:
		return one
	case small && n == 1:
		return x
	case x.made(Exp) && x.node.args[0] == one:
		return c.exp(y)
	case small && !x.exact() && 0 < n && n <= ball.MaxAnyBase:
		return c.real(Pow, x, y)
	}
	sign, proved := c.decide(x)
	switch {
	case sign < 0:
		return c.powOfNegative(x, y)
	case sign > 0:
	case c.sign(y) == 0:
		return one
	case c.sign(y) < 0:
		c.sign(x) // The error may rest on an assumption.
		fail("division by zero: 0 to a negative power")
	case proved:
		return zero
	default:
		return c.powerOfAssumedZero(x, y)
	}
	if p, q, ok := y.lowestTerms(); ok && x.exact() {
		if root, ok := c.exactRoot(x, q); ok {
			if z, ok := c.exactPow(root, p); ok {
				return z
			}
		}
	}
	if y == half {
		return c.real(Sqrt, x)
	}
	return c.real(Pow, x, y)
}

// powOfNegative has a real value just when y is a fraction with an odd denominator.
func (c *Context) powOfNegative(x, y Value) Value {
	const message = "a negative number to this power has no real value"
	y = c.exactIfProved(y)
	var twos int64
	if y.made(Div) && y.node.args[0].exact() && y.node.args[1].exact() {
		// This is a fraction that was too long to keep.
		twos = y.node.args[0].ratio().twos() - y.node.args[1].ratio().twos()
	} else {
		if !y.exact() {
			whole, isWhole := c.asInteger(y)
			if !isWhole {
				failNotReal(message)
			}
			y = whole
		}
		if y == zero {
			return one
		}
		twos = y.ratio().twos()
	}
	if twos < 0 {
		failNotReal(message)
	}
	z := c.pow(c.neg(x), y)
	if twos == 0 {
		return c.neg(z)
	}
	return z
}

func (c *Context) sqrt(x Value) Value {
	if c.sign(x) < 0 {
		failNotReal("the square root of a negative number has no real value")
	}
	return c.pow(x, half)
}

func (c *Context) cbrt(x Value) Value { return c.root(x, Int(3)) }

func (c *Context) root(x, degree Value) Value {
	if c.sign(degree) == 0 {
		fail("there is no root of degree zero")
	}
	return c.pow(x, c.div(one, degree))
}

// exactPow returns x^n for a positive, exact x, unless the size estimated for it
// is too great.
func (c *Context) exactPow(x Value, n int64) (Value, bool) {
	if n < 0 {
		x, n = c.div(one, x), -n
		if !x.exact() {
			return zero, false
		}
	}
	if z, ok := smallPow(x, n); ok {
		return z, true
	}
	r := c.stripZeros(x.ratio(), noLimit)
	digits := float64(n) * max(bigmath.Log2(r.coef), bigmath.Log2(r.den)) * log10Of2
	if digits > float64(c.lengthLimit(x.whole())) {
		return zero, false
	}
	if exponent := float64(n) * r.log10(); math.Abs(exponent) > maxExponent+2 {
		failRange(exponent > 0)
	}
	coef, den := bigmath.Pow(c.ctx, r.coef, uint64(n)), bigmath.Pow(c.ctx, r.den, uint64(n))
	return c.settle(ratio{coef, r.exp * n, den})
}

// exactRoot returns the n-th root of a positive, exact x, if that is exact. Without
// trailing zeros a decimal is an n-th power just when its coefficient is one, and
// n divides its exponent.
func (c *Context) exactRoot(x Value, n int64) (Value, bool) {
	if n == 1 {
		return x, true
	}
	if n == 2 && x.node == nil && !shortcut.WordArithmetic.Off() {
		return smallSqrt(x)
	}
	r := c.stripZeros(x.ratio(), noLimit)
	if r.exp%n != 0 {
		return zero, false
	}
	coef := c.integerRoot(r.coef, n)
	if coef == nil {
		return zero, false
	}
	den := c.integerRoot(r.den, n)
	if den == nil {
		return zero, false
	}
	return ratio{coef, r.exp / n, den}.value(), true
}

// integerRoot returns the n-th root of a positive x, or nil if it is not whole.
func (c *Context) integerRoot(x *big.Int, n int64) *big.Int {
	const longBits = 1 << 12 // From here on, a wrong guess costs more than the sieve.
	size := int64(x.BitLen())
	switch {
	case size == 1:
		return x
	case size <= n, size > longBits && !bigmath.MayBePower(c.ctx, x, n):
		return nil
	}
	calc := c.calc(size/n + 64)
	var estimate ball.Ball
	if n <= ball.MaxRoot {
		estimate = calc.Root(ball.FromInt(x), n)
	} else {
		estimate = calc.Pow(ball.FromInt(x), calc.Div(ball.Int(1), ball.Int(n)))
	}
	if root := estimate.Nearest(); bigmath.Pow(c.ctx, root, uint64(n)).Cmp(x) == 0 {
		return root
	}
	return nil
}
