package number

import (
	"context"

	"opcalc/eval/number/internal/interval"
)

// A varying is a stand-in for every number of an interval at once. The interval rule of an operation
// gives a varying again, or an ordinary value. It is always the outermost stand-in.
type varying struct {
	noNumber
	interval.Jet
	path *interval.Path
	pinning
}

func (v Value) varying() *varying {
	x, _ := v.standIn().(*varying)
	return x
}

func (*varying) level() int64 { return 0 }

func (v *varying) apply(c *Context, op Op, args []Value) Value {
	o := op.entry()
	if o.interval == nil {
		failLimit(o.name() + " cannot be evaluated over an interval, as a solve, an integral or a plot needs")
	}
	s := enclosure{c, v.path}
	if s.p.Pinned() {
		return s.applyPinned(op, args)
	}
	return o.interval(s, args)
}

// An intervalRule applies an operation to operands of which at least one varies.
type intervalRule func(s enclosure, args []Value) Value

// An enclosure is one evaluation over an interval, which is what an interval rule works with.
type enclosure struct {
	c *Context
	p *interval.Path
}

func (s enclosure) do(op Op, args ...Value) Value { return s.c.do(op, args...) }

// jet returns the enclosure of any value.
func (s enclosure) jet(v Value) interval.Jet {
	if x := v.varying(); x != nil {
		return x.Jet
	}
	return interval.Constant(s.c.interval(s.p.Calc, v))
}

func (s enclosure) value(j interval.Jet) Value {
	return standingIn(&varying{Jet: j, path: s.p})
}

// interval encloses a value that does not vary.
func (c *Context) interval(calc interval.Calc, v Value) interval.Interval {
	return calc.Enclose(c.refined(calc.Balls, v))
}

// fromBound returns a finite bound as a value.
func (c *Context) fromBound(b interval.Bound) Value {
	if b.Sign() == 0 {
		return zero
	}
	exp := b.Top() - b.Only().Length() - 1
	return c.mul(fromBig(b.Shift(-exp).Floor()), c.pow(two, Int(exp)))
}

// covering returns f in the form that the searches over intervals take. The first reason why
// f had no value somewhere is left in *missing.
func covering(ctx context.Context, f Evaluator, missing *error) interval.Function {
	return exploring(ctx, f, missing, interval.Exploration.Cover)
}

// exploring is covering, by a given way to explore an interval.
func exploring(
	ctx context.Context, f Evaluator, missing *error, explore func(interval.Exploration, interval.Interval) interval.Cover,
) interval.Function {
	var c Context
	c.begin(ctx)
	expression := func(p *interval.Path, x interval.Jet) (interval.Jet, error) {
		s := enclosure{&c, p}
		y, err := f(s.value(x))
		if err != nil {
			return interval.Jet{}, err
		}
		return s.jet(y), nil
	}
	noValue := func(err error) bool {
		if *missing == nil && meansNoValue(err) {
			*missing = err
		}
		return meansNoValue(err)
	}
	return func(prec int64, x interval.Interval) interval.Cover {
		return explore(interval.Exploration{Calc: c.calc(prec), Expression: expression, NoValue: noValue}, x)
	}
}

// ends encloses the ends of a range, the lesser first, to so many bits of its length. It
// also returns how many bits the ends have in common.
func (c *Context) ends(from, to Value, bits int64) (start, end interval.Interval, shared int64) {
	length := c.sub(to, from)
	for prec := int64(basePrec); ; prec *= 2 {
		calc := interval.Calc{Balls: c.calc(prec)}
		start, end = c.interval(calc, from), c.interval(calc, to)
		size := c.interval(calc, length)
		blur := max(calc.Width(start).Top(), calc.Width(end).Top())
		if size.Sign() > 0 && blur < size.Lo.Top()-bits {
			return start, end, max(start.Top(), end.Top(), size.Lo.Top()) - size.Lo.Top()
		}
		if prec > bitsFor(fractionDigits)+bits {
			failLimit("the ends of the range agree to more digits than the limit of " +
				withCommas(fractionDigits))
		}
	}
}

// ascending returns the ends of a range to solve or plot over, the lesser first.
func (c *Context) ascending(from, to Value) (Value, Value) {
	switch c.cmp(from, to) {
	case 0:
		failNoLength()
	case 1:
		return to, from
	}
	return from, to
}

func failNoLength() { fail("the range has no length: its ends are equal") }
