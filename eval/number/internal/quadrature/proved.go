// Package quadrature integrates a function that can be enclosed over intervals.
//
// Over a bounded range where the function is bounded, the result is proved, by the method of
// Petras as Johansson describes it. The range is cut into pieces. One on which the function is
// analytic gets a Gauss-Legendre rule, whose error is bounded by the size of the function on an
// ellipse round the piece. Any other is halved until its width times its values is too small to
// matter. No piece is ever judged by samples, so nothing narrow is missed.
//
// Next to an infinite end, or one where the function is unbounded, there is no such proof. That
// part is estimated, in improper.go.
package quadrature

import (
	"container/heap"
	"context"
	"math"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

// A Cause is why an integral has no result.
type Cause uint8

// The causes.
const (
	NoValue       Cause = iota // the function has none in a part of the range
	Unbounded                  // it cannot be bounded near a number inside the range
	TooManyPieces              // the proof needs more than MaxPieces
	Unsettled                  // the estimates near an end do not agree
)

// A Failure says why an integral has no result, and near what number. The work halts with one.
type Failure struct {
	Cause Cause
	Near  interval.Bound
}

func (f *Failure) Error() string { return "the integral has no result" }

// MaxPieces returns how many pieces are examined at a precision. A jump takes two for each bit.
func MaxPieces(prec int64) int64 { return 40_000 * max(prec/ball.WordPrec, 1) }

const (
	// poleBits is how finely a piece is cut before a function that has no bound there counts as unbounded.
	poleBits = 450
	// guardBits make up for rounding in the steps of a function.
	guardBits = 24
	// shortBits is the length of a number at which a user may well have put a jump.
	shortBits = 24
	// shavedBits is how much longer than the precision the ends of a piece are once they are shaved.
	shavedBits = 5 * shortBits
)

// A piece is a part of the range, with what a low precision shows of the function there.
type piece struct {
	interval.Interval
	cover    interval.Cover
	values   interval.Interval // holds every part of the cover
	doubt    interval.Bound    // the width of the piece times that of the values
	fineness int64             // to how many bits it has been cut
}

// pieces is a heap, with the greatest doubt on top. That finds the bulk of the integral first,
// and so the size against which the rest is negligible. Among unbounded pieces it goes deep first.
type pieces []*piece

func (h pieces) Len() int      { return len(h) }
func (h pieces) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *pieces) Push(p any)   { *h = append(*h, p.(*piece)) }

func (h pieces) Less(i, j int) bool {
	order := h[i].doubt.Cmp(h[j].doubt)
	return order > 0 || order == 0 && h[i].fineness > h[j].fineness
}

func (h *pieces) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// A Guesser encloses, to a precision, a simple number that a narrow interval seems to stand for. A wrong
// guess costs time, but cannot change the result.
type Guesser func(x interval.Interval, prec int64) (interval.Interval, bool)

// A prover holds one proved integration.
type prover struct {
	ctx      context.Context
	f        interval.Function // gives traces
	prec     int64
	progress func(share float64)
	guess    Guesser

	whole    interval.Interval
	pending  pieces
	examined int64
	done     float64 // the share of the range that is in the total
	total    ball.Ball
	// size is about log2 of the largest piece of the integral so far. It sets how small an error
	// must be, so a poor estimate makes the result wider or slower, but never wrong.
	size int64
}

// noSize is the size of nothing: far below that of any number.
const noSize = math.MinInt64 / 4

func (q *prover) calc(prec int64) interval.Calc {
	return interval.Calc{Balls: ball.Calc{Ctx: q.ctx, Prec: prec}}
}

// integrate adds the integral from a number in start to a greater one in end.
func (q *prover) integrate(start, end interval.Interval) {
	q.whole = start.Hull(end)
	q.addSliver(start)
	q.addSliver(end)
	q.push(interval.Interval{Lo: start.Hi, Hi: end.Lo})
	for len(q.pending) > 0 {
		q.progress(q.done)
		p := heap.Pop(&q.pending).(*piece)
		if q.addByValues(p) || q.addByGauss(p) {
			q.done += q.share(p)
		} else {
			q.divide(p)
		}
	}
}

func (q *prover) share(p *piece) float64 {
	c := q.calc(64)
	return c.Div(c.Width(p.Interval).Only(), c.Width(q.whole).Only()).Lo.Float()
}

func (q *prover) add(x ball.Ball) { q.total = q.calc(q.prec+guardBits).Balls.Add(q.total, x) }

// addSliver accounts for an end that is known only to lie in x, so that any part of x may count.
func (q *prover) addSliver(x interval.Interval) {
	if x.IsPoint() {
		return
	}
	p, c := q.examine(x), q.calc(64)
	if !p.values.Bounded() {
		bigmath.Halt(&Failure{Unbounded, x.Lo})
	}
	q.add(c.Ball(c.Mul(p.values, c.Width(x).Only().Hull(interval.Int(0)))))
}

func (q *prover) push(x interval.Interval) { heap.Push(&q.pending, q.examine(x)) }

// examine covers x. Near a corner or a hole, terms cancel to twice the bits that its numbers share.
func (q *prover) examine(x interval.Interval) *piece {
	if q.examined++; q.examined > MaxPieces(q.prec) {
		bigmath.Halt(&Failure{TooManyPieces, x.Lo})
	}
	c := q.calc(64)
	width := c.Width(x)
	p := &piece{Interval: x, fineness: min(c.Accuracy(x), c.Width(q.whole).Top()-width.Top())}
	p.cover = q.f(q.lowPrec(x), x)
	values, ok := p.cover.Hull()
	if !ok {
		bigmath.Halt(&Failure{NoValue, c.Simplest(x)})
	}
	p.values, p.doubt = values, c.Mul(width.Only(), c.Width(values).Only()).Hi
	return p
}

