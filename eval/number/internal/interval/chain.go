package interval

// This file gives each function of a jet: its domain, its values and its derivative.

// Exp returns e^u.
func (p *Path) Exp(u Jet) Jet {
	return p.analytic(u, expRule, p.exp, func(_, y Interval) Interval { return y })
}

// Ln returns the natural logarithm.
func (p *Path) Ln(u Jet) Jet {
	z := p.analytic(p.positive(u), lnRule, p.log, func(x, _ Interval) Interval { return p.reciprocal(x) })
	if u.CrossesAtCenter() && u.Range.Hi.Top() <= -2 {
		z.log = &logarithm{one, u.slope, u.Range.Hi}
	}
	return z
}

// Sqrt returns the square root.
func (p *Path) Sqrt(u Jet) Jet {
	derivative := func(_, y Interval) Interval { return p.reciprocal(y.Shift(1)) }
	return p.analytic(p.restrict(u, notNegative), sqrtRule, p.sqrt, derivative)
}

// PowInt returns u^n, for an n that is not the least int64.
func (p *Path) PowInt(u Jet, n int64) Jet {
	switch {
	case n == 0:
		return Constant(one)
	case n < 0:
		return p.Div(Constant(one), p.PowInt(u, -n))
	}
	return p.analytic(u, func() rule { return powIntRule(n) },
		func(x Interval) Interval { return p.powerInt(x, n) },
		func(x, _ Interval) Interval { return p.Calc.Mul(Int(n), p.powerInt(x, n-1)) })
}

// A Symmetry says what a constant power does to a negative base.
type Symmetry uint8

// The symmetries. Only a fraction with an odd denominator takes a negative base.
const (
	OneSided Symmetry = iota // there is no value
	Even                     // the numerator is even, so (-x)^y is x^y
	Odd                      // the numerator is odd, so (-x)^y is -(x^y)
)

// PowConstant returns u^y for a constant y of known sign.
func (p *Path) PowConstant(u Jet, y Interval, symmetry Symmetry) Jet {
	if y.Sign() < 0 {
		return p.Div(Constant(one), p.PowConstant(u, y.Neg(), symmetry))
	}
	switch symmetry {
	case OneSided:
		u = p.restrict(u, notNegative)
	case Even:
		u = p.Abs(u)
	case Odd:
		if u.Range.Sign() < 0 {
			return p.Neg(p.PowConstant(p.Neg(u), y, Odd))
		}
	}
	if u.Range.Sign() == 0 {
		p.cornered = true
	}
	at := func(b Bound) Interval {
		if !b.Finite() {
			return notNegative
		}
		return p.power(b.Only(), y)
	}
	z := p.chain(u,
		func(x Interval) Interval { return oddRising(x, at) },
		func(x, _ Interval) Interval { return p.Calc.Mul(y, p.power(x.Abs(), p.Calc.Sub(y, one))) })
	return p.record(z, powRule, u, Constant(y))
}

// Pow returns u^v for an exponent that varies. A negative base has a power at every
// fraction with an odd denominator, and these scattered values have either sign.
func (p *Path) Pow(u, v Jet) Jet {
	sides := 1
	if u.Range.Lo.Sign() < 0 && u.Range.Hi.Sign() >= 0 {
		sides = 2
	}
	if p.Fork(sides) == 0 && u.Range.Lo.Sign() < 0 {
		p.scattered = true
		size := p.Exp(p.Mul(v, p.Ln(p.Neg(u)))).Range
		if p.Fork(2) == 0 {
			return p.Rough(size.Neg())
		}
		return p.Rough(size)
	}
	switch {
	case u.Range.Hi.Sign() > 0:
		return p.Exp(p.Mul(v, p.Ln(u)))
	case v.Range.Sign() < 0:
		p.NoValue()
	case v.Range.Sign() == 0 && (v.Range.Hi.Sign() == 0 || p.Fork(2) == 0):
		p.Break()
		return Constant(one) // 0^0
	}
	return Constant(zero)
}

// Sin returns the sine.
func (p *Path) Sin(u Jet) Jet {
	return p.analytic(u, sinRule, p.sin, func(x, _ Interval) Interval { return p.cos(x) })
}

// Cos returns the cosine.
func (p *Path) Cos(u Jet) Jet {
	return p.analytic(u, cosRule, p.cos, func(x, _ Interval) Interval { return p.sin(x).Neg() })
}

// Atan returns the inverse tangent.
func (p *Path) Atan(u Jet) Jet {
	derivative := func(x, _ Interval) Interval { return p.reciprocal(p.Calc.Add(one, p.square(x))) }
	return p.analytic(u, atanRule, p.atan, derivative)
}

// Asin returns the inverse sine.
func (p *Path) Asin(u Jet) Jet {
	derivative := func(x, _ Interval) Interval { return p.reciprocal(p.sqrt(p.Calc.Sub(one, p.square(x)))) }
	return p.analytic(p.restrict(u, unit), asinRule, p.asin, derivative)
}

