package number

import (
	"cmp"
	"math"
	"slices"
)

// This file holds the rules of the normal form for trigonometry, in radians.

func (n *normalizer) pi(args []normalForm) normalForm {
	return n.functionOf(Pi, args, func() Value { return n.recipe(Pi) })
}

// piTimes returns (p/q)·π.
func (n *normalizer) piTimes(p, q int64) normalForm {
	return n.scale(n.pi(nil), n.exact(Div, Int(p), Int(q)))
}

func (n *normalizer) radians(degrees normalForm) normalForm {
	return n.mul(degrees, n.piTimes(1, halfTurn))
}

func (n *normalizer) sin(x normalForm) normalForm {
	sin, _ := n.sinCos(x)
	return sin
}

func (n *normalizer) cos(x normalForm) normalForm {
	_, cos := n.sinCos(x)
	return cos
}

// tan takes an x whose cosine is not zero.
func (n *normalizer) tan(x normalForm) normalForm { return n.div(n.sinCos(x)) }

// splitAngle writes x as rest + multiple·π, with an exact multiple. It takes the multiple
// from the term of the numerator that is π times the first term of the denominator.
func (n *normalizer) splitAngle(x normalForm) (rest normalForm, multiple Value) {
	pi := n.pi(nil)
	sought := n.termProduct(pi.num[0], x.den[0])
	i := slices.IndexFunc(x.num, func(t term) bool { return n.compareFactors(t.factors, sought.factors) == 0 })
	if i < 0 {
		return x, zero
	}
	multiple = n.exact(Div, x.num[i].coef, sought.coef)
	return n.sub(x, n.scale(pi, multiple)), multiple
}

// sinCos uses the symmetries that hold for every angle: the sine is odd, the cosine is
// even, and a quarter turn takes (sin, cos) to (cos, -sin).
func (n *normalizer) sinCos(x normalForm) (sin, cos normalForm) {
	rest, multiple := n.splitAngle(x)
	sign := cmp.Or(n.leadingSign(rest), n.c.sign(multiple), 1)
	if sign < 0 {
		rest, multiple = n.neg(rest), n.c.neg(multiple)
	}
	multiple = n.c.mod(multiple, two)
	if !multiple.exact() {
		giveUp()
	}
	quarters, _ := n.wholePart(n.exact(Mul, multiple, two))
	multiple = n.exact(Sub, multiple, n.exact(Mul, Int(quarters), half))
	if len(rest.num) == 0 {
		sin, cos = n.sinCosOfPiTimes(multiple)
	} else {
		sin, cos = n.sinCosOfReduced(n.add(rest, n.scale(n.pi(nil), multiple)))
	}
	for range quarters {
		sin, cos = cos, n.neg(sin)
	}
	return n.withSign(sin, sign), cos
}

// sinCosOfPiTimes takes a multiple from 0 to 1/2, and knows the multiples of π/12.
func (n *normalizer) sinCosOfPiTimes(multiple Value) (sin, cos normalForm) {
	twelfths := n.exact(Mul, multiple, Int(12))
	if n.c.cmp(twelfths, Int(3)) > 0 {
		cos, sin = n.sinCosOfPiTimes(n.exact(Sub, half, multiple))
		return sin, cos
	}
	// rootOver returns √k/divisor.
	rootOver := func(k, divisor int64) normalForm {
		return n.div(n.sqrt(normalConstant(Int(k))), normalConstant(Int(divisor)))
	}
	switch twelfths {
	case zero:
		return normalConstant(zero), normalConstant(one)
	case one:
		return n.sub(rootOver(6, 4), rootOver(2, 4)), n.add(rootOver(6, 4), rootOver(2, 4))
	case two:
		return normalConstant(half), rootOver(3, 2)
	case Int(3):
		return rootOver(2, 2), rootOver(2, 2)
	default:
		return n.sinCosOfReduced(n.scale(n.pi(nil), multiple))
	}
}

