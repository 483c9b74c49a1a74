package number

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"opcalc/eval/number/internal/interval"
)

// A sample is a function of x: one operation, on operands that are each a·x + b.
type sample struct {
	op            Op
	slopes, zeros []Value
}

func randomSample(c *Context, r *rand.Rand, op Op) sample {
	least, most := op.Arity()
	count := least + r.IntN(3)
	if most != unlimited {
		count = min(count, most)
	}
	t := sample{op: op}
	for i := range count {
		slope := Int(int64(r.IntN(5) - 2))
		if i > 0 && r.IntN(2) == 0 {
			slope = zero
		}
		t.slopes = append(t.slopes, slope)
		t.zeros = append(t.zeros, c.div(Int(int64(r.IntN(9)-4)), Int(int64(1+r.IntN(3)))))
	}
	return t
}

func (t sample) evaluator(c *Context) Evaluator {
	return func(x Value) (Value, error) {
		args := slices.Clone(t.zeros)
		for i, slope := range t.slopes {
			if slope != zero {
				term, _ := c.Apply(c.ctx, Mul, []Value{slope, x})
				args[i], _ = c.Apply(c.ctx, Add, []Value{term, args[i]})
			}
		}
		return c.Apply(c.ctx, t.op, args)
	}
}

// The exact rules are the reference: what they give at any number of an interval must lie
// in its cover, and the slope between two such numbers in its slope.
func TestIntervalRulesEncloseTheExactOnes(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(5, 5))
	fine := interval.Calc{Balls: c.calc(2 * basePrec)}
	for _, op := range Ops() {
		if op.entry().interval == nil && op.entry().expand == nil || op == Numerator || op == Denominator {
			continue
		}
		bounded := 0
		// An operation with a narrow domain needs more samples.
		for count := 0; count < 60 || bounded < 3 && count < 600; count++ {
			c.Degrees, c.Rounding = r.IntN(4) == 0, Rounding(r.IntN(6))
			sample := randomSample(c, r, op)
			f := sample.evaluator(c)
			// Eighths are binary fractions, and fall on many poles, jumps and corners.
			first, length := int64(r.IntN(49)-24), int64(r.IntN(1<<r.IntN(6)))
			x := interval.Int(first).Hull(interval.Int(first + length)).Shift(-3)
			var missing error
			cover := covering(c.ctx, f, &missing)(basePrec, x)
			where := fmt.Sprintf("%s%s of %v·x + %v, from %d/8 to %d/8, degrees %v", op.entry().names,
				op.entry().symbol, sample.slopes, sample.zeros, first, first+length, c.Degrees)
			if hull, ok := cover.Hull(); ok && hull.Bounded() {
				bounded++
			}
			var lastX, lastY interval.Interval
			for i, share := range []int64{0, 7, 16, 24, 36, 48} {
				at := c.div(Int(48*first+share*length), Int(8*48))
				exact, err := f(at)
				if err != nil {
					if cover.Continuous {
						t.Fatalf("%s is called continuous, but at %v: %v", where, at, err)
					}
					continue
				}
				x, y := c.interval(fine, at), c.interval(fine, exact)
				meets := func(part interval.Interval) bool {
					_, ok := part.Meet(y)
					return ok
				}
				if !slices.ContainsFunc(slices.Concat(cover.Parts, cover.Scattered), meets) {
					t.Fatalf("%s: the value %v at %v is not covered", where, exact, at)
				}
				if cover.Continuous && i > 0 && length > 0 {
					if _, ok := cover.Slope.Meet(fine.Div(fine.Sub(y, lastY), fine.Sub(x, lastX))); !ok {
						t.Fatalf("%s: the slope before %v is not covered", where, at)
					}
				}
				lastX, lastY = x, y
			}
		}
		if bounded < 3 {
			t.Errorf("%s%s has a bounded cover in only %d trials", op.entry().names, op.entry().symbol, bounded)
		}
	}
}

func TestOperationWithoutIntervalRuleIsRefused(t *testing.T) {
	c := newContext()
	_, err := c.Plot(t.Context(), []Evaluator{func(x Value) (Value, error) {
		return c.Apply(t.Context(), Solve, []Value{x})
	}}, zero, one, Canvas{Columns: 2, Rows: 2, Across: 2, Up: 2})
	if failure, ok := err.(*Error); !ok || !failure.Limit {
		t.Errorf("got %v", err)
	}
}
