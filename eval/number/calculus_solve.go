package number

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval/internal/link"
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
	from, to := c.ascending(equation.From, equation.To)
	s := c.newSolver(equation.Difference, equation.First, equation.Variable, from, to)
	if equation.Progress == nil {
		equation.Progress = func(float64) {}
	}
	found := s.isolate(roots.MaxCells, equation.Progress)
	switch {
	case len(found.Flat) > 0 || len(found.Roots) == 0:
		s.failUnsolved(found, "in the range")
	case len(found.Roots) > 1:
		fail(s.describeSeveral(found))
	case len(found.Unsettled) > 0:
		fail("unproven: there is a root at " + s.equals(s.value(found.Roots[0])) + ", but " + s.describeDoubt(found))
	}
	if z = s.value(found.Roots[0]); isSearchedRoot(z) {
		z = c.keeping(Solve, z, s.f)
	}
	return z, nil
}

// rangedDegree is the highest degree that is solved exactly where a finite range can be searched
// instead, which for a higher one is quicker.
const rangedDegree = 200

func (services) Roots(ctx context.Context, c *Context, p problem) (z link.Roots[Value], err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	switch c.compareEnds(p.From, p.To) {
	case 0:
		failNoLength()
	case 1:
		p.From, p.To = p.To, p.From
	}
	if found, ok := c.solveExactly(p); ok {
		return link.Roots[Value]{Values: c.keepingEach(Solve, found, p)}, nil
	}
	s, found := c.searchRoots(p, progressOf(ctx))
	where := "in the range"
	if p.From.Infinity != 0 || p.To.Infinity != 0 {
		z.Searched = strings.Join(c.listed(s.from, s.to), "..")
		where = "for " + s.name + " = " + z.Searched + ", which is as far as the search goes without two finite ends"
		p.From, p.To = rangeEnd{At: s.from}, rangeEnd{At: s.to}
	}
	if len(found.Flat) == 0 && len(found.Roots) <= roots.MaxRoots {
		z.Values = s.values(found)
	}
	if len(z.Values) == 0 {
		s.failUnsolved(found, where)
	}
	if len(found.Unsettled) > 0 {
		z.Doubt = s.describeDoubt(found)
	}
	z.Values = c.keepingEach(Solve, z.Values, p)
	return z, nil
}

// solveExactly returns the roots of a quotient of polynomials, or reports false if p is no such thing.
func (c *Context) solveExactly(p problem) ([]Value, bool) {
	degree := maxDegree
	if p.From.Infinity == 0 && p.To.Infinity == 0 {
		degree = rangedDegree
	}
	r, ok := c.asRational(p.At, degree)
	if !ok {
		return nil, false
	}
	if len(r.num.proved(c)) == 0 {
		fail("there are endless roots: the equation holds wherever it has a value")
	}
	found, ok := c.exactRoots(r, p.From, p.To)
	switch {
	case !ok || len(found) > 0:
	case p.From.Infinity == 0 || p.To.Infinity == 0:
		fail("there is no root in the range")
	case len(r.divisors) > 0:
		fail("there is no real root at which the equation has a value")
	default:
		fail("there is no real root")
	}
	return found, ok
}

// searchRoots searches the range of p. In place of an infinite end it takes one far out. If that
// leaves anything open, as a wave does, it takes a near one, unless only the far one has shown a root.
func (c *Context) searchRoots(p problem, progress func(float64)) (*solver, roots.Findings) {
	const farCells, farRoots = 2000, 20
	f := p.Keep(keptAs{From: p.From, To: p.To})
	within := func(reach Value) *solver {
		from, to := p.From.At, p.To.At
		if p.From.Infinity != 0 {
			from = c.sub(c.least([]Value{zero, to}), reach)
		}
		if p.To.Infinity != 0 {
			to = c.add(c.greatest([]Value{zero, p.From.At}), reach)
		}
		return c.newSolver(f, p.At, p.Variable, from, to)
	}
	near := within(Int(100))
	if p.From.Infinity == 0 && p.To.Infinity == 0 {
		return near, near.isolate(roots.MaxCells, progress)
	}
	far := within(Scaled(1, 15))
	var farFound roots.Findings
	// So far out a value may pass a limit. Any other error comes again in the near search.
	err := catch(func() { farFound = far.isolate(farCells, progress) })
	if err == nil && len(farFound.Unsettled)+len(farFound.Flat) == 0 && len(farFound.Roots) <= farRoots {
		return far, farFound
	}
	found := near.isolate(roots.MaxCells, progress)
	if len(found.Flat) == 0 && len(farFound.Flat) == 0 && len(found.Roots) == 0 && len(farFound.Roots) > 0 {
		// A saved session repeats this as a search of a stated range, which must find the same roots.
		return far, far.isolate(roots.MaxCells, progress)
	}
	return near, found
}

