package number

import (
	"math/big"
	"slices"

	"opcalc/eval/number/internal/interval"
)

// This file guesses what number a narrow interval stands for. Its callers prove or drop each guess.

// simpleNumbers guesses what number a narrow interval stands for: a simple one, or a simple multiple of π.
func (c *Context) simpleNumbers(x interval.Interval) (guesses []Value) {
	if guess, ok := c.simpleNumber(x); ok {
		guesses = append(guesses, guess)
	}
	const mostBits = 24 // A wave has no meaning far out, or at a tiny fraction of a turn.
	if x.Sign() == 0 || max(x.Top(), -x.Top()) > mostBits {
		return guesses
	}
	calc := interval.Calc{Balls: c.calc(3 * basePrec)}
	multiple, ok := c.simpleNumber(calc.Div(x, calc.Pi()))
	if !ok {
		return guesses
	}
	guesses = append(guesses, c.mul(multiple, c.pi()))
	// A cell that is pinned may be wide enough to hold a decimal by chance, so the shorter comes first.
	if len(guesses) == 2 && multiple.totalLength() < guesses[0].totalLength() {
		slices.Reverse(guesses)
	}
	return guesses
}

// simpleNumber returns a number that is far too short to be so near to x by chance: zero, a
// decimal, or a fraction. It has at most two thirds of the digits to which the ends agree. It is
// a guess, and may lie just outside x.
func (c *Context) simpleNumber(x interval.Interval) (Value, bool) {
	if x.Sign() == 0 {
		return zero, true
	}
	calc := interval.Calc{Balls: c.calc(3 * basePrec)}
	bits := min(x.Top()-calc.Width(x).Top(), 2*basePrec) * 2 / 3
	if bits < 1 || max(x.Top(), -x.Top()) > bitsFor(maxExponent/2) {
		return zero, false
	}
	// The power of ten is set aside, so that 1e-50/3 is as simple as 1/3.
	exponent := int64(x.Lo.Log10())
	scaled := calc.Scale10(x, -exponent)
	digits := int64(float64(bits) * log10Of2)
	if whole := calc.Scale10(scaled, digits); whole.Lo.Ceil().Cmp(whole.Hi.Floor()) == 0 {
		return c.mul(fromBig(whole.Hi.Floor()), Value{num: 1, exp: int32(exponent - digits)}), true
	}
	const point = 3 * basePrec
	size, unit := scaled.Abs().Shift(point), new(big.Int).Lsh(bigOne, point)
	lo, hi := new(big.Rat).SetFrac(size.Lo.Floor(), unit), new(big.Rat).SetFrac(size.Hi.Ceil(), unit)
	simplest := simplestBetween(lo, hi)
	z := c.div(fromBig(simplest.Num()), fromBig(simplest.Denom()))
	z = c.mul(z, Value{num: int64(x.Sign()), exp: int32(exponent)})
	return z, 2*int64(simplest.Denom().BitLen()) <= bits
}

// simplestBetween returns the fraction of least denominator from lo to hi, which are
// positive. It is their continued fraction, as far as they share it.
func simplestBetween(lo, hi *big.Rat) *big.Rat {
	whole := new(big.Rat).SetInt(new(big.Int).Quo(lo.Num(), lo.Denom()))
	if whole.Cmp(lo) == 0 {
		return whole
	}
	if next := new(big.Rat).Add(whole, big.NewRat(1, 1)); next.Cmp(hi) <= 0 {
		return next
	}
	rest := func(x *big.Rat) *big.Rat {
		fraction := new(big.Rat).Sub(x, whole)
		return fraction.Inv(fraction)
	}
	tail := simplestBetween(rest(hi), rest(lo))
	return tail.Add(whole, tail.Inv(tail))
}
