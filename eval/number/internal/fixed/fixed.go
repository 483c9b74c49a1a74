// Package fixed computes the elementary functions in three machine words, without
// allocating. It is the first try for results of up to about 40 digits.
//
// Errors are counted in units of the last place, u = 2^-176. A sum is exact, a
// product is off by less than 2u beyond what its factors bring, and each stored
// constant by less than u.
package fixed

import (
	"math"
	"math/bits"
)

const (
	// Point is the number of fraction bits of a Num.
	Point = 176
	// Accuracy bounds every function's absolute error: it is below 2^-Accuracy,
	// which is 65,536u.
	Accuracy = 160
	// Range bounds the arguments: they are below 2^Range in size.
	Range = 12
)

// A Num is a two's-complement integer of 192 bits, times 2^-Point.
type Num struct{ Lo, Mid, Hi uint64 }

// hiPoint is the number of fraction bits in the high word.
const hiPoint = Point - 128

var (
	one    = Num{Hi: 1 << hiPoint}
	ln2    = Num{0xf6af40f343267298, 0x79abc9e3b39803f2, 0xb17217f7d1cf}
	halfPi = Num{0x39a252049c1114cf, 0x8469898cc51701b8, 0x1921fb54442d1}
)

// Negative reports whether x is below zero.
func (x Num) Negative() bool { return int64(x.Hi) < 0 }

// Neg returns -x.
func (x Num) Neg() Num { return Num{}.sub(x) }

// Abs returns |x|.
func (x Num) Abs() Num {
	if x.Negative() {
		return x.Neg()
	}
	return x
}

func (x Num) add(y Num) Num {
	lo, c := bits.Add64(x.Lo, y.Lo, 0)
	mid, c := bits.Add64(x.Mid, y.Mid, c)
	return Num{lo, mid, x.Hi + y.Hi + c}
}

func (x Num) sub(y Num) Num {
	lo, b := bits.Sub64(x.Lo, y.Lo, 0)
	mid, b := bits.Sub64(x.Mid, y.Mid, b)
	return Num{lo, mid, x.Hi - y.Hi - b}
}

// times returns x·k exactly.
func (x Num) times(k int64) Num {
	if k < 0 {
		x, k = x.Neg(), -k
	}
	carry, lo := bits.Mul64(x.Lo, uint64(k))
	hi, mid := bits.Mul64(x.Mid, uint64(k))
	mid, c := bits.Add64(mid, carry, 0)
	return Num{lo, mid, x.Hi*uint64(k) + hi + c}
}

// mul returns x·y. It leaves out the partial products below bit 128, which add up
// to less than 2^-45 u. The names w2 to w5 are those words of the full product.
func (x Num) mul(y Num) Num {
	negative := x.Negative() != y.Negative()
	x, y = x.Abs(), y.Abs()
	a, _ := bits.Mul64(x.Lo, y.Mid)
	b, _ := bits.Mul64(x.Mid, y.Lo)
	w2, w3 := bits.Add64(a, b, 0)
	var w4, c uint64
	hi, lo := bits.Mul64(x.Lo, y.Hi)
	w2, c = bits.Add64(w2, lo, 0)
	w3, _ = bits.Add64(w3, hi, c) // y.Hi is below 2^63, so nothing carries
	hi, lo = bits.Mul64(x.Hi, y.Lo)
	w2, c = bits.Add64(w2, lo, 0)
	w3, w4 = bits.Add64(w3, hi, c)
	hi, lo = bits.Mul64(x.Mid, y.Mid)
	w2, c = bits.Add64(w2, lo, 0)
	w3, c = bits.Add64(w3, hi, c)
	w4 += c
	hi, lo = bits.Mul64(x.Mid, y.Hi)
	w3, c = bits.Add64(w3, lo, 0)
	w4 += hi + c
	hi, lo = bits.Mul64(x.Hi, y.Mid)
	w3, c = bits.Add64(w3, lo, 0)
	w4, w5 := bits.Add64(w4, hi, c)
	hi, lo = bits.Mul64(x.Hi, y.Hi)
	w4, c = bits.Add64(w4, lo, 0)
	w5 += hi + c
	z := Num{
		Lo:  w2>>hiPoint | w3<<(64-hiPoint),
		Mid: w3>>hiPoint | w4<<(64-hiPoint),
		Hi:  w4>>hiPoint | w5<<(64-hiPoint),
	}
	if negative {
		return z.Neg()
	}
	return z
}

// over returns x/k for x ≥ 0, rounded down.
func (x Num) over(k uint64) Num {
	mid, r := bits.Div64(x.Hi%k, x.Mid, k)
	lo, _ := bits.Div64(r, x.Lo, k)
	return Num{lo, mid, x.Hi / k}
}

// below reports whether |x| < 2^-n, for n up to hiPoint.
func (x Num) below(n int) bool { return x.Abs().Hi < 1<<(hiPoint-n) }

func (x Num) float() float64 {
	return (float64(int64(x.Hi)) + float64(x.Mid>>1)/(1<<63)) / (1 << hiPoint)
}

// fromFloat returns about f, for |f| ≤ 2.
func fromFloat(f float64) Num {
	const kept = 61
	n := int64(math.Round(f * (1 << kept)))
	return Num{Mid: uint64(n) << (64 - kept + hiPoint), Hi: uint64(n >> (kept - hiPoint))}
}
