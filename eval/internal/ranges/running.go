package ranges

import (
	"cmp"
	"context"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A Running is an aggregate of values that can be had only once, as the rows of a file can. A
// number.RunningTotal does the arithmetic, and this keeps the kind. There may be a million at
// once, so it is small. It may be copied until it is first used. The zero Running is a sum.
type Running struct {
	total number.RunningTotal // of the positions of the values on the axis of the sample
	rare  *rare               // nil for most aggregates of plain numbers
}

// rare is what few Runnings need. Until one has been used, its copies share this.
type rare struct {
	// sample stands for the values so far, unless those are plain numbers. For a product it is
	// the product of their units.
	sample *value.Value
	// assumed and assumption are those of any value so far, or of the work on them.
	assumption *number.Assumption
	assumed    bool

	// ofPopulation is Variance or Stdev if the values are a whole population, and is otherwise the zero Op.
	ofPopulation number.Op
	// A percentile has its p, and keeps the values. The total then only counts them.
	p      *value.Value
	values []value.Value
}

// NewRunning returns op on no values, and reports whether op is an aggregate that can run.
func NewRunning(op number.Op) (Running, bool) {
	total, ok := number.Running(op)
	return Running{total: total}, ok && op != number.Count
}

// RunningOfPopulation returns the Variance or Stdev of no values, which divides by their count.
func RunningOfPopulation(op number.Op) Running {
	total, _ := number.Running(number.Variance)
	return Running{total: total, rare: &rare{ofPopulation: op}}
}

// RunningPercentile returns the percentile p of no values.
func RunningPercentile(p value.Value) Running {
	total, _ := number.Running(number.Count)
	return Running{total: total, rare: &rare{p: &p}}
}

// own returns the rare part of r, to be changed.
func (r *Running) own() *rare {
	switch {
	case r.rare == nil:
		r.rare = new(rare)
	case r.total.Count() == 0:
		r.rare = new(*r.rare)
	}
	return r.rare
}

// Assume records that the values so far rest on something unproven. It is called after Add.
func (r *Running) Assume(a *number.Assumption) {
	own := r.own()
	own.assumed, own.assumption = true, cmp.Or(own.assumption, a)
}

// Assumption returns what Assume has recorded.
func (r *Running) Assumption() (assumed bool, a *number.Assumption) {
	if r.rare == nil {
		return false, nil
	}
	return r.rare.assumed, r.rare.assumption
}

func (r *Running) sample() *value.Value {
	if r.rare == nil {
		return nil
	}
	return r.rare.sample
}

// IsPlain reports whether r is an ordinary aggregate of nothing but plain numbers so far.
func (r *Running) IsPlain() bool { return r.rare == nil }

// AddPlain is Add for a plain number, while IsPlain holds.
func (r *Running) AddPlain(ctx context.Context, numbers *number.Context, n number.Value) error {
	return r.total.Add(ctx, numbers, n)
}

// Add takes one more value. What the aggregate would refuse among its arguments, such as a sum
// of dates, is refused in the same words. After an error r is of no more use.
func (r *Running) Add(c *value.Context, x value.Value) error {
	if r.rare != nil && r.own().p != nil {
		return r.keep(c, x)
	}
	op := r.total.Op()
	axis, n, err := value.Coordinate(x, op.Describe().Names[0]+" down the rows")
	switch {
	case err != nil:
	case op == number.Product:
		err = r.multiplyUnit(c, axis.At(number.Int(1)))
	case !axis.IsPlain() || r.sample() != nil:
		n, err = r.position(c, op, x.Stored())
		if err != nil && (op == number.Min || op == number.Max) && r.total.Count() > 0 {
			return r.restartFromExtreme(c, x.Stored())
		}
	}
	if err != nil {
		return err
	}
	return r.AddPlain(c.Ctx, c.Numbers, n)
}

// restartFromExtreme is Add for a Min or a Max whose axis has no place for x. The two may still
// have an order, as a date and an instant do.
func (r *Running) restartFromExtreme(c *value.Context, x value.Value) error {
	op := r.total.Op()
	best, _, err := r.Value(c)
	if err == nil {
		best, err = c.Apply(op, []value.Value{best, x})
	}
	if err != nil {
		return err
	}
	r.own().sample = nil
	r.total, _ = number.Running(op)
	return r.Add(c, best)
}

// keep is Add for a percentile.
func (r *Running) keep(c *value.Context, x value.Value) error {
	if _, err := value.AxisOf(x, "percentile down the rows"); err != nil {
		return err
	}
	r.rare.values = append(r.rare.values, x.Stored())
	return r.total.Add(c.Ctx, c.Numbers, number.Value{})
}

// position returns where x lies on the axis of the sample. The first value is the sample.
func (r *Running) position(c *value.Context, op number.Op, x value.Value) (number.Value, error) {
	var sample value.Value
	// A total of plain numbers takes on the currency of a later amount.
	if r.total.Count() == 0 || r.sample() == nil && value.IsNumber(x) {
		sample = x
	} else if r.sample() != nil {
		sample = *r.sample()
	}
	axis, _ := value.AxisOf(sample, "")
	if own, _ := value.AxisOf(x, ""); r.sample() == nil || !own.Same(axis) {
		if _, err := c.Apply(op, []value.Value{sample, x}); err != nil {
			return number.Value{}, err
		}
		r.own().sample = new(sample)
	}
	return axis.Position(c, x)
}

func (r *Running) multiplyUnit(c *value.Context, unit value.Value) error {
	if r.sample() == nil {
		r.own().sample = new(value.Int(1))
	}
	return c.ApplyTo(number.Mul, r.sample(), &unit)
}

// Value returns the aggregate of the values so far. It reports false if they are too few to
// have one. The sum of none is 0, and their product is 1.
func (r *Running) Value(c *value.Context) (x value.Value, ok bool, err error) {
	op, count, sample := r.total.Op(), r.total.Count(), r.sample()
	var n number.Value
	switch least, _ := op.Arity(); {
	case count == 0 && op != number.Sum && op != number.Product:
		return x, false, nil
	case r.rare != nil && r.rare.p != nil:
		x, err = c.Percentile(r.rare.values, *r.rare.p)
		return x, true, err
	case r.rare != nil && r.rare.ofPopulation != 0:
		op = r.rare.ofPopulation
		n, err = r.populationSpread(c)
	case count > 0 && count < int64(least):
		return x, false, nil
	default:
		n, err = r.total.Value(c.Ctx, c.Numbers)
	}
	if err != nil || sample == nil {
		return value.Plain(n), true, err
	}
	if op == number.Product {
		x, err = c.Apply(number.Mul, []value.Value{value.Plain(n), *sample})
		return x, true, err
	}
	axis, _ := value.AxisOf(*sample, "")
	axis, err = aggregateAxis(c, axis, op)
	return axis.At(n), true, err
}

// populationSpread returns the variance of n values as a population, or its root. That is
// (n - 1)/n of their variance as a sample.
func (r *Running) populationSpread(c *value.Context) (number.Value, error) {
	n := r.total.Count()
	if n == 1 {
		return number.Value{}, nil
	}
	ofSample, err := r.total.Value(c.Ctx, c.Numbers)
	chain := &value.Chain{Context: c, Err: err}
	spread := chain.Do(number.Div, chain.Do(number.Mul, value.Plain(ofSample), value.Int(n-1)), value.Int(n))
	if r.rare.ofPopulation == number.Stdev {
		spread = chain.Do(number.Sqrt, spread)
	}
	if chain.Err != nil {
		return number.Value{}, chain.Err
	}
	return spread.Number("the spread")
}
