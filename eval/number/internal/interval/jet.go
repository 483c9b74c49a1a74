package interval

// A Jet encloses one subexpression over the interval of a Path.
//
// Beside its values it holds its slopes, and its value at one number of the interval,
// the center. By the mean value theorem these two bound the values again, often far
// more closely: without them x - x would be as wide as twice the interval.
type Jet struct {
	Range         Interval
	center, slope Interval
	// smooth is set if the subexpression is continuous on the whole interval, with
	// slopes in slope wherever it has one. Without it only Range means anything.
	smooth bool
	step   int        // of the trace of the path, whose result this is; 0 if there is none
	log    *logarithm // nil unless the subexpression is one
}

// A logarithm is factor·ln u, for a u that is zero at the center and nowhere else. It is unbounded
// there, but its product with something that is zero there too is not, as that of x·ln x shows.
type logarithm struct {
	factor Interval
	slope  Interval // of u
	top    Bound    // u is at most this, which is below 1/e
}

// scaledBy returns l times a factor. A nil l stays nil.
func (l *logarithm) scaledBy(c Calc, factor Interval) *logarithm {
	if l == nil || !factor.Bounded() {
		return nil
	}
	return &logarithm{c.Mul(l.factor, factor), l.slope, l.top}
}

// times returns the values of w·l, for a smooth w that is zero at the center. There w is u times a
// quotient of their mean slopes, and u·ln u falls from 0 as far as u = 1/e.
func (l *logarithm) times(c Calc, w Jet) Interval {
	dip := c.Mul(l.top.Only(), c.log(l.top.Only())).Hull(zero)
	return c.Mul(c.Mul(l.factor, c.Div(w.slope, l.slope)), dip)
}

// Constant returns the jet of a number that lies in x, and does not vary.
func Constant(x Interval) Jet { return Jet{Range: x, center: x, slope: zero, smooth: true} }

// Smooth reports whether u is continuous on the whole interval, with known slopes.
func (u Jet) Smooth() bool { return u.smooth }

// ZeroAtCenter returns u with the knowledge that it is exactly zero at the center.
func (p *Path) ZeroAtCenter(u Jet) Jet {
	if !u.smooth {
		return u
	}
	return p.smoothJet(u.Range, zero, u.slope)
}

// CrossesAtCenter reports whether u is zero at the center, and by its slope nowhere else.
func (u Jet) CrossesAtCenter() bool { return u.smooth && u.center.IsZero() && u.slope.Sign() != 0 }

// Rough returns a jet of which nothing is known but that its values lie in x.
func (p *Path) Rough(x Interval) Jet {
	p.Break()
	return Jet{Range: x}
}

// partly is Rough for a subexpression that may have no value in a part of the interval.
func (p *Path) partly(x Interval) Jet {
	p.Lack()
	return Jet{Range: x}
}

// meet records whether an operation has met an indeterminate form.
func (p *Path) meet(indeterminate bool) { p.indeterminate = p.indeterminate || indeterminate }

// smoothJet returns a smooth jet, narrowed by the mean value theorem.
func (p *Path) smoothJet(values, center, slope Interval) Jet {
	values = values.within(p.Calc.Add(center, p.Calc.Mul(slope, p.offset)))
	return Jet{Range: values, center: center.within(values), slope: slope, smooth: true}
}

// chain returns f(u), for an f that is continuous over u. The derivative gets the
// values of u, and those of f(u).
func (p *Path) chain(u Jet, f func(Interval) Interval, derivative func(x, y Interval) Interval) Jet {
	values := f(u.Range)
	if !u.smooth {
		return Jet{Range: values}
	}
	return p.smoothJet(values, f(u.center), p.Calc.Mul(derivative(u.Range, values), u.slope))
}

// analytic is chain for a function that has a rule, so that it can be a step of a Trace.
func (p *Path) analytic(
	u Jet, makeRule func() rule, f func(Interval) Interval, derivative func(x, y Interval) Interval,
) Jet {
	return p.record(p.chain(u, f, derivative), makeRule, u)
}

// restrict cuts u to a closed domain. The path has no value if none of u lies there.
func (p *Path) restrict(u Jet, domain Interval) Jet {
	inside, ok := u.Range.Meet(domain)
	if !ok {
		p.NoValue()
	}
	if !domain.Holds(u.Range) {
		return p.partly(inside)
	}
	touches := func(a, b Bound) bool { return a.Finite() && a.Cmp(b) == 0 }
	if touches(domain.Lo, inside.Lo) || touches(domain.Hi, inside.Hi) {
		p.cornered = true
	}
	return u
}

