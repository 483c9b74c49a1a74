package ball

import (
	"math"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// A mag is the number m·2^e, with m in [0.5, 1) or 0, kept as a bound on some
// magnitude. Every operation pads its result by a relative 2^-50, more than the
// rounding of a float64, so an upper bound stays one, and so does a lower bound.
type mag struct {
	m float64
	e int64
}

// A float64 has so many bits of fraction, and above them an exponent with this bias.
const floatFraction, floatBias = 52, 1023

const padUp, padDown = 1 + 0x1p-50, 1 - 0x1p-50

// newMag returns m·2^e, for m that is 0 or positive and not subnormal.
func newMag(m float64, e int64) mag {
	if m == 0 {
		return mag{}
	}
	// This is math.Frexp without its special cases.
	const halfExponent = floatBias - 1 // the exponent field of the numbers in [0.5, 1)
	b := math.Float64bits(m)
	fraction := b & (1<<floatFraction - 1)
	return mag{
		m: math.Float64frombits(fraction | halfExponent<<floatFraction),
		e: e + int64(b>>floatFraction) - halfExponent,
	}
}

func pow2(e int64) mag { return mag{0.5, e + 1} }

// above returns an upper bound on |x|·2^e.
func above(x *big.Int, e int64) mag {
	f, size := bigmath.Frexp(x)
	return newMag(f*padUp, size+e)
}

// beneath returns a lower bound on |x|·2^e.
func beneath(x *big.Int, e int64) mag {
	f, size := bigmath.Frexp(x)
	return newMag(f*padDown, size+e)
}

// scaled returns a in units of 2^e, for a.e ≤ e. What is below 2^-64 of that unit
// is less than the padding, and comes back as 0.
func (a mag) scaled(e int64) float64 {
	if a.m == 0 || e-a.e > 64 {
		return 0
	}
	return a.m * math.Float64frombits(uint64(floatBias+a.e-e)<<floatFraction)
}

func (a mag) less(b mag) bool {
	if a.m == 0 || b.m == 0 || a.e == b.e {
		return a.m < b.m
	}
	return a.e < b.e
}

// under reports whether a is below 2^e.
func (a mag) under(e int64) bool { return a.m == 0 || a.e <= e }

func (a mag) add(b mag) mag {
	if a.less(b) {
		a, b = b, a
	}
	return newMag((a.m+b.scaled(a.e))*padUp, a.e)
}

// minus returns a lower bound on a-b, or 0 if that is not positive.
func (a mag) minus(b mag) mag {
	if !b.less(a) {
		return mag{}
	}
	return newMag((a.m-b.scaled(a.e))*padDown, a.e)
}

func (a mag) mul(b mag) mag { return newMag(a.m*b.m*padUp, a.e+b.e) }

// div returns an upper bound on a/b, for a nonzero b.
func (a mag) div(b mag) mag { return newMag(a.m/b.m*padUp, a.e-b.e) }

func (a mag) shift(n int64) mag { return newMag(a.m, a.e+n) }
