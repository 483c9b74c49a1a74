package number

import "slices"

// A normalForm is the normal form of a real: a quotient of two polynomials in atoms. Most
// denominators are 1, since a single term moves into the numerator as negative powers.
//
// Every rule rewrites a value into an equal one, so a numerator without terms proves
// that the value is zero. The converse does not hold, and nothing relies on it.
//
// The rules rely on what the exact rules proved before they made a recipe: a divisor is
// not zero; the operand of Ln is positive; so is the base of Sqrt and Pow, unless the
// exponent is an exact integer; the operands of Asin, Acos and Atanh are strictly
// between -1 and 1, and that of Acosh is above 1; and Tan is not at a pole. None of
// these is ever assumed. The value of a denominator is therefore never zero.
type normalForm struct{ num, den polynomial }

// A normalRule returns the normal form of a recipe from those of its operands.
type normalRule func(n *normalizer, args []normalForm) normalForm

func normalOfOne(f func(n *normalizer, x normalForm) normalForm) normalRule {
	return func(n *normalizer, args []normalForm) normalForm { return f(n, args[0]) }
}

func normalOfTwo(f func(n *normalizer, x, y normalForm) normalForm) normalRule {
	return func(n *normalizer, args []normalForm) normalForm { return f(n, args[0], args[1]) }
}

var polynomialOne = constantPolynomial(one)

func normalPolynomial(p polynomial) normalForm { return normalForm{p, polynomialOne} }

func normalConstant(x Value) normalForm { return normalPolynomial(constantPolynomial(x)) }

// constant returns the value of f, if it is one exact number.
func (f normalForm) constant() (Value, bool) {
	x, ok := f.num.constant()
	return x, ok && f.den.isOne()
}

func (n *normalizer) sameNormalForm(f, g normalForm) bool {
	return n.samePolynomial(f.num, g.num) && n.samePolynomial(f.den, g.den)
}

// leadingSign returns the sign of the first coefficient of f, which picks one of f and
// -f to stand for both. It says nothing about the sign of the value.
func (n *normalizer) leadingSign(f normalForm) int {
	if len(f.num) == 0 {
		return 0
	}
	return n.c.sign(f.num[0].coef)
}

func (n *normalizer) neg(x normalForm) normalForm { return normalForm{n.negated(x.num), x.den} }

// withSign returns x times a sign of 1 or -1.
func (n *normalizer) withSign(x normalForm, sign int) normalForm {
	return normalForm{n.signed(x.num, sign), x.den}
}

func (n *normalizer) add(x, y normalForm) normalForm {
	if n.samePolynomial(x.den, y.den) {
		return n.quotient(n.plus(x.num, y.num), x.den)
	}
	return n.quotient(n.plus(n.times(x.num, y.den), n.times(y.num, x.den)), n.times(x.den, y.den))
}

func (n *normalizer) sub(x, y normalForm) normalForm { return n.add(x, n.neg(y)) }

func (n *normalizer) mul(x, y normalForm) normalForm {
	return n.quotient(n.times(x.num, y.num), n.times(x.den, y.den))
}

// scale returns x times an exact k.
func (n *normalizer) scale(x normalForm, k Value) normalForm { return n.mul(x, normalConstant(k)) }

// div takes a y whose value is not zero.
func (n *normalizer) div(x, y normalForm) normalForm {
	if n.samePolynomial(x.den, y.den) {
		return n.quotient(x.num, y.num)
	}
	return n.quotient(n.times(x.num, y.den), n.times(x.den, y.num))
}

// quotient returns num/den, for a den whose value is not zero, with as little left in
// the denominator as is cheaply done.
func (n *normalizer) quotient(num, den polynomial) normalForm {
	if len(den) == 0 {
		giveUp() // This cannot happen to a divisor that is not zero.
	}
	if len(num) == 0 || den.isOne() {
		return normalPolynomial(num)
	}
	f := normalForm{num, den}
	n.attempt(ruleSteps/4, func() { f = n.withoutContent(n.rationalized(f)) })
	if len(f.num) >= min(len(f.den), 2) && !f.den.isOne() {
		n.attempt(ruleSteps/16, func() {
			if q, ok := n.divided(f.num, f.den); ok {
				f = normalPolynomial(q)
			}
		})
	}
	return f
}

// withoutContent divides both sides of f by the content of its denominator, and makes
// the first coefficient of that positive. An atom with a positive power in the content
// divides the denominator, and so is not zero.
func (n *normalizer) withoutContent(f normalForm) normalForm {
	content := n.content(f.den, (*atom).invertible)
	num, den := n.overTerm(f.num, content), n.overTerm(f.den, content)
	sign := n.c.sign(den[0].coef)
	return normalForm{n.signed(num, sign), n.signed(den, sign)}
}

// rationalized clears a denominator a + b, of two multiples of square roots of integers,
// by multiplying with a - b. That is not zero if the rational a² - b² is not.
func (n *normalizer) rationalized(f normalForm) normalForm {
	other := func(f atomPower) bool { return f.atom.kind != integerAtom || f.power != half }
	if len(f.den) != 2 || slices.ContainsFunc(slices.Concat(f.den[0].factors, f.den[1].factors), other) {
		return f
	}
	conjugate := n.minus(f.den[:1], f.den[1:])
	den := n.times(f.den, conjugate)
	if norm, ok := den.constant(); !ok || norm == zero {
		return f
	}
	return normalForm{n.times(f.num, conjugate), den}
}

// abs needs no condition: without a proven sign, |x| is an atom.
func (n *normalizer) abs(x normalForm) normalForm {
	if sign, ok := n.sign(x); ok {
		return n.withSign(x, sign)
	}
	return n.function(Abs, n.withSign(x, n.leadingSign(x)))
}

// gamma knows that Γ(k+1) = k·Γ(k), for whole numbers k from 1 on.
func (n *normalizer) gamma(x normalForm) normalForm {
	const mostFactors = 1000
	k, ok := x.constant()
	if !ok || !k.whole() {
		return n.function(Gamma, x)
	}
	if n.c.cmp(k, Int(mostFactors)) <= 0 {
		return normalConstant(n.risingProduct(one, k))
	}
	for _, a := range n.atoms {
		if !a.is(Gamma) {
			continue
		}
		start, ok := a.args[0].constant()
		if ok && start.whole() && n.c.cmp(n.c.abs(n.exact(Sub, k, start)), Int(mostFactors)) <= 0 {
			return n.scale(normalAtom(a), n.exact(Div, n.risingProduct(start, k), n.risingProduct(k, start)))
		}
	}
	return n.function(Gamma, x)
}

// risingProduct returns the product of the integers from first up to, but without, end.
func (n *normalizer) risingProduct(first, end Value) Value {
	z := one
	for k := first; n.c.cmp(k, end) < 0; k = n.exact(Add, k, one) {
		z = n.exact(Mul, z, k)
	}
	return z
}
