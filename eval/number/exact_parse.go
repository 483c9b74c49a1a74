package number

import (
	"context"
	"strconv"
	"strings"

	"opcalc/eval/number/internal/bigmath"
)

// Parse returns the exact value of a numeral without a sign: ASCII digits with an
// optional point and exponent, digits after 0x, 0b or 0o, or a fraction such as "43/8".
func (c *Context) Parse(ctx context.Context, numeral string) (Value, error) {
	if v, ok := smallNumeral(numeral); ok {
		return v, nil
	}
	return c.parse(ctx, numeral)
}

// parse is Parse for a numeral that smallNumeral cannot read.
func (c *Context) parse(ctx context.Context, numeral string) (v Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	numerator, denominator, isFraction := strings.Cut(numeral, "/")
	if isFraction {
		return c.div(c.literalValue(numerator, 10, 0), c.literalValue(denominator, 10, 0)), nil
	}
	numeral = strings.ToLower(numeral)
	for _, base := range bases {
		if digits, ok := strings.CutPrefix(numeral, base.prefix); ok {
			return c.literalValue(digits, base.radix, 0), nil
		}
	}
	mantissa, exponent, scaled := strings.Cut(numeral, "e")
	var exp int64
	if scaled {
		exp = parseExponent(exponent)
	}
	integer, decimals, _ := strings.Cut(mantissa, ".")
	digits := integer + decimals
	// Trailing zeros go into the exponent. One stays, so that a zero still has a digit.
	significant := digits[:min(len(strings.TrimRight(digits, "0"))+1, len(digits))]
	return c.literalValue(significant, 10, exp+int64(len(integer)-len(significant))), nil
}

// parseExponent reads the power of ten of a numeral. For one that is out of range
// ParseInt gives its largest value, which is past the magnitude limit as well.
func parseExponent(text string) int64 {
	exp, err := strconv.ParseInt(text, 10, 48)
	if err != nil && exp == 0 {
		fail("not a number")
	}
	return exp
}

// literalValue returns digits·10^exp. It records their length, since results as long
// as the longest literal stay exact.
func (c *Context) literalValue(digits string, radix int, exp int64) Value {
	if digits == "" || strings.Trim(digits, "0123456789abcdef"[:radix]) != "" {
		fail("not a number")
	}
	coef := bigmath.Parse(c.ctx, digits, radix)
	c.literal = max(c.literal, int64(float64(coef.BitLen())*log10Of2)+1)
	v, _ := c.settle(ratio{coef, exp, bigOne})
	return v
}
