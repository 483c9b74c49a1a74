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
	// sample stands for the values so far, unless those are plain numbers. For a product it is
	// the product of their units.
	sample *value.Value
	op     number.Op // the zero Op stands for Sum
	count  uint8     // of the values, as far as 2
}

// NewRunning returns op on no values, and reports whether op is an aggregate that can run.
func NewRunning(op number.Op) (Running, bool) {
	total, ok := number.Running(op)
	return Running{total: total, op: op}, ok && op != number.Count
}

// IsPlain reports whether all the values so far are plain numbers.
func (r *Running) IsPlain() bool { return r.sample == nil }

// AddPlain is Add for a plain number, while IsPlain holds.
func (r *Running) AddPlain(ctx context.Context, numbers *number.Context, n number.Value) error {
	r.count = min(r.count+1, 2)
	return r.total.Add(ctx, numbers, n)
}

// Add takes one more value. What the aggregate would refuse among its arguments, such as a sum
// of dates, is refused in the same words. After an error r is of no more use.
func (r *Running) Add(c *value.Context, x value.Value) error {
	op := cmp.Or(r.op, number.Sum)
	axis, n, err := value.Coordinate(x, op.Describe().Names[0]+" down the rows")
	switch {
	case err != nil:
	case op == number.Product:
		err = r.multiplyUnit(c, axis.At(number.Int(1)))
	case !axis.IsPlain() || !r.IsPlain():
		n, err = r.position(c, op, x.Stored())
	}
	if err != nil {
		return err
	}
	return r.AddPlain(c.Ctx, c.Numbers, n)
}

// position returns where x lies on the axis of the sample. The first value is the sample.
func (r *Running) position(c *value.Context, op number.Op, x value.Value) (number.Value, error) {
	var sample value.Value
	if r.count == 0 {
		sample = x
	} else if r.sample != nil {
		sample = *r.sample
	}
	axis, _ := value.AxisOf(sample, "")
	if own, _ := value.AxisOf(x, ""); r.count == 0 || !own.Same(axis) {
		if _, err := c.Apply(op, []value.Value{sample, x}); err != nil {
			return number.Value{}, err
		}
		r.sample = new(sample)
	}
	return axis.Position(c, x)
}

func (r *Running) multiplyUnit(c *value.Context, unit value.Value) error {
	if r.sample == nil {
		r.sample = new(value.Int(1))
	}
	return c.ApplyTo(number.Mul, r.sample, &unit)
}

// Value returns the aggregate of the values so far. It reports false if they are too few to
// have one. The sum of none is 0, and their product is 1.
func (r *Running) Value(c *value.Context) (x value.Value, ok bool, err error) {
	op := cmp.Or(r.op, number.Sum)
	if least, _ := op.Arity(); int(r.count) < least && op != number.Sum && op != number.Product {
		return x, false, nil
	}
	n, err := r.total.Value(c.Ctx, c.Numbers)
	if err != nil || r.sample == nil {
		return value.Plain(n), true, err
	}
	if op == number.Product {
		x, err = c.Apply(number.Mul, []value.Value{value.Plain(n), *r.sample})
		return x, true, err
	}
	// The result has the kind that the aggregate gives any values like the sample.
	like, err := c.Apply(op, []value.Value{*r.sample, *r.sample})
	if err != nil {
		return x, false, err
	}
	axis, err := value.AxisOf(like, "")
	return axis.At(n), true, err
}
