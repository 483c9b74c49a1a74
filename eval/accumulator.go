package eval

import (
	"cmp"
	"context"
	"slices"

	"opcalc/eval/number"
)

// An Accumulator is sum, product, min, max, avg, median, variance or stdev, of values that
// come one at a time. Only a median keeps them all. It may be copied until it is first used.
// The zero Accumulator is a sum.
type Accumulator struct {
	op    number.Op
	count int
	// assumed and assumption are those of any value so far, or of the work on them.
	assumed    bool
	assumption *number.Assumption
	isPlainSum bool // it is a sum or an average, and its first value had no unit

	// total is of plain numbers, which count the unit of chosen. For a variance they are
	// the distances from chosen.
	total number.RunningTotal
	// chosen is the first value. For min and max it is the best so far, and for a product it
	// is the product of the units.
	chosen operand
	more   *accumulated // nil until it is needed
}

// accumulated is what only a variance or a median keeps. There may be a million
// Accumulators at once, so the others do not pay for it.
type accumulated struct {
	squares number.RunningTotal
	values  []number.Value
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
		return Accumulator{op: b.op, total: number.RunningProduct(), chosen: integer(1)}, true
	case number.Sum, number.Min, number.Max, number.Avg, number.Median, number.Variance, number.Stdev:
		return Accumulator{op: b.op}, true
	}
	return Accumulator{}, false
}

// Add takes one more value, computing under the settings of e. It must not be called while
// e runs a statement. After an error the Accumulator is of no more use.
func (a *Accumulator) Add(ctx context.Context, e *Env, r *Result) error {
	if a.isPlainSum && r.IsPlain() {
		// Adding decides nothing, and so assumes nothing.
		a.count++
		return a.total.Add(ctx, &e.Numbers, r.Value)
	}
	a.op = cmp.Or(a.op, number.Sum)
	e.ctx = ctx
	e.Numbers.Assumed, e.Numbers.Assumption = r.Assumed, r.assumption
	var x operand // is filled by fields, for the reason that pushCopy gives
	x.value, x.kind = r.Value, r.kind
	if x.kind != nil {
		x = x.stored()
	}
	err := a.add(e, &x)
	a.count++
	a.isPlainSum = (a.op == number.Sum || a.op == number.Avg) && a.chosen.kind == nil
	if e.Numbers.Assumed {
		a.assumed, a.assumption = true, cmp.Or(a.assumption, e.Numbers.Assumption)
	}
	return err
}

// add takes x into whatever the function keeps. It may change x.
func (a *Accumulator) add(e *Env, x *operand) error {
	switch {
	case a.op == number.Product:
		return a.multiply(e, x)
	case a.op == number.Min || a.op == number.Max:
		return a.choose(e, x)
	case a.count == 0:
		a.chosen = *x
	}
	if x.kind != nil || a.chosen.kind != nil {
		if err := a.convert(e, x); err != nil {
			return err
		}
	}
	if a.op == number.Sum || a.op == number.Avg {
		return a.total.Add(e.ctx, &e.Numbers, x.value)
	}
	if a.more == nil {
		a.more = &accumulated{}
	}
	if a.op == number.Median {
		a.more.values = append(a.more.values, x.value)
		return nil
	}
	return a.addDistance(e, plain(x.value))
}

func (a *Accumulator) choose(e *Env, x *operand) error {
	if a.count == 0 {
		a.chosen = *x
		return nil
	}
	return e.combine(a.op, &a.chosen, x)
}

func (a *Accumulator) multiply(e *Env, x *operand) error {
	if x.kind != nil {
		if err := e.combine(number.Mul, &a.chosen, &operand{number.Int(1), x.kind}); err != nil {
			return err
		}
	}
	return a.total.Add(e.ctx, &e.Numbers, x.value)
}

// convert puts x in the unit of the first value. What the function would refuse as its
// arguments, such as a sum of dates, is refused here in the same words.
func (a *Accumulator) convert(e *Env, x *operand) error {
	unit := unitOf(a.chosen)
	if a.count > 0 && unit != nil && slices.Equal(unitOf(*x), unit) {
		return nil
	}
	_, err := e.compute(a.op, []operand{a.chosen, *x})
	if err == nil {
		*x, err = e.convertToUnit(*x, unit)
	}
	return err
}

// addDistance measures x from the first value, which keeps the sums short.
func (a *Accumulator) addDistance(e *Env, x operand) error {
	first := plain(a.chosen.value)
	if err := e.combine(number.Sub, &x, &first); err != nil {
		return err
	}
	square := x
	if err := e.combine(number.Mul, &square, &x); err != nil {
		return err
	}
	if err := a.total.Add(e.ctx, &e.Numbers, x.value); err != nil {
		return err
	}
	return a.more.squares.Add(e.ctx, &e.Numbers, square.value)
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
	a.op = cmp.Or(a.op, number.Sum)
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
	if a.op == number.Min || a.op == number.Max {
		return a.chosen, nil
	}
	total, err := a.total.Value(e.ctx, &e.Numbers)
	if err != nil {
		return operand{}, err
	}
	c := calculation{env: e}
	switch a.op {
	case number.Product:
		return e.compute(number.Mul, []operand{plain(total), a.chosen})
	case number.Sum:
		return operand{total, a.chosen.kind}, nil
	case number.Avg:
		return c.result(c.do(number.Div, total, number.Int(int64(a.count))), unitOf(a.chosen))
	case number.Median:
		return c.result(c.do(number.Median, a.more.values...), unitOf(a.chosen))
	case number.Variance, number.Stdev:
		return a.spread(e, total)
	}
	panic("eval: no rule to accumulate " + operationName(a.op))
}

// spread returns the variance or its root. For the distances d from the first value, the
// variance is (Σd² - (Σd)²/n) / (n - 1).
func (a *Accumulator) spread(e *Env, sum number.Value) (operand, error) {
	squares, err := a.more.squares.Value(e.ctx, &e.Numbers)
	if err != nil {
		return operand{}, err
	}
	c := calculation{env: e}
	excess := c.do(number.Div, c.do(number.Mul, sum, sum), number.Int(int64(a.count)))
	variance := c.do(number.Div, c.do(number.Sub, squares, excess), number.Int(int64(a.count-1)))
	unit := unitOf(a.chosen).Differences()
	if a.op == number.Stdev {
		return c.result(c.do(number.Sqrt, variance), unit)
	}
	unit, _ = unit.Pow(2, 1)
	return c.result(variance, unit)
}
