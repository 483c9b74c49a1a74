package number

import "slices"

// This file finds the sign of a normal form without raising the precision. Each rule
// turns a polynomial into another whose sign tells that of the first.

// sign returns the sign of f, if it can prove it. The sign is 0 if it cannot.
func (n *normalizer) sign(f normalForm) (sign int, ok bool) {
	num, ok := n.polynomialSign(f.num)
	if num == 0 {
		return 0, ok
	}
	den, ok := n.polynomialSign(f.den)
	return num * den, ok
}

func (n *normalizer) polynomialSign(p polynomial) (sign int, ok bool) {
	const depth = 8 // of rules, one upon the result of another
	return n.signWithin(p, depth)
}

func (n *normalizer) signWithin(p polynomial, depth int) (sign int, ok bool) {
	sign = commonSign(n.c, p)
	if sign != 0 || len(p) == 0 {
		return sign, true
	}
	p, contentSign := n.primitive(p)
	rules := [...]func(polynomial, int) (int, bool){n.signByBall, n.signByPowers, n.signByExp, n.signByLogs}
	for _, rule := range rules {
		n.attempt(ruleSteps, func() { sign, ok = rule(p, depth-1) })
		if ok || depth == 0 {
			break
		}
	}
	return sign * contentSign, ok
}

// termSign returns the sign of t, or 0 if that of one of its atoms is not known. A
// negative atom has only whole powers.
func termSign(c *Context, t term) int {
	sign := c.sign(t.coef)
	for _, f := range t.factors {
		if f.atom.sign >= 0 || odd(f.power) {
			sign *= f.atom.sign
		}
	}
	return sign
}

// commonSign returns the sign that every term of p is known to have, or 0. This is what
// knows that exp is positive, and so that 1 - tanh x, which is 2/(exp(2x) + 1), is too.
func commonSign(c *Context, p polynomial) int {
	if len(p) == 0 {
		return 0
	}
	sign := termSign(c, p[0])
	if slices.ContainsFunc(p[1:], func(t term) bool { return termSign(c, t) != sign }) {
		return 0
	}
	return sign
}

// primitive divides a nonzero p by its content of atoms with known signs, and returns
// the sign of that content.
func (n *normalizer) primitive(p polynomial) (rest polynomial, contentSign int) {
	rest, contentSign = p, 1
	n.attempt(ruleSteps, func() {
		content := n.content(p, func(a *atom) bool { return a.sign != 0 })
		rest, contentSign = n.overTerm(p, content), termSign(n.c, content)
	})
	return rest, contentSign
}

func (n *normalizer) signByBall(p polynomial, _ int) (int, bool) {
	return n.c.knownSign(n.polynomialValue(p))
}

// signByPowers gets rid of a root of degree k. It splits p into a + b, where b is the terms
// with that root. If a and b have opposite signs, then a + b has the sign of a just when
// |a|^k - |b|^k is positive. That holds for any split.
func (n *normalizer) signByPowers(p polynomial, depth int) (int, bool) {
	root, degree := lastRoot(p)
	b, a := partition(p, func(t term) bool { return t.powerOf(root.atom) == root.power })
	if len(a) == 0 || slices.ContainsFunc(a, func(t term) bool { return t.powerOf(root.atom) != zero }) {
		return 0, false
	}
	aSign, aKnown := n.signWithin(a, depth)
	bSign, bKnown := n.signWithin(b, depth)
	switch {
	case !aKnown || !bKnown:
		return 0, false
	case aSign*bSign >= 0:
		return max(min(aSign+bSign, 1), -1), true
	}
	a, b = n.raised(n.signed(a, aSign), degree), n.raised(n.signed(b, bSign), degree)
	sign, ok := n.signWithin(n.minus(a, b), depth)
	return sign * aSign, ok
}

