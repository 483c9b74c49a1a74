package number

import (
	"slices"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
	"opcalc/eval/number/internal/roots"
)

// Intervals alone cannot settle a cell that has a root, a jump or a hole exactly at a corner
// or a break: however narrow the cell, both branches come close to zero in it. Such a place
// is nearly always a simple number, so the cell is pinned there. The equation is tested at
// the pin exactly, and the rest of the cell is covered as usual, but with each subexpression
// also computed exactly at the pin. One that is zero there and has a slope is zero nowhere else.

// A pinning is what is known of a varying value by way of the pin.
type pinning struct {
	// atPin is what the branch that this path follows gives at the pin, if that is known.
	atPin Value
	known bool
	// nonzero is set if the operands show that the value is zero nowhere but at the pin.
	nonzero bool
}

// pinIn returns the number at which to pin a cell: an end of the range, or a simple number
// strictly inside, so that no two cells have the same.
func (s *solver) pinIn(x interval.Interval) (Value, bool) {
	switch {
	case x.Holds(s.start):
		return s.from, true
	case x.Holds(s.end):
		return s.to, true
	}
	for _, pin := range s.c.simpleNumbers(x) {
		at := s.c.interval(interval.Calc{Balls: s.c.calc(4 * roots.MaxDepth)}, pin)
		if x.Lo.Cmp(at.Lo) < 0 && at.Hi.Cmp(x.Hi) < 0 {
			return pin, true
		}
	}
	return zero, false
}

// settleByPin is a roots.Pinner. Where the function is analytic, it may only touch zero at the pin.
// Between two roots its slope would be zero, so there is no second if the slope is zero only there.
func (s *solver) settleByPin(prec int64, x interval.Interval, analytic bool) (settled, isRoot bool) {
	pin, ok := s.pinIn(x)
	switch {
	case !ok:
		return false, false
	case analytic:
		settled = s.holdsAt(pin) && s.slopeZeroOnlyAt(pin, prec, x)
		return settled, settled
	case !s.c.holdsOffPin(pin, s.exactly, prec, x, 0, enclosure.nonzeroOffPin):
		return false, false
	}
	attempt(func() { isRoot = s.c.sign(s.exactly.at(pin)) == 0 })
	return true, isRoot
}

// slopeZeroOnlyAt reports whether the slope of a function that is analytic in x is proved to be zero
// nowhere but at the pin. Some operations have no rule for their slope, and then it is not.
func (s *solver) slopeZeroOnlyAt(pin Value, prec int64, x interval.Interval) (proved bool) {
	slope := s.c.slopeOf(s.exactly)
	_ = catch(func() {
		proved = covering(s.c.ctx, slope, new(error))(prec, x).Continuous &&
			s.c.holdsOffPin(pin, slope, prec, x, 0, enclosure.nonzeroOffPin)
	})
	bigmath.Poll(s.c.ctx)
	return proved
}

// holdsOffPin reports whether a claim is proved of every value that f takes in x, but perhaps at the
// pin, which lies in x. A side of -1 or 1 keeps to the numbers below or above the pin.
func (c *Context) holdsOffPin(
	pin Value, f Evaluator, prec int64, x interval.Interval, side int, claim func(s enclosure, y Value) bool,
) bool {
	calc := interval.Calc{Balls: c.calc(prec)}
	center, _ := c.interval(calc, pin).Meet(x)
	// A path on which the claim holds is reported as having no value, so only the others leave a part.
	holds := &Error{Message: "the claim holds"}
	expression := func(p *path, variable jet) (jet, error) {
		s := enclosure{c, p}
		v := s.value(variable)
		v.varying().pinning = pinning{atPin: pin, known: true}
		s.markZero(v.varying())
		y, err := f(v)
		switch {
		case err != nil:
			return jet{}, err
		case claim(s, y):
			return jet{}, holds
		}
		return s.jet(y), nil
	}
	paths := interval.Exploration{Calc: calc.Balls, Expression: expression, NoValue: meansNoValue}
	return paths.Pinned(x, center, side).Empty()
}

// applyPinned is the interval rule of op on a path that is pinned.
func (s enclosure) applyPinned(op Op, args []Value) Value {
	// The two sides of a corner are followed apart, so that each has its own slope.
	switch op {
	case Abs:
		return s.extreme(Greater, []Value{args[0], s.do(Neg, args[0])})
	case Max:
		return s.extreme(Greater, args)
	case Min:
		return s.extreme(Less, args)
	default:
	}
	forks := s.p.Forks()
	z := op.entry().interval(s, args)
	v := z.varying()
	if v == nil {
		return z
	}
	// After a fork the exact rule might take another branch than this path has.
	if !v.known && v.Smooth() && s.p.Forks() == forks {
		v.atPin, v.known = s.exactlyAtPin(op, args)
		s.markZero(v)
	}
	v.nonzero = v.nonzero || s.keepsNonzero(op, args)
	return z
}

// extreme forks among the operands that may beat all the others.
func (s enclosure) extreme(beats Op, args []Value) Value {
	best := args[0]
	for _, x := range args[1:] {
		if s.do(beats, x, best) != zero {
			best = x
		}
	}
	return best
}

func (s enclosure) exactlyAtPin(op Op, args []Value) (z Value, ok bool) {
	exact := slices.Clone(args)
	for i, x := range args {
		switch v := x.varying(); {
		case v == nil:
		case v.known:
			exact[i] = v.atPin
		default:
			return zero, false
		}
	}
	ok = attempt(func() { z = op.entry().exact.apply(s.c, exact) })
	return z, ok
}

// markZero tells the jet of v if that is proved to be zero at the pin.
func (s enclosure) markZero(v *varying) {
	if v.known && v.Range.Sign() == 0 && s.c.exactIfProved(v.atPin) == zero {
		v.atPin, v.Jet = zero, s.p.ZeroAtCenter(v.Jet)
	}
}

// nonzeroOffPin reports whether x is proved to be zero nowhere but at the pin of the path.
func (s enclosure) nonzeroOffPin(x Value) bool {
	v := x.varying()
	return s.jet(x).Range.Sign() != 0 || v != nil && (v.nonzero || v.CrossesAtCenter())
}

// keepsNonzero reports whether the operands show that op on them is zero nowhere but at the
// pin. This serves where there is no slope to show it, as at the end of a domain.
func (s enclosure) keepsNonzero(op Op, args []Value) bool {
	switch op {
	case Neg, Div, Pow, Sqrt, Asin:
		return s.nonzeroOffPin(args[0])
	case Acos, Acosh:
		return s.nonzeroOffPin(s.do(Sub, args[0], one))
	case Mul:
		return !slices.ContainsFunc(args, func(x Value) bool { return !s.nonzeroOffPin(x) })
	case Add, Sub:
		return args[0] == zero && s.nonzeroOffPin(args[1]) || args[1] == zero && s.nonzeroOffPin(args[0])
	default:
		return false
	}
}
