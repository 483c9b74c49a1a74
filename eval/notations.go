package eval

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/shopspring/decimal"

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
	return func(_ *Env, x, _ operand) (operand, error) {
		adjust := func(s *number.Settings) { s.Format = format }
		return styled(x, style{adjust: adjust, write: (*Env).showNumber}), nil
	}
}

// inBasedFormat refuses other than whole numbers, which the format would write in decimal.
func inBasedFormat(format number.Format) converter {
	write := func(e *Env, dst []byte, v number.Value) (Shown, error) {
		whole, err := e.wholeNumber(v, "can be shown in another base")
		if err != nil {
			return Shown{}, err
		}
		e.Numbers.Format = format
		e.Numbers.MaxDigits = max(e.Numbers.MaxDigits, whole.BitLen()+1) // it is shown in full
		return e.showNumber(dst, fromInteger(whole))
	}
	return func(_ *Env, x, _ operand) (operand, error) { return styled(x, style{write: write}), nil }
}

func toBase(e *Env, x, count operand) (operand, error) {
	const leastBase, greatestBase = 2, 36 // the ten digits and the 26 letters
	base, err := e.wholeCount(count, "the base", leastBase, greatestBase)
	write := func(e *Env, dst []byte, v number.Value) (Shown, error) {
		whole, err := e.wholeNumber(v, "can be shown in another base")
		if err != nil {
			return Shown{}, err
		}
		isPowerOfTwo := bits.OnesCount(uint(base)) == 1
		if !isPowerOfTwo && isLongerThan(whole, maxNotationDigits) {
			return Shown{}, limitError("for this base the number has more digits", maxNotationDigits, "")
		}
		return Shown{Text: whole.Append(dst, base), Exact: true}, nil
	}
	return styled(x, style{write: write}), err
}

func toPlaces(e *Env, x, count operand) (operand, error) {
	places, err := e.wholeCount(count, "the number of places", 0, number.MaxPrecision)
	return styled(x, rounding(x, func(s *number.Settings) { s.Places = places })), err
}