// lastRoot returns the newest root of low degree in p, which cannot be inside another.
// If there is none, the root is the zero atomPower, which every term has.
func lastRoot(p polynomial) (root atomPower, degree int64) {
	const highestDegree = 7
	for _, t := range p {
		for _, f := range t.factors {
			_, q, ok := f.power.lowestTerms()
			newer := root.atom == nil || f.atom.id > root.atom.id
			if ok && 1 < q && q <= highestDegree && f.atom.kind != expAtom && newer {
				root, degree = f, q
			}
		}
	}
	return root, degree
}

// partition returns the terms of p that accept takes, and the others.
func partition(p polynomial, accept func(term) bool) (taken, others polynomial) {
	for _, t := range p {
		if accept(t) {
			taken = append(taken, t)
		} else {
			others = append(others, t)
		}
	}
	return taken, others
}

// signByExp gets rid of logarithms.
func (n *normalizer) signByExp(p polynomial, depth int) (int, bool) {
	q, ok := n.exponentiated(p)
	if !ok {
		return 0, false
	}
	return n.signWithin(q, depth)
}

// exponentiated writes a p with logarithms among its terms as a - b, and returns
// exp(a) - exp(b). That has the sign of p, because exp is increasing. For example,
// ln x - k·ln 10 becomes x - 10^k.
func (n *normalizer) exponentiated(p polynomial) (polynomial, bool) {
	isLog := func(t term) bool { return t.soleAtom() != nil && t.soleAtom().kind == logAtom }
	logs, _ := partition(p, isLog)
	if len(logs) == 0 {
		return nil, false
	}
	// The coefficients of the logarithms become powers, which should be whole and low.
	p = n.overTerm(p, term{coef: n.commonDivisor(logs)})
	a, b := partition(p, func(t term) bool { return n.c.sign(t.coef) > 0 })
	difference := n.sub(n.exp(normalPolynomial(a)), n.exp(normalPolynomial(n.negated(b))))
	return difference.num, difference.den.isOne()
}

// signByLogs compares a positive and a negative term by their logarithms, if they have
// exponentials or long powers in them. The logarithm is increasing too.
func (n *normalizer) signByLogs(p polynomial, depth int) (int, bool) {
	a, b := partition(p, func(t term) bool { return termSign(n.c, t) > 0 })
	isPower := func(f atomPower) bool { return f.atom.kind == expAtom || f.atom.kind == integerAtom }
	if len(a) != 1 || len(b) != 1 || termSign(n.c, b[0]) == 0 {
		return 0, false
	}
	if !slices.ContainsFunc(slices.Concat(a[0].factors, b[0].factors), isPower) {
		return 0, false
	}
	difference := n.sub(n.ln(normalPolynomial(a)), n.ln(normalPolynomial(n.negated(b))))
	den, ok := n.signWithin(difference.den, depth)
	if !ok {
		return 0, false
	}
	num, ok := n.signWithin(difference.num, depth)
	return num * den, ok
}

// isZero reports whether f is provably zero, by its form or by a separation bound that
// is quickly reached.
func (n *normalizer) isZero(f normalForm) bool {
	if sign, ok := n.polynomialSign(f.num); ok {
		return sign == 0
	}
	return n.separatedZero(f)
}

// separatedZero is the part of isZero that uses a separation bound.
func (n *normalizer) separatedZero(f normalForm) bool {
	const separationSteps = 4000
	proved := false
	n.attempt(ruleSteps, func() {
		n.spend(separationSteps)
		q, ok := n.simplerQuestion(f.num, forMark)
		proved = ok && n.c.quicklyZero(q)
	})
	return proved
}

// simplerQuestion returns a number of a known nature that has the sign of p, or the
// opposite if the question's flip is -1.
func (n *normalizer) simplerQuestion(p polynomial, aim purpose) (question, bool) {
	p, flip := n.primitive(p)
	if q, ok := n.exponentiated(p); ok {
		p = q
	}
	v := n.polynomialValue(p)
	if v.exact() {
		v = n.recipe(Add, v, zero)
	}
	q := n.c.question(v.node, aim)
	q.flip = flip
	return q, q.nature != unknownNature
}
