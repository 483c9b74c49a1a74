package forms

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A numberType is a type in which a computer holds numbers. Converting to one changes the
// value, unlike the other forms.
type numberType value.BitLayout

func typeForms() []Form {
	var all []Form
	add := func(initial, sample, summary string, t numberType) {
		name := initial + strconv.Itoa(t.Width)
		all = append(all, Form{Name: name, Summary: summary, Example: sample + " to " + name,
			convert: t.convert})
	}
	widths := []int{8, 16, 32, 64, 128}
	for _, width := range widths {
		add("u", "-1", "wrapped to an unsigned integer", numberType{Width: width})
	}
	for _, width := range widths {
		add("i", "2^128 - 2", "wrapped to a signed integer", numberType{Width: width, Signed: true})
	}
	const floatSummary = "the exact value of the nearest float"
	add("f", "0.1", floatSummary, numberType{Width: 32, Exponent: 8})
	add("f", "0.1", floatSummary, numberType{Width: 64, Exponent: 11})
	return all
}

// fractionBits returns how many bits of a float are neither its sign nor its exponent.
func (t numberType) fractionBits() int { return t.Width - 1 - t.Exponent }

// convert returns the value that x has in t. The type stays with it as a style, so that a
// following "to bits" knows the width.
func (t numberType) convert(c *value.Context, x, _ value.Value) (value.Value, error) {
	n, err := x.Number("a type such as u8 or f64")
	if err != nil {
		return value.Value{}, err
	}
	if t.Exponent > 0 {
		n, err = c.Numbers.NearestFloat(c.Ctx, n, t.Exponent, t.fractionBits())
	} else {
		n, err = t.wrap(c, n)
	}
	// Earlier styles may have been made for the old value, so they are dropped.
	return value.Styled(value.Plain(n), value.Style{Layout: value.BitLayout(t)}), err
}

func (t numberType) wrap(c *value.Context, v number.Value) (number.Value, error) {
	n, err := wholeNumber(c, v, "fits an integer type")
	if err != nil {
		return v, err
	}
	n = lowBits(n, t.Width)
	if t.Signed && n.Bit(t.Width-1) == 1 {
		n.Sub(n, powerOfTwo(t.Width))
	}
	return fromInteger(n), nil
}

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

// lowBits returns the last width bits of n in two's complement, as an unsigned number.
func lowBits(n *big.Int, width int) *big.Int {
	mask := powerOfTwo(width)
	return mask.And(n, mask.Sub(mask, big.NewInt(1)))
}

// The shape of the picture of bits.
const (
	bitsInByte   = 8
	bitsInRow    = 32
	maxBitsShown = 4096
)

// toBits draws the bits of x. Their layout is that of the type to which x was last
// converted, or else of an integer type that holds it.
func toBits(c *value.Context, x, _ value.Value) (value.Value, error) {
	v, err := plainNumber(x, "bits")
	if err != nil {
		return value.Value{}, err
	}
	t := numberType(value.LastStyle(x).Layout)
	var pattern *big.Int
	if t.Exponent > 0 {
		pattern = t.floatPattern(v)
	} else {
		n, err := wholeNumber(c, v, "has bits of its own")
		if err != nil {
			return value.Value{}, err
		}
		if t.Width == 0 {
			t = fittingType(n)
		}
		if t.Width > maxBitsShown {
			return value.Value{}, fault.Limit("the picture has more bits", maxBitsShown,
				"'to hex' takes a number of any length")
		}
		pattern = lowBits(n, t.Width)
	}
	return value.Styled(x, value.Style{Write: func(_ *value.Context, dst []byte, _ number.Value) (value.Shown, error) {
		return value.Shown{Text: append(dst, t.picture(pattern)...), Exact: true}, nil
	}}), nil
}

// fittingType returns the narrowest type of 8 bits, 16 bits or whole rows that holds n.
func fittingType(n *big.Int) numberType {
	t := numberType{Width: bitsInByte, Signed: n.Sign() < 0}
	needed := n.BitLen()
	if t.Signed {
		needed = new(big.Int).Not(n).BitLen() + 1
	}
	for t.Width < needed {
		t.Width += min(t.Width, bitsInRow)
	}
	return t
}

// floatPattern returns the bits of v, which must be a value of the float type t.
func (t numberType) floatPattern(v number.Value) *big.Int {
	d, _ := v.Decimal()
	float, _ := d.Rat().Float64()
	if t.Width == 32 {
		return new(big.Int).SetUint64(uint64(math.Float32bits(float32(float))))
	}
	return new(big.Int).SetUint64(math.Float64bits(float))
}

// picture draws the bits in bytes, each beneath the positions of its first and last bit:
//
//	15      8  7       0
//	0000 0001  1111 0100
func (t numberType) picture(pattern *big.Int) string {
	var lines []string
	for top := t.Width - 1; top >= 0; top -= bitsInRow {
		var positions, digits, fields []string
		for high := top; high > top-bitsInRow && high >= 0; high -= bitsInByte {
			positions = append(positions, fmt.Sprintf("%-4d %4d", high, high-bitsInByte+1))
			digits = append(digits, drawByte(high, func(i int) byte { return '0' + byte(pattern.Bit(i)) }))
			fields = append(fields, drawByte(high, t.fieldAt))
		}
		lines = append(lines, strings.Join(positions, "  "), strings.Join(digits, "  "))
		if t.Exponent > 0 {
			lines = append(lines, strings.Join(fields, "  "))
		}
	}
	switch {
	case t.Exponent > 0:
		lines = append(lines, "s: sign, e: exponent, f: fraction")
	case t.Signed && pattern.Bit(t.Width-1) == 1:
		lines = append(lines, "negative, in two's complement")
	}
	return strings.Join(lines, "\n")
}

// drawByte writes a character for each of the positions from high down, in two nibbles.
func drawByte(high int, characterAt func(position int) byte) string {
	var text []byte
	for i := range bitsInByte {
		if i == bitsInByte/2 {
			text = append(text, ' ')
		}
		text = append(text, characterAt(high-i))
	}
	return string(text)
}

// fieldAt returns the initial of the part of a float that a bit belongs to.
func (t numberType) fieldAt(position int) byte {
	switch {
	case position == t.Width-1:
		return 's'
	case position >= t.fractionBits():
		return 'e'
	}
	return 'f'
}
