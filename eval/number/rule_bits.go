package number

import (
	"context"
	"math/big"
	"math/bits"

	"opcalc/eval/number/internal/bigmath"
)

// This file has the numbers as a computer holds them: strings of bits, and binary floats.

// Integer returns v with every digit written out, or nil if v is not a whole number.
// The result is the caller's to keep.
func (c *Context) Integer(ctx context.Context, v Value) (n *big.Int, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	whole, isWhole := c.asInteger(v)
	if !isWhole {
		return nil, nil
	}
	return new(big.Int).Set(c.bigInt(whole, "")), nil
}

// NearestFloat returns the exact value of the float that is nearest to v, or of the even
// one in a tie. The float is in the binary format of IEEE 754 that has so many bits in
// its two parts. It is an error if it would be infinite.
func (c *Context) NearestFloat(
	ctx context.Context, v Value, exponentBits, fractionBits int,
) (float Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if exponentBits < 1 {
		fail("a float needs at least one bit of exponent")
	}
	powerOfTwo := func(exponent int) Value { return c.pow(two, Int(int64(exponent))) }
	inUnitsOf := func(exponent int) Value { return c.roundToInteger(c.mul(v, powerOfTwo(-exponent)), HalfEven) }

	bias := 1<<(exponentBits-1) - 1
	checkFinite := func(x Value, bound Value) {
		if c.cmp(c.abs(x), bound) >= 0 {
			fail("overflow: the nearest float is infinite")
		}
	}
	checkFinite(v, powerOfTwo(bias+2)) // keeps the integers below short

	// A float is a multiple of the least subnormal one, with few enough significant bits.
	unit := 1 - bias - fractionBits
	significantBits := c.bigInt(inUnitsOf(unit), "").BitLen()
	unit += max(significantBits-(fractionBits+1), 0)
	float = c.mul(inUnitsOf(unit), powerOfTwo(unit))
	checkFinite(float, powerOfTwo(bias+1))
	return float, nil
}

// unsigned returns the operand of a function that counts bits. A negative number has no
// end of ones on its left, and other tools disagree on what to count instead.
func (c *Context) unsigned(function string, x Value) *big.Int {
	n := c.bigInt(x, function+" needs a whole number")
	if n.Sign() < 0 {
		fail(function + " needs a number that is not negative; give it a width first, as in -1 to u32")
	}
	return n
}

func (c *Context) popCount(x Value) Value {
	count := 0
	for _, word := range c.unsigned("popcount", x).Bits() {
		count += bits.OnesCount(uint(word))
	}
	return Int(int64(count))
}

func (c *Context) bitLen(x Value) Value { return Int(int64(c.unsigned("bitlen", x).BitLen())) }
