package interval

import "opcalc/eval/number/internal/ball"

// A Calc does arithmetic on intervals. Each result holds the true one for every choice
// of numbers in the operands.
type Calc struct{ Balls ball.Calc }

// Enclose returns an interval that holds b.
func (c Calc) Enclose(b ball.Ball) Interval {
	if !b.Known() {
		return Entire
	}
	lo, hi := c.Balls.Ends(b)
	return Interval{Bound{point: lo}, Bound{point: hi}}
}

// Ball returns a ball that holds a bounded x.
func (c Calc) Ball(x Interval) ball.Ball { return c.Balls.Between(x.Lo.point, x.Hi.point) }

// Pi returns π.
func (c Calc) Pi() Interval { return c.Enclose(c.Balls.Pi()) }

// Width returns an upper bound on the distance between the ends of x.
func (c Calc) Width(x Interval) Bound { return c.sum(x.Hi, x.Lo.neg()).Hi }

// Accuracy returns to about how many bits the numbers of x agree. If x holds zero, that
// is how many zero bits they have after the point. x is not a point.
func (c Calc) Accuracy(x Interval) int64 {
	width := c.Width(x).Top()
	if x.Sign() == 0 {
		return max(-width, 0)
	}
	return max(x.Top()-width, 0)
}

// Share returns about how far along a bounded axis b lies, from 0 to 1.
func (c Calc) Share(axis Interval, b Bound) float64 {
	along := c.Div(c.Sub(b.Only(), axis.Lo.Only()), c.Width(axis).Only())
	return min(max(along.Lo.Float(), 0), 1)
}

// Widen returns x with a margin on both sides.
func (c Calc) Widen(x Interval, margin Bound) Interval {
	return c.Add(x, Interval{margin.neg(), margin})
}

// sum takes bounds that are not opposite infinities.
func (c Calc) sum(a, b Bound) Interval {
	switch {
	case !a.Finite() || b.Sign() == 0:
		return a.Only()
	case !b.Finite() || a.Sign() == 0:
		return b.Only()
	}
	return c.Enclose(c.Balls.Add(a.point, b.point))
}

// product takes zero times an infinity as zero, since no interval holds its infinite end.
func (c Calc) product(a, b Bound) Interval {
	switch {
	case a.Sign() == 0 || b.Sign() == 0:
		return zero
	case !a.Finite() || !b.Finite():
		return Bound{infinity: a.Sign() * b.Sign()}.Only()
	}
	return c.Enclose(c.Balls.Mul(a.point, b.point))
}

// Add returns x+y.
func (c Calc) Add(x, y Interval) Interval {
	return Interval{c.sum(x.Lo, y.Lo).Lo, c.sum(x.Hi, y.Hi).Hi}
}

// Sub returns x-y.
func (c Calc) Sub(x, y Interval) Interval { return c.Add(x, y.Neg()) }

// Mul returns x·y.
func (c Calc) Mul(x, y Interval) Interval {
	switch {
	case x.Lo.Sign() >= 0 && y.Lo.Sign() >= 0:
		return Interval{c.product(x.Lo, y.Lo).Lo, c.product(x.Hi, y.Hi).Hi}
	case x.Lo.Sign() < 0 && x.Hi.Sign() <= 0:
		return c.Mul(x.Neg(), y).Neg()
	case y.Lo.Sign() < 0 && y.Hi.Sign() <= 0:
		return c.Mul(x, y.Neg()).Neg()
	}
	return Interval{
		Lo: lesser(c.product(x.Lo, y.Hi).Lo, c.product(x.Hi, y.Lo).Lo),
		Hi: greater(c.product(x.Lo, y.Lo).Hi, c.product(x.Hi, y.Hi).Hi),
	}
}

// reciprocal returns 1/x for the numbers of x that are not zero.
func (c Calc) reciprocal(x Interval) Interval {
	switch {
	case x.Straddles() || x.IsZero():
		return Entire
	case x.Lo.Sign() < 0:
		return c.reciprocal(x.Neg()).Neg()
	}
	z := notNegative
	if x.Hi.Finite() {
		z.Lo = c.Enclose(c.Balls.Div(one.Lo.point, x.Hi.point)).Lo
	}
	if x.Lo.Sign() > 0 {
		z.Hi = c.Enclose(c.Balls.Div(one.Lo.point, x.Lo.point)).Hi
	}
	return z
}

// Div returns x/y for the numbers of y that are not zero.
func (c Calc) Div(x, y Interval) Interval {
	if x.IsPoint() && y.IsPoint() && !y.IsZero() {
		return c.Enclose(c.Balls.Div(x.Lo.point, y.Lo.point))
	}
	return c.Mul(x, c.reciprocal(y))
}

// Scale10 returns x·10^n.
func (c Calc) Scale10(x Interval, n int64) Interval {
	return c.Mul(x, c.Enclose(c.Balls.Scale10(one.Lo.point, n)))
}
