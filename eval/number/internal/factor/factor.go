// Package factor splits integers into primes: the small ones by trial division, the
// next by Pollard's rho method, and the rest by Lenstra's elliptic curves. The work is
// the same on every run, and unwinds with bigmath.Halt once the context is done.
package factor

import (
	"context"
	"math/big"
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// A Power is a prime and how often it divides a number.
type Power struct {
	Prime    *big.Int
	Exponent int64
}

// Small returns the small primes of a positive n in rising order, and what is left of n.
// The larger n is, the further it looks, so that a factorial comes apart completely.
func Small(ctx context.Context, n *big.Int) (powers []Power, rest *big.Int) {
	const leastBound, greatestBound = 1 << 10, 1 << 21
	for _, p := range PrimesUpTo(min(max(n.BitLen(), leastBound), greatestBound)) {
		if n.BitLen() == 1 {
			break
		}
		prime := big.NewInt(int64(p))
		var exponent int64
		n, exponent = remove(ctx, n, prime)
		if exponent > 0 {
			powers = append(powers, Power{prime, exponent})
		}
	}
	return powers, n
}

// remove divides n by d as often as it can, and returns the quotient and the count. It
// squares d on the way, so a count in the millions takes few divisions.
func remove(ctx context.Context, n, d *big.Int) (*big.Int, int64) {
	bigmath.Poll(ctx)
	quotient, remainder := bigmath.QuoRem(ctx, n, d)
	if remainder.Sign() != 0 {
		return n, 0
	}
	n, pairs := remove(ctx, quotient, bigmath.Mul(ctx, d, d))
	quotient, remainder = bigmath.QuoRem(ctx, n, d)
	if remainder.Sign() != 0 {
		return n, 1 + 2*pairs
	}
	return quotient, 2 + 2*pairs
}

// Large returns the primes of what Small has left, in rising order. It reports whether
// each of them is proven prime; see bigmath.IsPrime. The time grows with the size of the
// second largest prime, and without bound.
func Large(ctx context.Context, n *big.Int) (powers []Power, proven bool) {
	proven = true
	for n.BitLen() > 1 {
		prime, isProven := primeFactor(ctx, n)
		var exponent int64
		n, exponent = remove(ctx, n, prime)
		powers = append(powers, Power{prime, exponent})
		proven = proven && isProven
	}
	slices.SortFunc(powers, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	return powers, proven
}

// primeFactor returns a prime that divides the odd number n.
func primeFactor(ctx context.Context, n *big.Int) (prime *big.Int, proven bool) {
	for {
		// Rho comes first, since on a long n it finds a small factor sooner than the
		// test for primality would end.
		m := newModulus(n)
		divisor := rho(ctx, m)
		if divisor == nil {
			isPrime, proven := bigmath.IsPrime(ctx, n)
			if isPrime {
				return n, proven
			}
			divisor = perfectRoot(ctx, n)
		}
		if divisor == nil {
			divisor = ellipticCurves(ctx, m)
		}
		n = divisor
	}
}

// perfectRoot returns a number of which n is a power, or nil. The other methods would
// take as long over a square as over a product of two different primes.
func perfectRoot(ctx context.Context, n *big.Int) *big.Int {
	const leastRootBits = 10 // Small has removed the primes below that
	for _, degree := range PrimesUpTo(n.BitLen() / leastRootBits) {
		if !bigmath.MayBePower(ctx, n, int64(degree)) {
			continue
		}
		root := rootDown(ctx, n, degree)
		if bigmath.Pow(ctx, root, uint64(degree)).Cmp(n) == 0 {
			return root
		}
	}
	return nil
}

// rootDown returns the root of n of that degree, rounded down, by Newton's method from above.
func rootDown(ctx context.Context, n *big.Int, degree int) *big.Int {
	x := new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/degree+1))
	for {
		bigmath.Poll(ctx)
		next := new(big.Int).Quo(n, bigmath.Pow(ctx, x, uint64(degree-1)))
		next.Add(next, new(big.Int).Mul(x, big.NewInt(int64(degree-1))))
		next.Quo(next, big.NewInt(int64(degree)))
		if next.Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}

// A sieve tells which numbers up to a bound are prime.
type sieve []uint64 // has a bit set for each odd composite

func newSieve(bound int) sieve {
	s := make(sieve, bound/128+1)
	for p := 3; p*p <= bound; p += 2 {
		if !s.isPrime(p) {
			continue
		}
		for multiple := p * p; multiple <= bound; multiple += 2 * p {
			s[multiple/128] |= 1 << (multiple / 2 % 64)
		}
	}
	return s
}

func (s sieve) isPrime(n int) bool {
	return n == 2 || n > 2 && n%2 == 1 && s[n/128]&(1<<(n/2%64)) == 0
}

// PrimesUpTo returns the primes that are at most bound, in rising order.
func PrimesUpTo(bound int) []int {
	var primes []int
	s := newSieve(bound)
	for n := 2; n <= bound; n++ {
		if s.isPrime(n) {
			primes = append(primes, n)
		}
	}
	return primes
}