// sinCosOfReduced undoes an inverse function, or else makes atoms. Both asin and atan
// are strictly between -π/2 and π/2, where the cosine is the positive root.
func (n *normalizer) sinCosOfReduced(x normalForm) (sin, cos normalForm) {
	var a *atom
	if len(x.num) == 1 && x.num[0].coef == one && x.den.isOne() {
		a = x.num[0].soleAtom()
	}
	switch {
	case a.is(Asin):
		return a.args[0], n.sqrt(n.sub(normalConstant(one), n.square(a.args[0])))
	case a.is(Atan):
		cos = n.div(normalConstant(one), n.sqrt(n.add(normalConstant(one), n.square(a.args[0]))))
		return n.mul(a.args[0], cos), cos
	default:
		return n.function(Sin, x), n.function(Cos, x)
	}
}

// asin takes an x strictly between -1 and 1.
func (n *normalizer) asin(x normalForm) normalForm {
	if angle, ok := n.invert(n.sin, x, math.Asin(n.estimate(x))); ok {
		return angle
	}
	sign := n.leadingSign(x)
	return n.withSign(n.function(Asin, n.withSign(x, sign)), sign)
}

// acos takes an x strictly between -1 and 1.
func (n *normalizer) acos(x normalForm) normalForm { return n.sub(n.piTimes(1, 2), n.asin(x)) }

// atan uses atan x = ±π/2 - atan(1/x), with the sign of x, where |x| is proved to be above 1.
func (n *normalizer) atan(x normalForm) normalForm {
	guess := math.Atan(n.estimate(x))
	if angle, ok := n.invert(n.tan, x, guess); ok {
		return angle
	}
	side := int(math.Copysign(1, guess))
	if beyond, _ := n.sign(n.sub(n.withSign(x, side), normalConstant(one))); beyond > 0 {
		return n.sub(n.piTimes(int64(side), 2), n.atanAtom(n.div(normalConstant(one), x)))
	}
	return n.atanAtom(x)
}

func (n *normalizer) atanAtom(x normalForm) normalForm {
	sign := n.leadingSign(x)
	return n.withSign(n.function(Atan, n.withSign(x, sign)), sign)
}

// invert looks for the angle at which f, the sine or the tangent, is x. It tries simple
// multiples of π near the guess, alone or beside the angle of a sine or cosine in x.
// The guess only picks the candidate. What proves it is that it lies strictly between
// -π/2 and π/2, where f takes each value once, and that f of it minus x is zero.
func (n *normalizer) invert(f func(normalForm) normalForm, x normalForm, guess float64) (normalForm, bool) {
	const parts, tolerance = 120, 1e-6
	starts := []normalForm{normalConstant(zero)}
	if inner, ok := innerAngle(x); ok {
		starts = append(starts, inner, n.neg(inner))
	}
	for _, start := range starts {
		steps := (guess - n.estimate(start)) / math.Pi * parts
		if near := math.Abs(steps) < 1/tolerance && math.Abs(steps-math.Round(steps)) < tolerance; !near {
			continue
		}
		angle := n.add(start, n.piTimes(int64(math.Round(steps)), parts))
		above, _ := n.sign(n.add(n.piTimes(1, 2), angle))
		below, _ := n.sign(n.sub(n.piTimes(1, 2), angle))
		if above > 0 && below > 0 && n.isZero(n.sub(f(angle), x)) {
			return angle, true
		}
	}
	return normalForm{}, false
}

// innerAngle returns the angle of the first sine or cosine in x.
func innerAngle(x normalForm) (normalForm, bool) {
	for _, t := range slices.Concat(x.num, x.den) {
		for _, f := range t.factors {
			if f.atom.is(Sin) || f.atom.is(Cos) {
				return f.atom.args[0], true
			}
		}
	}
	return normalForm{}, false
}

// estimate returns about the value of x, or NaN.
func (n *normalizer) estimate(x normalForm) float64 {
	b := n.value(x).baseBall(n.c)
	if !b.Known() {
		return math.NaN()
	}
	return b.Float()
}
