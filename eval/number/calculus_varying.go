package number

import (
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// Solving and plotting evaluate a Function over whole intervals. They do so by giving its
// Evaluator a varying Value, which stands for every number of an interval at once. Apply
// hands an operation on such a value to its interval rule, whose result is a varying value
// again or an ordinary one. Varying values last no longer than that one evaluation.

// A varying is the source of a varying Value.
type varying struct {
	interval.Jet
	path *interval.Path
	pinning
}

func (*varying) function() (Function, Op) { return nil, 0 }

func (*varying) ball(ball.Calc) ball.Ball {
	failLimit("this needs one number, so it cannot depend on the variable of a solve or a plot")
	return ball.Unknown
}

func (v Value) varying() *varying {
	if v.node == nil {
		return nil
	}
	x, _ := v.node.source.(*varying)
	return x
}

// Varies reports whether v stands for a whole interval, as the variable of a solve or a
// plot does. Such a value is good for nothing but Apply.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (v Value) Varies() bool { return v.varying() != nil }

// An intervalRule applies an operation to operands of which at least one varies.
type intervalRule func(s enclosure, args []Value) Value

// An enclosure is one evaluation over an interval, which is what an interval rule works with.
type enclosure struct {
	c *Context
	p *interval.Path
}

// applyVarying returns op on args, if one of them varies.
func (c *Context) applyVarying(op Op, args []Value) (Value, bool) {
	i := slices.IndexFunc(args, Value.Varies)
	if i < 0 {
		return zero, false
	}
	o := op.entry()
	if o.interval == nil {
		failLimit(o.symbol + o.names + " cannot be evaluated over an interval, as a solve or a plot needs")
	}
	s := enclosure{c, args[i].varying().path}
	if s.p.Pinned() {
		return s.applyPinned(op, args), true
	}
	return o.interval(s, args), true
}

// do applies op to operands of any sort.
func (c *Context) do(op Op, args ...Value) Value {
	if z, ok := c.applyVarying(op, args); ok {
		return z
	}
	return op.entry().exact.apply(c, args)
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
	return Value{node: &node{op: loop, source: &varying{Jet: j, path: s.p}}}
}

// interval encloses a value that does not vary.
func (c *Context) interval(calc interval.Calc, v Value) interval.Interval {
	return calc.Enclose(c.refined(calc.Balls, v))
}

// covering returns f in the form that the searches over intervals take. The first reason why
// f had no value somewhere is left in *missing.
func covering(ctx context.Context, f Evaluator, missing *error) interval.Function {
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
		return interval.Explore(c.calc(prec), x, expression, noValue)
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
		if prec > bitsFor(fractionDigits) {
			failLimit("the ends of the range agree to more digits than the limit of " +
				withCommas(fractionDigits))
		}
	}
}

// ascending returns the ends of a range to solve or plot over, the lesser first.
func (c *Context) ascending(from, to Value) (Value, Value) {
	switch c.cmp(from, to) {
	case 0:
		fail("the range has no length: its ends are equal")
	case 1:
		return to, from
	}
	return from, to
}
