package number

import (
	"cmp"
	"math"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// The functions here work on exact values of any size, and can be interrupted. They
// take the fractions, and the decimals that are too long for exact_decimal.go. Where one
// reports false, the result would be too long to keep, and the caller makes it a real.

// times returns x·y, which may be one of its operands.
func (c *Context) times(x, y *big.Int) *big.Int {
	switch {
	case isOne(y):
		return x
	case isOne(x):
		return y
	}
	return bigmath.Mul(c.ctx, x, y)
}

func isOne(x *big.Int) bool { return x.BitLen() == 1 && x.Sign() > 0 }

// over returns x/y, which is whole.
func (c *Context) over(x, y *big.Int) *big.Int {
	if isOne(y) {
		return x
	}
	q, _ := bigmath.QuoRem(c.ctx, x, y)
	return q
}

func (c *Context) timesPow10(x *big.Int, n int64) *big.Int {
	if n == 0 {
		return x
	}
	return c.times(x, bigmath.Pow10(c.ctx, n))
}

// gcd returns the greatest common divisor, or nil if y over it is longer than limit bits.
func (c *Context) gcd(x, y *big.Int, limit int64) *big.Int {
	if x.BitLen() == 1 || y.BitLen() == 1 {
		return bigOne
	}
	return bigmath.GCD(c.ctx, x, y, int(min(limit, math.MaxInt32)))
}

const noLimit = math.MaxInt64

// stripZeros moves at most limit trailing zeros of a nonzero coefficient to the exponent.
func (c *Context) stripZeros(r ratio, limit int64) ratio {
	limit = min(limit, int64(r.coef.TrailingZeroBits()))
	if limit <= 0 {
		return r
	}
	rest, zeros := bigmath.RemoveFives(c.ctx, r.coef, limit)
	if zeros > 0 {
		r.coef = new(big.Int).Rsh(rest, uint(zeros))
		r.exp += zeros
	}
	return r
}

// settle makes a Value of a ratio whose den is prime to 10 and to its coef, and
// reports whether it is short enough to keep. It fails beyond the magnitude limit.
func (c *Context) settle(r ratio) (Value, bool) {
	if r.coef.Sign() == 0 {
		return zero, true
	}
	r = c.stripZeros(r, -r.exp)
	c.checkRange(r)
	limit := bitsFor(c.lengthLimit(r.decimal() && r.exp >= 0))
	return r.value(), int64(max(r.coef.BitLen(), r.den.BitLen())) <= limit
}

// checkRange enforces the magnitude limit on a nonzero ratio.
func (c *Context) checkRange(r ratio) {
	exponent := r.log10()
	if math.Abs(exponent) < maxExponent-1 {
		return
	}
	if math.Abs(exponent) < maxExponent+2 {
		// So near the limit the estimate does not decide, but the first digit does.
		exponent = float64(c.ratioDigits(r, 1).point - 1)
	}
	if math.Abs(exponent) > maxExponent {
		failRange(exponent > 0)
	}
}

// exactArithmetic adds, subtracts, multiplies or divides nonzero exact values.
func (c *Context) exactArithmetic(op Op, x, y Value) (Value, bool) {
	if d, ok := decimalArithmetic(op, x, y); ok {
		return c.settleDecimal(d)
	}
	return c.ratioArithmetic(op, x.ratio(), y.ratio())
}

// exactCmp returns the sign of x-y for exact values.
func (c *Context) exactCmp(x, y Value) int {
	if order, ok := decimalCmp(x, y); ok {
		return order
	}
	return c.ratioCmp(x.ratio(), y.ratio())
}

// ratioArithmetic takes nonzero operands.
func (c *Context) ratioArithmetic(op Op, x, y ratio) (Value, bool) {
	switch op {
	case Mul:
		return c.ratioMul(x, y)
	case Div:
		return c.ratioDiv(x, y)
	case Sub:
		y.coef = new(big.Int).Neg(y.coef)
	}
	return c.ratioAdd(x, y)
}

func (c *Context) ratioAdd(x, y ratio) (Value, bool) {
	if x.exp < y.exp {
		x, y = y, x
	}
	// Where x reaches far above y nothing cancels, so the sum is about as long as x
	// is once they are aligned.
	aligned := int64(x.coef.BitLen()) + bitsFor(x.exp-y.exp)
	limit := bitsFor(c.lengthLimit(x.decimal() && y.decimal() && y.exp >= 0))
	if aligned > limit+int64(y.coef.BitLen()+x.den.BitLen())+4 && x.exp > y.exp {
		return zero, false
	}
	// Only what the denominators share can cancel from the sum (Knuth, 4.5.1).
	shared := c.gcd(x.den, y.den, noLimit)
	xRest, yRest := c.over(x.den, shared), c.over(y.den, shared)
	xTerm := c.times(c.timesPow10(x.coef, x.exp-y.exp), yRest)
	sum := new(big.Int).Add(xTerm, c.times(y.coef, xRest))
	cancel := c.gcd(sum, shared, noLimit)
	// In a long sum the longer denominator is mostly a multiple of the other, and stays as it is.
	den, factor := x.den, yRest
	if y.den.BitLen() > den.BitLen() {
		den, factor = y.den, xRest
	}
	return c.settle(ratio{c.over(sum, cancel), y.exp, c.times(c.over(den, cancel), factor)})
}

func (c *Context) ratioMul(x, y ratio) (Value, bool) {
	whole := x.decimal() && y.decimal() && min(x.exp, y.exp) >= 0
	if whole && int64(x.coef.BitLen()+y.coef.BitLen()-1) > bitsFor(c.lengthLimit(true)) {
		return zero, false
	}
	// Each numerator can cancel only against the other denominator.
	g, h := c.gcd(x.coef, y.den, noLimit), c.gcd(y.coef, x.den, noLimit)
	return c.settle(ratio{
		coef: c.times(c.over(x.coef, g), c.over(y.coef, h)),
		exp:  x.exp + y.exp,
		den:  c.times(c.over(x.den, h), c.over(y.den, g)),
	})
}

// ratioDiv moves the twos and fives of the divisor that do not cancel into the
// exponent, by 1/2 = 5/10 and 1/5 = 2/10.
func (c *Context) ratioDiv(x, y ratio) (Value, bool) {
	x.coef, y.coef = c.cancelLong(x.coef, y.coef)
	twos := int64(y.coef.TrailingZeroBits())
	divisor, fives := bigmath.RemoveFives(c.ctx, new(big.Int).Rsh(y.coef, uint(twos)), noLimit)
	sharedTwos := min(twos, int64(x.coef.TrailingZeroBits()))
	coef, sharedFives := bigmath.RemoveFives(c.ctx, new(big.Int).Rsh(x.coef, uint(sharedTwos)), fives)
	twos, fives = twos-sharedTwos, fives-sharedFives
	if divisor.Sign() < 0 {
		coef, divisor = new(big.Int).Neg(coef), new(big.Int).Neg(divisor)
	}
	tens := max(twos, fives)
	exp := x.exp - y.exp - tens
	if float64(tens-fives)*(1-log10Of2) > float64(c.lengthLimit(exp >= 0)) {
		return zero, false
	}
	g := c.gcd(coef, divisor, bitsFor(c.fractionLimit()))
	if g == nil || int64(divisor.BitLen()-g.BitLen()) > bitsFor(c.fractionLimit()) {
		return zero, false
	}
	h := c.gcd(x.den, y.den, noLimit)
	scale := bigmath.Pow(c.ctx, big.NewInt(5), uint64(tens-fives))
	scale.Lsh(scale, uint(tens-twos))
	return c.settle(ratio{
		coef: c.times(c.times(c.over(coef, g), c.over(y.den, h)), scale),
		exp:  exp,
		den:  c.times(c.over(x.den, h), c.over(divisor, g)),
	})
}

// cancelLong divides x and y by their greatest common divisor, if y is long and that leaves
// it short, as in a quotient of factorials. A few divisions then cost far less than counting
// the fives in y.
func (c *Context) cancelLong(x, y *big.Int) (a, b *big.Int) {
	const longBits = 1 << 16
	if y.BitLen() <= longBits {
		return x, y
	}
	quotient, remainder := bigmath.QuoRem(c.ctx, x, y)
	g := c.gcd(remainder, y, bitsFor(c.fractionLimit()))
	if g == nil || isOne(g) {
		return x, y
	}
	b = c.over(y, g)
	return new(big.Int).Add(c.times(quotient, b), c.over(remainder, g)), b
}

// crossMultiply returns integers in the proportion x : y. The caller has checked that
// they are of a bearable size.
func (c *Context) crossMultiply(x, y ratio) (a, b *big.Int) {
	exp := min(x.exp, y.exp)
	a = c.timesPow10(c.times(x.coef, y.den), x.exp-exp)
	b = c.timesPow10(c.times(y.coef, x.den), y.exp-exp)
	return a, b
}

func (c *Context) ratioCmp(x, y ratio) int {
	sign := x.coef.Sign()
	if sign == 0 || sign != y.coef.Sign() {
		return cmp.Compare(sign, y.coef.Sign())
	}
	if gap := x.log10() - y.log10(); math.Abs(gap) > 1 {
		return sign * cmp.Compare(gap, 0)
	}
	a, b := c.crossMultiply(x, y)
	return a.Cmp(b)
}

// ratioFloor returns x/y rounded down, and whether nothing was left over.
func (c *Context) ratioFloor(x, y ratio) (q *big.Int, whole bool) {
	if x.coef.Sign() == 0 {
		return x.coef, true
	}
	size := x.log10() - y.log10()
	if size < -1 {
		return big.NewInt(int64(min(x.coef.Sign()*y.coef.Sign(), 0))), false
	}
	c.checkDigits(size)
	a, b := c.crossMultiply(x, y)
	q, r := bigmath.FloorDiv(c.ctx, a, b)
	return q, r.Sign() == 0
}

// ratioMod returns x modulo y, for |x| ≥ |y| or thereabouts. A huge power of ten in
// x is never written out.
func (c *Context) ratioMod(x, y ratio) Value {
	exp := min(x.exp, y.exp)
	gap := x.exp - exp
	x.exp = exp
	a, b := c.crossMultiply(x, y)
	if gap > 0 {
		a = c.times(a, bigmath.PowMod(c.ctx, big.NewInt(10), big.NewInt(gap), new(big.Int).Abs(b)))
	}
	_, r := bigmath.FloorDiv(c.ctx, a, b)
	den := c.times(x.den, y.den)
	g := c.gcd(r, den, noLimit)
	v, _ := c.settle(ratio{c.over(r, g), exp, c.over(den, g)})
	return v
}
