package value

import (
	"bytes"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// This file shows a value in units that it does not keep: 5 ft 11 in, 10°45'36", 5 L/100km and
// 250 ppm. Each is a Style, so arithmetic and saved sessions see an ordinary value.

// AsParts returns x, to be shown as a sum of the units, which go from the largest to the smallest.
func (c *Context) AsParts(x Value, parts []units.Unit) (Value, error) {
	for i, part := range parts {
		switch {
		case part.Offset() != nil:
			return Value{}, fault.Math("a temperature in "+part.String()+" has no parts", "")
		case i == 0:
		case part.Dimension() != parts[i-1].Dimension() && !(isCalendarTime(parts[i-1]) && isFixedTime(part)):
			return Value{}, mismatch(number.Add, Value{kind: &quantity{unit: parts[i-1]}}, Value{kind: &quantity{unit: part}})
		case part.Dimension() == parts[i-1].Dimension() && !parts[i-1].Exceeds(part):
			return Value{}, fault.Math("the parts go from the larger unit to the smaller, as in ft+in", "")
		}
	}
	if IsReading(x.Stored()) {
		return Value{}, fault.Math("a temperature in "+UnitOf(x.Stored()).String()+" has no parts", "")
	}
	converted, err := c.toBeSplit(x, parts[len(parts)-1])
	if err != nil {
		return Value{}, err
	}
	s, err := c.newSplitting(parts)
	for _, part := range parts {
		s.labels = append(s.labels, " "+part.String())
	}
	s.gap = " "
	return Styled(StyledLike(x, converted), Style{arrange: s.show}.after(x)), err
}

// AsDMS returns the angle x, to be shown as degrees, minutes and seconds.
func (c *Context) AsDMS(x Value) (Value, error) {
	degrees, err := c.toBeSplit(x, named("deg"))
	if err != nil {
		return Value{}, err
	}
	s, err := c.newSplitting([]units.Unit{named("deg"), named("arcmin"), named("arcsec")})
	s.labels, s.keepsZeros = []string{"°", "'", `"`}, true
	return Styled(StyledLike(x, degrees), Style{arrange: s.show}.after(x)), err
}

// toBeSplit returns x in a unit, if it is real: only then has it a whole number of larger units.
func (c *Context) toBeSplit(x Value, unit units.Unit) (Value, error) {
	if IsComplex(x.Real()) {
		return Value{}, fault.Math(Describe(x)+" cannot be shown in several units", realPartHint)
	}
	return c.ConvertToUnit(x.Real(), unit)
}

// after returns s with the way of writing numbers that an earlier style gave to x.
func (s Style) after(x Value) Style {
	if UnitOf(x.Stored()) != nil {
		s.Write = LastStyle(x).Write
	}
	return s
}

// A splitting shows a quantity as whole numbers of some units, and a rest in the smallest.
type splitting struct {
	smallest   units.Unit
	sizes      []number.Value // of each larger unit, in the smallest
	labels     []string       // what follows each number
	gap        string         // between two parts
	keepsZeros bool
}

func (c *Context) newSplitting(parts []units.Unit) (*splitting, error) {
	s := &splitting{smallest: parts[len(parts)-1]}
	for _, part := range parts[:len(parts)-1] {
		size, err := c.ConvertToUnit(Value{number.Int(1), &quantity{unit: part}}, s.smallest)
		if err != nil {
			return s, err
		}
		s.sizes = append(s.sizes, size.number)
	}
	return s, nil
}

// split returns the count of each unit in an amount of the smallest. All have its sign.
func (s *splitting) split(calc *calculation, amount number.Value) (counts []number.Value) {
	for _, size := range s.sizes {
		count := calc.do(number.Trunc, calc.do(number.Div, amount, size))
		amount = calc.do(number.Sub, amount, calc.do(number.Mul, count, size))
		counts = append(counts, count)
	}
	return append(counts, amount)
}

// carried returns the counts of an amount as they are to be shown. If the rest would be rounded
// up to a whole larger unit, as in 5 ft 12 in, that unit is carried, and exact is false.
func (s *splitting) carried(calc *calculation, amount number.Value) (counts []number.Value, exact bool) {
	counts = s.split(calc, amount)
	rest, next := counts[len(counts)-1], s.sizes[len(s.sizes)-1]
	if calc.context.Numbers.Format >= number.Exact {
		return counts, true
	}
	rounded := calc.roundedSize(rest)
	if calc.holds(number.Less, rounded, next) {
		return counts, true
	}
	whole := calc.do(number.Mul, calc.do(number.Sign, rest), next)
	for i, size := range s.sizes {
		whole = calc.do(number.Add, whole, calc.do(number.Mul, counts[i], size))
	}
	return s.split(calc, whole), false
}

// roundedSize returns the size of v, once v is rounded as the settings show it.
func (calc *calculation) roundedSize(v number.Value) number.Value {
	if calc.err != nil {
		return number.Value{}
	}
	c := calc.context
	settings := c.Numbers.Settings
	c.Numbers.Group, c.Numbers.DecimalComma = false, false
	var text []byte
	text, _, calc.err = c.Numbers.Append(c.Ctx, nil, v)
	c.Numbers.Settings = settings
	return calc.parse(string(bytes.TrimPrefix(text, []byte("-"))))
}

// show writes one minus sign for all the parts, which is how they are read.
func (s *splitting) show(c *Context, dst []byte, x Value) (Shown, error) {
	calc := &calculation{context: c}
	amount := calc.valueIn(x, s.smallest)
	counts, exact := s.carried(calc, amount)
	rest := counts[len(s.sizes)]
	var parts [][]byte
	for i, count := range counts[:len(s.sizes)] {
		if s.keepsZeros || !calc.holds(number.Equal, count, number.Value{}) {
			parts = append(parts, append(calc.wholeDigits(calc.do(number.Abs, count)), s.labels[i]...))
		}
	}
	isNegative := calc.holds(number.Less, amount, number.Value{})
	showsRest := s.keepsZeros || parts == nil || !calc.holds(number.Equal, rest, number.Value{})
	if calc.err != nil {
		return Shown{}, calc.err
	}
	if showsRest {
		shown, err := c.ShowNumber(nil, rest)
		if err != nil {
			return Shown{}, err
		}
		exact = exact && shown.Exact
		digits := bracketCompound(bytes.TrimPrefix(shown.Text, []byte("-")), 0)
		parts = append(parts, append(digits, s.labels[len(s.sizes)]...))
	}
	if isNegative {
		dst = append(dst, '-')
	}
	return Shown{Text: append(dst, bytes.Join(parts, []byte(s.gap))...), Exact: exact}, nil
}

// wholeDigits writes every digit of a whole number, and no decimals.
func (calc *calculation) wholeDigits(n number.Value) (text []byte) {
	if calc.err != nil {
		return nil
	}
	c := calc.context
	settings := c.Numbers.Settings
	c.Numbers.Format, c.Numbers.Places = number.Plain, 0
	text, _, calc.err = c.Numbers.Append(c.Ctx, nil, n)
	c.Numbers.Settings = settings
	return text
}

// ShownIn returns the quantity x, to be shown in a unit that has a count in it, such as L/100km.
func ShownIn(x Value, unit units.Unit) Value {
	arrange := func(c *Context, dst []byte, x Value) (Shown, error) {
		converted, err := c.ConvertToUnit(x, unit)
		if err != nil {
			return Shown{}, err
		}
		return c.Show(dst, converted)
	}
	return Styled(x, Style{arrange: arrange}.after(x))
}

// InScale returns the plain number x, to be shown as a multiple of a scale such as "ppm".
// factor is the scale's numeral.
func InScale(x Value, name, factor string) Value {
	arrange := func(c *Context, dst []byte, x Value) (Shown, error) {
		calc := calculation{context: c}
		count := calc.do(number.Div, x.number, calc.parse(factor))
		if calc.err != nil {
			return Shown{}, calc.err
		}
		return c.showWithUnit(dst, count, name)
	}
	return Styled(x.Real(), Style{arrange: arrange})
}