// newSolver takes ascending ends. The Evaluator computes f.
func (c *Context) newSolver(f Function, at Evaluator, name string, from, to Value) *solver {
	s := &solver{c: c, f: f, name: name, exactly: at, from: from, to: to}
	s.over = covering(c.ctx, at, &s.missing)
	s.start, s.end, _ = c.ends(from, to, 2*roots.MaxDepth)
	return s
}

func (s *solver) isolate(mostCells int, progress func(share float64)) roots.Findings {
	return roots.Isolate(s.c.ctx, roots.Problem{
		F: s.over, Pin: s.settleByPin, MostCells: mostCells, Progress: progress,
		Start: s.endAt(s.from, s.start), End: s.endAt(s.to, s.end),
	})
}

func (s *solver) calc() interval.Calc { return interval.Calc{Balls: s.c.calc(basePrec)} }

// A solver holds one search of a range by intervals.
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

// values returns every root that a search has proved, in rising order. A simple number in a cell that
// is not settled counts if the equation holds there, though there may be others beside it.
func (s *solver) values(found roots.Findings) (values []Value) {
	for _, r := range found.Roots {
		values = append(values, s.value(r))
	}
	for _, spot := range s.spots(found.Unsettled) {
		x, holds := s.simplestRootIn(spot)
		if holds && slices.ContainsFunc(found.Unsettled, func(cell interval.Interval) bool { return s.c.liesIn(x, cell) }) {
			i, _ := slices.BinarySearchFunc(values, x, s.c.cmp)
			values = slices.Insert(values, i, x)
		}
	}
	return values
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

// liesIn reports whether x is proved to lie in a cell. Only that makes a zero of the
// function at x the one root of the cell, for there may be another just outside it.
func (c *Context) liesIn(x Value, cell interval.Interval) bool {
	const spareBits = 64
	shared := cell.Top() - interval.Calc{Balls: c.calc(basePrec)}.Width(cell).Top()
	prec := max(min(shared, bitsFor(2*fractionDigits)), basePrec) + spareBits
	return cell.Holds(c.interval(interval.Calc{Balls: c.calc(prec)}, x))
}

// simpleRoot returns a simple number in or near a narrow interval at which f is proved to be zero.
func (s *solver) simpleRoot(near interval.Interval) (x Value, ok bool) {
	for _, x := range s.c.simpleNumbers(near) {
		if s.holdsAt(x) {
			return x, true
		}
	}
	return zero, false
}

// holdsAt reports whether f is proved to be zero at x.
func (s *solver) holdsAt(x Value) (holds bool) {
	attempt(func() { holds = s.c.exactIfProved(s.exactly.at(x)) == zero })
	return holds
}

// A root is the source of a real that a search found.
type root struct {
	f Function
	roots.Root
}

func (*root) function() (Function, Op) { return nil, 0 }

func (r *root) ball(calc ball.Calc) ball.Ball {
	var missing error
	calc.Ctx = deeper(calc.Ctx)
	r.Narrow(calc.Ctx, covering(calc.Ctx, r.f.Open(calc.Ctx), &missing), calc.Prec)
	return interval.Calc{Balls: calc}.Ball(r.Bracket)
}
