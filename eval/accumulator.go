package eval

import (
	"cmp"
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// Accumulate adds r to a running total, which starts as the zero Result. If that
// fails, the total is as it was. It may add to the warnings of r.
//
// Deprecated: It serves the calculator's totals. Calculate "total += ans" instead.
func (e *Env) Accumulate(ctx context.Context, total, r *Result) error {
	if r.Assumed || (total.kind != nil || r.kind != nil) && !value.AddAlike(total.value(), r.value()) {
		earlier := len(e.machine.Warnings.All())
		err := e.accumulateAny(ctx, total, r)
		for _, w := range e.machine.Warnings.All()[earlier:] {
			w.Span = lexer.Span{} // it is about the whole statement
			r.warnings.Add(w)
		}
		return err
	}
	if total.Value.AddAmount(&r.Value) {
		total.hasTerms = true
		return nil
	}
	e.pair[0], e.pair[1] = total.Value, r.Value
	sum, err := e.Numbers.Apply(ctx, number.Add, e.pair[:])
	if err == nil {
		total.Value, total.hasTerms = sum, true
	}
	return err
}

// accumulateAny is Accumulate for results of any kind.
func (e *Env) accumulateAny(ctx context.Context, total, r *Result) error {
	if table, ok := r.Table(); ok {
		return e.accumulateRows(ctx, total, table)
	}
	if elements, isList := value.Elements(r.value()); isList {
		return e.accumulateElements(ctx, total, *r, elements)
	}
	sum, term := total.value(), r.value().Stored()
	if !total.hasTerms && !term.IsPlain() {
		sum = term // an empty total has no unit yet
	} else if err := e.values(ctx).ApplyTo(number.Add, &sum, &term); err != nil {
		return err
	}
	total.Value, total.kind = value.Split(&sum)
	total.hasTerms = true
	if r.Assumed {
		total.Assumed = true
		total.assumption = cmp.Or(total.assumption, r.assumption)
	}
	return nil
}

// accumulateRows is Accumulate for each value of a table.
func (e *Env) accumulateRows(ctx context.Context, total *Result, t Table) error {
	sum := *total
	for _, y := range t.Rows {
		if err := cmp.Or(ctx.Err(), e.Accumulate(ctx, &sum, y)); err != nil {
			return err
		}
	}
	*total = sum
	return nil
}

// accumulateElements is Accumulate for each element of the list r.
func (e *Env) accumulateElements(ctx context.Context, total *Result, r Result, elements []value.Value) error {
	sum := *total
	for _, x := range elements {
		r.setValue(x)
		if err := cmp.Or(ctx.Err(), e.Accumulate(ctx, &sum, &r)); err != nil {
			return err
		}
	}
	*total = sum
	return nil
}

// An Accumulator is sum, product, min, max, avg, median, a percentile, or a variance or standard
// deviation, of values that come one at a time. Only a median and a percentile keep them all.
// It may be copied until it is first used.
// The zero Accumulator is a sum.
//
// Deprecated: It serves the calculator's CSV driver, which a program can run through package repl.
type Accumulator struct{ running ranges.Running }

// NewAccumulator returns the Accumulator of no values for the built-in function of that
// name, or false if the function is none of them.
//
// Deprecated: See [Accumulator].
func NewAccumulator(name string) (Accumulator, bool) {
	b := names.FindBuiltin(name)
	if b == nil {
		return Accumulator{}, false
	}
	switch b.Name {
	case "variancep":
		return Accumulator{ranges.RunningOfPopulation(number.Variance)}, true
	case "stdevp":
		return Accumulator{ranges.RunningOfPopulation(number.Stdev)}, true
	}
	running, ok := ranges.NewRunning(b.Op)
	return Accumulator{running}, ok
}

// NewPercentile returns the Accumulator of no values for the percentile p.
//
// Deprecated: See [Accumulator].
func NewPercentile(p *Result) Accumulator {
	return Accumulator{ranges.RunningPercentile(p.value().Stored())}
}

// Add takes one more value, computing under the settings of e. It must not be called while
// e runs a statement. After an error the Accumulator is of no more use.
func (a *Accumulator) Add(ctx context.Context, e *Env, r *Result) error {
	e.Numbers.Assumed, e.Numbers.Assumption = r.Assumed, r.assumption
	var err error
	if r.kind == nil && a.running.IsPlain() {
		err = a.running.AddPlain(ctx, &e.Numbers, r.Value)
	} else {
		err = a.running.Add(e.values(ctx), r.value())
	}
	if e.Numbers.Assumed {
		a.running.Assume(e.Numbers.Assumption)
	}
	return err
}

// Result returns the outcome for the values so far, or nil if they are too few to have one.
// The sum of none is 0, and their product is 1.
func (a *Accumulator) Result(ctx context.Context, e *Env) (*Result, error) {
	e.Numbers.Assumed, e.Numbers.Assumption = a.running.Assumption()
	x, ok, err := a.running.Value(e.values(ctx))
	switch {
	case err != nil:
		return nil, fault.After(err, e.Numbers.Assumption)
	case !ok:
		return nil, nil
	}
	r := resultOf(x, e.Numbers.Assumed, e.Numbers.Assumption)
	return &r, nil
}
