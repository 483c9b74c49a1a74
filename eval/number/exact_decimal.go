package number

import (
	"math"
	"math/bits"

	"github.com/shopspring/decimal"
)

// This file hands exact decimals that have outgrown a machine word to package
// decimal, for everything that it does exactly. That package cannot be interrupted,
// writes out the whole power of ten between two exponents, and panics if an exponent
// overflows. So each function here first checks that the work takes milliseconds at
// most, and otherwise reports false and leaves the operation to exact_ratio.go.

// quickProduct reports whether math/big multiplies or divides integers of these
// lengths, in bits, within a few milliseconds.
func quickProduct(a, b int64) bool {
	const overhead, mostWordProducts = 16, 1 << 21
	return (a/64+overhead)*(b/64+overhead) <= mostWordProducts
}

// quickShift reports whether an integer of so many bits is quickly multiplied or
// divided by 10^places.
func quickShift(length, places int64) bool {
	const mostPlaces = 1 << 12
	return places == 0 || places <= mostPlaces && quickProduct(length, bitsFor(places))
}

// length returns the bits in the coefficient of an exact value.
func (v Value) length() int64 {
	if v.node == nil {
		return int64(bits.Len64(magnitude(v.num)))
	}
	return int64(v.node.long.bits)
}

// exponentGap returns the distance between the exponents of two exact values.
func exponentGap(x, y Value) int64 {
	gap := x.exponent() - y.exponent()
	return max(gap, -gap)
}

// alignable reports whether x and y are decimals that are quickly brought to one exponent.
func alignable(x, y Value) bool {
	return x.decimal() && y.decimal() && quickShift(max(x.length(), y.length()), exponentGap(x, y))
}

// multipliable reports whether x and y are decimals with a quick product whose exponent fits.
func multipliable(x, y Value) bool {
	exp := x.exponent() + y.exponent()
	return x.decimal() && y.decimal() && quickProduct(x.length(), y.length()) && max(exp, -exp) < math.MaxInt32
}

// decimals returns two values that are known to be decimals.
func decimals(x, y Value) (a, b decimal.Decimal) {
	a, _ = x.Decimal()
	b, _ = y.Decimal()
	return a, b
}

// settleDecimal makes a Value of a result of package decimal, and reports whether
// it is short enough to keep.
func (c *Context) settleDecimal(d decimal.Decimal) (Value, bool) {
	return c.settle(ratio{d.Coefficient(), int64(d.Exponent()), bigOne})
}

// decimalArithmetic adds, subtracts or multiplies. Division is not among them, since
// package decimal rounds a quotient that does not end.
func decimalArithmetic(op Op, x, y Value) (decimal.Decimal, bool) {
	switch {
	case op == Add && alignable(x, y):
		return decimal.Decimal.Add(decimals(x, y)), true
	case op == Sub && alignable(x, y):
		return decimal.Decimal.Sub(decimals(x, y)), true
	case op == Mul && multipliable(x, y):
		return decimal.Decimal.Mul(decimals(x, y)), true
	}
	return decimal.Decimal{}, false
}

// decimalCmp returns the sign of x-y.
func decimalCmp(x, y Value) (int, bool) {
	if !alignable(x, y) {
		return 0, false
	}
	return decimal.Decimal.Cmp(decimals(x, y)), true
}

// decimalFloorDiv returns x/y rounded down, and a remainder with the sign of y,
// which is not zero. Package decimal rounds the quotient towards zero instead.
func decimalFloorDiv(x, y Value) (quotient, remainder decimal.Decimal, ok bool) {
	if !alignable(x, y) {
		return quotient, remainder, false
	}
	padding := bitsFor(exponentGap(x, y))
	if !quickProduct(x.length()+padding, y.length()+padding) {
		return quotient, remainder, false
	}
	dividend, divisor := decimals(x, y)
	quotient, remainder = dividend.QuoRem(divisor, 0)
	if remainder.Sign()*divisor.Sign() < 0 {
		quotient = quotient.Sub(decimal.NewFromInt(1))
		remainder = remainder.Add(divisor)
	}
	return quotient, remainder, true
}

// decimalRoundings holds the method of package decimal for each Rounding.
var decimalRoundings = [...]func(decimal.Decimal, int32) decimal.Decimal{
	HalfUp:    decimal.Decimal.Round,
	HalfEven:  decimal.Decimal.RoundBank,
	Down:      decimal.Decimal.RoundDown,
	Up:        decimal.Decimal.RoundUp,
	ToFloor:   decimal.Decimal.RoundFloor,
	ToCeiling: decimal.Decimal.RoundCeil,
}

// roundDecimal rounds a long decimal to fewer places than it has.
func (c *Context) roundDecimal(x Value, places int64, mode Rounding) (Value, bool) {
	if x.node == nil || !x.decimal() || int(mode) >= len(decimalRoundings) {
		return zero, false
	}
	if dropped := -places - x.exponent(); !quickShift(x.length(), dropped) {
		return zero, false
	}
	return c.settleDecimal(decimalRoundings[mode](x.node.long.num, int32(places)))
}
