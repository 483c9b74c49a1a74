package eval

import (
	"math/big"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A calculation is a run of operations on plain numbers. It stops at its first error,
// so that a formula can be written as one.
type calculation struct {
	env *Env
	err error
}

func (c *calculation) do(op number.Op, args ...number.Value) number.Value {
	if c.err != nil {
		return number.Value{}
	}
	var v number.Value
	v, c.err = c.env.Numbers.Apply(c.env.ctx, op, args)
	return v
}

// holds carries out a comparison.
func (c *calculation) holds(op number.Op, a, b number.Value) bool {
	return c.do(op, a, b) != number.Value{}
}

// ratio returns a fraction that is not negative.
func (c *calculation) ratio(r *big.Rat) number.Value {
	if c.err != nil {
		return number.Value{}
	}
	var v number.Value
	v, c.err = c.env.Numbers.Parse(c.env.ctx, r.String())
	return v
}

// rescale returns an amount in another unit of the same dimension.
func (c *calculation) rescale(v number.Value, from, to units.Unit) number.Value {
	if from.Same(to) {
		return v
	}
	factor := from.In(to)
	v = c.do(number.Mul, v, c.ratio(factor.Ratio))
	if factor.Pi == 0 {
		return v
	}
	op := number.Mul
	if factor.Pi < 0 {
		op = number.Div
	}
	power := number.Int(int64(max(factor.Pi, -factor.Pi)))
	return c.do(op, v, c.do(number.Pow, c.do(number.Pi), power))
}

// valueIn returns x in another unit of the same dimension. Unlike rescale it heeds where
// a scale of temperature has its zero.
func (c *calculation) valueIn(x operand, to units.Unit) number.Value {
	v, from := x.value, unitOf(x)
	if from.Same(to) {
		return v
	}
	if offset := from.Offset(); offset != nil {
		v = c.do(number.Add, v, c.ratio(offset))
	}
	v = c.rescale(v, from, to)
	if offset := to.Offset(); offset != nil {
		v = c.do(number.Sub, v, c.ratio(offset))
	}
	return v
}

// result returns v in a unit, or else the error of the calculation.
func (c *calculation) result(v number.Value, unit units.Unit) (operand, error) {
	if c.err != nil {
		return operand{}, c.err
	}
	return measured(v, unit)
}

// smallInteger returns v if it is a whole number of moderate size. It is exact about
// that, so a real counts if it is equal to one.
func (c *calculation) smallInteger(v number.Value) (n int64, ok bool) {
	const limit = 1 << 40
	if c.err == nil && v.Varies() {
		c.err = &lexer.Error{Kind: lexer.SyntaxError,
			Message: "a date, or the power of a unit, cannot depend on the variable of a solve or a plot"}
	}
	if !c.holds(number.Less, c.do(number.Abs, v), number.Int(limit)) {
		return 0, false
	}
	floor := c.do(number.Floor, v)
	d, isDecimal := floor.Decimal()
	return d.IntPart(), isDecimal && c.holds(number.Equal, v, floor)
}
