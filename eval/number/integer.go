package number

import (
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

const bitOperands = "bit operations need whole numbers"

// integer returns x as an exact integer, or fails with the message.
func (c *Context) integer(x Value, message string) Value {
	n, ok := c.asInteger(x)
	if !ok {
		fail(message)
	}
	return n
}

// bigInt is integer with every digit written out.
func (c *Context) bigInt(x Value, message string) *big.Int {
	r := c.integer(x, message).ratio()
	if r.exp > 0 {
		c.checkDigits(r.log10())
	}
	return c.timesPow10(r.coef, r.exp)
}

// bitwise treats negative numbers as two's complement with no end on the left.
func (c *Context) bitwise(op Op, x, y Value) Value {
	a, b, z := c.bigInt(x, bitOperands), c.bigInt(y, bitOperands), new(big.Int)
	switch op {
	case BitAnd:
		return fromBig(z.And(a, b))
	case BitOr:
		return fromBig(z.Or(a, b))
	}
	return fromBig(z.Xor(a, b))
}

func (c *Context) shift(op Op, x, count Value) Value {
	x, count = c.integer(x, bitOperands), c.integer(count, bitOperands)
	switch {
	case c.sign(count) < 0:
		fail("a shift count cannot be negative")
	case x == zero:
		return x
	case op == ShiftLeft:
		return c.mul(x, c.pow(two, count))
	}
	a := c.bigInt(x, bitOperands)
	n, ok := count.int64()
	if !ok || n > int64(a.BitLen()) {
		n = int64(a.BitLen())
	}
	return fromBig(new(big.Int).Rsh(a, uint(n)))
}

// commonFactors does GCD and LCM.
func (c *Context) commonFactors(op Op, args []Value) Value {
	const message = "gcd and lcm need whole numbers"
	z := c.abs(c.integer(args[0], message))
	for _, arg := range args[1:] {
		arg = c.abs(c.integer(arg, message))
		g := fromBig(c.gcd(c.bigInt(z, message), c.bigInt(arg, message), noLimit))
		if op == GCD || g == zero {
			z = g
		} else {
			z = c.mul(z, c.div(arg, g))
		}
	}
	return z
}

// powMod gives its result the sign of the modulus, as Mod does.
func (c *Context) powMod(base, exponent, modulus Value) Value {
	const message = "powmod needs whole numbers"
	b, n, m := c.bigInt(base, message), c.bigInt(exponent, message), new(big.Int).Abs(c.bigInt(modulus, message))
	if m.Sign() == 0 {
		failDivision()
	}
	if n.Sign() < 0 {
		// ModInverse is quadratic and cannot be stopped.
		if int64(m.BitLen()) > bitsFor(3*fractionDigits) {
			failLimit("a negative exponent in powmod needs a modulus within the limit of 30,000 digits")
		}
		if b = new(big.Int).ModInverse(bigmath.Mod(c.ctx, b, m), m); b == nil {
			fail("powmod with a negative exponent needs a base that is prime to the modulus")
		}
		n = new(big.Int).Neg(n)
	}
	return c.mod(fromBig(bigmath.PowMod(c.ctx, b, n, m)), c.integer(modulus, message))
}

func (c *Context) isPrime(x Value) Value {
	const message = "isprime needs a whole number"
	if x = c.integer(x, message); x.exponent() > 0 {
		return zero
	}
	prime, proven := bigmath.IsPrime(c.ctx, c.bigInt(x, message))
	c.Assumed = c.Assumed || !proven
	return fromBool(prime)
}
