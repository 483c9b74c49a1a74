package number

import (
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// statistic does the operations that take a list of numbers.
func (c *Context) statistic(op Op, args []Value) Value {
	order := func(x, y Value) int {
		bigmath.Poll(c.ctx)
		return c.cmp(x, y)
	}
	count := Int(int64(len(args)))
	switch op {
	case Min:
		return slices.MinFunc(args, order)
	case Max:
		return slices.MaxFunc(args, order)
	case Median:
		sorted := slices.SortedFunc(slices.Values(args), order)
		return c.statistic(Avg, sorted[(len(args)-1)/2:len(args)/2+1])
	case Hypot:
		return c.sqrt(c.sumOfSquares(args, zero))
	case Stdev:
		return c.sqrt(c.div(c.sumOfSquares(args, c.statistic(Avg, args)), c.sub(count, one)))
	}
	sum := zero
	for _, x := range args {
		bigmath.Poll(c.ctx)
		sum = c.add(sum, x)
	}
	if op == Avg {
		return c.div(sum, count)
	}
	return sum
}

func (c *Context) sumOfSquares(args []Value, center Value) Value {
	squares := make([]Value, len(args))
	for i, x := range args {
		bigmath.Poll(c.ctx)
		d := c.sub(x, center)
		squares[i] = c.mul(d, d)
	}
	return c.statistic(Sum, squares)
}
