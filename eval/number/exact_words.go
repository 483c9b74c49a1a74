package number

import (
	"math"
	"math/bits"

	"opcalc/eval/internal/shortcut"
)

// This file is the machine-word path of exact arithmetic. Each function gives the
// value that the general path would, or reports that something does not fit.

// smallExponent keeps the results of this path far from the magnitude limit.
const smallExponent = 1 << 20

// isSmallExponent needs one comparison, since a sum below zero wraps round to a large one.
func isSmallExponent(exp int32) bool { return uint32(exp)+smallExponent <= 2*smallExponent }

var powersOfTen = [...]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

// powersOfFive holds all that fit an int64.
var powersOfFive = [...]uint64{
	1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125,
	1e10 >> 10, 1e11 >> 11, 1e12 >> 12, 1e13 >> 13, 1e14 >> 14, 1e15 >> 15,
	1e16 >> 16, 1e17 >> 17, 1e18 >> 18, 1e19 >> 19, 1e20 >> 20, 1e21 >> 21,
	1e22 >> 22, 1e23 >> 23, 1e24 >> 24, 1e25 >> 25, 1e26 >> 26, 1e27 >> 27,
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

// times returns a·b, for a b that is not negative.
func times(a int64, b uint64) (int64, bool) {
	hi, lo := bits.Mul64(magnitude(a), b)
	return a * int64(b), hi == 0 && lo <= math.MaxInt64
}

// timesPow10 returns a·10^n for n ≥ 0.
func timesPow10(a int64, n int32) (int64, bool) {
	if int(n) >= len(powersOfTen) {
		return 0, a == 0
	}
	return times(a, uint64(powersOfTen[n]))
}

// plus returns a+b. A sum has overflowed when its sign differs from that of both terms.
func plus(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum^a)&(sum^b) >= 0 && sum != math.MinInt64
}

// gcdWithOdd returns the greatest common divisor of a and an odd b.
func gcdWithOdd(a, b uint64) uint64 {
	if b == 1 {
		return 1
	}
	a %= b
	if a == 0 {
		return b
	}
	a >>= bits.TrailingZeros64(a)
	// The twos of a - b are counted while its sign is still being removed.
	for difference := a - b; difference != 0; difference = a - b {
		twos := bits.TrailingZeros64(difference)
		a, b = (max(a, b)-min(a, b))>>twos, min(a, b)
	}
	return b
}

// small returns num·10^exp/den, for a den that is prime to 10 and to num.
func small(num int64, exp int32, den uint64) Value {
	if num == 0 {
		return zero
	}
	for exp < 0 && num%10 == 0 {
		num, exp = num/10, exp+1
	}
	if den == 1 {
		den = 0
	}
	return Value{num: num, den: den, exp: exp}
}

// smallArithmetic adds, subtracts, multiplies or divides. It declines any other operation.
func smallArithmetic(op Op, x, y Value) (Value, bool) {
	if shortcut.WordArithmetic.Off() {
		return zero, false
	}
	if x.node != nil || y.node != nil || !isSmallExponent(x.exp) || !isSmallExponent(y.exp) {
		return zero, false
	}
	switch op {
	case Sub:
		y.num = -y.num
		fallthrough
	case Add:
		if x.exp == y.exp && x.den|y.den == 0 {
			sum, fits := plus(x.num, y.num)
			return small(sum, x.exp, 1), fits
		}
		return smallAdd(x, y)
	case Mul:
		return smallMul(x, y)
	case Div:
		if reciprocal, ok := smallReciprocal(y); ok {
			return smallMul(x, reciprocal)
		}
	}
	return zero, false
}

// smallExtreme returns the Min or the Max of two values.
func smallExtreme(op Op, x, y Value) (Value, bool) {
	difference, ok := smallArithmetic(Sub, x, y)
	if op == Min && difference.num > 0 || op == Max && difference.num < 0 {
		return y, ok
	}
	return x, ok
}

// AddAmount adds y to v in place, and reports whether it could. It takes the case that a running
// total meets nearly always: two short decimals with as many places. Others are for Apply.
//
// Deprecated: It serves the calculator's totals. Use [Context.Apply] or a [RunningTotal].
func (v *Value) AddAmount(y *Value) bool {
	sum, fits := plus(v.num, y.num)
	if !fits || v.node != nil || y.node != nil || v.den|y.den != 0 || v.exp != y.exp || v.exp > 0 ||
		v.exp < -smallExponent {
		return false
	}
	z := small(sum, v.exp, 1)
	v.num, v.exp = z.num, z.exp
	return true
}

