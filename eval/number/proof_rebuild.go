package number

import (
	"cmp"
	"slices"
)

// This file turns a normal form back into a recipe. Whatever cancelled in the form is
// gone from that recipe, so it often needs far less precision than the original. It is
// also arranged as a person would write it.

// recipe returns op on args, which are in its domain, with no simplification.
func (n *normalizer) recipe(op Op, args ...Value) Value {
	const steps = 8
	n.spend(steps)
	x := n.c.node(op, args...)
	if op == Exp || op == Pow {
		// Far beyond the magnitude limit these have no true enclosure, and a ball that
		// is unknown now could turn out to be that far.
		const farBeyond = 1 << 34
		if !x.ball.Known() || x.ball.Sign() != 0 && max(x.ball.Top(), -x.ball.Top()) > farBeyond {
			n.farBeyond = x.ball.Known()
			giveUp()
		}
	}
	return Value{node: x}
}

// value returns a number that equals f.
func (n *normalizer) value(f normalForm) Value {
	if f.den.isOne() {
		return n.polynomialValue(f.num)
	}
	return n.recipe(Div, n.polynomialValue(f.num), n.polynomialValue(f.den))
}

// plainDenominator is the greatest with which a decimal is still plainer as a fraction.
const plainDenominator = 1000

// polynomialValue puts the terms over a common denominator, as in (1 + √5)/2.
func (n *normalizer) polynomialValue(p polynomial) Value {
	switch len(p) {
	case 0:
		return zero
	case 1:
		return n.termValue(p[0])
	}
	_, den, ok := n.commonDivisor(p).lowestTerms()
	if !ok || den == 1 || den > plainDenominator {
		return n.sumValue(p)
	}
	return n.recipe(Div, n.sumValue(n.times(p, constantPolynomial(Int(den)))), Int(den))
}

// sumValue adds terms: the positive ones first, and of each sign a constant first.
func (n *normalizer) sumValue(p polynomial) Value {
	p = slices.Clone(p)
	slices.SortStableFunc(p, func(s, t term) int {
		return cmp.Or(n.c.sign(t.coef)-n.c.sign(s.coef), min(len(s.factors), 1)-min(len(t.factors), 1))
	})
	sum := n.termValue(p[0])
	for _, t := range p[1:] {
		if n.c.sign(t.coef) < 0 {
			sum = n.recipe(Sub, sum, n.termValue(term{n.c.neg(t.coef), t.factors}))
		} else {
			sum = n.recipe(Add, sum, n.termValue(t))
		}
	}
	return sum
}

// termValue returns t as one product over another.
func (n *normalizer) termValue(t term) Value {
	if len(t.factors) == 0 {
		return t.coef
	}
	above, below := t.coef, one
	if p, q, ok := t.coef.lowestTerms(); ok && (q <= plainDenominator || !t.coef.decimal()) {
		above, below = Int(p), Int(q)
	}
	exponent := normalConstant(zero)
	for _, f := range n.groupedRoots(t.factors) {
		switch {
		case f.atom.kind == expAtom:
			exponent = n.add(exponent, n.scale(f.atom.args[0], f.power))
		case n.c.sign(f.power) > 0:
			above = n.productValue(above, n.powerValue(f.atom.value, f.power))
		default:
			below = n.productValue(below, n.powerValue(f.atom.value, n.c.neg(f.power)))
		}
	}
	if len(exponent.num) > 0 {
		above = n.productValue(above, n.recipe(Exp, n.value(exponent)))
	}
	if below == one {
		return above
	}
	return n.recipe(Div, above, below)
}

// groupedRoots puts the integers first, and joins those that have the same power, as in √6.
func (n *normalizer) groupedRoots(factors []atomPower) []atomPower {
	var roots, others []atomPower
	for _, f := range factors {
		if f.atom.kind != integerAtom {
			others = append(others, f)
			continue
		}
		i := slices.IndexFunc(roots, func(g atomPower) bool { return g.power == f.power })
		if i < 0 {
			roots = append(roots, f)
			continue
		}
		roots[i].atom = &atom{kind: integerAtom, value: n.exact(Mul, roots[i].atom.value, f.atom.value)}
	}
	return append(roots, others...)
}

func (n *normalizer) productValue(x, y Value) Value {
	switch x {
	case one:
		return y
	case Int(-1):
		return n.recipe(Neg, y)
	default:
		return n.recipe(Mul, x, y)
	}
}

func (n *normalizer) powerValue(x, power Value) Value {
	switch power {
	case one:
		return x
	case half:
		return n.recipe(Sqrt, x)
	default:
		return n.recipe(Pow, x, power)
	}
}
