package number

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// keptRecipes is how many values a RunningTotal that is not exact keeps the recipes of.
const keptRecipes = 1 << 12

// spareDigits is how many digits beyond those shown a RunningTotal keeps after that.
const spareDigits = 20

// A RunningTotal is the sum or the product of values that can be had only once, as those
// of a file can, in memory that does not grow with their number. The zero RunningTotal
// is the sum of none.
//
// It is exact if that is possible. A long total of reals cannot keep all its recipes, so
// it keeps a ball, with some more digits than the settings show. A use of that total
// which needs more, such as showing that it is zero, is a limit error.
type RunningTotal struct {
	exact   exactFold
	recipes int       // values added since the total ceased to be exact
	balls   *ballFold // nil until those are too many
}

// RunningProduct returns the product of no values.
func RunningProduct() RunningTotal { return RunningTotal{exact: exactFold{op: Mul, running: one}} }

// Add takes x into the total. After an error the total is of no more use.
func (t *RunningTotal) Add(ctx context.Context, c *Context, x Value) error {
	if t.balls == nil {
		if z, ok := smallArithmetic(t.exact.op, t.exact.running, x); ok {
			t.exact.running = z
			return nil
		}
	}
	return t.add(ctx, c, x)
}

func (t *RunningTotal) add(ctx context.Context, c *Context, x Value) (err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if t.balls != nil {
		t.balls.c, t.balls.calc.Ctx, t.balls.work.Ctx = c, ctx, ctx
		t.balls.addTerm(x)
		return nil
	}
	t.exact.add(c, x)
	if t.recipes > 0 || t.exact.inexact {
		t.recipes++
	}
	if t.recipes < keptRecipes {
		return nil
	}
	op := Sum
	if t.exact.op == Mul {
		op = Product
	}
	prec := max(basePrec, bitsFor(int64(c.Precision+max(c.Places, 0)+spareDigits)))
	t.balls = newBallFold(c, c.calc(prec), op)
	t.balls.addTerm(t.exact.result(c))
	t.exact = exactFold{}
	return nil
}

// Value returns the total so far.
func (t *RunningTotal) Value(ctx context.Context, c *Context) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if t.balls == nil {
		return t.exact.result(c), nil
	}
	t.balls.work.Ctx = ctx
	total := t.balls.result(0)
	if total.IsZero() {
		return zero, nil
	}
	return c.sourced(loop, &keptBall{total, t.balls.calc.Prec}), nil
}

// A keptBall is the source of a real that cannot be computed again.
type keptBall struct {
	total ball.Ball
	prec  int64
}

func (k *keptBall) function() (Function, Op) { return nil, 0 }

// ball allows a somewhat higher precision than its own, since the steps by which that is
// raised are coarse, and what asks for it may need no more of this ball than it has.
func (k *keptBall) ball(calc ball.Calc) ball.Ball {
	if calc.Prec > 4*k.prec {
		failLimit("this cannot be settled: a long running total of reals is kept to only " +
			withCommas(int64(float64(k.prec)*log10Of2)) + " digits; a higher precision keeps more")
	}
	return k.total
}
