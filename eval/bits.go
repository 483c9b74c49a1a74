package eval

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"opcalc/eval/number"
)

// A machineType is a way in which a computer holds a number. Converting to one changes the
// value, unlike the other forms.
type machineType struct {
	width    int
	signed   bool
	exponent int // how many bits of a float are its exponent; 0 for an integer
}

func machineForms() []form {
	var all []form
	add := func(initial, sample, summary string, t machineType) {
		name := initial + strconv.Itoa(t.width)
		all = append(all, form{name: name, summary: summary, example: sample + " to " + name,
			convert: t.convert})
	}
	widths := []int{8, 16, 32, 64, 128}
	for _, width := range widths {
		add("u", "-1", "wrapped to an unsigned integer", machineType{width: width})
	}
	for _, width := range widths {
		add("i", "2^128 - 2", "wrapped to a signed integer", machineType{width: width, signed: true})
	}
	const floatSummary = "the exact value of the nearest float"
	add("f", "0.1", floatSummary, machineType{width: 32, exponent: 8})
	add("f", "0.1", floatSummary, machineType{width: 64, exponent: 11})
	return all
}

// fractionBits returns how many bits of a float are neither its sign nor its exponent.
func (t machineType) fractionBits() int { return t.width - 1 - t.exponent }

// convert returns the value that x has in t. The type stays with it as a style, so that a
// following "to bits" knows the width.
func (t machineType) convert(e *Env, x, _ operand) (operand, error) {
	if x.stored().kind != nil {
		return operand{}, mathError("a machine number must be a plain number", plainHint)
	}
	var err error
	if t.exponent > 0 {
		x.value, err = e.Numbers.NearestFloat(e.ctx, x.value, t.exponent, t.fractionBits())
	} else {
		x.value, err = t.wrap(e, x.value)
	}
	// Earlier styles may have been made for the old value, so they are dropped.
	return styled(plain(x.value), style{machine: t}), err
}

func (t machineType) wrap(e *Env, v number.Value) (number.Value, error) {
	n, err := e.wholeNumber(v, "fits an integer type")
	if err != nil {
		return v, err
	}
	n = lowBits(n, t.width)
	if t.signed && n.Bit(t.width-1) == 1 {
		n.Sub(n, powerOfTwo(t.width))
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

// toBits draws the bits of x. Their layout is that of the machine type to which x was last
// converted, or else of an integer type that holds it.
func toBits(e *Env, x, _ operand) (operand, error) {
	if err := needsPlain(x, "bits"); err != nil {
		return operand{}, err
	}
	t := lastStyle(x).machine
	var pattern *big.Int
	if t.exponent > 0 {
		pattern = t.floatPattern(x.value)
	} else {
		n, err := e.wholeNumber(x.value, "has bits of its own")
		if err != nil {
			return operand{}, err
		}
		if t.width == 0 {
			t = fittingType(n)
		}
		if t.width > maxBitsShown {
			return operand{}, limitError("the picture has more bits", maxBitsShown,
				"'to hex' takes a number of any length")
		}
		pattern = lowBits(n, t.width)
	}
	return styled(x, style{write: func(_ *Env, dst []byte, _ number.Value) (Shown, error) {
		return Shown{Text: append(dst, t.picture(pattern)...), Exact: true}, nil
	}}), nil
}

// fittingType returns the narrowest type of 8 bits, 16 bits or whole rows that holds n.
func fittingType(n *big.Int) machineType {
	t := machineType{width: bitsInByte, signed: n.Sign() < 0}
	needed := n.BitLen()
	if t.signed {
		needed = new(big.Int).Not(n).BitLen() + 1
	}
	for t.width < needed {
		t.width += min(t.width, bitsInRow)
	}
	return t
}

// floatPattern returns the bits of v, which must be a value of the float type t.
func (t machineType) floatPattern(v number.Value) *big.Int {
	d, _ := v.Decimal()
	float, _ := d.Rat().Float64()
	if t.width == 32 {
		return new(big.Int).SetUint64(uint64(math.Float32bits(float32(float))))
	}
	return new(big.Int).SetUint64(math.Float64bits(float))
}

// picture draws the bits in bytes, each beneath the positions of its first and last bit:
//
//	15      8  7       0
//	0000 0001  1111 0100
func (t machineType) picture(pattern *big.Int) string {
	var lines []string
	for top := t.width - 1; top >= 0; top -= bitsInRow {
		var positions, digits, fields []string
		for high := top; high > top-bitsInRow && high >= 0; high -= bitsInByte {
			positions = append(positions, fmt.Sprintf("%-4d %4d", high, high-bitsInByte+1))
			digits = append(digits, drawByte(high, func(i int) byte { return '0' + byte(pattern.Bit(i)) }))
			fields = append(fields, drawByte(high, t.fieldAt))
		}
		lines = append(lines, strings.Join(positions, "  "), strings.Join(digits, "  "))
		if t.exponent > 0 {
			lines = append(lines, strings.Join(fields, "  "))
		}
	}
	switch {
	case t.exponent > 0:
		lines = append(lines, "s: sign, e: exponent, f: fraction")
	case t.signed && pattern.Bit(t.width-1) == 1:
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
func (t machineType) fieldAt(position int) byte {
	switch {
	case position == t.width-1:
		return 's'
	case position >= t.fractionBits():
		return 'e'
	}
	return 'f'
}
