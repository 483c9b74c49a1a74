package interval

import (
	"math/big"

	"opcalc/eval/number/internal/ball"
)

// This file gives the values that each function takes over an interval in its domain.

// rising returns the values over x of a function that never falls, given an enclosure
// of its value, or of its limit, at any one bound.
func rising(x Interval, at func(Bound) Interval) Interval {
	if x.IsPoint() {
		return at(x.Lo)
	}
	return Interval{at(x.Lo).Lo, at(x.Hi).Hi}
}

// oddRising is rising for an odd function, of which at gives the half from zero on.
func oddRising(x Interval, at func(Bound) Interval) Interval {
	return rising(x, func(b Bound) Interval {
		if b.Sign() < 0 {
			return at(b.neg()).Neg()
		}
		return at(b)
	})
}

// hugeTop is the size, in bits, past which package ball does not enclose an exponential.
const hugeTop = 34

// huge holds exp, sinh and cosh of any bound whose Top is past hugeTop.
var huge = Interval{one.Lo.Shift(1 << (hugeTop - 2)), plusInfinity}

func (c Calc) exp(x Interval) Interval {
	return rising(x, func(b Bound) Interval {
		switch {
		case b.Top() <= hugeTop:
			return c.Enclose(c.Balls.Exp(b.point))
		case b.Sign() > 0:
			return huge
		}
		return c.reciprocal(huge)
	})
}

// log takes an x that is not negative, and is not only zero.
func (c Calc) log(x Interval) Interval {
	return rising(x, func(b Bound) Interval {
		if b.Sign() == 0 || !b.Finite() {
			return Entire
		}
		return c.Enclose(c.Balls.Log(b.point))
	})
}

// sqrt leaves out any part of x that is negative.
func (c Calc) sqrt(x Interval) Interval {
	return rising(x, func(b Bound) Interval {
		switch {
		case b.Sign() <= 0:
			return zero
		case !b.Finite() || b.Cmp(one.Lo) == 0:
			return b.Only()
		}
		return c.Enclose(c.Balls.Root(b.point, 2))
	})
}

// power returns x^y for an x that is not negative, with 0^y as its limit. The exponent
// is a constant that is not zero.
func (c Calc) power(x, y Interval) Interval {
	switch {
	case !x.IsZero():
		return c.exp(c.Mul(y, c.log(x)))
	case y.Sign() > 0:
		return zero
	}
	return notNegative
}

// powerInt returns x^n for n ≥ 0.
func (c Calc) powerInt(x Interval, n int64) Interval {
	at := func(b Bound) Interval {
		switch {
		case n == 1 || b.Sign() == 0 || !b.Finite():
			return b.Only()
		case n > ball.MaxAnyBase:
			return c.power(b.Only(), Int(n))
		}
		return c.Enclose(c.Balls.PowInt(b.point, n)).within(notNegative)
	}
	switch {
	case n == 0:
		return one
	case n%2 == 0:
		return rising(x.Abs(), at)
	}
	return oddRising(x, at)
}

func (c Calc) square(x Interval) Interval { return c.powerInt(x, 2) }

func (c Calc) sin(x Interval) Interval { return c.wave(x, c.Balls.Sin, 1) }

func (c Calc) cos(x Interval) Interval { return c.wave(x, c.Balls.Cos, 0) }

// wave returns the values of a sine or cosine f, whose crest is at so many quarter
// turns. They are those at the ends of x, and ±1 where x may hold a crest or a trough.
func (c Calc) wave(x Interval, f func(ball.Ball) ball.Ball, crest int64) Interval {
	const wholeTurnTop = 4 // a width with a greater Top exceeds 2π
	if x.Top() > c.Balls.Prec || c.Width(x).Top() > wholeTurnTop {
		return unit
	}
	y := c.Enclose(f(x.Lo.point))
	if x.IsPoint() {
		return y.within(unit)
	}
	y = y.Hull(c.Enclose(f(x.Hi.point)))
	quarters := c.Sub(c.Div(x, c.Pi().Shift(-1)), Int(crest))
	last := quarters.Hi.Floor()
	for k := quarters.Lo.Ceil(); k.Cmp(last) <= 0; k.Add(k, big.NewInt(1)) {
		switch {
		case k.Bit(0) == 1:
		case k.Bit(1) == 0:
			y.Hi = unit.Hi
		default:
			y.Lo = unit.Lo
		}
	}
	return y.within(unit)
}

