package number

import (
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
	"opcalc/eval/number/internal/roots"
)

// The greatest value of a function is taken at an end of the range, where its slope is zero, or at a
// corner or a break. Intervals narrow the range down to a few cells, and each cell gives its
// candidates: the roots of the slope, or the simple number at which it is pinned. The least value is
// the greatest of the negative.

// A candidate is a place at which the function may be greatest.
type candidate struct {
	place, value Value
	level        bool // the function may take the same value all along beside the place
}

// A climb holds one search for the greatest value.
type climb struct {
	*solver         // of the function, which is negated for a least value
	word     string // "greatest" or "least"
	progress func(share float64)
	// rough holds the cells with a corner or a break, in which no value may exceed the best candidate's.
	rough      []roots.Peak
	candidates []candidate
}

func (services) Extreme(ctx context.Context, c *Context, p problem, sign int) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	s, op := c.newClimb(p, sign, progressOf(ctx)), maximize
	z, closed := s.greatest()
	if sign < 0 {
		z, op = c.neg(z), minimize
	}
	if z = c.exactIfProved(z); closed || z.exact() {
		return z, nil
	}
	return c.keeping(op, z, p.Keep(keptAs{From: p.From, To: p.To})), nil
}

func (services) ExtremePlaces(ctx context.Context, c *Context, p problem, sign int) (places []Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	op := argmax
	if sign < 0 {
		op = argmin
	}
	return c.keepingEach(op, c.newClimb(p, sign, progressOf(ctx)).places(), p), nil
}

func (c *Context) newClimb(p problem, sign int, progress func(float64)) *climb {
	f, at, word := p.Keep(keptAs{From: p.From, To: p.To}), Evaluator(p.At), "greatest"
	if sign < 0 {
		f, at, word = derived{f, (*Context).negativeOf}, c.negativeOf(at), "least"
	}
	from, to := c.ascending(p.From.At, p.To.At)
	s := &climb{solver: c.newSolver(f, at, p.Variable, from, to), word: word, progress: progress}
	if !s.considerExactly() {
		s.considerPeaks()
	}
	return s
}

// A derived is a Function that is made from another.
type derived struct {
	of   Function
	make func(c *Context, f Evaluator) Evaluator
}

func (d derived) Open(ctx context.Context) Evaluator {
	c := new(Context)
	c.begin(ctx)
	return d.make(c, d.of.Open(ctx))
}

func (c *Context) negativeOf(f Evaluator) Evaluator {
	return func(x Value) (Value, error) {
		y, err := f(x)
		if err != nil {
			return y, err
		}
		return c.Apply(c.ctx, Neg, []Value{y})
	}
}

// consider adds a candidate at x, if the function has a value there and x is not one of the last again.
func (s *climb) consider(x Value) {
	recent := s.candidates[max(len(s.candidates)-2, 0):]
	if slices.ContainsFunc(recent, func(old candidate) bool { return sameRecipe(old.place, x) }) {
		return
	}
	attempt(func() { s.candidates = append(s.candidates, candidate{place: x, value: s.exactly.at(x)}) })
}

// considerExactly takes the roots of the slope of a quotient of polynomials that has no pole in the range.
func (s *climb) considerExactly() bool {
	from, to := rangeEnd{At: s.from}, rangeEnd{At: s.to}
	slope, ok := s.c.asRational(s.c.slopeOf(s.exactly), rangedDegree)
	if !ok || len(slope.num.proved(s.c)) == 0 {
		return false
	}
	for _, divisor := range slope.divisors {
		poles, ok := s.c.exactRoots(&rationalFunction{rationalTrial: new(rationalTrial), num: divisor}, from, to)
		if !ok || len(poles) > 0 {
			return false
		}
	}
	found, ok := s.c.exactRoots(slope, from, to)
	if !ok {
		return false
	}
	for _, x := range slices.Concat([]Value{s.from}, found, []Value{s.to}) {
		s.consider(x)
	}
	return true
}

