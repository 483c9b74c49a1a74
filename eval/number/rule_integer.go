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

func (c *Context) bitAnd(x, y Value) Value { return c.bitwise((*big.Int).And, x, y) }
func (c *Context) bitOr(x, y Value) Value  { return c.bitwise((*big.Int).Or, x, y) }
func (c *Context) bitXor(x, y Value) Value { return c.bitwise((*big.Int).Xor, x, y) }
func (c *Context) bitNot(x Value) Value    { return c.sub(Int(-1), c.integer(x, bitOperands)) }

// bitwise treats negative numbers as two's complement with no end on the left.
func (c *Context) bitwise(combine func(z, x, y *big.Int) *big.Int, x, y Value) Value {
	return fromBig(combine(new(big.Int), c.bigInt(x, bitOperands), c.bigInt(y, bitOperands)))
}

// shiftOperands returns the operands of a shift as exact integers.
func (c *Context) shiftOperands(x, count Value) (Value, Value) {
	x, count = c.integer(x, bitOperands), c.integer(count, bitOperands)
	if c.sign(count) < 0 {
		fail("a shift count cannot be negative")
	}
	return x, count
}

func (c *Context) shiftLeft(x, count Value) Value {
	x, count = c.shiftOperands(x, count)
	if x == zero {
		return zero
	}
	return c.mul(x, c.pow(two, count))
}

func (c *Context) shiftRight(x, count Value) Value {
	x, count = c.shiftOperands(x, count)
	a := c.bigInt(x, bitOperands)
	n, ok := count.int64()
	if !ok || n > int64(a.BitLen()) {
		n = int64(a.BitLen())
	}
	return fromBig(new(big.Int).Rsh(a, uint(n)))
}

const factorOperands = "gcd and lcm need whole numbers"

func (c *Context) integerGCD(x, y Value) Value {
	return fromBig(c.gcd(c.bigInt(x, factorOperands), c.bigInt(y, factorOperands), noLimit))
}

func (c *Context) commonDivisor(args []Value) Value {
	z := c.abs(c.integer(args[0], factorOperands))
	for _, arg := range args[1:] {
		z = c.integerGCD(z, c.abs(c.integer(arg, factorOperands)))
	}
	return z
}

func (c *Context) commonMultiple(args []Value) Value {
	z := c.abs(c.integer(args[0], factorOperands))
	for _, arg := range args[1:] {
		n := c.abs(c.integer(arg, factorOperands))
		if divisor := c.integerGCD(z, n); divisor != zero {
			z = c.mul(z, c.div(n, divisor))
		}
	}
	return z
}

// powMod takes a base, an exponent and a modulus. Its result has the sign of the
// modulus, as that of Mod does.
func (c *Context) powMod(args []Value) Value {
	const message = "powmod needs whole numbers"
	b, n := c.bigInt(args[0], message), c.bigInt(args[1], message)
	modulus := c.integer(args[2], message)
	m := new(big.Int).Abs(c.bigInt(modulus, message))
	if m.Sign() == 0 {
		failDivision()
	}
	if n.Sign() < 0 {
		// ModInverse is quadratic and cannot be stopped.
		if int64(m.BitLen()) > bitsFor(inverseDigits) {
			failLimit("a negative exponent in powmod needs a modulus within the limit of " +
				withCommas(inverseDigits) + " digits")
		}
		b = new(big.Int).ModInverse(bigmath.Mod(c.ctx, b, m), m)
		if b == nil {
			fail("powmod with a negative exponent needs a base that is prime to the modulus")
		}
		n = new(big.Int).Neg(n)
	}
	return c.mod(fromBig(bigmath.PowMod(c.ctx, b, n, m)), modulus)
}

func (c *Context) isPrime(x Value) Value {
	const message = "isprime needs a whole number"
	x = c.integer(x, message)
	if x.exponent() > 0 {
		return zero // It is a multiple of ten.
	}
	prime, proven := bigmath.IsPrime(c.ctx, c.bigInt(x, message))
	c.Assumed = c.Assumed || !proven
	return fromBool(prime)
}
