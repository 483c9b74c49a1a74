package bigmath

import (
	"context"
	"math/big"
)

// GCD returns the greatest common divisor of x and y. It gives up and returns nil
// once it is plain that |y|/gcd has more than limit bits, which bounds the
// quadratic work by the size of a result that the caller would keep.
func GCD(ctx context.Context, x, y *big.Int, limit int) *big.Int {
	const quickBits = 2000 * 64 // math/big finishes these between two polls
	a, b := new(big.Int).Abs(x), new(big.Int).Abs(y)
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	for b.Sign() != 0 {
		Poll(ctx)
		switch {
		case y.BitLen()-b.BitLen() > limit:
			return nil
		case a.BitLen() <= quickBits:
			return a.GCD(nil, nil, a, b)
		case !lehmerStep(a, b):
			_, r := QuoRem(ctx, a, b)
			a, b = b, r
		}
	}
	return a
}

// lehmerStep applies to a ≥ b the steps of Euclid's algorithm that their leading
// bits determine, and reports whether there were any (Knuth's Algorithm 4.5.2L).
func lehmerStep(a, b *big.Int) bool {
	top := int64(a.BitLen() - 62)
	u, v := int64(Window(a.Bits(), top)), int64(Window(b.Bits(), top))
	aa, ab, ba, bb := int64(1), int64(0), int64(0), int64(1)
	for v+ba != 0 && v+bb != 0 {
		q := (u + aa) / (v + ba)
		if q != (u+ab)/(v+bb) {
			break
		}
		u, v, aa, ab, ba, bb = v, u-q*v, ba, bb, aa-q*ba, ab-q*bb
	}
	if ab == 0 {
		return false
	}
	fromA, fromB := new(big.Int).Mul(a, big.NewInt(ba)), new(big.Int).Mul(b, big.NewInt(ab))
	a.Add(a.Mul(a, big.NewInt(aa)), fromB)
	b.Add(b.Mul(b, big.NewInt(bb)), fromA)
	return true
}