func smallAdd(x, y Value) (Value, bool) {
	if x.exp < y.exp {
		x, y = y, x
	}
	a, ok := timesPow10(x.num, x.exp-y.exp)
	if x.den|y.den == 0 {
		sum, fits := plus(a, y.num)
		return small(sum, y.exp, 1), ok && fits
	}
	// Only what the denominators share can cancel from the sum (Knuth, 4.5.1).
	xDen, yDen := max(x.den, 1), max(y.den, 1)
	shared := gcdWithOdd(xDen, yDen)
	a, aFits := times(a, yDen/shared)
	b, bFits := times(y.num, xDen/shared)
	sum, sumFits := plus(a, b)
	cancel := gcdWithOdd(magnitude(sum), shared)
	den, denFits := times(int64(xDen/shared), yDen/cancel)
	return small(sum/int64(cancel), y.exp, uint64(den)), ok && aFits && bFits && sumFits && denFits
}

func smallMul(x, y Value) (Value, bool) {
	den, denFits := int64(1), true
	if x.den|y.den != 0 {
		xDen, yDen := max(x.den, 1), max(y.den, 1)
		g, h := gcdWithOdd(magnitude(x.num), yDen), gcdWithOdd(magnitude(y.num), xDen)
		x.num, y.num = x.num/int64(g), y.num/int64(h)
		den, denFits = times(int64(xDen/h), yDen/g)
	}
	num, fits := times(x.num, magnitude(y.num))
	if y.num < 0 {
		num = -num
	}
	return small(num, x.exp+y.exp, uint64(den)), fits && denFits
}

// smallReciprocal moves the twos and fives of the numerator into the exponent, by
// 1/2 = 5/10 and 1/5 = 2/10.
func smallReciprocal(x Value) (Value, bool) {
	if x.num == 0 {
		return zero, false
	}
	twos, fives := bits.TrailingZeros64(uint64(x.num)), 0
	den := magnitude(x.num) >> twos
	for ; den%5 == 0; den /= 5 {
		fives++
	}
	tens := max(twos, fives)
	if tens-fives >= len(powersOfFive) {
		return zero, false
	}
	num, fits := times(int64(max(x.den, 1)), powersOfFive[tens-fives]<<(tens-twos))
	if x.num < 0 {
		num = -num
	}
	return small(num, -x.exp-int32(tens), den), fits
}

// smallPow returns x^n for a positive n.
func smallPow(x Value, n int64) (z Value, ok bool) {
	const most = 63 // only powers of ten could fit beyond this
	z, ok = x, n <= most && !shortcut.WordArithmetic.Off()
	for ; ok && n > 1; n-- {
		z, ok = smallArithmetic(Mul, z, x)
	}
	return z, ok
}

// smallSqrt returns the square root of a positive x, if it is exact.
func smallSqrt(x Value) (Value, bool) {
	for x.num%10 == 0 {
		x.num, x.exp = x.num/10, x.exp+1
	}
	root := func(n uint64) (uint64, bool) {
		r := uint64(math.Round(math.Sqrt(float64(n))))
		return r, r*r == n
	}
	num, numSquare := root(uint64(x.num))
	den, denSquare := root(x.den)
	return Value{num: int64(num), den: den, exp: x.exp / 2}, numSquare && denSquare && x.exp%2 == 0
}

// smallNumeral reads up to 18 digits with at most one point among them.
func smallNumeral(numeral string) (Value, bool) {
	num, end := readDigits(0, numeral, 0)
	digits, decimals := end, 0
	if end < len(numeral) && numeral[end] == '.' {
		num, end = readDigits(num, numeral, end+1)
		digits, decimals = end-1, end-1-digits
	}
	if end < len(numeral) || digits == 0 || digits >= len(powersOfTen) {
		return zero, false
	}
	return small(num, int32(-decimals), 1), true
}

// readDigits returns n with the digits at offset i of text written after it, and where those end.
func readDigits(n int64, text string, i int) (int64, int) {
	for ; uint(i) < uint(len(text)); i++ {
		digit := uint64(text[i]) - '0' // a byte below '0' wraps round to above 9
		if digit > 9 {
			break
		}
		n = n*10 + int64(digit)
	}
	return n, i
}

// Word returns v if it is held as a plain integer of at most 62 bits, so that the
// sum or difference of two cannot overflow. It is a shortcut for inner loops, small
// enough to be inlined: it may report false for an integer such as 1e3, and the
// caller must then fall back on Apply.
//
// Deprecated: It connects this package to the rest of the calculator.
func (v Value) Word() (n int64, ok bool) {
	const limit = 1 << 62
	return v.num, v.node == nil && v.den|uint64(v.exp) == 0 && uint64(v.num+limit-1) < 2*limit-1
}
