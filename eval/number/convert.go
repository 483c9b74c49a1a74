package number

import (
	"context"
	"math"

	"github.com/shopspring/decimal"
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