// Acos returns the inverse cosine.
func (p *Path) Acos(u Jet) Jet { return p.Sub(Constant(p.Pi().Shift(-1)), p.Asin(u)) }

// Atan2 returns the angle of the point (x, y), which jumps on the negative x axis.
func (p *Path) Atan2(y, x Jet) Jet {
	halfTurn := p.Pi()
	switch {
	case x.Range.Sign() > 0:
		return p.Atan(p.Div(y, x))
	case y.Range.Sign() > 0:
		return p.Sub(Constant(halfTurn.Shift(-1)), p.Atan(p.Div(x, y)))
	case y.Range.Sign() < 0:
		return p.Neg(p.Atan2(p.Neg(y), x))
	case x.Range.Sign() == 0:
		p.meet(true)
		return p.Rough(halfTurn.Hull(halfTurn.Neg()))
	case y.Range.Lo.Sign() < 0 && p.Fork(2) == 0:
		halfTurn = halfTurn.Neg()
	}
	return p.Add(Constant(halfTurn), p.Atan(p.Div(y, x)))
}

// Sinh returns the hyperbolic sine.
func (p *Path) Sinh(u Jet) Jet {
	return p.analytic(u, sinhRule, p.sinh, func(x, _ Interval) Interval { return p.cosh(x) })
}

// Cosh returns the hyperbolic cosine.
func (p *Path) Cosh(u Jet) Jet {
	return p.analytic(u, coshRule, p.cosh, func(x, _ Interval) Interval { return p.sinh(x) })
}

// Tanh returns the hyperbolic tangent.
func (p *Path) Tanh(u Jet) Jet {
	derivative := func(x, _ Interval) Interval { return p.reciprocal(p.square(p.cosh(x))) }
	return p.analytic(u, tanhRule, p.tanh, derivative)
}

// Asinh returns the inverse hyperbolic sine.
func (p *Path) Asinh(u Jet) Jet {
	derivative := func(x, _ Interval) Interval { return p.reciprocal(p.sqrt(p.Calc.Add(p.square(x), one))) }
	return p.analytic(u, asinhRule, p.asinh, derivative)
}

// Acosh returns the inverse hyperbolic cosine.
func (p *Path) Acosh(u Jet) Jet {
	derivative := func(x, _ Interval) Interval { return p.reciprocal(p.sqrt(p.Calc.Sub(p.square(x), one))) }
	return p.analytic(p.restrict(u, Interval{one.Lo, plusInfinity}), acoshRule, p.acosh, derivative)
}

// Atanh returns the inverse hyperbolic tangent.
func (p *Path) Atanh(u Jet) Jet {
	twice := p.Sub(p.Ln(p.Add(Constant(one), u)), p.Ln(p.Sub(Constant(one), u)))
	return p.Mul(twice, Constant(one.Shift(-1)))
}

// Digamma returns the slope of ln Γ. Below 2 it uses ψ(x) = ψ(x+1) - 1/x, and further down
// ψ(x) = ψ(1-x) - π/tan(πx). From 2 on its own slope is between 1/x and 1/(x-1).
func (p *Path) Digamma(u Jet) Jet {
	switch {
	case u.Range.Top() > hugeTop:
	case u.Range.Lo.Cmp(Int(2).Lo) >= 0:
		at := func(b Bound) Interval { return p.Enclose(p.Balls.Digamma(b.point)) }
		return p.chain(u,
			func(x Interval) Interval { return rising(x, at) },
			func(x, _ Interval) Interval { return p.reciprocal(x.Hull(p.Calc.Sub(x, one))) })
	case u.Range.Lo.Cmp(Int(-3).Lo) >= 0:
		return p.Sub(p.Digamma(p.Add(u, Constant(one))), p.Div(Constant(one), u))
	case u.Range.Hi.Cmp(Int(-1).Lo) <= 0:
		pi := Constant(p.Pi())
		angle := p.Mul(pi, u)
		return p.Sub(p.Digamma(p.Sub(Constant(one), u)), p.Div(p.Mul(pi, p.Cos(angle)), p.Sin(angle)))
	}
	p.meet(true)
	return p.Rough(Entire)
}

// Gamma returns Γ(u). Below 2 it uses Γ(x) = Γ(x+1)/x, and further down Γ(x)·Γ(1-x) = π/sin(πx).
func (p *Path) Gamma(u Jet) Jet {
	switch {
	case u.Range.Top() > hugeTop:
	case u.Range.Lo.Cmp(Int(2).Lo) >= 0:
		return p.Exp(p.analytic(u, logGammaRule, p.logGamma, func(x, _ Interval) Interval { return p.digamma(x) }))
	case u.Range.Lo.Cmp(Int(-3).Lo) >= 0:
		return p.Div(p.Gamma(p.Add(u, Constant(one))), u)
	case u.Range.Hi.Cmp(Int(-1).Lo) <= 0:
		pi := Constant(p.Pi())
		return p.Div(pi, p.Mul(p.Sin(p.Mul(pi, u)), p.Gamma(p.Sub(Constant(one), u))))
	}
	p.meet(true)
	return p.Rough(Entire)
}
