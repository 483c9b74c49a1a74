// Package ball is real arithmetic with proven error bounds.
//
// A Ball is a binary midpoint and a radius. Every operation returns a ball that
// contains the true result for every choice of points in its operands. Precision
// and float64 estimates decide only how tight that ball is, never whether it holds.
// Where nothing can be proven at the precision in use the result is Unknown, and
// the caller tries again with more.
package ball

import (
	"math"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// A Ball is the interval mid·2^exp ± rad. Its integer is never changed. The zero
// Ball is Unknown.
type Ball struct {
	mid *big.Int
	exp int64
	rad mag
}

// Unknown is the ball that could be any real number.
var Unknown Ball

// maxExponent keeps sums of exponents far from overflow.
const maxExponent = 1 << 50

// FromInt returns x exactly. The ball shares x, which must not change.
func FromInt(x *big.Int) Ball { return Ball{mid: x} }

// Int returns n exactly.
func Int(n int64) Ball { return Ball{mid: big.NewInt(n)} }

// fromFloat returns a finite f exactly.
func fromFloat(f float64) Ball {
	m, e := math.Frexp(f)
	return Int(int64(m * (1 << 53))).Shift(int64(e - 53))
}

// Known reports whether x has a finite radius. Every other query needs that.
func (x Ball) Known() bool { return x.mid != nil }

// Sign returns the sign that all of x has, or 0 if it is Unknown or contains zero.
func (x Ball) Sign() int {
	if !x.Known() {
		return 0
	}
	// Mostly the radius is far below the midpoint, which their exponents show.
	if !x.rad.under(x.midTop()-2) && x.lower().m == 0 {
		return 0
	}
	return x.mid.Sign()
}

// IsZero reports whether x is exactly zero.
func (x Ball) IsZero() bool { return x.Known() && x.mid.Sign() == 0 && x.rad.m == 0 }

// Top returns an e with |x| < 2^e. It is the least such e, or one more.
func (x Ball) Top() int64 { return exponent(x.upper()) }

// RadiusTop returns an e such that the radius is below 2^e.
func (x Ball) RadiusTop() int64 { return exponent(x.rad) }

func exponent(a mag) int64 {
	if a.m == 0 {
		return -2 * maxExponent
	}
	return a.e
}

// Log2Range returns about the least and the greatest log2 |x|.
func (x Ball) Log2Range() (least, greatest float64) {
	log2 := func(a mag) float64 { return math.Log2(a.m) + float64(a.e) }
	return log2(x.lower()), log2(x.upper())
}

// upper returns an upper bound on |x|.
func (x Ball) upper() mag { return above(x.mid, x.exp).add(x.rad) }

// lower returns a lower bound on |x|, which is 0 if x contains zero.
func (x Ball) lower() mag { return beneath(x.mid, x.exp).minus(x.rad) }

// midTop returns the least e with |midpoint| < 2^e, for a nonzero midpoint.
func (x Ball) midTop() int64 { return x.exp + int64(x.mid.BitLen()) }

// Float returns about the midpoint, which may overflow or underflow.
func (x Ball) Float() float64 {
	f, e := bigmath.Frexp(x.mid)
	return float64(x.mid.Sign()) * math.Ldexp(f, int(max(min(e+x.exp, 2000), -2000)))
}

// point returns the midpoint alone.
func (x Ball) point() Ball { return Ball{mid: x.mid, exp: x.exp} }

// widen returns x with more radius.
func (x Ball) widen(by mag) Ball {
	x.rad = x.rad.add(by)
	return x
}

// Within returns x with 2^e more radius.
func (x Ball) Within(e int64) Ball { return x.widen(pow2(max(e, -maxExponent))) }

// Length returns how many bits the midpoint has, from its first 1 to its last.
func (x Ball) Length() int64 { return int64(x.mid.BitLen()) - int64(x.mid.TrailingZeroBits()) }

// Shift returns x·2^n.
func (x Ball) Shift(n int64) Ball { return Ball{x.mid, x.exp + n, x.rad.shift(n)} }

// Neg returns -x.
func (x Ball) Neg() Ball {
	if x.Known() {
		x.mid = new(big.Int).Neg(x.mid)
	}
	return x
}

// Abs returns |x|.
func (x Ball) Abs() Ball {
	if x.Known() && x.mid.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// signedLike returns x, or -x if the midpoint of y is negative.
func (x Ball) signedLike(y Ball) Ball {
	if y.mid.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// floor returns the midpoint rounded down to an integer.
func (x Ball) floor() *big.Int {
	if x.exp >= 0 {
		return new(big.Int).Lsh(x.mid, uint(x.exp))
	}
	return new(big.Int).Rsh(x.mid, uint(min(-x.exp, int64(x.mid.BitLen())+1)))
}

// Nearest returns the integer nearest to the midpoint.
func (x Ball) Nearest() *big.Int {
	twice := x.Shift(1).floor()
	twice.Add(twice, big.NewInt(1))
	return twice.Rsh(twice, 1)
}

// Bounds returns integers lo and hi that enclose x.
func (x Ball) Bounds() (lo, hi *big.Int) {
	spread := Int(int64(x.rad.m * (1 << 53))).Shift(x.rad.e - 53).floor()
	spread.Add(spread, big.NewInt(2))
	lo = x.floor()
	hi = new(big.Int).Add(lo, spread)
	return lo.Sub(lo, spread), hi
}
