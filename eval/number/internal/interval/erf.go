package interval

import "opcalc/eval/number/internal/ball"

// This file has the error function, and the inverse of the normal distribution.

// Erf returns the error function.
func (p *Path) Erf(u Jet) Jet {
	return p.analytic(u, erfRule, p.erf, func(x, _ Interval) Interval { return p.erfSlope(x) })
}

// Erfc returns 1 - erf u, which stays narrow however small it is.
func (p *Path) Erfc(u Jet) Jet {
	return p.analytic(p.Neg(u), erfcOfNegativeRule, p.erfcOfNegative, func(x, _ Interval) Interval { return p.erfSlope(x) })
}

// NormInv returns the point at which the standard normal distribution reaches u.
func (p *Path) NormInv(u Jet) Jet {
	u = p.positive(u)
	switch {
	case u.Range.Lo.Cmp(one.Lo) >= 0:
		p.NoValue()
	case u.Range.Hi.Cmp(one.Hi) >= 0:
		u = p.Rough(Interval{u.Range.Lo, one.Hi})
	}
	return p.analytic(u, normInvRule, p.normInv, func(_, y Interval) Interval {
		return p.Calc.Mul(p.sqrt(p.Pi().Shift(1)), p.exp(p.square(y).Shift(-1)))
	})
}

func erfRule() rule {
	return ruleOfOne(ball.Calc.Erf, entire(func(c Calc, z Box) Box { return c.byErfSlope(z, c.erf) }))
}

func erfcOfNegativeRule() rule {
	return ruleOfOne(
		func(c ball.Calc, x ball.Ball) ball.Ball { return c.Erfc(x.Neg()) },
		entire(func(c Calc, z Box) Box { return c.byErfSlope(z, c.erfcOfNegative) }))
}

// byErfSlope is bySlope for a function whose slope is that of erf.
func (c Calc) byErfSlope(z Box, f func(Interval) Interval) Box {
	height := z.Im.Hull(zero)
	rise := Box{zero, c.Mul(height, c.erfSlope(zero))}
	return c.boxAdd(Box{f(z.Re), zero}, c.boxMul(rise, c.boxExp(c.boxSquare(Box{z.Re, height}).neg())))
}

func normInvRule() rule { return ruleOfOne(ball.Calc.NormInv, Calc.boxNormInv) }

// boxNormInv goes up and down from the real line by the equation w' = √(2π)·exp(w²/2). It tries a
// margin round the real values. If that slope cannot carry w to the edge of the margin, then w
// stays within it, and so is analytic.
func (c Calc) boxNormInv(z Box) (Box, bool) {
	values := c.normInv(z.Re)
	if !values.Bounded() {
		return z, false
	}
	most := c.reciprocal(c.Add(one, values.Abs())).Lo
	margin := Interval{most.neg(), most}
	w := Box{c.Add(values, margin.Shift(1)), margin.Shift(1)}
	rise := c.boxMul(Box{zero, c.Mul(z.Im.Hull(zero), c.sqrt(c.Pi().Shift(1)))}, c.boxExp(c.boxSquare(w).shift(-1)))
	return c.boxAdd(Box{values, zero}, rise), margin.Holds(rise.Re) && margin.Holds(rise.Im)
}

func (c Calc) erf(x Interval) Interval {
	return oddRising(x, func(b Bound) Interval {
		if !b.Finite() {
			return one
		}
		return c.Enclose(c.Balls.Erf(b.point)).within(unit)
	})
}

// erfcOfNegative returns erfc(-x), which rises from 0 to 2.
func (c Calc) erfcOfNegative(x Interval) Interval {
	all := Interval{zero.Lo, one.Hi.Shift(1)}
	return rising(x, func(b Bound) Interval {
		if !b.Finite() {
			return all
		}
		return c.Enclose(c.Balls.Erfc(b.point.Neg())).within(all)
	})
}

func (c Calc) erfSlope(x Interval) Interval {
	return c.Div(c.exp(c.square(x).Neg()), c.sqrt(c.Pi())).Shift(1)
}

// normInv takes an x from 0 to 1. At either of those its ball is unknown, so the bound is infinite.
func (c Calc) normInv(x Interval) Interval {
	return rising(x, func(b Bound) Interval { return c.Enclose(c.Balls.NormInv(b.point)) })
}
