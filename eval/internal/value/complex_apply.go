package value

import (
	"errors"
	"slices"

	"opcalc/eval/internal/link"
	"opcalc/eval/number"
)

// This file says which formula each operation uses, and what becomes of units. The kind of a result
// is found by applying the operation to one of each unit, so quantities keep their own rules.

func (*complexNumber) apply(c *Context, op number.Op, args []Value) (Value, error) {
	reals := make([]Value, len(args))
	for i, x := range args {
		reals[i] = x.Real()
	}
	switch {
	case !hasComplexRule(op):
		return c.applyToRealsOnly(op, args)
	case slices.ContainsFunc(reals, IsComplex), needsPrincipalRoot(c, op, reals), mayLeaveReals(op, reals):
		return c.applyInPlane(op, args)
	}
	x, err := c.Apply(op, reals)
	switch {
	case errors.Is(err, link.ErrNotReal):
		return c.applyInPlane(op, args)
	case err != nil || givesReal(op):
		return x, err
	}
	return c.keptComplex(x)
}

// givesReal reports whether the result of op on reals that are held as complex values is a mere real.
func givesReal(op number.Op) bool {
	return op == number.Abs || op == number.Sign || op == number.Equal || op == number.NotEqual || op == number.Count
}

// needsPrincipalRoot reports whether op takes a root of a negative real, where the real root of an
// odd degree is not the principal one.
func needsPrincipalRoot(c *Context, op number.Op, reals []Value) bool {
	if op != number.Pow && op != number.Root && op != number.Cbrt {
		return false
	}
	if _, isWhole := reals[len(reals)-1].Word(); isWhole && op == number.Pow {
		return false
	}
	return newPlane(c).sign(reals[0].number) < 0
}

// mayLeaveReals reports whether op could be complex on a part of the interval that an operand stands
// for. The real rule would not fail there, but leave that part out as a gap.
func mayLeaveReals(op number.Op, reals []Value) bool {
	switch op {
	case number.Sqrt, number.Ln, number.Log, number.Log2, number.Log10,
		number.Asin, number.Acos, number.Acosh, number.Atanh:
		return slices.ContainsFunc(reals, Value.Varies)
	}
	return false
}

// applyToRealsOnly carries out an operation that has no meaning off the real line, such as "<".
func (c *Context) applyToRealsOnly(op number.Op, args []Value) (Value, error) {
	p := newPlane(c)
	for i, x := range args {
		re, im := Parts(x)
		if im.number.Varies() || p.sign(im.number) != 0 {
			return Value{}, notReal(op, x)
		}
		args[i] = re
	}
	if p.err != nil {
		return Value{}, p.err
	}
	return c.Apply(op, args)
}

const realPartHint = "take its abs, re, im or arg"

func notReal(op number.Op, x Value) error {
	message := operationName(op) + " cannot take " + Describe(x)
	switch op {
	case number.Less, number.LessEqual, number.Greater, number.GreaterEqual, number.Min, number.Max, number.Median:
		message += ": complex numbers have no order"
	}
	return wrongKind(message, realPartHint)
}

func hasComplexRule(op number.Op) bool {
	switch op {
	case number.Add, number.Sub, number.Sum, number.Avg, number.Neg, number.Round, number.Count,
		number.Mul, number.Div, number.Product, number.Pow, number.Root, number.Sqrt, number.Cbrt,
		number.Abs, number.Sign, number.Equal, number.NotEqual, number.Log, number.FromDegrees:
		return true
	}
	return complexFunction(op) != nil
}

// applyInPlane carries out an operation for which hasComplexRule holds, on complex or real operands.
func (c *Context) applyInPlane(op number.Op, args []Value) (Value, error) {
	p := newPlane(c)
	switch op {
	case number.Count:
		return Int(int64(len(args))), nil
	case number.Add, number.Sub, number.Sum, number.Avg, number.Neg, number.FromDegrees:
		return p.partByPart(op, args)
	case number.Equal, number.NotEqual:
		return p.equality(op, args)
	case number.Round:
		return p.rounded(args)
	case number.Abs:
		axis, z := p.locate(op, args[0])
		return axis.At(p.abs(z)), p.err
	case number.Sign:
		_, z := p.locate(op, args[0])
		return p.result(Axis{}, p.over(z, p.abs(z)))
	}
	unit, points := p.withoutUnits(op, args)
	if p.err != nil {
		return Value{}, p.err
	}
	z := p.inRadians(func() point { return p.formula(op, points) })
	axis, factor, err := Coordinate(unit, operationName(op))
	if err != nil {
		return Value{}, err
	}
	return p.result(axis, p.times(z, factor))
}

