package number

import (
	"math/big"
	"slices"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

// This file holds the interval rules. Most are a function of a jet. The rest fork the path, and
// give an ordinary value on each branch.

// Short names keep the table of operations readable.
type (
	path = interval.Path
	jet  = interval.Jet
)

func overOne(f func(p *path, u jet) jet) intervalRule {
	return func(s enclosure, args []Value) Value { return s.value(f(s.p, s.jet(args[0]))) }
}

// overEach joins any number of operands by f, from left to right.
func overEach(f func(p *path, u, v jet) jet) intervalRule {
	return func(s enclosure, args []Value) Value {
		z := s.jet(args[0])
		for _, x := range args[1:] {
			bigmath.Poll(s.c.ctx)
			z = f(s.p, z, s.jet(x))
		}
		return s.value(z)
	}
}

// overAngle is overOne for a function that takes radians.
func overAngle(f func(p *path, u jet) jet) intervalRule {
	return func(s enclosure, args []Value) Value {
		x := args[0]
		if s.c.Degrees {
			x = s.do(Mul, x, s.c.radians(one))
		}
		return s.value(f(s.p, s.jet(x)))
	}
}

// overToAngle takes a rule that gives radians to one that follows the settings.
func overToAngle(rule intervalRule) intervalRule {
	return func(s enclosure, args []Value) Value {
		if s.c.Degrees {
			return s.do(Div, rule(s, args), s.c.radians(one))
		}
		return rule(s, args)
	}
}

// pow is the interval rule of Pow. A constant exponent has rules of its own, since only then
// can the base be negative.
func (s enclosure) pow(args []Value) Value {
	x, y := s.jet(args[0]), args[1]
	if y.Varies() {
		return s.value(s.p.Pow(x, s.jet(y)))
	}
	if n, ok := y.int64(); ok {
		return s.value(s.p.PowInt(x, n))
	}
	if s.c.sign(y) == 0 {
		return one
	}
	exponent := s.jet(y).Range
	if exponent.Sign() == 0 {
		s.p.GiveUp()
	}
	// The exact rule knows which exponents take a negative base, and with what sign.
	symmetry := interval.OneSided
	if x.Range.Lo.Sign() < 0 {
		attempt(func() {
			sign := s.c.sign(s.c.pow(Int(-1), y))
			symmetry = interval.Even
			if sign < 0 {
				symmetry = interval.Odd
			}
		})
	}
	return s.value(s.p.PowConstant(x, exponent, symmetry))
}

// signs returns the signs that x may have. A pinned path leaves out the pin.
func (s enclosure) signs(x Value) []int {
	values := s.jet(x).Range
	var signs []int
	for sign := values.Lo.Sign(); sign <= values.Hi.Sign(); sign++ {
		if sign != 0 || values.IsZero() || !s.p.Pinned() || !s.nonzeroOffPin(x) {
			signs = append(signs, sign)
		}
	}
	return signs
}

func (s enclosure) signum(args []Value) Value {
	signs := s.signs(args[0])
	return Int(int64(signs[s.p.Fork(len(signs))]))
}

// overComparison returns the rule that gives 1 if the sign of x - y is one of wanted.
func overComparison(wanted ...int) intervalRule {
	return func(s enclosure, args []Value) Value {
		var outcomes []Value
		for _, sign := range s.signs(s.do(Sub, args[0], args[1])) {
			if outcome := fromBool(slices.Contains(wanted, sign)); !slices.Contains(outcomes, outcome) {
				outcomes = append(outcomes, outcome)
			}
		}
		return outcomes[s.p.Fork(len(outcomes))]
	}
}

// chooseInteger forks among the integers from least to most, and reports false if they are too many.
func (s enclosure) chooseInteger(least, most *big.Int) (Value, bool) {
	const fewIntegers = 4
	gap := new(big.Int).Sub(most, least)
	if gap.Cmp(big.NewInt(fewIntegers)) >= 0 {
		return zero, false
	}
	chosen := s.p.Fork(int(gap.Int64()) + 1)
	return fromBig(gap.Add(least, big.NewInt(int64(chosen)))), true
}

// rounded returns x rounded to an integer. If that may be any of many, the result varies.
func (s enclosure) rounded(x Value, mode Rounding) Value {
	values := s.jet(x).Range
	if values.Top() > s.p.Balls.Prec {
		return s.value(s.p.Rough(s.p.Widen(values, interval.Int(1).Hi)))
	}
	end := func(b interval.Bound) *big.Int {
		if mode.awayFromZero(b.Sign() < 0, false, false, true) == (b.Sign() < 0) {
			return b.Floor()
		}
		return b.Ceil()
	}
	var least, most *big.Int
	if mode == HalfUp || mode == HalfEven {
		// A tie may go either way here, which at worst adds a path.
		near := s.p.Widen(values, interval.Int(1).Hi.Shift(-1))
		least, most = near.Lo.Ceil(), near.Hi.Floor()
	} else {
		least, most = end(values.Lo), end(values.Hi)
	}
	if n, ok := s.chooseInteger(least, most); ok {
		return n
	}
	return s.value(s.p.Rough(interval.BigInt(least).Hull(interval.BigInt(most))))
}

func overRounding(mode Rounding) intervalRule {
	return func(s enclosure, args []Value) Value { return s.rounded(args[0], mode) }
}

func (s enclosure) round(args []Value) Value {
	if len(args) == 1 {
		return s.rounded(args[0], s.c.Rounding)
	}
	scale := s.c.pow(Int(10), s.c.integer(s.whole(args[1]), "the places of round must be a whole number"))
	return s.do(Div, s.do(Round, s.do(Mul, args[0], scale)), scale)
}

// remainder returns x less y times their quotient, as rounded by the mode. Where that
// quotient may be any of many, the remainder may be anything that its sign and y allow.
func (s enclosure) remainder(x, y Value, mode Rounding) Value {
	quotient := s.rounded(s.do(Div, x, y), mode)
	if !quotient.Varies() {
		return s.do(Sub, x, s.do(Mul, y, quotient))
	}
	limit := s.jet(y).Range
	if mode == Down {
		signs := s.signs(x)
		direction := interval.Int(int64(signs[0])).Hull(interval.Int(int64(signs[len(signs)-1])))
		limit = s.p.Calc.Mul(limit.Abs(), direction)
	}
	return s.value(s.p.Rough(limit.Hull(interval.Int(0))))
}

func (s enclosure) mod(args []Value) Value  { return s.remainder(args[0], args[1], ToFloor) }
func (s enclosure) rem(args []Value) Value  { return s.remainder(args[0], args[1], Down) }
func (s enclosure) frac(args []Value) Value { return s.remainder(args[0], one, Down) }

// whole forks among the integers that x may be. Elsewhere the path has no value.
func (s enclosure) whole(x Value) Value {
	if !x.Varies() {
		return x
	}
	values := s.jet(x).Range
	if values.Top() > s.p.Balls.Prec {
		s.p.GiveUp()
	}
	least, most := values.Lo.Ceil(), values.Hi.Floor()
	if least.Cmp(most) > 0 {
		s.p.NoValue()
	}
	s.p.Lack()
	n, ok := s.chooseInteger(least, most)
	if !ok {
		s.p.GiveUp()
	}
	if s.p.Pinned() && s.nonzeroOffPin(s.do(Sub, x, n)) {
		s.p.NoValue()
	}
	return n
}

// overIntegers returns the rule of an operation that takes only whole numbers.
func overIntegers(op Op) intervalRule {
	return func(s enclosure, args []Value) Value {
		integers := make([]Value, len(args))
		for i, x := range args {
			integers[i] = s.whole(x)
		}
		return s.do(op, integers...)
	}
}