func toDigits(e *Env, x, count operand) (operand, error) {
	digits, err := e.wholeCount(count, "the number of digits", 1, number.MaxPrecision)
	s := rounding(x, func(s *number.Settings) { s.Precision, s.Places = digits, number.NoPlaces })
	write := s.write
	s.write = func(e *Env, dst []byte, v number.Value) (Shown, error) {
		shown, err := write(e, dst, v)
		mayBeInFull := e.Numbers.Format == number.Auto || e.Numbers.Format == number.Plain
		if err != nil || !mayBeInFull || wholeDigits(shown.Text[len(dst):], e.Numbers.DecimalComma) <= digits {
			return shown, err
		}
		// These formats show an integer in full, so it takes an exponent to round one.
		e.Numbers.Format = number.Scientific
		return write(e, dst, v)
	}
	return styled(x, s), err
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
func rounding(x operand, adjust func(*number.Settings)) style {
	s := style{write: (*Env).showNumber, adjust: func(s *number.Settings) {
		if s.Format >= number.Exact {
			s.Format = number.Auto
		}
		adjust(s)
	}}
	earlier := lastStyle(x)
	s.asClock = earlier.asClock
	if earlier.roundable != nil {
		s.write, s.roundable = earlier.roundable, earlier.roundable
	}
	return s
}

func toPercent(e *Env, x, _ operand) (operand, error) {
	if err := needsPlain(x, "percent"); err != nil {
		return operand{}, err
	}
	hundredths, err := e.Numbers.Apply(e.ctx, number.Mul, []number.Value{x.value, number.Int(100)})
	write := func(e *Env, dst []byte, _ number.Value) (Shown, error) {
		if e.Numbers.Format >= number.Exact {
			e.Numbers.Format = number.Auto // "100/3%" would not read back
		}
		shown, err := e.showNumber(dst, hundredths)
		shown.Text = append(shown.Text, '%')
		return shown, err
	}
	return styled(x, style{write: write, roundable: write}), err
}

func toFraction(_ *Env, x, _ operand) (operand, error) { return asFormula(x, (*Env).fraction), nil }

// fraction writes v as a whole number, or as a fraction in lowest terms.
func (e *Env) fraction(v number.Value) (string, error) {
	rational, isRational, err := e.Numbers.Rational(e.ctx, v)
	if err != nil {
		return "", err
	}
	if !isRational {
		return "", mathError("this number is not known to be a fraction",
			"for a fraction that is near it, round it first, as in round(x, 4) to fraction")
	}
	// The format Exact writes any rational number as a fraction, unless its decimals end.
	terms := []number.Value{rational}
	d, isDecimal := rational.Decimal()
	if isDecimal && d.Exponent() < 0 {
		if -d.Exponent() > maxNotationDigits || isLongerThan(d.Coefficient(), maxNotationDigits) {
			return "", limitError("the fraction has more digits", maxNotationDigits, "")
		}
		reduced := d.Rat()
		terms = []number.Value{fromInteger(reduced.Num()), fromInteger(reduced.Denom())}
	}
	e.Numbers.Format = number.Exact
	var texts []string
	for _, term := range terms {
		text, _, err := e.Numbers.Append(e.ctx, nil, term)
		if err != nil {
			return "", err
		}
		texts = append(texts, string(text))
	}
	return strings.Join(texts, "/"), nil
}

func toExact(_ *Env, x, _ operand) (operand, error) {
	return asFormula(x, func(e *Env, v number.Value) (string, error) {
		text, found, err := e.Numbers.ExactForm(e.ctx, v)
		if err == nil && !found {
			return "", mathError("no short formula is known for this number", "")
		}
		return text, err
	}), nil
}

// Formula returns what "to exact" would show for r, such as "2*sqrt(2)", for a prompt to put
// beside rounded digits; for a decimal that ends, it returns all the digits. It returns "" if
// there is no formula, if r is no plain number or has been given a form, or if ctx ends first.
func (e *Env) Formula(ctx context.Context, r *Result) string {
	if r.kind != nil || r.Assumed {
		return ""
	}
	numbers := number.Context{Settings: e.Numbers.Settings}
	_, isDecimal := r.Value.Decimal()
	if isDecimal {
		numbers.Format = number.Exact
		digits, _, _ := numbers.Append(ctx, nil, r.Value)
		return string(digits)
	}
	text, _, err := numbers.ExactForm(ctx, r.Value)
	if err != nil || numbers.Assumed {
		return ""
	}
	return text
}

func toFactors(_ *Env, x, _ operand) (operand, error) {
	return asFormula(x, func(e *Env, v number.Value) (string, error) {
		text, err := e.Numbers.AppendFactors(e.ctx, nil, v)
		return string(text), err
	}), needsPlain(x, "factors")
}

// asFormula returns x to be shown as an expression for its whole value.
func asFormula(x operand, expression func(*Env, number.Value) (string, error)) operand {
	return styled(x, style{write: func(e *Env, dst []byte, v number.Value) (Shown, error) {
		text, err := expression(e, v)
		return Shown{Text: append(dst, text...), Exact: true}, err
	}})
}

// wholeCount returns the number that goes with a form, which the message calls what.
func (e *Env) wholeCount(count operand, what string, least, most int) (int, error) {
	n, err := e.Numbers.Integer(e.ctx, count.value)
	if err != nil {
		return 0, err
	}
	if count.kind != nil || n == nil || !n.IsInt64() || n.Int64() < int64(least) || n.Int64() > int64(most) {
		message := fmt.Sprintf("%s must be a whole number from %d to %s", what, least, lexer.Grouped(most))
		return 0, mathError(message, "")
	}
	return int(n.Int64()), nil
}

const plainHint = "divide a quantity by its unit, as in x/(1 m)"

// needsPlain returns an error unless x is a plain number.
func needsPlain(x operand, form string) error {
	if x.stored().kind != nil {
		return mathError("'to "+form+"' needs a plain number", plainHint)
	}
	return nil
}

// wholeNumber returns v as an integer. predicate ends the message if it is none.
func (e *Env) wholeNumber(v number.Value, predicate string) (*big.Int, error) {
	n, err := e.Numbers.Integer(e.ctx, v)
	if err == nil && n == nil {
		return nil, mathError("only a whole number "+predicate,
			"round it first; for the bits of a float, write x to f64 to bits")
	}
	return n, err
}

func fromInteger(n *big.Int) number.Value { return number.FromDecimal(decimal.NewFromBigInt(n, 0)) }

// isLongerThan reports whether n has more decimal digits than that, give or take one.
func isLongerThan(n *big.Int, digits int) bool {
	return float64(n.BitLen())*math.Log10(2) > float64(digits+1)
}