// formula returns the result of an operation on points that is no mere sum.
func (p *plane) formula(op number.Op, args []point) point {
	z := args[0]
	switch op {
	case number.Mul, number.Product:
		return p.multiplyAll(args)
	case number.Div:
		return p.div(z, args[1])
	case number.Sqrt:
		return p.sqrt(z)
	case number.Cbrt:
		return p.root(z, point{re: number.Int(3)})
	case number.Root:
		return p.root(z, args[1])
	case number.Pow:
		return p.pow(z, args[1])
	case number.Log:
		if len(args) == 1 {
			return p.log10(z)
		}
		return p.log(z, args[1])
	}
	return complexFunction(op)(p, z)
}

// locate is pointOf for an operand of op.
func (p *plane) locate(op number.Op, x Value) (Axis, point) {
	axis, z, ok := pointOf(x)
	if !ok && p.err == nil {
		p.err = wrongKind(operationName(op)+" cannot take both a complex number and "+Describe(x), "")
	}
	return axis, z
}

// result returns z on an axis, or else the error of the calculation.
func (p *plane) result(axis Axis, z point) (Value, error) {
	if p.err != nil {
		return Value{}, p.err
	}
	return p.context.complexAt(axis, z)
}

// onOneAxis returns the axis that a sum of the operands has, and where each lies on it. Adding their
// units gives that axis, the scale of each, and the usual error if they do not go together.
func (p *plane) onOneAxis(op number.Op, args []Value) (Axis, []point) {
	axes, points := make([]Axis, len(args)), make([]point, len(args))
	for i, x := range args {
		axes[i], points[i] = p.locate(op, x)
	}
	if op != number.Sub {
		op = number.Add
	}
	common := axes[0]
	for _, axis := range axes {
		if !axis.Same(common) {
			common, _ = AxisOf(p.applyToUnits(op, common.At(nought), axis.At(nought)), "")
		}
	}
	for i, axis := range axes {
		if !axis.Same(common) {
			points[i] = p.times(points[i], p.applyToUnits(number.Add, common.At(nought), axis.At(unity)).number)
		}
	}
	return common, points
}

func (p *plane) applyToUnits(op number.Op, args ...Value) (result Value) {
	if p.err == nil {
		result, p.err = p.context.Apply(op, args)
	}
	return result
}

// partByPart carries out an operation that is linear.
func (p *plane) partByPart(op number.Op, args []Value) (Value, error) {
	axis, points := p.onOneAxis(op, args)
	if op == number.FromDegrees && !axis.IsPlain() {
		return Value{}, needsPlainNumbers(op, args)
	}
	res, ims := make([]number.Value, len(points)), make([]number.Value, len(points))
	for i, z := range points {
		res[i], ims[i] = z.re, z.im
	}
	return p.result(axis, point{p.do(op, res...), p.do(op, ims...)})
}

// equality compares two values. Zero is the same in every unit, so a plain 0 may stand on either side.
func (p *plane) equality(op number.Op, args []Value) (Value, error) {
	for i, x := range args {
		if x.Real().IsZero() {
			re, _ := Parts(args[1-i])
			args[i] = Value{kind: re.kind}
		}
	}
	_, points := p.onOneAxis(op, args)
	if p.equal(points[0], points[1]) == (op == number.Equal) {
		return Int(1), p.err
	}
	return Int(0), p.err
}

// rounded rounds each part, to any places that are given.
func (p *plane) rounded(args []Value) (Value, error) {
	axis, z := p.locate(number.Round, args[0])
	var places []number.Value
	for _, x := range args[1:] {
		n, err := x.Number("the places of round")
		if err != nil {
			return Value{}, err
		}
		places = append(places, n)
	}
	round := func(n number.Value) number.Value { return p.do(number.Round, append([]number.Value{n}, places...)...) }
	return p.result(axis, point{round(z.re), round(z.im)})
}

// withoutUnits parts the operands into their points, and what op makes of their units: an amount
// that the result is to be multiplied by.
func (p *plane) withoutUnits(op number.Op, args []Value) (unit Value, points []point) {
	units, hasUnit := make([]Value, len(args)), false
	points = make([]point, len(args))
	for i, x := range args {
		var axis Axis
		axis, points[i] = p.locate(op, x)
		units[i], hasUnit = axis.At(unity), hasUnit || !axis.IsPlain()
	}
	switch {
	case !hasUnit || p.err != nil:
		return Int(1), points
	case op == number.Pow || op == number.Root:
		if IsComplex(args[1].Real()) {
			return p.refuseUnits(units, wrongKind("a complex power takes no unit, in its base or its exponent", "")), points
		}
		units[1] = args[1].Real()
	case op != number.Mul && op != number.Div && op != number.Product && op != number.Sqrt && op != number.Cbrt:
		return p.refuseUnits(units, needsPlainNumbers(op, args)), points
	}
	return p.applyToUnits(op, units...), points
}

// refuseUnits fails with refusal, unless the units are mere currency signs, which are dropped.
func (p *plane) refuseUnits(units []Value, refusal error) Value {
	if slices.ContainsFunc(units, func(u Value) bool { return !IsNumber(u) }) {
		p.err = refusal
	}
	return Int(1)
}
