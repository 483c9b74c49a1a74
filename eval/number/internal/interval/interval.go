// Package interval encloses everything that an expression does over an interval of its
// variable: the values it takes, its slope, and whether it has gaps or jumps.
//
// A ball suits one number that is known closely. An Interval suits a wide range: it
// keeps its two ends apart, either may be infinite, and each is rounded outwards. A Jet
// adds the slope, and a Path follows one way through the expression's decisions.
package interval

import (
	"cmp"
	"math"
	"math/big"

	"opcalc/eval/number/internal/ball"
)

// A Bound is an end of an Interval: a binary fraction, or an infinity.
type Bound struct {
	point    ball.Ball
	infinity int // its sign, or 0 for a finite bound
}

// An Interval is the real numbers from Lo to Hi. It is never empty.
type Interval struct{ Lo, Hi Bound }

var (
	zero, one                   = Int(0), Int(1)
	minusInfinity, plusInfinity = Bound{infinity: -1}, Bound{infinity: 1}

	// Entire is all the real numbers.
	Entire = Interval{minusInfinity, plusInfinity}

	notNegative = Interval{zero.Lo, plusInfinity}
	unit        = Interval{Int(-1).Lo, one.Hi}
)

// Int returns the interval that holds only n.
func Int(n int64) Interval { return Bound{point: ball.Int(n)}.Only() }

// BigInt returns the interval that holds only n, which must not change.
func BigInt(n *big.Int) Interval { return Bound{point: ball.FromInt(n)}.Only() }

// Only returns the interval that holds only b.
func (b Bound) Only() Interval { return Interval{b, b} }

// Finite reports whether b is a number.
func (b Bound) Finite() bool { return b.infinity == 0 }

// Sign returns -1, 0 or 1.
func (b Bound) Sign() int {
	if !b.Finite() {
		return b.infinity
	}
	return b.point.Sign()
}

// Cmp returns the sign of b-other.
func (b Bound) Cmp(other Bound) int {
	if !b.Finite() || !other.Finite() {
		return cmp.Compare(b.infinity, other.infinity)
	}
	return ball.Compare(b.point, other.point)
}

// Top returns an e with |b| < 2^e, which is the least or one more. It is far below any
// other for zero, and far above for an infinity.
func (b Bound) Top() int64 {
	if !b.Finite() {
		return math.MaxInt64 / 4
	}
	return b.point.Top()
}

// Log10 returns about log10 |b|, for a finite b that is not zero.
func (b Bound) Log10() float64 {
	_, log2 := b.point.Log2Range()
	return log2 * math.Ln2 / math.Ln10
}

// Float returns about b, which may overflow or underflow.
func (b Bound) Float() float64 {
	if !b.Finite() {
		return math.Inf(b.infinity)
	}
	return b.point.Float()
}

// Floor returns a finite b rounded down. The caller has checked its size.
func (b Bound) Floor() *big.Int { return b.point.Floor() }

// Ceil returns a finite b rounded up. The caller has checked its size.
func (b Bound) Ceil() *big.Int {
	n := b.neg().Floor()
	return n.Neg(n)
}

func (b Bound) neg() Bound { return Bound{b.point.Neg(), -b.infinity} }

// Shift returns b·2^n.
func (b Bound) Shift(n int64) Bound { return Bound{b.point.Shift(n), b.infinity} }

func lesser(a, b Bound) Bound {
	if a.Cmp(b) <= 0 {
		return a
	}
	return b
}

func greater(a, b Bound) Bound {
	if a.Cmp(b) >= 0 {
		return a
	}
	return b
}

// Sign returns the sign that all of x has, or 0 if it holds zero.
func (x Interval) Sign() int {
	switch {
	case x.Lo.Sign() > 0:
		return 1
	case x.Hi.Sign() < 0:
		return -1
	}
	return 0
}

// Straddles reports whether x holds numbers of both signs.
func (x Interval) Straddles() bool { return x.Lo.Sign() < 0 && x.Hi.Sign() > 0 }

// IsZero reports whether x holds only zero.
func (x Interval) IsZero() bool { return x.Lo.Sign() == 0 && x.Hi.Sign() == 0 }

// IsPoint reports whether x holds only one number.
func (x Interval) IsPoint() bool { return x.Lo.Cmp(x.Hi) == 0 }

// Bounded reports whether both ends of x are finite.
func (x Interval) Bounded() bool { return x.Lo.Finite() && x.Hi.Finite() }

// Top returns an e such that all of x is below 2^e in size.
func (x Interval) Top() int64 { return max(x.Lo.Top(), x.Hi.Top()) }

// Length returns how many bits it takes to write the longer end of a bounded x.
func (x Interval) Length() int64 { return max(x.Lo.point.Length(), x.Hi.point.Length()) }

// Holds reports whether all of y lies in x.
func (x Interval) Holds(y Interval) bool { return x.Lo.Cmp(y.Lo) <= 0 && y.Hi.Cmp(x.Hi) <= 0 }

// Hull returns the least interval that holds x and y.
func (x Interval) Hull(y Interval) Interval { return Interval{lesser(x.Lo, y.Lo), greater(x.Hi, y.Hi)} }

// Max returns the greater of a number in x and one in y.
func (x Interval) Max(y Interval) Interval { return Interval{greater(x.Lo, y.Lo), greater(x.Hi, y.Hi)} }

// Meet returns what x and y have in common, and whether there is any.
func (x Interval) Meet(y Interval) (Interval, bool) {
	z := Interval{greater(x.Lo, y.Lo), lesser(x.Hi, y.Hi)}
	return z, z.Lo.Cmp(z.Hi) <= 0
}

// within narrows x by another enclosure of the same numbers.
func (x Interval) within(y Interval) Interval {
	if z, ok := x.Meet(y); ok {
		return z
	}
	return x
}

// Neg returns -x.
func (x Interval) Neg() Interval { return Interval{x.Hi.neg(), x.Lo.neg()} }

// Abs returns |x|.
func (x Interval) Abs() Interval {
	switch {
	case x.Lo.Sign() >= 0:
		return x
	case x.Hi.Sign() <= 0:
		return x.Neg()
	}
	return Interval{zero.Lo, greater(x.Lo.neg(), x.Hi)}
}

// Shift returns x·2^n.
func (x Interval) Shift(n int64) Interval { return Interval{x.Lo.Shift(n), x.Hi.Shift(n)} }

// Simplest returns the number of a bounded x that has the fewest binary digits: zero
// if x holds it, and otherwise a whole number if it holds one.
func (c Calc) Simplest(x Interval) Bound {
	switch {
	case x.Sign() == 0:
		return zero.Lo
	case x.IsPoint():
		return x.Lo
	}
	// At most one multiple of a power of two that exceeds the width lies in x.
	for e := c.Width(x).Top(); ; e-- {
		multiple := BigInt(x.Hi.Shift(-e).Floor()).Lo.Shift(e)
		if multiple.Cmp(x.Lo) >= 0 {
			return multiple
		}
	}
}
