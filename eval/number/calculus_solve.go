package number

import (
	"context"
	"math/big"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
	"opcalc/eval/number/internal/roots"
)

// An Equation asks where a function is zero.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Equation struct {
	Difference Function  // of its two sides
	First      Evaluator // computes the difference for the search, as one that Difference opens would
	Variable   string    // its name, for messages
	From, To   Value     // the ends of the range to search, in either order
	// Progress, unless it is nil, is told what share of the range has been searched.
	Progress func(share float64)
}

// Solve returns the one root of an equation in its range. It is exact if it is a simple
// fraction, and otherwise a real that keeps the Difference. It is an error if there is no
// root, if there are several, or if either cannot be ruled out.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (c *Context) Solve(ctx context.Context, equation Equation) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	s := solver{c: c, f: equation.Difference, name: equation.Variable, exactly: equation.First}
	s.from, s.to = c.ascending(equation.From, equation.To)
	s.over = covering(ctx, s.exactly, &s.missing)
	s.start, s.end, _ = c.ends(s.from, s.to, 2*roots.MaxDepth)
	if equation.Progress == nil {
		equation.Progress = func(float64) {}
	}
	found := roots.Isolate(ctx, roots.Problem{
		F: s.over, Pin: s.settleByPin, Progress: equation.Progress,
		Start: s.endAt(s.from, s.start), End: s.endAt(s.to, s.end),
	})
	switch {
	case len(found.Flat) > 0:
		fail("there are endless roots: the equation holds on a whole stretch, from about " +
			s.equals(s.approximate(found.Flat[0].Lo)))
	case len(found.Roots) > 1:
		fail(s.describeSeveral(found))
	case len(found.Unsettled) > 0:
		fail(s.describeUnsettled(found))
	case !found.HasValue && s.missing != nil:
		bigmath.Halt(s.missing)
	case !found.HasValue:
		fail("there is no root: the equation has no value anywhere in the range")
	case len(found.Roots) == 0:
		fail("there is no root in the range")
	}
	return s.value(found.Roots[0]), nil
}

// A solver holds one call of Solve.
type solver struct {
	c          *Context
	f          Function
	name       string
	from, to   Value
	start, end interval.Interval // hold from and to
	exactly    Evaluator
	over       interval.Function
	missing    error // the first reason why f had no value
}

func (s *solver) endAt(x Value, at interval.Interval) roots.End {
	var sign int
	var known bool
	return roots.End{At: at, Sign: func() int {
		if !known {
			sign, known = s.c.sign(s.exactly.at(x)), true
		}
		return sign
	}}
}

// value returns a root that has been isolated.
func (s *solver) value(r roots.Root) Value {
	switch r.Place {
	case roots.AtStart:
		return s.from
	case roots.AtEnd:
		return s.to
	case roots.AtPin:
		pin, _ := s.pinIn(r.Bracket)
		return pin
	case roots.Inside:
	}
	cell := r.Bracket
	// These many bits show a simple fraction for what it is. Where terms cancel, they take more precision.
	const wantedBits, mostPrec = 200, 32 * basePrec
	for prec := int64(2 * basePrec); prec <= mostPrec && r.Accuracy(s.c.ctx) < wantedBits; prec *= 2 {
		r.Narrow(s.c.ctx, s.over, prec)
	}
	if x, ok := s.simpleRoot(r.Bracket); ok && s.c.liesIn(x, cell) {
		return x
	}
	return s.c.sourced(Solve, &root{f: s.f, Root: r})
}

// liesIn reports whether an exact x is proved to lie in a cell. Only that makes a zero of the
// function at x the one root of the cell, for there may be another just outside it.
func (c *Context) liesIn(x Value, cell interval.Interval) bool {
	const spareBits = 64
	shared := cell.Top() - interval.Calc{Balls: c.calc(basePrec)}.Width(cell).Top()
	prec := max(min(shared, bitsFor(2*fractionDigits)), basePrec) + spareBits
	return cell.Holds(c.interval(interval.Calc{Balls: c.calc(prec)}, x))
}

// simpleRoot returns a simple number in or near a narrow interval at which f is proved to be zero.
func (s *solver) simpleRoot(near interval.Interval) (x Value, ok bool) {
	x, ok = s.c.simpleNumber(near)
	return x, ok && s.holdsAt(x)
}

// holdsAt reports whether f is proved to be zero at x.
func (s *solver) holdsAt(x Value) (holds bool) {
	attempt(func() { holds = s.c.exactIfProved(s.exactly.at(x)) == zero })
	return holds
}

// simpleNumber returns a number that is far too short to be so near to x by chance: zero, a
// decimal, or a fraction. It has at most two thirds of the digits to which the ends agree. It is
// a guess, and may lie just outside x.
func (c *Context) simpleNumber(x interval.Interval) (Value, bool) {
	if x.Sign() == 0 {
		return zero, true
	}
	calc := interval.Calc{Balls: c.calc(3 * basePrec)}
	bits := min(x.Top()-calc.Width(x).Top(), 2*basePrec) * 2 / 3
	if bits < 1 || max(x.Top(), -x.Top()) > bitsFor(maxExponent/2) {
		return zero, false
	}
	// The power of ten is set aside, so that 1e-50/3 is as simple as 1/3.
	exponent := int64(x.Lo.Log10())
	scaled := calc.Scale10(x, -exponent)
	digits := int64(float64(bits) * log10Of2)
	if whole := calc.Scale10(scaled, digits); whole.Lo.Ceil().Cmp(whole.Hi.Floor()) == 0 {
		return c.mul(fromBig(whole.Hi.Floor()), Value{num: 1, exp: int32(exponent - digits)}), true
	}
	const point = 3 * basePrec
	size, unit := scaled.Abs().Shift(point), new(big.Int).Lsh(bigOne, point)
	lo, hi := new(big.Rat).SetFrac(size.Lo.Floor(), unit), new(big.Rat).SetFrac(size.Hi.Ceil(), unit)
	simplest := simplestBetween(lo, hi)
	z := c.div(fromBig(simplest.Num()), fromBig(simplest.Denom()))
	z = c.mul(z, Value{num: int64(x.Sign()), exp: int32(exponent)})
	return z, 2*int64(simplest.Denom().BitLen()) <= bits
}

// simplestBetween returns the fraction of least denominator from lo to hi, which are
// positive. It is their continued fraction, as far as they share it.
func simplestBetween(lo, hi *big.Rat) *big.Rat {
	whole := new(big.Rat).SetInt(new(big.Int).Quo(lo.Num(), lo.Denom()))
	if whole.Cmp(lo) == 0 {
		return whole
	}
	if next := new(big.Rat).Add(whole, big.NewRat(1, 1)); next.Cmp(hi) <= 0 {
		return next
	}
	rest := func(x *big.Rat) *big.Rat {
		fraction := new(big.Rat).Sub(x, whole)
		return fraction.Inv(fraction)
	}
	tail := simplestBetween(rest(hi), rest(lo))
	return tail.Add(whole, tail.Inv(tail))
}

// A root is the source of a real that Solve found.
type root struct {
	f Function
	roots.Root
}

func (r *root) function() (Function, Op) { return r.f, Solve }

func (r *root) ball(calc ball.Calc) ball.Ball {
	var missing error
	calc.Ctx = deeper(calc.Ctx)
	r.Narrow(calc.Ctx, covering(calc.Ctx, r.f.Open(calc.Ctx), &missing), calc.Prec)
	return interval.Calc{Balls: calc}.Ball(r.Bracket)
}
