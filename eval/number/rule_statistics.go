package number

import (
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// The rules here take a list of numbers, which may be long enough to need polling.

// order is cmp for a sort or a search.
func (c *Context) order(x, y Value) int {
	bigmath.Poll(c.ctx)
	return c.cmp(x, y)
}

func (c *Context) least(args []Value) Value    { return slices.MinFunc(args, c.order) }
func (c *Context) greatest(args []Value) Value { return slices.MaxFunc(args, c.order) }

func (c *Context) sum(args []Value) Value     { return c.fold(Add, args) }
func (c *Context) product(args []Value) Value { return c.fold(Mul, args) }

// fold joins one or more numbers by an operation of arithmetic.
func (c *Context) fold(op Op, args []Value) Value {
	z := args[0]
	for _, x := range args[1:] {
		bigmath.Poll(c.ctx)
		z = c.arithmetic(op, z, x)
	}
	return z
}

func (c *Context) count(args []Value) Value { return Int(int64(len(args))) }

func (c *Context) mean(args []Value) Value {
	count := c.count(args)
	first := slices.IndexFunc(args, nearOverflow)
	if first < 0 || !slices.ContainsFunc(args[first+1:], nearOverflow) {
		return c.div(c.sum(args), count)
	}
	// The sum may be beyond the magnitude limit, though the mean is not.
	return c.sum(c.each(Div, args, count))
}

// nearOverflow reports whether a sum of numbers like x may be beyond the magnitude limit.
func nearOverflow(x Value) bool {
	const bound = maxExponent - 20
	if !x.exact() {
		return x.node.ball.Sign() != 0 && x.node.ball.Top() > bitsFor(bound)
	}
	return x.exponent()+int64(float64(x.length())*log10Of2) > bound
}

// each returns the results of an operation of arithmetic on each of args and y.
func (c *Context) each(op Op, args []Value, y Value) []Value {
	results := make([]Value, len(args))
	for i, x := range args {
		bigmath.Poll(c.ctx)
		results[i] = c.arithmetic(op, x, y)
	}
	return results
}

func (c *Context) median(args []Value) Value {
	sorted := slices.Clone(args)
	slices.SortFunc(sorted, c.order)
	return c.mean(sorted[(len(args)-1)/2 : len(args)/2+1])
}

// An arithmetic computes with numbers of one sort: Values, or balls.
type arithmetic[T any] interface {
	Sub(x, y T) T
	Mul(x, y T) T
	Div(x, y T) T
}

// sampleVariance is the variance of a sample of so many values, given their sum and that of
// their squares. It divides by one less than the count. Moving all the values alike does not
// change it, so they may be distances from the first, which keeps the sums short.
func sampleVariance[T any](a arithmetic[T], count, oneLess, sum, squares T) T {
	return a.Div(a.Sub(squares, a.Div(a.Mul(sum, sum), count)), oneLess)
}

// valueArithmetic is the arithmetic of Values, which may vary.
type valueArithmetic struct{ c *Context }

func (a valueArithmetic) Sub(x, y Value) Value { return a.c.do(Sub, x, y) }
func (a valueArithmetic) Mul(x, y Value) Value { return a.c.do(Mul, x, y) }
func (a valueArithmetic) Div(x, y Value) Value { return a.c.do(Div, x, y) }

func (c *Context) varianceFromSums(count int64, sum, squares Value) Value {
	return sampleVariance(valueArithmetic{c}, Int(count), Int(count-1), sum, squares)
}

// variance takes the distances from the mean, whose sum is zero. Nothing cancels then, and a
// ball or an interval of the result is never negative.
func (c *Context) variance(args []Value) Value {
	return c.varianceFromSums(int64(len(args)), zero, c.sumOfSquares(args, c.mean(args)))
}

func (c *Context) stdev(args []Value) Value {
	if slices.ContainsFunc(args, extreme) {
		// The variance may be beyond the magnitude limit, though its root is not.
		distances := c.each(Sub, args, c.mean(args))
		return c.div(c.hypot(distances), c.sqrt(Int(int64(len(args)-1))))
	}
	return c.sqrt(c.variance(args))
}

func (c *Context) hypot(args []Value) Value {
	if slices.ContainsFunc(args, extreme) {
		// The squares may be beyond the magnitude limit, though the result is not.
		return c.real(Hypot, args...)
	}
	return c.sqrt(c.sumOfSquares(args, zero))
}

// sumOfSquares adds the squares of the distances from center.
func (c *Context) sumOfSquares(args []Value, center Value) Value {
	sum := zero
	for _, x := range args {
		bigmath.Poll(c.ctx)
		distance := c.sub(x, center)
		sum = c.add(sum, c.mul(distance, distance))
	}
	return sum
}
