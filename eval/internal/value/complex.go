package value

import (
	"cmp"
	"errors"

	"opcalc/eval/internal/link"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A complexNumber is the kind of a value with a real and an imaginary part. If the imaginary part
// is exactly zero it prints as a real, and serves as one. All that then sets it apart is that
// roots and logarithms take their principal values.
//
// The parts are on one axis, as two lengths in metres are. Value.number repeats the real part.
type complexNumber struct{ re, im Value }

const complexRank rank = 600

// ImaginaryUnit is the name of the square root of -1.
const ImaginaryUnit = "i"

func init() {
	declare([]Function{
		{Name: ImaginaryUnit, OwnCase: true, Summary: "the square root of -1", Example: "(1 + 2i) * (3 + 4i)",
			Call: func(c *Context, _ []Value) (Value, error) { return c.complexAt(Axis{}, imaginaryUnit) }},
		{Name: "re", Parameters: "z", Least: 1, Most: 1, Summary: "the real part", Example: "re(3 + 4i)",
			Call: ofComplex("re", func(p *plane, axis Axis, z point) (Value, error) { return axis.At(z.re), nil })},
		{Name: "im", Parameters: "z", Least: 1, Most: 1, Summary: "the imaginary part", Example: "im(3 + 4i)",
			Call: ofComplex("im", func(p *plane, axis Axis, z point) (Value, error) { return axis.At(z.im), nil })},
		{Name: "conj", Parameters: "z", Least: 1, Most: 1, Summary: "the complex conjugate", Example: "conj(3 + 4i)",
			Call: ofComplex("conj", func(p *plane, axis Axis, z point) (Value, error) { return p.result(axis, p.conj(z)) })},
		{Name: "arg", Parameters: "z", Least: 1, Most: 1, Example: "arg(1 + i)",
			Summary: "the angle of a complex number, above -pi and up to pi", Call: ofComplex("arg", argument)},
		{Name: "cis", Parameters: "angle", Least: 1, Most: 1, Example: "2 * cis(90°)",
			Summary: "cos(angle) + i*sin(angle)", Call: cis},
		{Name: "complex", Parameters: "re, im", Least: 2, Most: 2, Internal: true, Call: fromParts},
	}...)
}

// ofComplex returns the Call of a function of one complex number, which takes a real too.
func ofComplex(name string, f func(*plane, Axis, point) (Value, error)) func(*Context, []Value) (Value, error) {
	return func(c *Context, args []Value) (Value, error) {
		axis, z, ok := pointOf(args[0])
		if !ok {
			return Value{}, wrongKind(name+" cannot take "+Describe(args[0]), "")
		}
		return f(newPlane(c), axis, z)
	}
}

// argument is in the unit of the angle setting.
func argument(p *plane, _ Axis, z point) (Value, error) {
	if p.isZero(z) {
		p.fail("zero has no angle")
	}
	return Plain(p.arg(z)), p.err
}

func cis(c *Context, args []Value) (Value, error) {
	chain := Chain{Context: c}
	i, _ := c.complexAt(Axis{}, imaginaryUnit)
	z := chain.Do(number.Add, chain.Do(number.Cos, args[0]), chain.Do(number.Mul, i, chain.Do(number.Sin, args[0])))
	return z, chain.Err
}

func fromParts(c *Context, args []Value) (Value, error) {
	p := newPlane(c)
	axis, parts := p.onOneAxis(number.Add, args)
	if p.err != nil {
		return Value{}, p.err
	}
	return p.result(axis, p.add(parts[0], p.timesI(parts[1])))
}

// complexAt returns the value that lies at z. A part that is readily proved to be zero becomes
// the exact 0, by which a real value is known.
func (c *Context) complexAt(axis Axis, z point) (Value, error) {
	re, reErr := c.zeroIfProved(z.re)
	im, imErr := c.zeroIfProved(z.im)
	return Value{re, &complexNumber{axis.At(re), axis.At(im)}}, cmp.Or(reErr, imErr)
}

func (c *Context) zeroIfProved(n number.Value) (number.Value, error) {
	return link.Number[*number.Context, number.Value]().ZeroIfProved(c.Ctx, c.Numbers, n)
}

// pointOf returns where a complex or a real value lies. It reports false for a kind that cannot be
// multiplied by i, such as a date.
func pointOf(x Value) (Axis, point, bool) {
	re, im := Parts(x)
	axis, err := AxisOf(re, "")
	isAmount := re.kind == nil || wholeUnit(re) != nil && !IsReading(re)
	return axis, point{re.number, im.number}, err == nil && isAmount
}

// IsComplex reports whether x is a complex value, even one whose imaginary part is zero.
func IsComplex(x Value) bool {
	_, is := x.Stored().kind.(*complexNumber)
	return is
}

// Parts returns the real and the imaginary part of a complex value, and for any other x and 0.
func Parts(x Value) (re, im Value) {
	x = x.Stored()
	if z, is := x.kind.(*complexNumber); is {
		return z.re, z.im
	}
	return x, Value{}
}

// Real returns x as a variable holds it, but for a complex value whose imaginary part is zero, the
// real that it serves as.
func (x Value) Real() Value {
	re, im := Parts(x)
	if im.number == nought {
		return re
	}
	return x.Stored()
}

func (*complexNumber) rank() rank { return complexRank }

func (*complexNumber) noun() string { return "complex number" }

func (*complexNumber) takesStyles() {}

func (z *complexNumber) contents() []Value { return []Value{z.re, z.im} }

func (z *complexNumber) describe() string {
	if z.re.kind == nil {
		return "a complex number"
	}
	return "a complex number of " + Describe(z.re)
}

func (z *complexNumber) save(s Saver, _ Value) string {
	return SaveCall(s, "complex", Save(s, z.re), Save(s, z.im))
}

// convertToUnit is Context.ConvertToUnit for a complex x.
func (z *complexNumber) convertToUnit(c *Context, x Value, target units.Unit) (Value, error) {
	re, err := c.ConvertToUnit(z.re, target)
	if err != nil {
		return Value{}, err
	}
	if z.im.number == nought {
		return c.keptComplex(re)
	}
	im, err := c.ConvertToUnit(z.im, target)
	if err != nil {
		return Value{}, err
	}
	if IsReading(re) {
		return Value{}, cannotConvert(x, Describe(re), "")
	}
	return fromParts(c, []Value{re, im})
}

func isPlainComplex(x Value) bool {
	re, _ := Parts(x)
	return IsComplex(x) && re.IsPlain()
}

// complexTemperature returns a complex x in a unit such as degC, which only a real can have.
func complexTemperature(x Value, unit units.Unit) (Value, error) {
	if re := x.Real(); re.IsPlain() {
		return WithUnit(re.number, unit)
	}
	return Value{}, wrongKind("a temperature in "+unit.String()+" cannot be complex",
		"the units for a difference are K, deltaC and deltaF")
}

// keptComplex returns a real that was computed from complex values as a complex value, if its kind
// can be one.
func (c *Context) keptComplex(x Value) (Value, error) {
	if axis, z, ok := pointOf(x); ok {
		return c.complexAt(axis, z)
	}
	return x, nil
}

// beyondReals is called when op has failed on args, none of which is complex. Under the setting, it
// returns the complex value if there is one.
func (c *Context) beyondReals(op number.Op, args []Value, err error) (Value, error) {
	if c.Numbers.Complex && !c.KeepsToReals && errors.Is(err, link.ErrNotReal) {
		return c.applyInPlane(op, args)
	}
	return Value{}, err
}

// OfferComplex adds to the hint of a fault how to get the complex value, if it is for want of a real one.
func (c *Context) OfferComplex(failure *lexer.Error) {
	if !errors.Is(failure, link.ErrNotReal) {
		return
	}
	example := "sqrt(-4 + 0i)"
	if c.Host.IsTaken(ImaginaryUnit) {
		example = "sqrt(-4 + 0*" + OwnPrefix + ImaginaryUnit + ")"
	}
	if failure.Hint != "" {
		failure.Hint += "; "
	}
	failure.Hint += "for a complex result, start from a complex number, as in " + example +
		"; or allow every such result by --complex, or :complex on"
}
