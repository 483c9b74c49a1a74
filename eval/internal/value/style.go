package value

import (
	"slices"

	"opcalc/eval/number"
)

// A Style changes how the numbers of a value are shown. The zero Style changes nothing.
type Style struct {
	Adjust func(*number.Settings)
	// Write takes the place of the usual digits. It may call ShowNumber for those.
	Write NumberWriter
	// Roundable is what a later "to 2 places" is to write with, if not the usual digits.
	Roundable NumberWriter
	Rounds    bool      // Adjust says how many digits to show
	Layout    BitLayout // of the type that the value was converted to, if any
	AsClock   bool      // a length of time is written with colons, whatever its unit

	// arrange takes the place of the kind's own show, to write the value in units that it does
	// not keep, as in 5 ft 11 in. It lasts through later styles, which apply to its numbers.
	arrange func(c *Context, dst []byte, x Value) (Shown, error)
}

// A NumberWriter appends the text of n to dst.
type NumberWriter func(c *Context, dst []byte, n number.Value) (Shown, error)

// A BitLayout is a way in which a computer holds a number.
type BitLayout struct {
	Width    int
	Signed   bool
	Exponent int // how many bits of a float are its exponent; 0 for an integer
}

// A styleable kind writes its numbers by ShowNumber, so a form such as hex can change them.
type styleable interface{ takesStyles() }

// TakesStyles reports whether a Style means anything for x.
func TakesStyles(x Value) bool {
	x = x.Stored()
	_, is := x.kind.(styleable)
	return is || x.kind == nil
}

// A styling is the kind of a value that is to be shown in a certain way. It lasts only until
// the value is computed with or stored, so the value stays whole.
type styling struct {
	neverStored
	of     Kind
	styles []Style // a later one prevails
}

const stylingRank rank = 900

// Styled returns x with one more style.
func Styled(x Value, s Style) Value {
	if l, isList := x.kind.(*list); isList {
		return l.rewrapped(func(element Value) Value { return Styled(element, s) })
	}
	of, styles := x.kind, []Style(nil)
	if earlier, is := x.kind.(*styling); is {
		of, styles = earlier.of, slices.Clip(earlier.styles)
	}
	return Value{x.number, &styling{of: of, styles: append(styles, s)}}
}

// StyledLike returns y, which is the quantity x in another unit, with the styles of x. So
// "to 2 places to mi" rounds as "to mi to 2 places" does. A style of a plain number is left
// behind, since it may be one that no quantity has, such as a percentage.
func StyledLike(x, y Value) Value {
	earlier, is := x.kind.(*styling)
	if re, _ := Parts(x); !is || IsNumber(re) {
		return y
	}
	for _, s := range earlier.styles {
		s.AsClock, s.arrange = false, nil
		y = Styled(y, s)
	}
	return y
}

// LastStyle returns the style that prevails on x, or the zero Style.
func LastStyle(x Value) Style {
	s, is := x.kind.(*styling)
	if !is {
		return Style{}
	}
	return s.styles[len(s.styles)-1]
}

func (*styling) rank() rank { return stylingRank }

func (*styling) noun() string { return "styled value" }

func (s *styling) stored() Kind { return Value{kind: s.of}.Stored().kind }

func (*styling) apply(c *Context, op number.Op, args []Value) (Value, error) {
	for i := range args {
		if s, is := args[i].kind.(*styling); is {
			args[i].kind = s.of
		}
	}
	return c.Apply(op, args)
}

// show writes x under the settings as its styles change them, in order, and then puts the
// settings back. The last style chooses how the numbers are written.
func (s *styling) show(c *Context, dst []byte, x Value) (Shown, error) {
	settings, outer, wasStyled, wasRounded := c.Numbers.Settings, c.style, c.isStyled, c.isRounded
	defer func() { c.Numbers.Settings, c.style, c.isStyled, c.isRounded = settings, outer, wasStyled, wasRounded }()
	c.Numbers.Settings = settings.OrDefaults()
	show := (*Context).Show
	for _, style := range s.styles {
		if style.arrange != nil {
			show = style.arrange
		}
		if style.Adjust != nil {
			style.Adjust(&c.Numbers.Settings)
		}
		c.style, c.isStyled, c.isRounded = style.Write, true, c.isRounded || style.Rounds
	}
	x.kind = s.of
	if s.styles[len(s.styles)-1].AsClock {
		hours, err := c.ConvertToUnit(x, clockUnit())
		if err != nil {
			return Shown{}, err
		}
		x, c.style, show = hours, nil, (*Context).Show
	}
	shown, err := show(c, dst, x)
	shown.InForm = true
	return shown, err
}