// positive cuts u to the numbers above zero, which its range may still have as its end.
func (p *Path) positive(u Jet) Jet {
	switch {
	case u.Range.Sign() > 0:
		return u
	case u.Range.Hi.Sign() <= 0:
		p.NoValue()
	}
	return p.partly(Interval{zero.Lo, u.Range.Hi})
}

// Neg returns -u.
func (p *Path) Neg(u Jet) Jet {
	z := Jet{Range: u.Range.Neg(), center: u.center.Neg(), slope: u.slope.Neg(), smooth: u.smooth}
	z.log = u.log.scaledBy(p.Calc, unit.Lo.Only())
	return p.record(z, negRule, u)
}

// Add returns u+v.
func (p *Path) Add(u, v Jet) Jet {
	c := p.Calc
	values := c.Add(u.Range, v.Range)
	p.meet(!values.Lo.Finite() && !values.Hi.Finite())
	if !u.smooth || !v.smooth {
		return Jet{Range: values}
	}
	return p.record(p.smoothJet(values, c.Add(u.center, v.center), c.Add(u.slope, v.slope)), addRule, u, v)
}

// Sub returns u-v.
func (p *Path) Sub(u, v Jet) Jet { return p.Add(u, p.Neg(v)) }

// Mul returns u·v.
func (p *Path) Mul(u, v Jet) Jet {
	c := p.Calc
	if u.log != nil {
		u, v = v, u
	}
	if v.log != nil && u.smooth && u.center.IsZero() && u.slope.Bounded() {
		return Jet{Range: v.log.times(c, u)}
	}
	values := c.Mul(u.Range, v.Range)
	p.meet(u.Range.Sign() == 0 && !v.Range.Bounded() || v.Range.Sign() == 0 && !u.Range.Bounded())
	if !u.smooth || !v.smooth {
		return Jet{Range: values, log: v.log.scaledBy(c, u.Range)}
	}
	slope := c.Add(c.Mul(u.slope, v.Range), c.Mul(u.Range, v.slope))
	return p.record(p.smoothJet(values, c.Mul(u.center, v.center), slope), mulRule, u, v)
}

// Div returns u/v. The path forks into the two sides of a pole.
func (p *Path) Div(u, v Jet) Jet {
	c := p.Calc
	smooth := u.smooth && v.smooth
	p.meet(!u.Range.Bounded() && !v.Range.Bounded())
	if v.Range.Sign() != 0 {
		values := c.Div(u.Range, v.Range)
		if !smooth {
			return Jet{Range: values, log: u.log.scaledBy(c, c.reciprocal(v.Range))}
		}
		slope := c.Div(c.Sub(u.slope, c.Mul(values, v.slope)), v.Range)
		return p.record(p.smoothJet(values, c.Div(u.center, v.center), slope), divRule, u, v)
	}
	switch {
	case v.Range.IsZero():
		p.NoValue()
	case smooth && u.center.IsZero() && v.CrossesAtCenter():
		// This is a hole, like that of sin(x)/x. Both terms are their distance from the
		// center times a mean slope, and the distance cancels.
		return p.Rough(c.Div(u.slope, v.slope))
	case !v.Range.Straddles():
	case p.Fork(2) == 0:
		v.Range.Hi = zero.Hi
	default:
		v.Range.Lo = zero.Lo
	}
	p.meet(u.Range.Sign() == 0)
	return p.Rough(c.Div(u.Range, v.Range))
}

// Abs returns |u|.
func (p *Path) Abs(u Jet) Jet {
	switch {
	case u.Range.Lo.Sign() >= 0:
		return u
	case u.Range.Hi.Sign() <= 0:
		return p.Neg(u)
	}
	p.cornered = true
	return p.chain(u, Interval.Abs, func(_, _ Interval) Interval { return unit })
}

// Max returns the greater of u and v.
func (p *Path) Max(u, v Jet) Jet {
	switch difference := p.Sub(u, v).Range; {
	case difference.Lo.Sign() >= 0:
		return u
	case difference.Hi.Sign() <= 0:
		return v
	}
	p.cornered = true
	if !u.smooth || !v.smooth {
		return Jet{Range: u.Range.Max(v.Range)}
	}
	return p.smoothJet(u.Range.Max(v.Range), u.center.Max(v.center), u.slope.Hull(v.slope))
}

// Min returns the lesser of u and v.
func (p *Path) Min(u, v Jet) Jet { return p.Neg(p.Max(p.Neg(u), p.Neg(v))) }
