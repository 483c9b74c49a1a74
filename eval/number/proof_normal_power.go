package number

import "slices"

// This file holds the rules of the normal form for powers, exponentials and logarithms.
// They all split a positive value into positive atoms, for which (ab)^y = a^y·b^y,
// (a^x)^y = a^(xy) and ln(ab) = ln a + ln b hold with no question of branches.

// pow takes an x that is positive, or else a whole y. If y is negative, x is not zero.
func (n *normalizer) pow(x, y normalForm) normalForm {
	power, rational := y.constant()
	switch {
	case !rational:
		return n.exp(n.mul(y, n.ln(x)))
	case power.whole():
		return n.wholePower(x, power)
	default:
		return n.product(n.scaled(n.positiveFactors(x), power))
	}
}

// sqrt takes a positive x.
func (n *normalizer) sqrt(x normalForm) normalForm { return n.pow(x, normalConstant(half)) }

func (n *normalizer) square(x normalForm) normalForm { return n.mul(x, x) }

// wholePower takes an x of any sign, which is not zero if k is negative.
func (n *normalizer) wholePower(x normalForm, k Value) normalForm {
	num, den := n.polynomialPower(x.num, n.c.abs(k)), n.polynomialPower(x.den, n.c.abs(k))
	if n.c.sign(k) < 0 {
		num, den = den, num
	}
	return n.quotient(num, den)
}

// polynomialPower returns p^k, for a whole k that is not negative. A high power of one
// term is not multiplied out, since its coefficient could have millions of digits.
func (n *normalizer) polynomialPower(p polynomial, k Value) polynomial {
	const lowPower = 16
	count, fits := k.int64()
	if fits && (count <= lowPower || len(p) != 1) {
		return n.raised(p, count)
	}
	if len(p) != 1 {
		giveUp()
	}
	sign := one
	if n.c.sign(p[0].coef) < 0 && odd(k) {
		sign = Int(-1)
	}
	factors := n.merged(slices.Concat(n.rationalFactors(p[0].coef), p[0].factors))
	return n.reduce(term{sign, n.scaled(factors, k)})
}

// odd reports whether a nonzero exact integer is odd.
func odd(k Value) bool { return k.ratio().twos() == 0 }

// positiveFactors returns powers of positive atoms whose product is x, which is positive.
// So the numerator and the denominator have one sign, and either can tell which.
func (n *normalizer) positiveFactors(x normalForm) []atomPower {
	sign, ok := n.polynomialSign(x.den)
	if !ok {
		sign, ok = n.polynomialSign(x.num)
	}
	if !ok || len(x.num) == 0 {
		giveUp()
	}
	num, den := n.split(n.signed(x.num, sign)), n.split(n.signed(x.den, sign))
	return n.merged(slices.Concat(num, n.scaled(den, Int(-1))))
}

// split writes a positive p as its content, of atoms that are known to be positive,
// times the rest, which is then positive too.
func (n *normalizer) split(p polynomial) []atomPower {
	content := n.content(p, (*atom).positive)
	factors := slices.Concat(n.rationalFactors(content.coef), content.factors)
	if rest := n.overTerm(p, content); !rest.isOne() {
		factors = append(factors, atomPower{n.positiveAtom(sumAtom, normalPolynomial(rest)), one})
	}
	return factors
}

// product multiplies any powers of positive atoms. It takes factors over.
func (n *normalizer) product(factors []atomPower) normalForm {
	var above, below []atomPower
	for _, f := range n.merged(factors) {
		if n.c.sign(f.power) < 0 && !f.atom.invertible() {
			below = append(below, atomPower{f.atom, n.c.neg(f.power)})
		} else {
			above = append(above, f)
		}
	}
	return n.quotient(n.reduce(term{one, above}), n.reduce(term{one, below}))
}

// ln takes a positive x.
func (n *normalizer) ln(x normalForm) normalForm {
	sum := normalConstant(zero)
	for _, f := range n.positiveFactors(x) {
		sum = n.add(sum, n.scale(n.logOfAtom(f.atom), f.power))
	}
	return sum
}

// exp turns a sum into a product, with exp(k·m) = exp(m)^k and exp(k·ln a) = a^k.
func (n *normalizer) exp(x normalForm) normalForm {
	factors := make([]atomPower, len(x.num))
	for i, t := range x.num {
		if a := t.soleAtom(); a != nil && a.kind == logAtom && x.den.isOne() {
			factors[i] = atomPower{a.base, t.coef}
		} else {
			factors[i] = atomPower{n.positiveAtom(expAtom, normalForm{polynomial{{one, t.factors}}, x.den}), t.coef}
		}
	}
	return n.product(factors)
}

// The hyperbolic functions and their inverses are replaced by their definitions.

func (n *normalizer) sinh(x normalForm) normalForm {
	return n.scale(n.sub(n.exp(x), n.exp(n.neg(x))), half)
}
func (n *normalizer) cosh(x normalForm) normalForm {
	return n.scale(n.add(n.exp(x), n.exp(n.neg(x))), half)
}

func (n *normalizer) tanh(x normalForm) normalForm {
	e := n.exp(n.scale(x, two))
	return n.div(n.sub(e, normalConstant(one)), n.add(e, normalConstant(one)))
}

// asinh is odd, and x + √(x² + 1) is positive for every x.
func (n *normalizer) asinh(x normalForm) normalForm {
	sign := n.leadingSign(x)
	root := n.sqrt(n.add(n.square(x), normalConstant(one)))
	return n.withSign(n.ln(n.add(n.withSign(x, sign), root)), sign)
}

// acosh takes an x above 1.
func (n *normalizer) acosh(x normalForm) normalForm {
	return n.ln(n.add(x, n.sqrt(n.sub(n.square(x), normalConstant(one)))))
}

// atanh takes an x strictly between -1 and 1.
func (n *normalizer) atanh(x normalForm) normalForm {
	return n.scale(n.ln(n.div(n.add(normalConstant(one), x), n.sub(normalConstant(one), x))), half)
}
