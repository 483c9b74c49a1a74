package roots

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

func calcAt(ctx context.Context, prec int64) interval.Calc {
	return interval.Calc{Balls: ball.Calc{Ctx: ctx, Prec: prec}}
}

// accuracy returns to about how many bits the numbers of x agree. If x holds zero, that
// is how many zero bits they have after the point. x is not a point.
func accuracy(ctx context.Context, x interval.Interval) int64 {
	// A difference of two points is rounded only after it is taken, so few bits do.
	width := calcAt(ctx, 64).Width(x).Top()
	if x.Sign() == 0 {
		return max(-width, 0)
	}
	return max(x.Top()-width, 0)
}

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

// Narrow shrinks the bracket of r until its ends agree to prec bits, and reports false
// if that would take more than maxPrec bits of precision. Each step keeps the root in the
// bracket, so r stays valid if the work is stopped.
//
// The sign at a number m near the middle halves the bracket. Where the slope is not zero
// the root also lies in m - f(m)/slope, which doubles its known bits (interval Newton).
func (r *Root) Narrow(ctx context.Context, f interval.Function, prec, maxPrec int64) bool {
	spare, attempt := int64(32), int64(0)
	for !r.Bracket.IsPoint() {
		bigmath.Poll(ctx)
		x, known := r.Bracket, accuracy(ctx, r.Bracket)
		if known >= prec {
			break
		}
		work := max(ball.WordPrec, min(2*known, prec)+spare)
		if work > maxPrec {
			return false
		}
		c, m := calcAt(ctx, work), split(ctx, x, attempt)
		y, _ := f(work, m.Only()).Hull()
		switch {
		case y.IsZero():
			x = m.Only()
		case y.Sign() == 0:
			spare *= 2
			attempt++
		case (y.Sign() > 0) == r.Rising:
			x.Hi = m
		default:
			x.Lo = m
		}
		cover := f(max(ball.WordPrec, known+spare), r.Bracket)
		if cover.Continuous && cover.Slope.Sign() != 0 {
			if closer, ok := x.Meet(c.Sub(m.Only(), c.Div(y, cover.Slope))); ok {
				x = closer
			}
		}
		r.Bracket = x
	}
	return true
}