// lowPrec is enough to show how the function behaves on x.
func (q *prover) lowPrec(x interval.Interval) int64 {
	c := q.calc(64)
	shared := max(c.Accuracy(x), min(-c.Width(x).Top(), poleBits), 0)
	return max(ball.WordPrec, q.prec/8, shared+min(shared, poleBits)+64, min(x.Length(), q.prec+shavedBits)+guardBits)
}

// tolerance returns log2 of the error that one piece may have.
func (q *prover) tolerance() int64 { return q.size - q.prec }

// addByValues takes the integral over p as its width times its values, if that is close enough or
// p is too narrow to be cut again. A piece where there may be no value is cut until it is tiny.
func (q *prover) addByValues(p *piece) bool {
	if !p.values.Bounded() {
		if p.fineness > poleBits {
			bigmath.Halt(&Failure{Unbounded, q.calc(64).Simplest(p.Interval)})
		}
		return false
	}
	c := q.calc(q.prec + guardBits)
	integral := c.Mul(c.Sub(p.Hi.Only(), p.Lo.Only()), p.values)
	if integral.Sign() != 0 {
		q.size = max(q.size, integral.Abs().Lo.Top())
	}
	negligible := p.doubt.Sign() == 0 || p.doubt.Top() <= q.tolerance()
	if negligible && (!p.cover.Partial || p.fineness > q.prec/2) || p.fineness > 2*q.prec+poleBits {
		q.add(c.Ball(integral))
		return true
	}
	return false
}

// divide cuts p in two. Halving takes a step for each bit to close in on a corner or a jump, so it
// first tries to cut out the places where one is likely.
func (q *prover) divide(p *piece) {
	if p.cover.Trace == nil && p.values.Bounded() && (q.shaveEnds(p) || q.cutOutGuess(p)) {
		return
	}
	cut := q.cut(p.Interval)
	q.push(interval.Interval{Lo: p.Lo, Hi: cut})
	q.push(interval.Interval{Lo: cut, Hi: p.Hi})
}

// shaveEnds cuts a negligible part off each end of p, if they are short numbers and no jump is left then.
func (q *prover) shaveEnds(p *piece) bool {
	if len(p.cover.Parts) == 1 || p.Length() > shortBits {
		return false
	}
	c, shaving := q.shaving(p)
	inner := interval.Interval{Lo: c.Add(p.Lo.Only(), shaving.Only()).Hi, Hi: c.Sub(p.Hi.Only(), shaving.Only()).Lo}
	middle := q.examine(inner)
	if len(middle.cover.Parts) > 1 {
		return false
	}
	heap.Push(&q.pending, middle)
	q.push(interval.Interval{Lo: p.Lo, Hi: inner.Lo})
	q.push(interval.Interval{Lo: inner.Hi, Hi: p.Hi})
	return true
}

// cutOutGuess cuts a negligible part out of a narrow p, round the simple number that it seems to stand
// for, if both sides have a trace then.
func (q *prover) cutOutGuess(p *piece) bool {
	if p.fineness < shortBits || p.fineness > 2*shortBits || p.fineness%4 != 0 {
		return false
	}
	c, shaving := q.shaving(p)
	guess, ok := q.guess(p.Interval, c.Balls.Prec)
	if !ok {
		return false
	}
	gap := c.Widen(guess, shaving)
	if gap.Lo.Cmp(p.Lo) <= 0 || gap.Hi.Cmp(p.Hi) >= 0 {
		return false
	}
	left, right := q.examine(interval.Interval{Lo: p.Lo, Hi: gap.Lo}), q.examine(interval.Interval{Lo: gap.Hi, Hi: p.Hi})
	if left.cover.Trace == nil || right.cover.Trace == nil {
		return false
	}
	heap.Push(&q.pending, left)
	heap.Push(&q.pending, right)
	q.push(gap)
	return true
}

// shaving returns a width that is negligible beside p, and arithmetic that can take it off its ends.
func (q *prover) shaving(p *piece) (interval.Calc, interval.Bound) {
	return q.calc(q.prec + shavedBits), q.calc(64).Width(p.Interval).Shift(-q.prec - guardBits)
}

// cut returns the simplest number in the middle half of x, since that is where corners and holes
// tend to be. Over many orders of magnitude it is zero, or the middle of the exponents.
func (q *prover) cut(x interval.Interval) interval.Bound {
	const manyOrders = 32
	far, near := x.Top(), max(x.Abs().Lo.Top(), 0)
	switch {
	case far-near <= manyOrders:
	case x.Straddles():
		return interval.Int(0).Lo
	case x.Hi.Sign() > 0:
		return interval.Int(1).Lo.Shift((far + near) / 2)
	default:
		return interval.Int(-1).Lo.Shift((far + near) / 2)
	}
	c := q.calc(q.calc(64).Accuracy(x) + 64)
	quarter := c.Width(x).Shift(-2).Only()
	return c.Simplest(interval.Interval{Lo: c.Add(x.Lo.Only(), quarter).Lo, Hi: c.Sub(x.Hi.Only(), quarter).Hi})
}
