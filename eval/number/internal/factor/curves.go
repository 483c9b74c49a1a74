package factor

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// Modulo a prime p, the points of an elliptic curve form a group of about p elements. If
// the size of that group has only small primes, then multiplying a point by all of them
// gives the neutral point, whose z is a multiple of p. Each curve has another size, so
// one curve after another is tried.

// ellipticCurves returns a proper divisor of a modulus that is composite and no power.
func ellipticCurves(ctx context.Context, m *modulus) *big.Int {
	const (
		firstBound, lastBound = 200, 500_000 // on the primes of the first stage
		secondStage           = 100          // reaches this many times as far
		firstSigma            = 6            // below it, Suyama's curves are singular
	)
	sigma := firstSigma
	for bound, curves := firstBound, 8; ; {
		primes := newSieve(bound*secondStage + 2*stride)
		for range curves {
			c, p := newCurve(ctx, m, sigma)
			sigma++
			c.firstStage(p, primes, bound)
			divisor := m.gcd(p.z)
			if divisor.BitLen() == 1 {
				divisor = m.gcd(c.secondStage(p, primes, bound, bound*secondStage))
			}
			if m.isProper(divisor) {
				return divisor
			}
		}
		if 2*bound <= lastBound {
			bound *= 2
			curves += curves / 2
		}
	}
}

// A point is given by its x alone, as the ratio x/z. That is enough to double it, and to
// add two points whose difference is known.
type point struct{ x, z residue }

func (p point) clone() point { return point{slices.Clone(p.x), slices.Clone(p.z)} }

// A curve is one of Montgomery's, By² = x³ + Ax² + x.
type curve struct {
	*modulus
	ctx context.Context
	// (A + 2)/4 is kept as a fraction, which spares finding an inverse.
	numerator, denominator residue
	s, t, u                residue // room for intermediate values
}

// newCurve returns the curve and point of Suyama's family for sigma. The size of its group
// is a multiple of 12, which improves the odds.
func newCurve(ctx context.Context, m *modulus, sigma int) (*curve, point) {
	product := func(factors ...residue) residue {
		z := m.residueOf(1)
		for _, factor := range factors {
			m.mul(z, z, factor)
		}
		return z
	}
	s := m.residueOf(sigma)
	u, v := product(s, s), product(s, m.residueOf(4))
	m.sub(u, u, m.residueOf(5))
	gap, sum := m.zero(), product(u, m.residueOf(3))
	m.sub(gap, v, u)
	m.add(sum, sum, v)
	c := &curve{
		modulus: m, ctx: ctx,
		numerator: product(gap, gap, gap, sum), denominator: product(u, u, u, v, m.residueOf(16)),
		s: m.zero(), t: m.zero(), u: m.zero(),
	}
	return c, point{product(u, u, u), product(v, v, v)}
}

// double sets p to 2p.
func (c *curve) double(p point) {
	c.add(c.s, p.x, p.z)
	c.mul(c.s, c.s, c.s) // (x + z)²
	c.sub(c.t, p.x, p.z)
	c.mul(c.t, c.t, c.t) // (x - z)²
	c.sub(c.u, c.s, c.t) // 4xz
	c.mul(c.t, c.t, c.denominator)
	c.mul(p.x, c.s, c.t)
	c.mul(c.s, c.u, c.numerator)
	c.add(c.s, c.s, c.t)
	c.mul(p.z, c.s, c.u)
}

// sum sets result, which may be any of the others, to p + q. difference is p - q.
func (c *curve) sum(result, p, q, difference point) {
	c.sub(c.s, p.x, p.z)
	c.add(c.u, q.x, q.z)
	c.mul(c.s, c.s, c.u)
	c.add(c.t, p.x, p.z)
	c.sub(c.u, q.x, q.z)
	c.mul(c.t, c.t, c.u)
	c.add(c.u, c.s, c.t)
	c.sub(c.t, c.s, c.t)
	c.mul(c.u, c.u, c.u)
	c.mul(c.t, c.t, c.t)
	c.mul(c.u, c.u, difference.z)
	c.mul(result.z, c.t, difference.x)
	copy(result.x, c.u)
}

// times returns k·p for a positive k. Its two points always differ by p.
func (c *curve) times(k int, p point) point {
	low, high := p.clone(), p.clone()
	c.double(high)
	for bit := bits.Len(uint(k)) - 2; bit >= 0; bit-- {
		bigmath.Poll(c.ctx)
		if k>>bit&1 == 1 {
			c.sum(low, low, high, p)
			c.double(high)
		} else {
			c.sum(high, low, high, p)
			c.double(low)
		}
	}
	return low
}

// firstStage multiplies p by every prime power up to bound.
func (c *curve) firstStage(p point, primes sieve, bound int) {
	for prime := 2; prime <= bound; prime++ {
		if !primes.isPrime(prime) {
			continue
		}
		power := prime
		for power <= bound/prime {
			power *= prime
		}
		multiple := c.times(power, p)
		copy(p.x, multiple.x)
		copy(p.z, multiple.z)
	}
}

// stride is the step of the second stage. Few numbers are prime to it, being 2·3·5·7.
const stride = 210

// secondStage allows for one more prime, between about from and to. If q = k·stride ± j is
// that prime, then the points k·stride·p and j·p have the same x modulo the factor sought.
// It returns the product of the differences of such pairs.
func (c *curve) secondStage(p point, primes sieve, from, to int) residue {
	var near [stride / 2]point // j·p, for each odd j
	twice := c.times(2, p)
	near[1], near[3] = p, c.times(3, p)
	for j := 5; j < len(near); j += 2 {
		near[j] = p.clone()
		c.sum(near[j], near[j-2], twice, near[j-4])
	}
	first := max(from/stride, 1)
	step := c.times(stride, p)
	far, next := c.times(first, step), c.times(first+1, step)
	product := c.residueOf(1)
	for middle := first * stride; middle <= to; middle += stride {
		bigmath.Poll(c.ctx)
		for j := 1; j < len(near); j += 2 {
			if primes.isPrime(middle-j) || primes.isPrime(middle+j) {
				c.mul(c.s, far.x, near[j].z)
				c.mul(c.t, far.z, near[j].x)
				c.sub(c.s, c.s, c.t)
				c.mul(product, product, c.s)
			}
		}
		c.sum(far, next, step, far)
		far, next = next, far
	}
	return product
}
