package eval

import (
	"cmp"
	"context"

	"opcalc/eval/number"
)

// An Accumulator is sum, product, min, max, avg, median, variance or stdev, of values that
// come one at a time. Only a median keeps them all. It may be copied until it is first used.
type Accumulator struct {
	op    number.Op
	count int
	// assumed and assumption are those of any value so far, or of the work on them.
	assumed    bool
	assumption *number.Assumption

	total  runningTotal // for a variance, that of the distances from chosen
	chosen operand      // the least or the greatest so far; for a variance, the first
	more   *accumulated // nil until it is needed
}

// accumulated is what only a variance or a median keeps. There may be a million
// Accumulators at once, so the others do not pay for it.
type accumulated struct {
	squares runningTotal
	values  []operand
}

// A runningTotal is a sum or a product. Operands of another kind than plain numbers are
// joined apart from those, by the rules of their kind.
type runningTotal struct {
	plain               number.RunningTotal
	others              operand
	hasPlain, hasOthers bool
}

// NewAccumulator returns the Accumulator of no values for the built-in function of that
// name, or false if the function is none of them.
func NewAccumulator(name string) (Accumulator, bool) {
	b := builtinNamed(name)
	if b == nil {
		return Accumulator{}, false
	}
	switch b.op {
	case number.Product:
		return Accumulator{op: b.op, total: runningTotal{plain: number.RunningProduct()}}, true
	case number.Sum, number.Min, number.Max, number.Avg, number.Median, number.Variance, number.Stdev:
		return Accumulator{op: b.op}, true
	}
	return Accumulator{}, false
}

// Add takes one more value, computing under the settings of e. It must not be called while
// e runs a statement. After an error the Accumulator is of no more use.
func (a *Accumulator) Add(ctx context.Context, e *Env, r *Result) error {
	e.ctx = ctx
	e.Numbers.Assumed, e.Numbers.Assumption = r.Assumed, r.assumption
	x := operand{r.Value, r.kind}
	if x.kind != nil {
		x = x.stored()
	}
	err := a.add(e, &x)
	a.count++
	if e.Numbers.Assumed {
		a.assumed, a.assumption = true, cmp.Or(a.assumption, e.Numbers.Assumption)
	}
	return err
}

func (a *Accumulator) add(e *Env, x *operand) error {
	switch a.op {
	case number.Sum, number.Avg:
		return a.total.join(e, number.Add, x)
	case number.Product:
		return a.total.join(e, number.Mul, x)
	case number.Min, number.Max:
		if a.count == 0 {
			a.chosen = *x
			return nil
		}
		return e.combine(a.op, &a.chosen, x)
	}
	if a.count == 0 {
		a.chosen, a.more = *x, &accumulated{}
	}
	if a.op == number.Median {
		a.more.values = append(a.more.values, *x)
		return nil
	}
	return a.addDistance(e, *x)
}

// addDistance measures x from the first value. That keeps the sums short, and gives a
// temperature a distance that can be squared.
func (a *Accumulator) addDistance(e *Env, x operand) error {
	if err := e.combine(number.Sub, &x, &a.chosen); err != nil {
		return err
	}
	square := x
	if err := e.combine(number.Mul, &square, &x); err != nil {
		return err
	}
	if err := a.total.join(e, number.Add, &x); err != nil {
		return err
	}
	return a.more.squares.join(e, number.Add, &square)
}

func (t *runningTotal) join(e *Env, op number.Op, x *operand) error {
	switch {
	case x.kind == nil:
		t.hasPlain = true
		return t.plain.Add(e.ctx, &e.Numbers, x.value)
	case t.hasOthers:
		return e.combine(op, &t.others, x)
	}
	t.others, t.hasOthers = *x, true
	return nil
}

func (t *runningTotal) value(e *Env, op number.Op) (operand, error) {
	if t.hasOthers && !t.hasPlain {
		return t.others, nil
	}
	v, err := t.plain.Value(e.ctx, &e.Numbers)
	if err != nil || !t.hasOthers {
		return plain(v), err
	}
	return e.compute(op, []operand{t.others, plain(v)})
}

// combine replaces x with the result of op on it and y.
func (e *Env) combine(op number.Op, x, y *operand) error {
	e.stack = e.stack[:0]
	e.pushCopy(x)
	if err := e.applyWith(op, y); err != nil {
		return err
	}
	x.value, x.kind = e.top().value, e.top().kind
	return nil
}

// Result returns the outcome for the values so far, or nil if they are too few to have one.
// The sum of none is 0, and their product is 1.
func (a *Accumulator) Result(ctx context.Context, e *Env) (*Result, error) {
	least, _ := a.op.Arity()
	if a.count < least && a.op != number.Sum && a.op != number.Product {
		return nil, nil
	}
	e.ctx = ctx
	e.Numbers.Assumed, e.Numbers.Assumption = a.assumed, a.assumption
	x, err := a.finish(e)
	if err != nil {
		return nil, e.withAssumption(err)
	}
	return &Result{Value: x.value, kind: x.kind, Assumed: e.Numbers.Assumed, assumption: e.Numbers.Assumption}, nil
}

func (a *Accumulator) finish(e *Env) (operand, error) {
	switch a.op {
	case number.Product:
		return a.total.value(e, number.Mul)
	case number.Min, number.Max:
		return a.chosen, nil
	case number.Median:
		return e.compute(number.Median, a.more.values)
	}
	sum, err := a.total.value(e, number.Add)
	if err != nil || a.op == number.Sum {
		return sum, err
	}
	if a.op == number.Avg {
		return e.compute(number.Div, []operand{sum, plain(number.Int(int64(a.count)))})
	}
	variance, err := a.variance(e, sum)
	if err != nil || a.op == number.Variance {
		return variance, err
	}
	return e.compute(number.Sqrt, []operand{variance})
}

// variance returns (Σd² - (Σd)²/n) / (n - 1), for the distances d from the first value.
func (a *Accumulator) variance(e *Env, sum operand) (operand, error) {
	count, fewer := plain(number.Int(int64(a.count))), plain(number.Int(int64(a.count-1)))
	variance, err := a.more.squares.value(e, number.Add)
	excess := sum
	step := func(op number.Op, x, y *operand) {
		if err == nil {
			err = e.combine(op, x, y)
		}
	}
	step(number.Mul, &excess, &sum)
	step(number.Div, &excess, &count)
	step(number.Sub, &variance, &excess)
	step(number.Div, &variance, &fewer)
	return variance, err
}
