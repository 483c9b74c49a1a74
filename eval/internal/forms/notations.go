package forms

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/shopspring/decimal"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file has the forms that write a number in another notation. Each leaves the work to
// a style, since the result may never be shown. A style may change the settings freely:
// they are put back once the number is written.

// maxNotationDigits bounds the numbers that math/big converts or reduces for a form. It
// cannot be stopped meanwhile, and takes a fraction of a second at this length.
const maxNotationDigits = 100_000

func inFormat(format number.Format) converter {
	return func(_ *value.Context, x, _ value.Value) (value.Value, error) {
		adjust := func(s *number.Settings) { s.Format = format }
		return value.Styled(x, value.Style{Adjust: adjust, Write: (*value.Context).ShowNumber}), nil
	}
}

// inBasedFormat refuses other than whole numbers, which the format would write in decimal.
func inBasedFormat(format number.Format) converter {
	write := func(c *value.Context, dst []byte, v number.Value) (value.Shown, error) {
		whole, err := wholeNumber(c, v, "can be shown in another base")
		if err != nil {
			return value.Shown{}, err
		}
		c.Numbers.Format = format
		c.Numbers.MaxDigits = max(c.Numbers.MaxDigits, whole.BitLen()+1) // it is shown in full
		return c.ShowNumber(dst, fromInteger(whole))
	}
	return func(_ *value.Context, x, _ value.Value) (value.Value, error) {
		return value.Styled(x, value.Style{Write: write}), nil
	}
}

func toBase(c *value.Context, x, count value.Value) (value.Value, error) {
	const leastBase, greatestBase = 2, 36 // the ten digits and the 26 letters
	base, err := wholeCount(c, count, "the base", leastBase, greatestBase)
	write := func(c *value.Context, dst []byte, v number.Value) (value.Shown, error) {
		whole, err := wholeNumber(c, v, "can be shown in another base")
		if err != nil {
			return value.Shown{}, err
		}
		isPowerOfTwo := bits.OnesCount(uint(base)) == 1
		if !isPowerOfTwo && isLongerThan(whole, maxNotationDigits) {
			return value.Shown{}, fault.Limit("for this base the number has more digits", maxNotationDigits, "")
		}
		return value.Shown{Text: whole.Append(dst, base), Exact: true}, nil
	}
	return value.Styled(x, value.Style{Write: write}), err
}

func toPlaces(c *value.Context, x, count value.Value) (value.Value, error) {
	places, err := wholeCount(c, count, "the number of places", 0, number.MaxPrecision)
	return value.Styled(x, rounding(x, func(s *number.Settings) { s.Places = places })), err
}

func toDigits(c *value.Context, x, count value.Value) (value.Value, error) {
	digits, err := wholeCount(c, count, "the number of digits", 1, number.MaxPrecision)
	s := rounding(x, func(s *number.Settings) { s.Precision, s.Places = digits, number.NoPlaces })
	write := s.Write
	s.Write = func(c *value.Context, dst []byte, v number.Value) (value.Shown, error) {
		shown, err := write(c, dst, v)
		mayBeInFull := c.Numbers.Format == number.Auto || c.Numbers.Format == number.Plain
		if err != nil || !mayBeInFull || wholeDigits(shown.Text[len(dst):], c.Numbers.DecimalComma) <= digits {
			return shown, err
		}
		// These formats show an integer in full, so it takes an exponent to round one.
		c.Numbers.Format = number.Scientific
		return write(c, dst, v)
	}
	return value.Styled(x, s), err
}

// wholeDigits counts the digits of a written number before its mark or its exponent.
func wholeDigits(text []byte, decimalComma bool) int {
	mark := byte('.')
	if decimalComma {
		mark = ','
	}
	count := 0
	for _, c := range text {
		if c == mark || c == 'e' {
			break
		}
		if '0' <= c && c <= '9' {
			count++
		}
	}
	return count
}

// rounding returns the style that shows x in decimal, rounded as adjust says. A percentage
// stays one, so that "to percent to 1 place" does both, and "to time" has its seconds rounded.
func rounding(x value.Value, adjust func(*number.Settings)) value.Style {
	s := value.Style{Write: (*value.Context).ShowNumber, Adjust: func(s *number.Settings) {
		if s.Format >= number.Exact {
			s.Format = number.Auto
		}
		adjust(s)
	}}
	earlier := value.LastStyle(x)
	s.Rounds = true
	s.AsClock = earlier.AsClock
	if earlier.Roundable != nil {
		s.Write, s.Roundable = earlier.Roundable, earlier.Roundable
	}
	return s
}

