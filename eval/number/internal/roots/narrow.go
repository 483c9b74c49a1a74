package roots

import (
	"context"
	"math"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

func calcAt(ctx context.Context, prec int64) interval.Calc {
	return interval.Calc{Balls: ball.Calc{Ctx: ctx, Prec: prec}}
}

// accuracy needs few bits, since a difference of two points is rounded only after it is taken.
func accuracy(ctx context.Context, x interval.Interval) int64 { return calcAt(ctx, 64).Accuracy(x) }

// split returns a number near the middle of x, and another for each attempt. It is off
// the middle by an odd amount, since roots tend to be round numbers, and a sign cannot be
// found at a root. Over many orders of magnitude it is the middle of the exponents.
func split(ctx context.Context, x interval.Interval, attempt int64) interval.Bound {
	const manyOrders, shareBits, share = 32, 24, 8_171_987 // about 0.487
	c := calcAt(ctx, accuracy(ctx, x)+2*shareBits)
	fraction := interval.Int(share + 100_003*(attempt%8)).Shift(-shareBits)
	far, near := x.Top(), max(x.Abs().Lo.Top(), 0)
	if far-near > manyOrders {
		if x.Hi.Top() < far {
			fraction = fraction.Neg()
		}
		return fraction.Lo.Shift((far + near) / 2)
	}
	return c.Add(x.Lo.Only(), c.Mul(c.Width(x).Only(), fraction)).Lo
}

// Accuracy returns to about how many bits the root is known. It is past any precision if
// the bracket is a point.
func (r *Root) Accuracy(ctx context.Context) int64 {
	if r.Bracket.IsPoint() {
		return math.MaxInt64
	}
	return accuracy(ctx, r.Bracket)
}

// Narrow shrinks the bracket of r as far as a precision allows. It never evaluates f at a
// higher one, so a root that depends on another asks no more of it than any operation would.
// Each step keeps the root in the bracket, so r stays valid if the work is stopped.
func (r *Root) Narrow(ctx context.Context, f interval.Function, prec int64) {
	// Failing once at the full precision may be chance: the number tried may be the root.
	const spareBits, mostFailures = 32, 2
	const roundingBits = 16 // are lost to rounding in any case, and not worth another step
	spare, failures := int64(spareBits), int64(0)
	for prec > r.narrowedAt && failures < mostFailures && r.Accuracy(ctx) < prec-roundingBits {
		bigmath.Poll(ctx)
		known := r.Accuracy(ctx)
		work := min(max(ball.WordPrec, 2*known+spare), prec)
		slopePrec := min(max(ball.WordPrec, min(known, prec-known)+spare), prec)
		signKnown := r.step(calcAt(ctx, work), f, split(ctx, r.Bracket, failures), slopePrec)
		switch {
		case signKnown || r.Accuracy(ctx) > known+spareBits:
		case work < prec:
			spare *= 2
		default:
			failures++
		}
	}
	r.narrowedAt = max(r.narrowedAt, prec)
}

// step shrinks the bracket by what f does at m, and reports whether its sign was known.
//
// That sign halves the bracket. Where the slope is not zero the root also lies in
// m - f(m)/slope, which doubles its known bits (interval Newton).
func (r *Root) step(c interval.Calc, f interval.Function, m interval.Bound, slopePrec int64) bool {
	x := r.Bracket
	y, _ := f(c.Balls.Prec, m.Only()).Hull()
	switch {
	case y.IsZero():
		x = m.Only()
	case y.Sign() == 0:
	case (y.Sign() > 0) == r.Rising:
		x.Hi = m
	default:
		x.Lo = m
	}
	cover := f(slopePrec, r.Bracket)
	if cover.Continuous && cover.Slope.Sign() != 0 {
		if closer, ok := x.Meet(c.Sub(m.Only(), c.Div(y, cover.Slope))); ok {
			x = closer
		}
	}
	r.Bracket = x
	return y.Sign() != 0
}
