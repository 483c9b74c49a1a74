package bigmath

import (
	"context"
	"math/big"
)

// GCD returns the greatest common divisor of x and y. It gives up and returns nil
// once it is plain that |y|/gcd has more than limit bits, which bounds the work by
// the size of a result that the caller would keep.
func GCD(ctx context.Context, x, y *big.Int, limit int) *big.Int {
	const quickBits = 2000 * 64 // math/big finishes these between two polls
	p := pair{new(big.Int).Abs(x), new(big.Int).Abs(y)}
	if p[0].Cmp(p[1]) < 0 {
		p[0], p[1] = p[1], p[0]
	}
	for p[1].Sign() != 0 {
		Poll(ctx)
		switch {
		case y.BitLen()-p[1].BitLen() > limit:
			return nil
		case p[0].BitLen() <= quickBits:
			return p[0].GCD(nil, nil, p[0], p[1])
		}
		p, _ = p.step(ctx, min(p[0].BitLen()/4, limit))
	}
	return p[0]
}

// A pair is two numbers, the greater first, on their way through Euclid's algorithm.
type pair [2]*big.Int

// A matrix takes one pair to another. Its determinant is ±1, so it always keeps their
// greatest common divisor. A poorly chosen matrix costs time, but cannot give a wrong result.
type matrix [2]pair

func newMatrix(a, b, c, d int64) matrix {
	return matrix{{big.NewInt(a), big.NewInt(b)}, {big.NewInt(c), big.NewInt(d)}}
}

func (p pair) dot(ctx context.Context, x, y *big.Int) *big.Int {
	z := Mul(ctx, p[0], x)
	return z.Add(z, Mul(ctx, p[1], y))
}

// step shortens p by up to about so many bits, and returns the matrix that does it.
// The leading bits of a pair determine half as many bits of its quotients, so the
// work is done on them alone: in a word (Lehmer), or by recursion (the half-GCD).
func (p pair) step(ctx context.Context, bits int) (pair, matrix) {
	const wordSteps, guard = 256, 128
	var m matrix
	if bits <= wordSteps {
		m = p.lehmer()
	} else {
		cut := uint(max(p[0].BitLen()-2*bits-guard, 0))
		m = pair{new(big.Int).Rsh(p[0], cut), new(big.Int).Rsh(p[1], cut)}.shorten(ctx, bits)
	}
	var next pair
	for i, row := range m {
		next[i] = row.dot(ctx, p[0], p[1])
		if next[i].Sign() < 0 {
			next[i].Neg(next[i])
			m[i] = pair{new(big.Int).Neg(row[0]), new(big.Int).Neg(row[1])}
		}
	}
	if next[0].Cmp(next[1]) < 0 {
		next[0], next[1] = next[1], next[0]
		m[0], m[1] = m[1], m[0]
	}
	if next[0].Cmp(p[0]) < 0 {
		return next, m
	}
	// The leading bits said nothing, as when the next quotient is long.
	q, r := QuoRem(ctx, p[0], p[1])
	m = newMatrix(0, 1, 1, 0)
	m[1][1] = q.Neg(q)
	return pair{p[1], r}, m
}

// shorten returns the matrix that makes p about so many bits shorter.
func (p pair) shorten(ctx context.Context, bits int) matrix {
	Poll(ctx)
	total := newMatrix(1, 0, 0, 1)
	for target := max(p[0].BitLen()-bits, 0); p[1].BitLen() > target; {
		var m matrix
		p, m = p.step(ctx, min(p[0].BitLen()-target, bits/2))
		for i, row := range m {
			m[i] = pair{row.dot(ctx, total[0][0], total[1][0]), row.dot(ctx, total[0][1], total[1][1])}
		}
		total = m
	}
	return total
}

// lehmer returns the steps that the leading word determines (Knuth's Algorithm 4.5.2L).
func (p pair) lehmer() matrix {
	top := int64(p[0].BitLen() - 62)
	u, v := int64(Window(p[0].Bits(), top)), int64(Window(p[1].Bits(), top))
	a, b, c, d := int64(1), int64(0), int64(0), int64(1)
	for v+c != 0 && v+d != 0 {
		q := (u + a) / (v + c)
		if q != (u+b)/(v+d) {
			break
		}
		u, v = v, u-q*v
		a, c = c, a-q*c
		b, d = d, b-q*d
	}
	return newMatrix(a, b, c, d)
}
