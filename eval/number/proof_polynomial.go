package number

import (
	"cmp"
	"slices"
)

// An atomPower is an atom to an exact power that is not zero. The power is a fraction only
// if the atom is positive, and negative only if the atom is invertible and not zero.
type atomPower struct {
	atom  *atom
	power Value
}

// A term is an exact coefficient, not zero, times factors in the order of their atoms.
type term struct {
	coef    Value
	factors []atomPower
}

// A polynomial is a sum of terms, in the order of compareFactors. Zero has no terms.
// Two terms have the same factors only if the sum of their coefficients is too long to
// keep, as in 1e999999 + 1. Terms and polynomials are never changed once they are made.
type polynomial []term

func constantPolynomial(x Value) polynomial {
	if x == zero {
		return nil
	}
	return polynomial{{coef: x}}
}

func atomTerm(a *atom) term { return term{one, []atomPower{{a, one}}} }

// constant returns the value of p, if it is one exact number.
func (p polynomial) constant() (Value, bool) {
	if len(p) == 0 {
		return zero, true
	}
	return p[0].coef, len(p) == 1 && len(p[0].factors) == 0
}

func (p polynomial) isOne() bool {
	x, ok := p.constant()
	return ok && x == one
}

// soleAtom returns the atom of a term that is a multiple of just that atom, or nil.
func (t term) soleAtom() *atom {
	if len(t.factors) != 1 || t.factors[0].power != one {
		return nil
	}
	return t.factors[0].atom
}

// powerOf returns the power of a in t.
func (t term) powerOf(a *atom) Value {
	for _, f := range t.factors {
		if f.atom == a {
			return f.power
		}
	}
	return zero
}

// compareFactors orders products by the powers of their atoms, greatest first. The
// order does not change when both are multiplied by the same factors.
func (n *normalizer) compareFactors(x, y []atomPower) int {
	for len(x) > 0 || len(y) > 0 {
		switch {
		case len(y) == 0 || len(x) > 0 && x[0].atom.id < y[0].atom.id:
			return -n.c.sign(x[0].power)
		case len(x) == 0 || y[0].atom.id < x[0].atom.id:
			return n.c.sign(y[0].power)
		}
		if order := n.c.cmp(y[0].power, x[0].power); order != 0 {
			return order
		}
		x, y = x[1:], y[1:]
	}
	return 0
}

func (n *normalizer) samePolynomial(p, q polynomial) bool {
	return slices.EqualFunc(p, q, func(s, t term) bool {
		return n.compareFactors(s.factors, t.factors) == 0 && n.c.cmp(s.coef, t.coef) == 0
	})
}

// collect sorts terms, which it takes over, and adds those that have the same factors.
func (n *normalizer) collect(terms []term) polynomial {
	n.spend(len(terms))
	slices.SortStableFunc(terms, func(s, t term) int { return n.compareFactors(s.factors, t.factors) })
	var p polynomial
	for _, t := range terms {
		p = n.absorb(p, t)
	}
	if len(p) > maxTerms {
		giveUp()
	}
	return p
}

// absorb adds t to one of the like terms at the end of p, or else appends it.
func (n *normalizer) absorb(p polynomial, t term) polynomial {
	for i := len(p) - 1; i >= 0 && n.compareFactors(p[i].factors, t.factors) == 0; i-- {
		sum, ok := n.tryExact(Add, p[i].coef, t.coef)
		if !ok {
			continue
		}
		p = slices.Delete(p, i, i+1)
		if sum == zero {
			return p
		}
		return n.absorb(p, term{sum, t.factors})
	}
	return append(p, t)
}

func (n *normalizer) plus(p, q polynomial) polynomial  { return n.collect(slices.Concat(p, q)) }
func (n *normalizer) minus(p, q polynomial) polynomial { return n.plus(p, n.negated(q)) }

func (n *normalizer) negated(p polynomial) polynomial {
	negated := make(polynomial, len(p))
	for i, t := range p {
		negated[i] = term{n.c.neg(t.coef), t.factors}
	}
	return negated
}

// signed returns p times a sign of 1 or -1.
func (n *normalizer) signed(p polynomial, sign int) polynomial {
	if sign < 0 {
		return n.negated(p)
	}
	return p
}

func (n *normalizer) times(p, q polynomial) polynomial {
	switch {
	case p.isOne():
		return q
	case q.isOne():
		return p
	}
	var terms []term
	for _, s := range p {
		for _, t := range q {
			terms = append(terms, n.reduce(n.termProduct(s, t))...)
		}
	}
	return n.collect(terms)
}

// raised returns p^k, for a k that is not negative.
func (n *normalizer) raised(p polynomial, k int64) polynomial {
	z := constantPolynomial(one)
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			z = n.times(z, p)
		}
		if k > 1 {
			p = n.times(p, p)
		}
	}
	return z
}

// termProduct returns s·t, not yet reduced.
func (n *normalizer) termProduct(s, t term) term {
	return term{n.exact(Mul, s.coef, t.coef), n.merged(slices.Concat(s.factors, t.factors))}
}

