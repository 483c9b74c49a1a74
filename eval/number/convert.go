package number

import (
	"context"
	"math"
	"math/big"

	"github.com/shopspring/decimal"

	"opcalc/eval/number/internal/bigmath"
)

// FromDecimal returns the exact value of d. A decimal can lie beyond the magnitude
// limit; computing with such a value, or formatting it, reports that limit.
func FromDecimal(d decimal.Decimal) Value {
	r := ratio{d.Coefficient(), int64(d.Exponent()), bigOne}
	if r.coef.Sign() == 0 {
		return zero
	}
	c := Context{ctx: context.Background()}
	return c.stripZeros(r, -r.exp).value()
}

// Scaled returns coefficient·10^exponent. It is FromDecimal for machine words, and much faster.
func Scaled(coefficient int64, exponent int32) Value {
	if coefficient == math.MinInt64 || exponent == math.MinInt32 {
		return FromDecimal(decimal.New(coefficient, exponent))
	}
	return small(coefficient, exponent, 1)
}

// Decimal returns v as a decimal, which is the caller's to keep. It reports false
// unless v is exact and its digits end, so it never rounds: 1/8 has a decimal, but
// 1/3 and sqrt(2) have none. Apply Round first to get one for any value.
func (v Value) Decimal() (decimal.Decimal, bool) {
	switch {
	case !v.decimal():
		return decimal.Zero, false
	case v.node == nil:
		return decimal.New(v.num, v.exp), true
	}
	return v.node.long.num, true
}

// Float64 returns the float64 that is nearest to v, and whether it is known to equal v. A value
// that is too large gives an infinity, and one whose digits cannot be had within the limits gives
// NaN. Use [Context.NearestFloat] to get those errors, or to be able to stop the work.
func (v Value) Float64() (f float64, exact bool) {
	const exponentBits, fractionBits = 11, 52
	var c Context
	nearest, err := c.NearestFloat(context.Background(), v, exponentBits, fractionBits)
	if err != nil {
		if meansNoValue(err) {
			sign, _ := c.Compare(context.Background(), v, zero)
			return math.Inf(sign), false
		}
		return math.NaN(), false
	}
	f, _ = c.rat(nearest).Float64()
	proved, isRational, _ := c.Rational(context.Background(), v)
	return f, isRational && c.exactCmp(proved, nearest) == 0
}

// rat returns an exact value whose exponent is small enough to be written out.
func (c *Context) rat(v Value) *big.Rat {
	r := v.ratio()
	return new(big.Rat).SetFrac(c.timesPow10(r.coef, max(r.exp, 0)), c.timesPow10(r.den, max(-r.exp, 0)))
}

// Compare returns -1, 0 or 1 as x is less than, equal to or greater than y. If it can neither
// prove nor refute that two reals are equal, it returns 0 and sets c.Assumed.
func (c *Context) Compare(ctx context.Context, x, y Value) (order int, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	return c.cmp(x, y), nil
}

// String returns v as the default settings show it. If its digits cannot be had
// within the limits, the text is the reason in angle brackets. Use [Context.Append]
// to choose the settings, to get that error, or to be able to stop the work.
func (v Value) String() string {
	c := Context{Settings: Defaults()}
	text, _, err := c.Append(context.Background(), nil, v)
	if err != nil {
		return "<" + err.Error() + ">"
	}
	return string(text)
}