func (c Calc) atan(x Interval) Interval {
	return oddRising(x, func(b Bound) Interval {
		if !b.Finite() {
			return c.Pi().Shift(-1)
		}
		return c.Enclose(c.Balls.Atan(b.point))
	})
}

func (c Calc) asin(x Interval) Interval {
	quarterTurn := c.Pi().Shift(-1)
	return oddRising(x, func(b Bound) Interval {
		if b.Cmp(one.Lo) >= 0 {
			return quarterTurn
		}
		return c.Enclose(c.Balls.Asin(b.point)).within(Interval{zero.Lo, quarterTurn.Hi})
	})
}

// growing evaluates sinh or cosh at a bound that is not negative.
func (c Calc) growing(f func(ball.Ball) ball.Ball) func(Bound) Interval {
	return func(b Bound) Interval {
		if b.Top() > hugeTop {
			return huge
		}
		return c.Enclose(f(b.point))
	}
}

func (c Calc) sinh(x Interval) Interval { return oddRising(x, c.growing(c.Balls.Sinh)) }

func (c Calc) cosh(x Interval) Interval { return rising(x.Abs(), c.growing(c.Balls.Cosh)) }

func (c Calc) tanh(x Interval) Interval {
	return oddRising(x, func(b Bound) Interval {
		if !b.Finite() {
			return one
		}
		return c.Enclose(c.Balls.Tanh(b.point)).within(unit)
	})
}

func (c Calc) asinh(x Interval) Interval {
	return oddRising(x, func(b Bound) Interval {
		if !b.Finite() {
			return notNegative
		}
		return c.Enclose(c.Balls.Asinh(b.point))
	})
}

func (c Calc) acosh(x Interval) Interval {
	return rising(x, func(b Bound) Interval {
		switch {
		case !b.Finite():
			return notNegative
		case b.Cmp(one.Lo) <= 0:
			return zero
		}
		return c.Enclose(c.Balls.Acosh(b.point)).within(notNegative)
	})
}

// logGamma returns ln Γ(x) for a bounded x of at least 2, where it rises.
func (c Calc) logGamma(x Interval) Interval { return rising(x, c.logGammaAt) }

func (c Calc) logGammaAt(b Bound) Interval { return c.Enclose(c.Balls.LogGamma(b.point)) }

// digamma returns the slope of ln Γ over a bounded x of at least 2. That function is
// convex, so its slope lies between those of a chord before x and a chord after it.
//
// For a wide x it is enough, and far quicker, that the slope rises, and is above
// ln x - 1/(2x) - 1/(12x²) by less than 1/(120x⁴).
func (c Calc) digamma(x Interval) Interval {
	const wideTop = -10
	if c.Width(x).Top() > wideTop {
		return rising(x, func(b Bound) Interval {
			inverse := c.reciprocal(b.Only())
			square := c.square(inverse)
			least := c.Sub(c.Sub(c.log(b.Only()), inverse.Shift(-1)), c.Div(square, Int(12)))
			return least.Hull(c.Add(least, c.Div(c.square(square), Int(120))))
		})
	}
	chord := func(from, to Bound) Interval {
		rise := c.Sub(c.logGammaAt(to), c.logGammaAt(from))
		return c.Div(rise, c.Sub(to.Only(), from.Only()))
	}
	length := x.Lo.Shift(-c.Balls.Prec/2 - 2).Only()
	before, after := c.Sub(x, length).Lo, c.Add(x, length).Hi
	return Interval{chord(before, x.Lo).Lo, chord(x.Hi, after).Hi}
}