// termQuotient returns s/t, not yet reduced. The caller sees to it that the result has
// negative powers only of atoms that may have them.
func (n *normalizer) termQuotient(s, t term) term {
	factors := slices.Concat(s.factors, n.scaled(t.factors, Int(-1)))
	return term{n.exact(Div, s.coef, t.coef), n.merged(factors)}
}

// overTerm returns p/t, under the condition of termQuotient for each term of p.
func (n *normalizer) overTerm(p polynomial, t term) polynomial {
	if (polynomial{t}).isOne() {
		return p
	}
	var terms []term
	for _, s := range p {
		terms = append(terms, n.reduce(n.termQuotient(s, t))...)
	}
	return n.collect(terms)
}

// scaled returns factors with each power multiplied by k, which is not zero.
func (n *normalizer) scaled(factors []atomPower, k Value) []atomPower {
	scaled := make([]atomPower, len(factors))
	for i, f := range factors {
		scaled[i] = atomPower{f.atom, n.exact(Mul, f.power, k)}
	}
	return scaled
}

// merged sorts factors, which it takes over, and adds the powers of each atom.
func (n *normalizer) merged(factors []atomPower) []atomPower {
	n.spend(1 + len(factors)/2)
	slices.SortFunc(factors, func(f, g atomPower) int { return cmp.Compare(f.atom.id, g.atom.id) })
	merged := factors[:0]
	for _, f := range factors {
		if last := len(merged) - 1; last >= 0 && merged[last].atom == f.atom {
			f.power = n.exact(Add, merged[last].power, f.power)
			merged = merged[:last]
		}
		if f.power != zero {
			merged = append(merged, f)
		}
	}
	return merged
}

// reduce applies the relations of the atoms to a term. Whole powers of an integer join
// the coefficient, whole powers of a sum are multiplied out, and sin² becomes 1 - cos².
// All three hold for every value of the atom.
func (n *normalizer) reduce(t term) polynomial {
	t = n.foldIntegers(t)
	for _, f := range t.factors {
		degree := f.atom.degree()
		if degree == zero || n.c.cmp(f.power, degree) < 0 {
			continue
		}
		count, ok := n.c.floorDiv(f.power, degree).int64()
		if !ok {
			giveUp()
		}
		rest := n.termQuotient(t, term{one, []atomPower{{f.atom, n.exact(Mul, degree, Int(count))}}})
		return n.times(n.reduce(rest), n.raised(n.expansion(f.atom), count))
	}
	return polynomial{t}
}

// content returns the greatest term, with a positive coefficient, that divides every
// term of a nonzero p. Only the atoms that usable accepts are part of it.
func (n *normalizer) content(p polynomial, usable func(*atom) bool) term {
	var factors []atomPower
	seen := map[*atom]bool{}
	for _, t := range p {
		for _, f := range t.factors {
			// A root of an integer would come back in the other terms: 1/√2 is √2/2.
			if seen[f.atom] || !usable(f.atom) || f.atom.kind == integerAtom && len(p) > 1 {
				continue
			}
			seen[f.atom] = true
			n.spend(len(p))
			least := slices.MinFunc(p, func(s, t term) int { return n.c.cmp(s.powerOf(f.atom), t.powerOf(f.atom)) })
			factors = append(factors, atomPower{f.atom, least.powerOf(f.atom)})
		}
	}
	return term{n.commonDivisor(p), n.merged(factors)}
}

// commonDivisor returns the greatest number of which each coefficient of p is a whole
// multiple. If their proportions do not fit machine words, it settles for 1.
func (n *normalizer) commonDivisor(p polynomial) Value {
	unit, divisor := n.c.abs(p[0].coef), one
	for _, t := range p[1:] {
		next, ok := n.tryExact(Div, n.c.abs(t.coef), unit)
		if _, _, fits := next.quotient(); !ok || !fits {
			return one
		}
		for next != zero {
			n.spend(1)
			divisor, next = next, n.c.mod(divisor, next)
		}
	}
	return n.exact(Mul, divisor, unit)
}

// divided returns p/q if long division soon leaves nothing over. Whatever quotient it
// tries, it returns one only after p - quotient·q has come out as zero.
func (n *normalizer) divided(p, q polynomial) (quotient polynomial, ok bool) {
	const spare = 4 // A quotient can be longer than the dividend: (x³ - 1)/(x - 1).
	illegal := func(f atomPower) bool {
		return n.c.sign(f.power) < 0 && (f.atom.sign == 0 || !f.atom.invertible())
	}
	for range len(p) + spare {
		t := n.termQuotient(p[0], q[0])
		if slices.ContainsFunc(t.factors, illegal) {
			break
		}
		part := n.reduce(t)
		quotient = n.plus(quotient, part)
		p = n.minus(p, n.times(part, q))
		if len(p) == 0 {
			return quotient, true
		}
	}
	return nil, false
}
