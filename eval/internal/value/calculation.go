package value

import (
	"math/big"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// A calculation is a run of operations on plain numbers. It stops at its first error,
// so that a formula can be written as one.
type calculation struct {
	context *Context
	err     error
}

func (calc *calculation) do(op number.Op, args ...number.Value) number.Value {
	if calc.err != nil {
		return number.Value{}
	}
	var v number.Value
	v, calc.err = calc.context.Numbers.Apply(calc.context.Ctx, op, args)
	return v
}

// holds carries out a comparison.
func (calc *calculation) holds(op number.Op, a, b number.Value) bool {
	return calc.do(op, a, b) != number.Value{}
}

// ratio returns a fraction that is not negative.
func (calc *calculation) ratio(r *big.Rat) number.Value { return calc.parse(r.String()) }

// parse returns the value of a numeral without a sign.
func (calc *calculation) parse(numeral string) number.Value {
	if calc.err != nil {
		return number.Value{}
	}
	var v number.Value
	v, calc.err = calc.context.Numbers.Parse(calc.context.Ctx, numeral)
	return v
}

// rescale returns an amount in another unit of the same dimension.
func (calc *calculation) rescale(v number.Value, from, to units.Unit) number.Value {
	if from.Same(to) {
		return v
	}
	calc.context.checkCalories(from, to)
	factor := from.In(to)
	v = calc.do(number.Mul, v, calc.ratio(factor.Ratio))
	if factor.Pi == 0 {
		return v
	}
	op := number.Mul
	if factor.Pi < 0 {
		op = number.Div
	}
	power := number.Int(int64(max(factor.Pi, -factor.Pi)))
	return calc.do(op, v, calc.do(number.Pow, calc.do(number.Pi), power))
}

// valueIn returns x in another unit of the same dimension. Unlike rescale it heeds where
// a scale of temperature has its zero.
func (calc *calculation) valueIn(x Value, to units.Unit) number.Value {
	v, from := x.number, UnitOf(x)
	if from.Same(to) {
		return v
	}
	if offset := from.Offset(); offset != nil {
		v = calc.do(number.Add, v, calc.ratio(offset))
	}
	v = calc.rescale(v, from, to)
	if offset := to.Offset(); offset != nil {
		v = calc.do(number.Sub, v, calc.ratio(offset))
	}
	return v
}

// result returns v in a unit, or else the error of the calculation.
func (calc *calculation) result(v number.Value, unit units.Unit) (Value, error) {
	if calc.err != nil {
		return Value{}, calc.err
	}
	return WithUnit(v, unit)
}

// smallInteger returns v if it is a whole number of moderate size. It is exact about
// that, so a real counts if it is equal to one.
func (calc *calculation) smallInteger(v number.Value) (n int64, ok bool) {
	const limit = 1 << 40
	if calc.err == nil && v.Varies() {
		calc.err = fault.Syntax("a date, or the power of a unit, cannot depend on the variable of a solve or a plot", "")
	}
	if !calc.holds(number.Less, calc.do(number.Abs, v), number.Int(limit)) {
		return 0, false
	}
	floor := calc.do(number.Floor, v)
	d, isDecimal := floor.Decimal()
	return d.IntPart(), isDecimal && calc.holds(number.Equal, v, floor)
}
