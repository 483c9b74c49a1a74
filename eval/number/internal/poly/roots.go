package poly

import (
	"context"
	"math"
	"math/big"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A Root is an irrational root of a polynomial, and the only one from low·2^exp to (low+1)·2^exp.
// Zero is not inside that bracket, and neither of its ends is a root.
type Root struct {
	of  Poly
	low *big.Int
	exp int64
}

// Roots returns the real roots of a square-free p: the rational ones, and the others in rising
// order. It also returns what is left of p without the rational ones.
func Roots(ctx context.Context, p Poly) (rational []*big.Rat, irrational []Root, rest Poly) {
	rest = p.primitive(ctx)
	divideOut := func(x *big.Rat) bool {
		smaller, ok := quotient(ctx, rest, Poly{new(big.Int).Neg(x.Num()), x.Denom()})
		if ok {
			rational, rest = append(rational, x), smaller
		}
		return ok
	}
	divideOut(new(big.Rat))
	met, brackets := isolate(ctx, rest)
	for _, x := range met {
		divideOut(x)
	}
	for _, r := range brackets {
		r.of = rest
		if x, ok := r.rationalGuess(ctx); !ok || !divideOut(x) {
			irrational = append(irrational, r)
		}
	}
	for i := range irrational {
		irrational[i].of = rest
	}
	return rational, irrational, rest
}

// isolate brackets each root of a square-free p that is not zero at zero, in rising order. The
// roots at which it happens to cut are returned apart.
func isolate(ctx context.Context, p Poly) (met []*big.Rat, brackets []Root) {
	mirror := p.clone()
	for i := 1; i < len(mirror); i += 2 {
		mirror[i].Neg(mirror[i])
	}
	met, brackets = isolatePositive(ctx, mirror)
	for _, x := range met {
		x.Neg(x)
	}
	for _, r := range brackets {
		r.low.Not(r.low) // which is -(low+1)
	}
	slices.Reverse(brackets)
	positiveMet, positive := isolatePositive(ctx, p)
	return append(met, positiveMet...), append(brackets, positive...)
}

// isolatePositive halves an interval that holds all the positive roots, until Descartes' rule of
// signs shows that each part has one root or none (Collins and Akritas).
func isolatePositive(ctx context.Context, p Poly) (met []*big.Rat, brackets []Root) {
	// The polynomial of each cell is p, moved so that the cell runs from 0 to 1.
	top := p.rootBits()
	pending := []Root{{p.scaled(top), new(big.Int), top}}
	for len(pending) > 0 {
		cell := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch cell.of.mostRootsBelowOne(ctx) {
		case 0:
			continue
		case 1:
			brackets = append(brackets, Root{low: cell.low, exp: cell.exp})
			continue
		}
		left := Root{cell.of.scaled(-1), new(big.Int).Lsh(cell.low, 1), cell.exp - 1}
		right := Root{left.of.shifted(ctx), new(big.Int).Add(left.low, big.NewInt(1)), left.exp}
		if right.of[0].Sign() == 0 {
			met, right.of = append(met, dyadic(right.low, right.exp)), right.of[1:]
		}
		pending = append(pending, right, left)
	}
	return met, brackets
}

// rootBits returns an e such that every root is below 2^e in size, by Fujiwara's bound.
func (p Poly) rootBits() int64 {
	n, most := p.Degree(), 0.0
	for i, a := range p[:n] {
		if a.Sign() != 0 {
			most = max(most, float64(a.BitLen()-p[n].BitLen()+1)/float64(n-i))
		}
	}
	return int64(math.Ceil(most)) + 1
}

// scaled returns p(x·2^e), times a power of two that keeps its coefficients whole.
func (p Poly) scaled(e int64) Poly {
	q := zeros(len(p))
	least := min(e*int64(p.Degree()), 0)
	for i, a := range p {
		q[i].Lsh(a, uint(e*int64(i)-least))
	}
	return q
}

// shifted returns p(x+1).
func (p Poly) shifted(ctx context.Context) Poly {
	q := p.clone()
	for i := range q {
		bigmath.Poll(ctx)
		for j := len(q) - 2; j >= i; j-- {
			q[j].Add(q[j], q[j+1])
		}
	}
	return q
}

// mostRootsBelowOne bounds the number of roots strictly between 0 and 1. A bound of 0 or 1 is exact.
func (p Poly) mostRootsBelowOne(ctx context.Context) int {
	reversed := slices.Clone(p)
	slices.Reverse(reversed)
	changes, last := 0, 0
	for _, a := range reversed.shifted(ctx) {
		if a.Sign()*last < 0 {
			changes++
		}
		if a.Sign() != 0 {
			last = a.Sign()
		}
	}
	return changes
}

func dyadic(n *big.Int, exp int64) *big.Rat {
	num, den := new(big.Int).Lsh(n, uint(max(exp, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(-exp, 0)))
	return new(big.Rat).SetFrac(num, den)
}

// Bracket returns the numbers between which r is the only root.
func (r *Root) Bracket() (lo, hi *big.Rat) {
	return dyadic(r.low, r.exp), dyadic(new(big.Int).Add(r.low, big.NewInt(1)), r.exp)
}

// rationalGuess returns the one fraction that r may be. The denominator of a rational root divides
// the leading coefficient, so a bracket that is narrower than one over that has room for only one.
func (r *Root) rationalGuess(ctx context.Context) (*big.Rat, bool) {
	leading := new(big.Int).Abs(r.of[r.of.Degree()])
	finest := -int64(leading.BitLen()) - 1
	if root, met := r.narrow(ctx, func() int64 { return r.exp - finest }); met {
		return root, true
	}
	lo, hi := r.Bracket()
	multiple := new(big.Int).Mul(hi.Num(), leading)
	guess := new(big.Rat).SetFrac(multiple.Div(multiple, hi.Denom()), leading)
	return guess, guess.Cmp(lo) > 0
}

// Ball encloses r to the precision of c.
func (r *Root) Ball(c ball.Calc) ball.Ball {
	r.narrow(c.Ctx, func() int64 { return c.Prec - int64(r.low.BitLen()) })
	next := new(big.Int).Add(r.low, big.NewInt(1))
	return c.Between(ball.FromInt(r.low), ball.FromInt(next)).Shift(r.exp)
}

// narrow shrinks the bracket until it lacks no more bits, or returns the root if it meets it.
//
// Each step cuts the bracket into 2^bits parts, and tries the one at which the secant crosses
// zero. If the root is there, the next step takes twice the bits, and otherwise half as many.
// Two parts need no guess (Abbott's quadratic interval refinement).
func (r *Root) narrow(ctx context.Context, lacking func() int64) (root *big.Rat, met bool) {
	for bits := int64(1); lacking() > 0; {
		bits = min(bits, lacking())
		at := func(part *big.Int) (*big.Int, ball.Ball) {
			x := new(big.Int).Lsh(r.low, uint(bits))
			x.Add(x, part)
			return x, r.of.at(ctx, ball.FromInt(x).Shift(r.exp-bits), int64(x.BitLen()), bits)
		}
		parts := new(big.Int).Lsh(big.NewInt(1), uint(bits))
		_, first := at(new(big.Int))
		_, last := at(parts)
		part := secantPart(ctx, first, last, bits)
		x, y := at(part)
		if y.IsZero() {
			return dyadic(x, r.exp-bits), true
		}
		towardsRoot := big.NewInt(int64(y.Sign() * first.Sign()))
		neighbour, beyond := at(part.Add(part, towardsRoot))
		switch {
		case beyond.IsZero():
			return dyadic(neighbour, r.exp-bits), true
		case beyond.Sign() == y.Sign():
			bits /= 2
		default:
			r.low, r.exp = slices.MinFunc([]*big.Int{x, neighbour}, (*big.Int).Cmp), r.exp-bits
			bits *= 2
		}
	}
	return nil, false
}

// secantPart returns at which inner cut of 2^bits parts the line from first to last is nearest to zero.
func secantPart(ctx context.Context, first, last ball.Ball, bits int64) *big.Int {
	c := ball.Calc{Ctx: ctx, Prec: bits + 64}
	part := c.Div(first, c.Sub(first, last)).Shift(bits).Nearest()
	one := big.NewInt(1)
	most := new(big.Int).Lsh(one, uint(bits))
	switch most.Sub(most, one); {
	case part.Sign() <= 0:
		return one
	case part.Cmp(most) > 0:
		return most
	}
	return part
}

// at returns p at a point of some length, to so many right bits. A precision that is high
// enough rounds nothing, so the loop ends even at a root.
func (p Poly) at(ctx context.Context, x ball.Ball, length, bits int64) ball.Ball {
	for c := (ball.Calc{Ctx: ctx, Prec: length + bits + 64}); ; c.Prec *= 2 {
		y := ball.Int(0)
		for i := p.Degree(); i >= 0; i-- {
			bigmath.Poll(ctx)
			y = c.Add(c.Mul(y, x), ball.FromInt(p[i]))
		}
		if y.IsZero() || y.RadiusTop() < y.Top()-bits-8 {
			return y
		}
	}
}
