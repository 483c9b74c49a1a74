package quadrature

import (
	"math/bits"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

// An End is an end of the range: an infinity, or a number that can be enclosed at any precision.
type End struct {
	Infinite bool
	At       func(prec int64) interval.Interval
}

// A Problem is a function, and the range over which to integrate it.
type Problem struct {
	F          interval.Function // gives traces
	Start, End End               // the lesser first
	Guess      Guesser
	Progress   func(share float64)
}

// An Integral is the result of a Problem.
type Integral struct {
	ball.Ball
	// Estimated holds the ends near which the ball is not proved.
	Estimated []interval.Bound
	// Rough is set if the estimates there stopped improving short of the precision.
	Rough bool
}

// Integrate aims at the precision of c, relative to the largest part of the integral. It halts
// with a *Failure if there is no result.
func Integrate(c ball.Calc, p Problem) Integral {
	q := &prover{ctx: c.Ctx, f: p.F, prec: c.Prec, progress: p.Progress, guess: p.Guess}
	q.total, q.size = ball.Int(0), noSize
	start, end, reach := q.encloseEnds(p)
	var tails []*tail
	if t := q.tailAt(p.Start, start, reach, -1); t != nil {
		tails, start = append(tails, t), t.border()
	}
	if t := q.tailAt(p.End, end, reach, 1); t != nil {
		tails, end = append(tails, t), t.border()
	}
	// A tail that does not die away is found far sooner than the rest is proved.
	for _, t := range tails {
		t.checkDecay()
	}
	q.integrate(start, end)
	var z Integral
	for _, t := range tails {
		estimate, converged := t.estimate()
		q.add(estimate)
		z.Estimated, z.Rough = append(z.Estimated, t.place()), z.Rough || !converged
	}
	z.Ball = q.total
	return z
}

// encloseEnds encloses the finite ends, far more narrowly than any piece that matters. It also
// returns log2 of a length that suits the range: about its own, or the size of its finite end.
func (q *prover) encloseEnds(p Problem) (start, end interval.Interval, reach int64) {
	c := q.calc(64)
	for prec := q.prec + poleBits + 64; ; prec *= 2 {
		start, end = interval.Int(0), interval.Int(0)
		if !p.Start.Infinite {
			start = p.Start.At(prec)
		}
		if !p.End.Infinite {
			end = p.End.At(prec)
		}
		if p.Start.Infinite || p.End.Infinite {
			return start, end, max(start.Top(), end.Top(), 0)
		}
		length, blur := c.Sub(end, start), max(c.Width(start).Top(), c.Width(end).Top())
		if length.Sign() > 0 && blur < length.Lo.Top()-q.prec-poleBits {
			return start, end, length.Lo.Top() - 2
		}
	}
}

// A tail is the part of the range next to an end at which nothing can be proved. It is the numbers
// x(u) for u from 0, which is the end, to 1. Those are ±2^exp/u, or lie 2^exp·u inside a finite end.
type tail struct {
	*prover
	End
	side int64 // -1 at the start of the range, and 1 at its end
	exp  int64
}

// tailOctaves is how many doublings towards an end are searched for a peak, a break or a pole.
const tailOctaves = 400

// vanished is log2 of a size below which intervals no longer tell values apart.
const vanished = -1 << 31

// tailAt returns the tail at an end that lies in at, or nil if the function is bounded there.
func (q *prover) tailAt(end End, at interval.Interval, reach, side int64) *tail {
	const infiniteOctaves, finiteOctaves = 12, 2 // are proved in any case
	t := &tail{prover: q, End: end, side: side, exp: reach + infiniteOctaves}
	if !end.Infinite {
		t.exp = min(reach, max(at.Top(), 0)) - finiteOctaves
		near := at.Hull(t.x(interval.Int(1).Shift(-tailOctaves), at, 2*poleBits))
		values, hasValue := q.f(3*poleBits, near).Hull()
		if values.Bounded() || !hasValue {
			return nil
		}
	}
	t.passLastFeature(at)
	return t
}

// x returns x(u), for a finite end that lies in at.
func (t *tail) x(u, at interval.Interval, prec int64) interval.Interval {
	c, scale := t.calc(prec), interval.Int(t.side).Shift(t.exp)
	if t.Infinite {
		return c.Div(scale, u)
	}
	return t.calc(prec+max(at.Top()-t.exp, 0)).Sub(at, c.Mul(scale, u))
}

// A stretch is a part of a tail, with what intervals show of the function there.
type stretch struct {
	interval.Interval
	cover  interval.Cover
	values interval.Interval
	prec   int64
	size   int64 // log2 of a bound on its integral
}

func (t *tail) stretch(x interval.Interval, prec int64) stretch {
	s := stretch{Interval: x, cover: t.f(prec, x), prec: prec}
	s.values, _ = s.cover.Hull()
	s.size = s.values.Top() + t.calc(64).Width(x).Top()
	return s
}

// octave covers the part of t in which u falls from 2^-k to half of that, for a finite end that lies in at.
// It takes in a little of the one before, so that a corner just between them is seen.
func (t *tail) octave(k int64, at interval.Interval) stretch {
	prec := int64(ball.WordPrec)
	if !t.Infinite {
		prec += 3 * k
	}
	x := t.x(interval.Int(16).Hull(interval.Int(33)).Shift(-k-5), at, prec)
	return t.stretch(x, prec+max(t.calc(64).Accuracy(x)-k, 0))
}

// isTame reports whether the function is analytic round s, and not far larger there than on s itself.
// It is not where s holds a corner, a jump or a narrow spike, however low that is. Intervals may
// see a pole where terms only cancel, so s may be halved a number of times to be rid of that.
func (t *tail) isTame(s stretch, halvings int) bool {
	const mostGrowth = 16 // in bits
	c := t.calc(s.prec)
	if s.cover.Trace != nil {
		margin := c.Width(s.Interval).Shift(-3)
		box := interval.Box{Re: c.Widen(s.Interval, margin), Im: c.Widen(interval.Int(0), margin)}
		if size, analytic := s.cover.Trace.Size(c, box); analytic {
			return size.Top() <= s.values.Top()+mostGrowth
		}
	}
	if halvings == 0 {
		return false
	}
	middle, _ := middleAndHalf(c, s.Interval)
	return t.isTame(t.stretch(s.Lo.Only().Hull(middle), s.prec), halvings-1) &&
		t.isTame(t.stretch(middle.Hull(s.Hi.Only()), s.prec), halvings-1)
}

// passLastFeature shortens t past all that intervals show and samples could miss, which leaves it to
// the proof. That is a pole, an octave that adds more than the one before, or one that counts at this
// precision and is not tame. A wave that goes on to the end is never passed, since no tame octave follows it.
func (t *tail) passLastFeature(at interval.Interval) {
	const margin, closeOctaves = 4, 32
	halvings := 4 // of each of the first octaves, which get a closer look
	var octaves, before int64
	largest, wasWild := int64(noSize), false
	for k := range int64(tailOctaves) {
		if k == closeOctaves {
			halvings = 0
		}
		o := t.octave(k, at)
		switch {
		case o.cover.Empty():
			bigmath.Halt(&Failure{NoValue, o.Lo})
		case !o.values.Bounded() && o.cover.Indeterminate:
			continue
		case !o.values.Bounded(), k > 0 && o.size > before+1 && o.size > vanished:
			octaves = k + margin
		default:
			largest = max(largest, o.size)
			counts := o.size > max(largest-t.prec, vanished)
			isTame := (counts || wasWild) && t.isTame(o, halvings)
			if wasWild && isTame {
				octaves = max(octaves, k)
			}
			wasWild = counts && !isTame
		}
		before = o.size
	}
	if t.Infinite {
		t.exp += octaves
	} else {
		t.exp -= octaves
	}
}

// enclose returns the finite end at a precision.
func (t *tail) enclose(prec int64) interval.Interval {
	if t.Infinite {
		return interval.Int(0)
	}
	return t.At(prec + max(t.At(ball.WordPrec).Top()-t.exp, 0))
}

// border encloses x(1), where the proved part begins.
func (t *tail) border() interval.Interval {
	prec := t.prec + poleBits
	return t.x(interval.Int(1), t.enclose(prec), prec)
}

func (t *tail) place() interval.Bound {
	switch {
	case !t.Infinite:
		return t.calc(64).Simplest(t.enclose(ball.WordPrec))
	case t.side < 0:
		return interval.Entire.Lo
	}
	return interval.Entire.Hi
}

// term returns the integrand of the tanh-sinh rule at s = index/2^level, to a precision.
// There u is 1/(1 + exp(π·sinh s)), so the end lies towards a large s.
func (t *tail) term(index, level, prec int64) ball.Ball {
	calc := t.calc(prec + guardBits + 32)
	c, one := calc.Balls, ball.Int(1)
	growth := c.Exp(ball.Int(index).Shift(-level))
	inverse := c.Div(one, growth)
	odds := c.Exp(c.Mul(c.Pi(), c.Sub(growth, inverse)).Shift(-1))
	u := c.Div(one, c.Add(one, odds))
	// The slope of u is -π·cosh s·u·(1 - u), and that of x is 2^exp, or that over u².
	slope := c.Mul(c.Mul(c.Pi(), c.Add(growth, inverse)), odds).Shift(t.exp - 1)
	if !t.Infinite {
		slope = c.Mul(slope, c.Mul(u, u))
	}
	return c.Mul(slope, t.valueAt(calc.Enclose(u).Lo, slope.Top(), prec))
}

// valueAt returns the function at x(u). It raises the precision while terms cancel, unless
// the value is negligible even when it is multiplied by 2^weight.
func (t *tail) valueAt(u interval.Bound, weight, wanted int64) ball.Ball {
	const attempts = 5
	prec := wanted + guardBits
	if at := t.enclose(ball.WordPrec); !at.IsZero() {
		prec += max(at.Top()-t.exp-u.Top(), 0)
	}
	for range attempts {
		c := t.calc(prec)
		y, hasValue := t.f(prec, t.x(u.Only(), t.enclose(prec), prec)).Hull()
		if hasValue && y.Bounded() && c.Width(y).Top() <= max(y.Top()-wanted, t.tolerance()-guardBits-weight, vanished) {
			return c.Ball(y)
		}
		prec = 2*prec + max(-u.Top(), 0)
	}
	bigmath.Halt(&Failure{Unsettled, t.place()})
	return ball.Unknown
}

// firstLevel gives the coarsest steps, of 1/4.
const firstLevel = 2

// lastIndex returns how many of the coarsest steps towards the end it takes until the terms fall
// and are below 2^tolerance. It halts if u is first smaller than any sensible integrand needs.
func (t *tail) lastIndex(tolerance func(largest int64) int64, prec int64) int64 {
	// At s, u has about 2^(1.44s + 1.2) zero bits. They may be 256 times the precision.
	most := (int64(bits.Len64(uint64(prec))) + 7) << firstLevel * 100 / 144
	largest, before, falls := int64(noSize), int64(noSize), 0
	for index := range most {
		term := t.term(index, firstLevel, 64)
		size := term.Top()
		largest = max(largest, size)
		falls++
		// A term that cannot be told from zero shows no trend.
		if size > tolerance(largest) || size >= before && term.Sign() != 0 {
			falls = 0
		}
		if falls == 2 {
			return index
		}
		before = size
	}
	bigmath.Halt(&Failure{Unsettled, t.place()})
	return 0
}

// checkDecay halts unless the terms die away towards the end. They may seem to while a tiny part of the
// function diverges, as in 1/x² + 1e-60/x, so two places far beyond them are compared too.
func (t *tail) checkDecay() {
	const fewBits, farOctaves = 32, 1024
	t.lastIndex(func(largest int64) int64 { return max(largest-fewBits, vanished) }, ball.WordPrec)
	far, further := t.density(farOctaves), t.density(2*farOctaves)
	if far.Bounded() && further.Sign() > 0 && further.Lo.Cmp(far.Hi.Shift(-1)) > 0 {
		bigmath.Halt(&Failure{Unsettled, t.place()})
	}
}

// density encloses about what the k-th octave adds, in size, judged by one value.
func (t *tail) density(k int64) interval.Interval {
	prec, weight := int64(ball.WordPrec), k
	if !t.Infinite {
		prec, weight = prec+2*k, -k
	}
	y, _ := t.f(prec, t.x(interval.Int(1).Shift(-k), t.enclose(prec), prec)).Hull()
	return y.Abs().Shift(t.exp + weight)
}

// estimate integrates over t by the tanh-sinh rule, and reports whether that reached the tolerance.
//
// Each round compares the trapezoid rule with the midpoint rule of the same step, which shares no
// sample with it. The result holds both, and their mean is the trapezoid rule of the next round.
func (t *tail) estimate() (z ball.Ball, converged bool) {
	last := t.lastIndex(func(largest int64) int64 { return max(max(largest, t.size)-t.prec-8, vanished) }, t.prec)
	// On the other side 1 - u falls below 2^-prec.
	first := -(int64(bits.Len64(uint64(t.prec))) + 1) << firstLevel * 100 / 144
	c := t.calc(t.prec + guardBits).Balls
	rule := func(level, from, stride int64) ball.Ball {
		sum, scale := ball.Int(0), level-firstLevel
		for index := first<<scale + from; index <= last<<scale; index += stride {
			t.progress(float64(index-first<<scale) / float64((last-first)<<scale))
			sum = c.Add(sum, t.term(index, level, t.prec))
		}
		return c.Mul(sum, ball.Int(stride)).Shift(-level)
	}
	trapezoid := rule(firstLevel, 0, 1)
	t.size = max(t.size, trapezoid.Top())
	earlierGap := int64(noSize)
	for level := int64(firstLevel + 1); ; level++ {
		midpoint := rule(level, 1, 2)
		gap := c.Sub(trapezoid, midpoint).Top()
		trapezoid = c.Add(trapezoid, midpoint).Shift(-1)
		// The terms bring rounding errors of their own, which no further round removes.
		if gap <= max(t.tolerance(), trapezoid.RadiusTop())+8 {
			return trapezoid.Within(max(gap, t.tolerance())), true
		}
		// Rules that have not converged may agree by chance, so two rounds count, with a margin.
		if level > int64(bits.Len64(uint64(t.prec))) {
			return trapezoid.Within(max(gap, earlierGap) + 2), false
		}
		earlierGap = gap
	}
}
