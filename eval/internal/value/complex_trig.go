package value

import "opcalc/eval/number"

// This file has the circular and hyperbolic functions of a point, and their inverses. Each hyperbolic
// one is a circular one turned by a right angle. The inverses are written as in Kahan's "Branch Cuts
// for Complex Elementary Functions". There is no signed zero, so a value on a cut is the limit from
// the side that one reaches first when going counterclockwise round the cut's end.

// complexFunction returns the formula of a function of one plain number, or nil if it has none.
func complexFunction(op number.Op) func(*plane, point) point {
	switch op {
	case number.Exp:
		return (*plane).exp
	case number.Ln:
		return (*plane).ln
	case number.Log2:
		return (*plane).log2
	case number.Log10:
		return (*plane).log10
	case number.Sin, number.Cos, number.Tan, number.Cot, number.Sec, number.Csc:
		return func(p *plane, z point) point { return p.circular(op, op, p.fromAngle(z)) }
	case number.Sinh:
		return hyperbolic(op, number.Sin, (*plane).overI)
	case number.Cosh:
		return hyperbolic(op, number.Cos, nil)
	case number.Tanh:
		return hyperbolic(op, number.Tan, (*plane).overI)
	case number.Coth:
		return hyperbolic(op, number.Cot, (*plane).timesI)
	case number.Sech:
		return hyperbolic(op, number.Sec, nil)
	case number.Csch:
		return hyperbolic(op, number.Csc, (*plane).timesI)
	case number.Asin:
		return func(p *plane, z point) point { return p.toAngle(p.asin(z)) }
	case number.Acos:
		return func(p *plane, z point) point { return p.toAngle(p.acos(z)) }
	case number.Atan:
		return func(p *plane, z point) point { return p.toAngle(p.overI(p.atanh(op, p.timesI(z)))) }
	case number.Asinh:
		return func(p *plane, z point) point { return p.overI(p.asin(p.timesI(z))) }
	case number.Acosh:
		return (*plane).acosh
	case number.Atanh:
		return func(p *plane, z point) point { return p.atanh(op, z) }
	}
	return nil
}

// hyperbolic returns the formula of op, which is a circular function of i·z, and then any turn.
func hyperbolic(op, circular number.Op, turn func(*plane, point) point) func(*plane, point) point {
	return func(p *plane, z point) point {
		w := p.circular(op, circular, p.timesI(z))
		if turn == nil {
			return w
		}
		return turn(p, w)
	}
}

// fromAngle returns an angle in radians, given it in the unit of the settings.
func (p *plane) fromAngle(z point) point {
	if !p.degrees {
		return z
	}
	return point{p.do(number.FromDegrees, z.re), p.do(number.FromDegrees, z.im)}
}

// toAngle is the reverse of fromAngle.
func (p *plane) toAngle(z point) point {
	if !p.degrees {
		return z
	}
	return p.over(z, p.do(number.FromDegrees, unity))
}

// circular returns the function op of z, on behalf of the one that an error names. The divisors
// are |cos z|² and |sin z|², written as sums of squares so that nothing cancels near a pole.
func (p *plane) circular(named, op number.Op, z point) point {
	sin, cos := p.do(number.Sin, z.re), p.do(number.Cos, z.re)
	sinh, cosh := p.do(number.Sinh, z.im), p.do(number.Cosh, z.im)
	sine := point{p.term(sin, cosh), p.term(cos, sinh)}
	cosine := point{p.term(cos, cosh), p.minus(p.term(sin, sinh))}
	divided := func(top point, divisor number.Value) point {
		if p.isZero(point{sinh, divisor}) {
			p.failPole(named)
		}
		return p.over(top, p.norm(point{divisor, sinh}))
	}
	switch op {
	case number.Sin:
		return sine
	case number.Cos:
		return cosine
	case number.Sec:
		return divided(p.conj(cosine), cos)
	case number.Csc:
		return divided(p.conj(sine), sin)
	case number.Tan:
		return divided(point{p.term(sin, cos), p.term(sinh, cosh)}, cos)
	default:
		return divided(point{p.term(sin, cos), p.minus(p.term(sinh, cosh))}, sin)
	}
}

func (p *plane) failPole(op number.Op) { p.fail(operationName(op) + " has a pole here") }

// rootsAround returns the square roots of 1 - z and 1 + z.
func (p *plane) rootsAround(z point) (below, above point) {
	return p.sqrt(p.onePlus(p.neg(z))), p.sqrt(p.onePlus(z))
}

// cross returns the imaginary part of conj(z)·w, and dot its real part.
func (p *plane) cross(z, w point) number.Value { return p.less(p.term(z.re, w.im), p.term(z.im, w.re)) }
func (p *plane) dot(z, w point) number.Value   { return p.plus(p.term(z.re, w.re), p.term(z.im, w.im)) }

func (p *plane) asin(z point) point {
	if z.re == nought {
		return point{im: p.do(number.Asinh, z.im)}
	}
	below, above := p.rootsAround(z)
	return point{p.angle(z.re, p.dot(p.conj(below), above)), p.do(number.Asinh, p.cross(below, above))}
}

func (p *plane) acos(z point) point {
	below, above := p.rootsAround(z)
	return point{p.doubled(p.angle(below.re, above.re)), p.do(number.Asinh, p.cross(above, below))}
}

func (p *plane) acosh(z point) point {
	below, above := p.sqrt(point{p.less(z.re, unity), z.im}), p.sqrt(p.onePlus(z))
	return point{p.do(number.Asinh, p.dot(below, above)), p.doubled(p.arg(point{above.re, below.im}))}
}

// atanh is half of ln(1 + z) - ln(1 - z), on behalf of the function that an error names. Its real
// part is written as ln(1 + t) with a t that is not negative, which keeps the digits of a tiny one.
func (p *plane) atanh(named number.Op, z point) point {
	if p.holds(number.Less, z.re, nought) {
		return p.neg(p.atanhOnTheRight(named, p.neg(z)))
	}
	return p.atanhOnTheRight(named, z)
}

func (p *plane) atanhOnTheRight(named number.Op, z point) point {
	below, above := p.onePlus(p.neg(z)), p.onePlus(z)
	if p.isZero(below) {
		p.failPole(named)
	}
	four := number.Int(4)
	t := p.per(p.term(four, z.re), p.norm(below))
	return point{p.per(p.do(number.Ln, p.plus(unity, t)), four), p.halved(p.less(p.arg(above), p.arg(below)))}
}
