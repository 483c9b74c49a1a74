package eval

import (
	"slices"

	"opcalc/eval/number"
)

// A style changes how a number is shown. The zero style changes nothing.
type style struct {
	adjust func(*number.Settings)
	// write takes the place of the usual digits. It may call showNumber for those.
	write numberWriter
	// roundable is what a later "to 2 places" is to write with, if not the usual digits.
	roundable numberWriter
	machine   machineType // that the value was converted to, if any
	asClock   bool        // a length of time is written with colons, whatever its unit
}

// A numberWriter appends the text of v to dst.
type numberWriter func(e *Env, dst []byte, v number.Value) (Shown, error)

// A styling is the kind of an operand that is to be shown in a certain way. It lasts
// only until the operand is computed with or stored, so the value stays whole.
type styling struct {
	of     kind
	styles []style // a later one prevails
}

// styled returns x with one more style.
func styled(x operand, s style) operand {
	of, styles := x.kind, []style(nil)
	if earlier, is := x.kind.(*styling); is {
		of, styles = earlier.of, slices.Clip(earlier.styles)
	}
	return operand{x.value, &styling{of, append(styles, s)}}
}

// styledLike returns y, which is the quantity x in another unit, with the styles of x. So
// "to 2 places to mi" rounds as "to mi to 2 places" does. A style of a plain number is left
// behind, since it may be one that no quantity has, such as a percentage.
func styledLike(x, y operand) operand {
	earlier, is := x.kind.(*styling)
	if !is || unitOf(x.stored()) == nil {
		return y
	}
	for _, s := range earlier.styles {
		s.asClock = false
		y = styled(y, s)
	}
	return y
}

// lastStyle returns the style that prevails on x, or the zero style.
func lastStyle(x operand) style {
	s, is := x.kind.(*styling)
	if !is {
		return style{}
	}
	return s.styles[len(s.styles)-1]
}

func (*styling) rank() rank { return stylingRank }

func (s *styling) stored() kind { return operand{kind: s.of}.stored().kind }

func (*styling) apply(e *Env, op number.Op, args []operand) (operand, error) {
	for i := range args {
		if s, is := args[i].kind.(*styling); is {
			args[i].kind = s.of
		}
	}
	return e.compute(op, args)
}

// show writes v under the settings as its styles change them, in order, and then puts the
// settings back. The last style chooses how the number is written.
func (s *styling) show(e *Env, dst []byte, v number.Value) (Shown, error) {
	settings := e.Numbers.Settings
	defer func() { e.Numbers.Settings, e.writeNumber = settings, nil }()
	e.Numbers.Settings = settings.OrDefaults()
	for _, style := range s.styles {
		if style.adjust != nil {
			style.adjust(&e.Numbers.Settings)
		}
		e.writeNumber = style.write
	}
	x := operand{v, s.of}
	if s.styles[len(s.styles)-1].asClock {
		hours, err := e.convertToUnit(x, clockUnit())
		if err != nil {
			return Shown{}, err
		}
		x, e.writeNumber = hours, nil
	}
	shown, err := e.show(dst, x)
	shown.InForm = true
	return shown, err
}

// showNumber appends the digits of v, in the style that is in force. Every kind writes
// its number through it.
func (e *Env) showNumber(dst []byte, v number.Value) (Shown, error) {
	if write := e.writeNumber; write != nil {
		e.writeNumber = nil
		return write(e, dst, v)
	}
	text, exact, err := e.Numbers.Append(e.ctx, dst, v)
	return Shown{Text: text, Exact: exact}, err
}