func toPercent(c *value.Context, x, _ value.Value) (value.Value, error) {
	x, err := c.CancelTimes(x)
	if err != nil {
		return value.Value{}, err
	}
	share, err := plainNumber(x, "percent")
	if err != nil {
		return value.Value{}, err
	}
	hundredths, err := c.Numbers.Apply(c.Ctx, number.Mul, []number.Value{share, number.Int(100)})
	write := func(c *value.Context, dst []byte, _ number.Value) (value.Shown, error) {
		if c.Numbers.Format >= number.Exact {
			c.Numbers.Format = number.Auto // "100/3%" would not read back
		}
		shown, err := c.ShowNumber(dst, hundredths)
		shown.Text = append(shown.Text, '%')
		return shown, err
	}
	return value.Styled(x, value.Style{Write: write, Roundable: write}), err
}

func toDMS(c *value.Context, x, _ value.Value) (value.Value, error) { return c.AsDMS(x) }

func toFraction(_ *value.Context, x, _ value.Value) (value.Value, error) {
	return asExpression(x, fraction), nil
}

// fraction writes v as a whole number, or as a fraction in lowest terms.
func fraction(c *value.Context, v number.Value) (string, error) {
	rational, isRational, err := c.Numbers.Rational(c.Ctx, v)
	if err != nil {
		return "", err
	}
	if !isRational {
		return "", fault.Math("this number is not known to be a fraction",
			"for a fraction that is near it, round it first, as in round(x, 4) to fraction")
	}
	// The format Exact writes any rational number as a fraction, unless its decimals end.
	terms := []number.Value{rational}
	d, isDecimal := rational.Decimal()
	if isDecimal && d.Exponent() < 0 {
		if -d.Exponent() > maxNotationDigits || isLongerThan(d.Coefficient(), maxNotationDigits) {
			return "", fault.Limit("the fraction has more digits", maxNotationDigits, "")
		}
		reduced := d.Rat()
		terms = []number.Value{fromInteger(reduced.Num()), fromInteger(reduced.Denom())}
	}
	c.Numbers.Format = number.Exact
	var texts []string
	for _, term := range terms {
		text, _, err := c.Numbers.Append(c.Ctx, nil, term)
		if err != nil {
			return "", err
		}
		texts = append(texts, string(text))
	}
	return strings.Join(texts, "/"), nil
}

func toExact(_ *value.Context, x, _ value.Value) (value.Value, error) {
	return asExpression(x, func(c *value.Context, v number.Value) (string, error) {
		text, found, err := ExactText(c, v)
		if err == nil && !found {
			return "", fault.Math("no short expression is known for this number", "")
		}
		return text, err
	}), nil
}

// ExactText returns a short expression for the whole of v, such as "2*sqrt(2)", that uses no name
// which the user has taken. It reports whether there is one.
func ExactText(c *value.Context, v number.Value) (text string, found bool, err error) {
	return link.Number[*number.Context, number.Value]().ExactForm(c.Ctx, c.Numbers, v, c.Host.IsTaken)
}

func toFactors(_ *value.Context, x, _ value.Value) (value.Value, error) {
	_, err := plainNumber(x, "factors")
	return asExpression(x, func(c *value.Context, v number.Value) (string, error) {
		text, err := c.Numbers.AppendFactors(c.Ctx, nil, v)
		return string(text), err
	}), err
}

// asExpression returns x to be shown as an expression for its whole value.
func asExpression(x value.Value, expression func(*value.Context, number.Value) (string, error)) value.Value {
	return value.Styled(x, value.Style{Write: func(c *value.Context, dst []byte, v number.Value) (value.Shown, error) {
		text, err := expression(c, v)
		return value.Shown{Text: append(dst, text...), Exact: true}, err
	}})
}

// wholeCount returns the number that goes with a form, which the message calls what.
func wholeCount(c *value.Context, count value.Value, what string, least, most int) (int, error) {
	outOfRange := fault.Math(fmt.Sprintf("%s must be a whole number from %d to %s", what, least, lexer.Grouped(most)), "")
	v, err := count.Number(what)
	if err != nil {
		outOfRange.Message += ", not " + value.Describe(count)
		return 0, outOfRange
	}
	n, err := c.Numbers.Integer(c.Ctx, v)
	if err != nil {
		return 0, err
	}
	if n == nil || !n.IsInt64() || n.Int64() < int64(least) || n.Int64() > int64(most) {
		return 0, outOfRange
	}
	return int(n.Int64()), nil
}

// plainNumber returns x for a form that takes no other kind.
func plainNumber(x value.Value, form string) (number.Value, error) {
	return x.Number("'to " + form + "'")
}

// wholeNumber returns v as an integer. predicate ends the message if it is none.
func wholeNumber(c *value.Context, v number.Value, predicate string) (*big.Int, error) {
	n, err := c.Numbers.Integer(c.Ctx, v)
	if err == nil && n == nil {
		return nil, fault.Math("only a whole number "+predicate,
			"round it first; for the bits of a float, write x to f64 to bits")
	}
	return n, err
}

func fromInteger(n *big.Int) number.Value { return number.FromDecimal(decimal.NewFromBigInt(n, 0)) }

// isLongerThan reports whether n has more decimal digits than that, give or take one.
func isLongerThan(n *big.Int, digits int) bool {
	return float64(n.BitLen())*math.Log10(2) > float64(digits+1)
}
