package ball

import (
	"cmp"
	"math/big"
)

// A point is a ball whose radius is zero. Points serve as the ends of intervals.

// Ends returns points lo and hi, of about the precision, that enclose a known x.
func (c Calc) Ends(x Ball) (lo, hi Ball) {
	if x.rad.m == 0 {
		return x, x
	}
	unit := x.Top() - c.Prec + 1
	below, above := x.Shift(-unit).Bounds()
	return FromInt(below).Shift(unit), FromInt(above).Shift(unit)
}

// Compare returns the sign of x-y, for points.
func Compare(x, y Ball) int {
	sign := x.mid.Sign()
	switch {
	case sign == 0 || sign != y.mid.Sign():
		return cmp.Compare(sign, y.mid.Sign())
	case x.midTop() != y.midTop():
		return sign * cmp.Compare(x.midTop(), y.midTop())
	case x.exp > y.exp:
		return new(big.Int).Lsh(x.mid, uint(x.exp-y.exp)).Cmp(y.mid)
	}
	return x.mid.Cmp(new(big.Int).Lsh(y.mid, uint(y.exp-x.exp)))
}

// Floor returns the point x rounded down to an integer.
func (x Ball) Floor() *big.Int { return x.floor() }

// Between returns a ball that holds the points lo and hi.
func (c Calc) Between(lo, hi Ball) Ball {
	return c.Add(lo, hi).Shift(-1).widen(c.Sub(hi, lo).upper().shift(-1))
}
