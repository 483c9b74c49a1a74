package bigmath

import (
	"context"
	"math/big"
)

// Euclid's algorithm works here on a pair that is not negative, with the greater number
// first. Its steps are gathered in matrices of determinant ±1, which keep the greatest
// common divisor. So a poorly chosen matrix costs time, but cannot give a wrong result.

// GCD returns the greatest common divisor of x and y. It may give up and return nil
// once it is plain that |y|/gcd has more than limit bits, which bounds the work by
// the size of a result that the caller would keep.
func GCD(ctx context.Context, x, y *big.Int, limit int) *big.Int {
	const quickBits = 300 * 64 // Up to here the quadratic method of math/big is the faster.
	if len(y.Bits()) == 1 {
		return gcdWithWord(x, y.Bits()[0])
	}
	if len(x.Bits()) == 1 && y.BitLen()-x.BitLen() <= limit {
		return gcdWithWord(y, x.Bits()[0])
	}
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
		p, _ = p.shorten(ctx, min(p[0].BitLen()/8, limit))
	}
	return p[0]
}

// gcdWithWord serves each step of a long sum of short fractions.
func gcdWithWord(x *big.Int, y big.Word) *big.Int {
	for rest := remWord(x, y); rest != 0; {
		y, rest = rest, y%rest
	}
	return new(big.Int).SetUint64(uint64(y))
}

// shorten makes p shorter by about so many bits, and always makes it smaller. It returns
// the matrix that does so too. The leading bits of a pair determine half as many bits of
// its quotients, so the steps are found from them alone (the half-GCD).
func (p pair) shorten(ctx context.Context, bits int) (pair, matrix) {
	const guard = 128
	if p[0].BitLen()-p[1].BitLen() >= bits {
		return p.divide(ctx)
	}
	high, low := p.cut(max(p[0].BitLen()-2*bits-guard, 0) / wordBits)
	shift := uint(p[0].BitLen() - high[0].BitLen())
	high, m := high.reduce(ctx, bits)
	next := m.apply(ctx, low)[0]
	for row, x := range next {
		x.Add(x, new(big.Int).Lsh(high[row], shift))
		if x.Sign() < 0 {
			x.Neg(x)
			m[0][row].Neg(m[0][row])
			m[1][row].Neg(m[1][row])
		}
	}
	if next[0].Cmp(next[1]) < 0 {
		next, m = next.swapped(), matrix{m[0].swapped(), m[1].swapped()}
	}
	if next[0].Cmp(p[0]) >= 0 {
		return p.divide(ctx)
	}
	return next, m
}

func (p pair) swapped() pair { return pair{p[1], p[0]} }

// cut is cutWords for both numbers.
func (p pair) cut(words int) (high, low pair) {
	for row, x := range p {
		high[row], low[row] = cutWords(x, words)
	}
	return high, low
}

// divide takes one step of Euclid's algorithm.
func (p pair) divide(ctx context.Context) (pair, matrix) {
	q, r := QuoRem(ctx, p[0], p[1])
	return pair{p[1], r}, matrix{{new(big.Int), big.NewInt(1)}, {big.NewInt(1), q.Neg(q)}}
}

// reduce takes steps until p[1] is so many bits shorter than p[0] was, mostly in two halves.
func (p pair) reduce(ctx context.Context, bits int) (pair, matrix) {
	const lehmerBits = 48 * 64
	Poll(ctx)
	target := max(p[0].BitLen()-bits, 0)
	if bits <= lehmerBits {
		return p.reduceByWords(ctx, target)
	}
	total := identity()
	for p[1].BitLen() > target {
		step := p[0].BitLen() - target
		if step > bits*3/4 {
			step = bits / 2
		}
		var m matrix
		p, m = p.shorten(ctx, step)
		total = m.times(ctx, total)
	}
	return p, total
}

// reduceByWords takes steps until p[1] has at most target bits, by Lehmer's method.
func (p pair) reduceByWords(ctx context.Context, target int) (pair, matrix) {
	p = pair{new(big.Int).Set(p[0]), new(big.Int).Set(p[1])}
	total := identity()
	var a, b, c, d, ax, by, cx, dy big.Int
	for p[1].BitLen() > target {
		steps := p.leadingSteps()
		if steps.b == 0 {
			var m matrix
			p, m = p.divide(ctx)
			total = m.times(ctx, total)
			continue
		}
		a.SetInt64(steps.a)
		b.SetInt64(steps.b)
		c.SetInt64(steps.c)
		d.SetInt64(steps.d)
		for _, column := range [...]pair{p, total[0], total[1]} {
			x, y := column[0], column[1]
			ax.Mul(x, &a)
			cx.Mul(x, &c)
			x.Add(&ax, by.Mul(y, &b))
			y.Add(&cx, dy.Mul(y, &d))
		}
	}
	return p, total
}

// A wordMatrix takes x and y to a·x + b·y and c·x + d·y.
type wordMatrix struct{ a, b, c, d int64 }

// leadingSteps returns the steps that the leading word determines, which may be none. A
// quotient of the leading words is that of the whole numbers if it leaves a remainder, and
// a gap between remainders, that the bits cut off cannot use up (Jebelean's condition).
func (p pair) leadingSteps() wordMatrix {
	top := int64(p[0].BitLen() - 62)
	u, v := int64(Window(p[0].Bits(), top)), int64(Window(p[1].Bits(), top))
	m := wordMatrix{1, 0, 0, 1}
	for v != 0 {
		q, r := u/v, u%v
		c, d := m.a-q*m.c, m.b-q*m.d
		// The second cofactor is the greater of the two, so it bounds what is cut off.
		if r < max(d, -d) || v-r < max(d-m.d, m.d-d) {
			break
		}
		u, v = v, r
		m = wordMatrix{m.c, m.d, c, d}
	}
	return m
}
