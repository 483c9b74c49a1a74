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

// A RunningTotal is the sum, or another aggregate, of values that come one at a time, as those
// of a file do. Only a median keeps them; the others take memory that does not grow with their
// number. The zero RunningTotal is the sum of none. It may be copied until it is first used.
//
// It is exact if that is possible. A long total of reals cannot keep all its recipes, so
// it keeps a ball, with some more digits than the settings show. A use of that total
// which needs more, such as showing that it is zero, is a limit error.
type RunningTotal struct {
	op    Op // Add, which is the zero Op, stands for Sum
	count int64
	terms fold // for a variance, of the distances from the first value; for Min and Max, the best value
	// There may be a million totals at once, so each pays for these only if it needs them.
	extra *runningMore
	kept  *keptValues
}

// runningMore is what only a variance needs.
type runningMore struct {
	first   Value
	squares fold
}

// keptValues are those of a median.
type keptValues struct {
	values []Value
	digits int // of the values, as link.MaxKeptDigits counts them
}

// Running returns the aggregate of no values. It reports false unless op is Sum, Product, Avg,
// Min, Max, Median, Variance, Stdev or Count.
func Running(op Op) (RunningTotal, bool) {
	switch op {
	case Sum:
		return RunningTotal{}, true
	case Product:
		return RunningTotal{op: op, terms: fold{running: one}}, true
	case Avg, Min, Max, Median, Variance, Stdev, Count:
		return RunningTotal{op: op}, true
	}
	return RunningTotal{}, false
}

// RunningProduct returns the product of no values.
//
// Deprecated: Use [Running] with Product.
func RunningProduct() RunningTotal {
	t, _ := Running(Product)
	return t
}

// Op returns the aggregate that t is.
func (t *RunningTotal) Op() Op {
	if t.op == Add {
		return Sum
	}
	return t.op
}

// Count returns how many values t has taken.
func (t *RunningTotal) Count() int64 { return t.count }

// foldOp returns the operation by which t joins its terms.
func (t *RunningTotal) foldOp() Op {
	if t.op == Product {
		return Mul
	}
	return Add
}

// folds reports whether t needs nothing but the sum or the product of its values.
func (t *RunningTotal) folds() bool { return t.op == Add || t.op == Product || t.op == Avg }

// Add takes x into the total. After an error the total is of no more use.
func (t *RunningTotal) Add(ctx context.Context, c *Context, x Value) error {
	if t.folds() && t.terms.addInWords(t.foldOp(), x) {
		t.count++
		return nil
	}
	return t.add(ctx, c, x)
}

func (t *RunningTotal) add(ctx context.Context, c *Context, x Value) (err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	t.take(c, x)
	if t.recipes() >= keptRecipes {
		t.enclose(c, max(basePrec, bitsFor(int64(c.Precision+max(c.Places, 0)+spareDigits))))
	}
	return nil
}

// take is Add inside this package. It leaves it to the caller when to go over to balls.
func (t *RunningTotal) take(c *Context, x Value) {
	t.count++
	switch t.op {
	case Add, Product, Avg:
		t.terms.add(c, t.foldOp(), x)
	case Min:
		if t.count == 1 || c.cmp(x, t.terms.running) < 0 {
			t.terms.running = x
		}
	case Max:
		if t.count == 1 || c.cmp(x, t.terms.running) > 0 {
			t.terms.running = x
		}
	case Median:
		if t.kept == nil {
			t.kept = new(keptValues)
		}
		t.kept.add(x)
	case Variance, Stdev:
		distance := c.sub(x, t.more(x).first)
		t.terms.add(c, Add, distance)
		t.extra.squares.addSquare(c, distance)
	}
}

// more returns t.extra, which it makes when the first value comes.
func (t *RunningTotal) more(x Value) *runningMore {
	if t.extra == nil {
		t.extra = &runningMore{first: x}
	}
	return t.extra
}

// recipes returns how many values t has taken since it ceased to be exact, while it keeps them.
func (t *RunningTotal) recipes() int {
	if t.extra == nil {
		return t.terms.recipes()
	}
	return max(t.terms.recipes(), t.extra.squares.recipes())
}

// enclose has t go on with balls of a precision, and drop its recipes.
func (t *RunningTotal) enclose(c *Context, prec int64) {
	t.terms.enclose(c, t.foldOp(), prec)
	if t.extra != nil {
		t.extra.squares.enclose(c, Add, prec)
	}
}

// Value returns the total so far. It is an error if the values are too few to have one, but
// the sum and the count of none are 0, and their product is 1.
func (t *RunningTotal) Value(ctx context.Context, c *Context) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	return t.result(c), nil
}

func (t *RunningTotal) result(c *Context) Value {
	switch least, _ := t.op.Arity(); {
	case t.op == Add || t.op == Product:
		return t.terms.result(c, t.foldOp())
	case t.op == Count:
		return Int(t.count)
	case t.count < int64(least):
		fail(t.op.Describe().Names[0] + " needs more values")
	}
	switch t.op {
	case Avg:
		return c.div(t.terms.result(c, Add), Int(t.count))
	case Median:
		return c.median(t.kept.values)
	case Variance:
		return t.variance(c)
	case Stdev:
		return c.sqrt(t.variance(c))
	}
	return t.terms.running
}

func (t *RunningTotal) variance(c *Context) Value {
	return c.varianceFromSums(t.count, t.terms.result(c, Add), t.extra.squares.result(c, Add))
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
