package interval

// This file has the error function, and the inverse of the normal distribution.

// Erf returns the error function.
func (p *Path) Erf(u Jet) Jet {
	return p.chain(u, p.erf, func(x, _ Interval) Interval { return p.erfSlope(x) })
}

// Erfc returns 1 - erf u, which stays narrow however small it is.
func (p *Path) Erfc(u Jet) Jet {
	return p.chain(p.Neg(u), p.erfcOfNegative, func(x, _ Interval) Interval { return p.erfSlope(x) })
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
	return p.chain(u, p.normInv, func(_, y Interval) Interval {
		return p.Calc.Mul(p.sqrt(p.Pi().Shift(1)), p.exp(p.square(y).Shift(-1)))
	})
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