func (s *climb) considerPeaks() {
	const smoothBits, roughBits = 12, 64
	peaks := s.findPeaks(smoothBits, roughBits)
	for _, cell := range peaks.Cells {
		if cell.First {
			s.consider(s.from)
		}
		switch {
		case cell.Level():
			x := s.c.fromBound(s.calc().Simplest(s.inside(cell)))
			s.candidates = append(s.candidates, candidate{x, s.exactly.at(x), true})
		case cell.Cover.Analytic && s.considerStationary(cell):
		default:
			if pin, ok := s.pinIn(cell.Interval); ok {
				s.consider(pin)
			}
			s.rough = append(s.rough, cell)
		}
		if cell.Last {
			s.consider(s.to)
		}
	}
}

// inside returns the middle of a cell, which lies in the range even if its ends do not.
func (s *climb) inside(cell roots.Peak) interval.Interval {
	calc := interval.Calc{Balls: s.c.calc(basePrec + s.calc().Accuracy(cell.Interval))}
	quarter := calc.Width(cell.Interval).Shift(-2).Only()
	return interval.Interval{Lo: calc.Add(cell.Lo.Only(), quarter).Lo, Hi: calc.Sub(cell.Hi.Only(), quarter).Hi}
}

// findPeaks halts unless the cells that it returns are narrow, and the function is bounded above.
func (s *climb) findPeaks(smoothBits, roughBits int64) roots.Peaks {
	start, end, _ := s.c.ends(s.from, s.to, 2*roughBits)
	peaks := roots.FindPeaks(s.c.ctx, roots.PeakProblem{
		F: s.over, Start: start, End: end, SmoothBits: smoothBits, RoughBits: roughBits, Progress: s.progress,
	})
	if len(peaks.Cells) == 0 {
		s.failWithoutValue("there is no " + s.word + " value: the function")
	}
	for _, cell := range peaks.Cells {
		if !cell.Ceiling.Finite() && !peaks.Exhausted {
			fail("there is no " + s.word + " value: the function has a pole near " + s.near(cell.Interval) +
				", or cannot be bounded there")
		}
	}
	if peaks.Exhausted {
		fail("unproven: the search for the " + s.word + " value ended near " + s.near(peaks.Last) + ", at its limit of " +
			withCommas(roots.MaxCells) + " cells; narrow the range, or rewrite terms that nearly cancel")
	}
	return peaks
}

// considerStationary takes the roots of the slope in a cell, and reports whether it has them all.
func (s *climb) considerStationary(cell roots.Peak) bool {
	const mostCells = 2000
	from, to := s.c.fromBound(cell.Lo), s.c.fromBound(cell.Hi)
	if cell.First {
		from = s.from
	}
	if cell.Last {
		to = s.to
	}
	slope := s.c.newSolver(derived{s.f, (*Context).slopeOf}, s.c.slopeOf(s.exactly), s.name, from, to)
	var found roots.Findings
	if !attempt(func() { found = slope.isolate(mostCells, func(float64) {}) }) {
		return false
	}
	for _, r := range found.Roots {
		s.consider(slope.value(r))
	}
	return len(found.Unsettled)+len(found.Flat) == 0 && len(found.Roots) <= roots.MaxRoots
}

// leaders returns the candidates that no ball shows to be beaten.
func (s *climb) leaders() []candidate {
	calc, reached := s.calc(), interval.Entire.Lo
	values := func(x candidate) interval.Interval { return s.c.interval(calc, x.value) }
	for _, x := range s.candidates {
		if lo := values(x).Lo; lo.Cmp(reached) > 0 {
			reached = lo
		}
	}
	return slices.DeleteFunc(slices.Clone(s.candidates), func(x candidate) bool { return values(x).Hi.Cmp(reached) < 0 })
}

