package value

import (
	"bytes"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// This file writes complex values, in texts that read back: -5 + 10i, (6 + 8i) V, 5 * cis(0.93).

// AsPolar returns x, to be shown by its size and its angle. Its other styles stay.
func AsPolar(x Value) (Value, error) {
	if _, _, ok := pointOf(x); !ok {
		return Value{}, fault.Math(Describe(x)+" has no form 'polar'", "")
	}
	style := LastStyle(x)
	style.Adjust, style.AsClock, style.arrange = nil, false, (*Context).showPolar
	return Styled(x, style), nil
}

func (z *complexNumber) show(c *Context, dst []byte, _ Value) (Shown, error) {
	p := newPlane(c)
	switch sign := p.sign(z.im.number); {
	case p.err != nil:
		return Shown{}, p.err
	case sign == 0:
		shown, err := c.Show(dst, z.re)
		shown.Exact = shown.Exact && z.im.number == nought
		return shown, err
	}
	re, im, err := c.showBoth(z.re.number, z.im.number)
	if err != nil {
		return Shown{}, err
	}
	size, isNegative := bytes.CutPrefix(im.Text, []byte("-"))
	if isNegative && bytes.ContainsAny(size, " ") {
		size, isNegative = im.Text, false // The sign is that of the first term of a formula.
	}
	start := len(dst)
	switch hasRe := p.sign(z.re.number) != 0; {
	case hasRe && isNegative:
		dst = append(append(dst, re.Text...), " - "...)
	case hasRe:
		dst = append(append(dst, re.Text...), " + "...)
	case isNegative:
		dst = append(dst, '-')
	}
	shown := Shown{Text: appendImaginary(dst, size), Exact: re.Exact && im.Exact, Members: partMembers(re, im)}
	return c.withUnitOf(shown, start, z.re), p.err
}

func (c *Context) showBoth(x, y number.Value) (first, second Shown, err error) {
	first, err = c.ShowNumber(nil, x)
	if err == nil {
		second, err = c.ShowNumber(nil, y)
	}
	return first, second, err
}

func partMembers(re, im Shown) []Member {
	return []Member{{Name: "re", Text: string(re.Text)}, {Name: "im", Text: string(im.Text)}}
}

// appendImaginary appends a multiple of i, as 2.5i, pi*i or (1/3)i.
func appendImaginary(dst, size []byte) []byte {
	isDigit := func(b byte) bool { return '0' <= b && b <= '9' }
	switch {
	case string(size) == "1":
	case isDigit(size[0]) && isDigit(size[len(size)-1]) && len(bytes.Trim(size, "0123456789.,e-")) == 0:
		dst = append(dst, size...)
	case !bytes.ContainsAny(size, "/ "):
		dst = append(append(dst, size...), '*')
	default:
		dst = append(append(append(dst, '('), size...), ')')
	}
	return append(dst, ImaginaryUnit...)
}

// withUnitOf puts the unit of a part, if it has one, after the text that stands from start on.
// A currency sign is written only where it would be for a real amount.
func (c *Context) withUnitOf(shown Shown, start int, part Value) Shown {
	written := wholeUnit(part)
	shown.Unit = written.String()
	if m, isMoney := part.kind.(*money); isMoney {
		shown.Members = append(shown.Members, Member{Name: "currency", Text: m.currency.String()})
		if allSigns(m.currency) {
			shown.Unit = m.rest.String()
		}
		if IsNumber(part) && !c.Display.Signs {
			written = nil
		}
	}
	if len(written) == 0 {
		return shown
	}
	shown.number = slices.Clone(shown.Text)
	shown.Text = append(slices.Insert(shown.Text, start, '('), ") "...)
	shown.Text = append(shown.Text, written.String()...)
	return shown
}

// showPolar appends a complex or a real x as its size times cis of its angle, which follows the
// angle setting. Zero has no angle, and is shown as usual.
func (c *Context) showPolar(dst []byte, x Value) (Shown, error) {
	axis, z, _ := pointOf(x)
	p := newPlane(c)
	if p.isZero(z) {
		return c.Show(dst, x)
	}
	length, turn := p.abs(z), p.arg(z)
	if p.err != nil {
		return Shown{}, p.err
	}
	size, angle, err := c.showBoth(length, turn)
	if err != nil {
		return Shown{}, err
	}
	if c.Numbers.Degrees {
		angle.Text = append(bracketCompound(angle.Text, 0), "°"...)
	}
	if bytes.ContainsAny(size.Text, " ") {
		size.Text = bracketCompound(size.Text, 0)
	}
	text := slices.Concat(dst, size.Text, []byte(" * cis("), angle.Text, []byte(")"))
	return c.withUnitOf(Shown{Text: text, Exact: size.Exact && angle.Exact}, len(dst), axis.At(nought)), nil
}
