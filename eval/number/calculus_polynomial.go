package number

import (
	"math/big"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/poly"
)

// This file finds every real root of a quotient of polynomials.

// exactRoots returns the roots of r between two ascending ends, in rising order. The numerator of
// r is not zero. It reports false if a coefficient is a real and the degree is above 2.
func (c *Context) exactRoots(r *rationalFunction, from, to rangeEnd) (found []Value, ok bool) {
	num := r.num.proved(c)
	whole, _, isExact := num.integers(c)
	var inexactDivisors []coefficients
	if isExact {
		whole = poly.SquareFree(c.ctx, whole)
	}
	for _, divisor := range r.divisors {
		if d, _, ok := divisor.integers(c); ok && isExact {
			whole = poly.Without(c.ctx, whole, d)
		} else {
			inexactDivisors = append(inexactDivisors, divisor)
		}
	}
	if isExact {
		found = c.integerRoots(whole)
	} else if found, ok = c.rootsByRadicals(num); !ok {
		return nil, false
	}
	found = c.keepBetween(found, from, to)
	for _, divisor := range inexactDivisors {
		found = slices.DeleteFunc(found, func(x Value) bool { return c.sign(divisor.at(c, x)) == 0 })
	}
	return found, true
}

// keepBetween drops the roots that lie beyond an end. One that is an end becomes that end.
func (c *Context) keepBetween(roots []Value, from, to rangeEnd) (kept []Value) {
	for _, x := range roots {
		switch below, above := c.sideOf(x, from), c.sideOf(x, to); {
		case below < 0 || above > 0:
		case below == 0 && !x.exact():
			kept = append(kept, from.At)
		case above == 0 && !x.exact():
			kept = append(kept, to.At)
		default:
			kept = append(kept, x)
		}
	}
	return kept
}

// sideOf returns the sign of x - end.
func (c *Context) sideOf(x Value, end rangeEnd) int {
	if end.Infinity != 0 {
		return -end.Infinity
	}
	if x.node != nil {
		if root, ok := x.node.source.(*algebraicRoot); ok {
			return root.cmp(c, end.At)
		}
	}
	return c.cmp(x, end.At)
}

// integerRoots returns the real roots of a square-free p, in rising order.
func (c *Context) integerRoots(p poly.Poly) []Value {
	fractions, others, rest := poly.Roots(c.ctx, p)
	left := make(coefficients, len(rest))
	for i, a := range rest {
		left[i] = fromBig(a)
	}
	found, byRadicals := c.rootsByRadicals(left)
	if !byRadicals {
		for _, r := range others {
			found = append(found, c.sourced(Solve, &algebraicRoot{Root: r, of: left}))
		}
	}
	for _, fraction := range fractions {
		x := c.fromRat(fraction)
		i, _ := slices.BinarySearchFunc(found, rangeEnd{At: x}, c.sideOf)
		found = slices.Insert(found, i, x)
	}
	return found
}

func (c *Context) fromRat(x *big.Rat) Value { return c.div(fromBig(x.Num()), fromBig(x.Denom())) }

// rootsByRadicals returns the real roots of p in rising order, as recipes that proofs can see into.
// It takes the degrees up to 2, and a·xⁿ + b.
func (c *Context) rootsByRadicals(p coefficients) (found []Value, ok bool) {
	degree := len(p) - 1
	isZero := func(a Value) bool { return a == zero }
	switch {
	case degree < 0 || c.sign(p[degree]) == 0:
		return nil, false
	case degree == 0:
		return nil, true
	case len(slices.DeleteFunc(slices.Clone(p[1:degree]), isZero)) == 0:
		return c.rootsOfPower(c.neg(c.div(p[0], p[degree])), int64(degree)), true
	case degree > 2:
		return nil, false
	}
	middle := c.neg(c.div(p[1], c.mul(two, p[2])))
	for _, offset := range c.rootsOfPower(c.sub(c.mul(middle, middle), c.div(p[0], p[2])), 2) {
		found = append(found, c.exactIfProved(c.add(middle, offset)))
	}
	return found, true
}

// rootsOfPower returns the real numbers whose n-th power is y, in rising order.
func (c *Context) rootsOfPower(y Value, n int64) []Value {
	switch {
	case n%2 == 1:
		return []Value{c.root(y, Int(n))}
	case c.sign(y) < 0:
		return nil
	case c.sign(y) == 0:
		return []Value{zero}
	}
	x := c.root(y, Int(n))
	return []Value{c.neg(x), x}
}

// An algebraicRoot is the source of an irrational root of a polynomial.
type algebraicRoot struct {
	poly.Root
	of coefficients
}

func (*algebraicRoot) function() (Function, Op) { return nil, 0 }

func (r *algebraicRoot) ball(calc ball.Calc) ball.Ball { return r.Ball(calc) }

// cmp returns the sign of r - x. Inside the bracket the sign of the polynomial tells, and can prove
// that they are equal.
func (r *algebraicRoot) cmp(c *Context, x Value) int {
	lo, hi := r.Bracket()
	first := c.fromRat(lo)
	switch {
	case c.cmp(x, first) <= 0:
		return 1
	case c.cmp(x, c.fromRat(hi)) >= 0:
		return -1
	}
	return c.sign(r.of.at(c, x)) * c.sign(r.of.at(c, first))
}