// greatest returns the greatest value. It is closed if its recipe holds no root that was searched for.
func (s *climb) greatest() (z Value, closed bool) {
	var rivals greatestOf
	closed = true
	for _, x := range s.leaders() {
		value := s.c.exactIfProved(x.value)
		closed = closed && !isSearchedRoot(x.place)
		if !slices.ContainsFunc(rivals, func(y Value) bool { return s.c.exactIfProved(s.c.sub(value, y)) == zero }) {
			rivals = append(rivals, value)
		}
	}
	switch {
	case len(rivals) == 0:
		return s.byIntervals(false), false
	case !slices.ContainsFunc(rivals, func(y Value) bool { return !y.exact() }):
		z = s.c.greatest(rivals)
	case len(rivals) == 1:
		z = rivals[0]
	default:
		// The greatest of values that may be equal needs no decision between them.
		z, closed = s.c.sourced(loop, rivals), false
	}
	for _, cell := range s.rough {
		if !s.staysBelow(cell, z, false) {
			return s.byIntervals(false), false
		}
	}
	return z, closed
}

// places returns where the greatest value is taken, in rising order.
func (s *climb) places() []Value {
	var best []candidate
	for _, x := range s.leaders() {
		order := 1
		if len(best) > 0 {
			order = s.c.cmp(x.value, best[0].value)
		}
		if order > 0 {
			best = best[:0]
		}
		if order >= 0 {
			best = append(best, x)
		}
	}
	var places []Value
	for _, x := range best {
		places = append(places, x.place)
	}
	for _, cell := range s.rough {
		if len(best) == 0 || !s.staysBelow(cell, best[0].value, false) {
			return []Value{s.byIntervals(true)}
		}
	}
	if i := slices.IndexFunc(best, func(x candidate) bool { return x.level }); i >= 0 {
		fail("there are endless such places: the function is level at its " + s.word + " value, as at " +
			s.equals(best[i].place))
	}
	for _, cell := range s.rough {
		if !s.staysBelow(cell, best[0].value, true) {
			return []Value{s.byIntervals(true)}
		}
	}
	slices.SortFunc(places, s.c.cmp)
	return places
}

// staysBelow reports whether the function is proved not to exceed top in a rough cell, apart from its
// pin, which is a candidate. If it must stay strictly below, it may not reach top either.
func (s *climb) staysBelow(cell roots.Peak, top Value, strictly bool) bool {
	const prec = 2 * basePrec
	order := cell.Ceiling.Cmp(s.c.interval(interval.Calc{Balls: s.c.calc(prec)}, top).Lo)
	if order < 0 || order == 0 && !strictly {
		return true
	}
	pin, ok := s.pinIn(cell.Interval)
	if !ok {
		return false
	}
	excess := func(x Value) (Value, error) {
		y, err := s.exactly(x)
		if err != nil {
			return y, err
		}
		return s.c.Apply(s.c.ctx, Sub, []Value{y, top})
	}
	isBelow := func(e enclosure, y Value) bool {
		if !y.Varies() {
			y = s.c.exactIfProved(y)
		}
		return e.jet(y).Range.Hi.Sign() <= 0 && (!strictly || e.nonzeroOffPin(y))
	}
	holdsOn := func(side int) bool { return s.c.holdsOffPin(pin, excess, prec, cell.Interval, side, isBelow) }
	return (cell.First && pin == s.from || holdsOn(-1)) && (cell.Last && pin == s.to || holdsOn(1))
}

// A greatestOf is the source of the greatest of some values.
type greatestOf []Value

func (greatestOf) function() (Function, Op) { return nil, 0 }

func (g greatestOf) ball(calc ball.Calc) ball.Ball {
	c, intervals := Context{ctx: deeper(calc.Ctx)}, interval.Calc{Balls: calc}
	top := c.interval(intervals, g[0])
	for _, y := range g[1:] {
		top = top.Max(c.interval(intervals, y))
	}
	if !top.Bounded() {
		return ball.Unknown
	}
	return intervals.Ball(top)
}
