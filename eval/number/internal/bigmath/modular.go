package bigmath

import (
	"context"
	"math/big"
)

// Mod returns x modulo a positive m, in [0, m).
func Mod(ctx context.Context, x, m *big.Int) *big.Int {
	_, r := FloorDiv(ctx, x, m)
	return r
}

// PowMod returns x^n modulo a positive m, for n ≥ 0.
func PowMod(ctx context.Context, x, n, m *big.Int) *big.Int {
	Poll(ctx)
	x = Mod(ctx, x, m)
	if words := int64(len(m.Bits()) + 4); words*words*int64(n.BitLen()+1) < pollWork/4 {
		return x.Exp(x, n, m)
	}
	z := Mod(ctx, big.NewInt(1), m)
	for bit := n.BitLen() - 1; bit >= 0; bit-- {
		Poll(ctx)
		z = Mod(ctx, Mul(ctx, z, z), m)
		if n.Bit(bit) == 1 {
			z = Mod(ctx, Mul(ctx, z, x), m)
		}
	}
	return z
}

// IsPrime tests n. The answer is proven if n is composite or below 2^81, where the
// strong tests to the first 13 prime bases suffice (Sorenson and Webster). Larger
// numbers also pass a Lucas test, which makes this the Baillie-PSW test: no
// composite is known to pass it.
func IsPrime(ctx context.Context, n *big.Int) (prime, proven bool) {
	bases := [...]int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41}
	if n.Sign() <= 0 || n.IsUint64() {
		return n.Sign() > 0 && n.ProbablyPrime(0), true
	}
	for _, base := range bases {
		if Mod(ctx, n, big.NewInt(base)).Sign() == 0 {
			return false, true
		}
	}
	small := n.BitLen() <= 81
	for i, base := range bases {
		if (small || i == 0) && !strongProbablePrime(ctx, n, big.NewInt(base)) {
			return false, true
		}
	}
	if small {
		return true, true
	}
	prime = lucasProbablePrime(ctx, n)
	return prime, !prime
}

func strongProbablePrime(ctx context.Context, n, base *big.Int) bool {
	minusOne := new(big.Int).Sub(n, big.NewInt(1))
	twos := minusOne.TrailingZeroBits()
	x := PowMod(ctx, base, new(big.Int).Rsh(minusOne, twos), n)
	if x.BitLen() == 1 {
		return true
	}
	for range twos {
		if x.Cmp(minusOne) == 0 {
			return true
		}
		x = Mod(ctx, Mul(ctx, x, x), n)
	}
	return false
}

// lucasProbablePrime is the extra strong Lucas test, for an odd n above 2^64: with
// Q = 1, the first P for which P²-4 is no square modulo n, and n+1 = d·2^s, a
// prime has U(d) = 0 and V(d) = ±2, or V(d·2^r) = 0 for some r < s-1.
func lucasProbablePrime(ctx context.Context, n *big.Int) bool {
	// A square has no such P. For any other n the search is short.
	const giveUp = 100_000
	p, two := int64(3), big.NewInt(2)
	for ; ; p++ {
		Poll(ctx)
		symbol := big.Jacobi(big.NewInt(p*p-4), n)
		if symbol == 0 || p == giveUp {
			return false
		}
		if symbol < 0 {
			break
		}
	}
	first := big.NewInt(p)
	step := func(x, y, minus *big.Int) *big.Int {
		z := Mul(ctx, x, y)
		return Mod(ctx, z.Sub(z, minus), n)
	}
	d := new(big.Int).Add(n, big.NewInt(1))
	twos := d.TrailingZeroBits()
	v, next := two, first // V(k) and V(k+1)
	for bit := d.BitLen() - 1; bit >= int(twos); bit-- {
		if d.Bit(bit) == 1 {
			v, next = step(v, next, first), step(next, next, two)
		} else {
			v, next = step(v, v, two), step(v, next, first)
		}
	}
	// U(d) is 0 just when P·V(d) = 2·V(d+1).
	plusOrMinusTwo := v.Cmp(two) == 0 || new(big.Int).Add(v, two).Cmp(n) == 0
	if plusOrMinusTwo && step(first, v, new(big.Int).Lsh(next, 1)).Sign() == 0 {
		return true
	}
	for range twos - 1 {
		if v.Sign() == 0 {
			return true
		}
		v = step(v, v, two)
	}
	return false
}

// MayBePower reports whether a positive x could be a perfect n-th power, for n
// below 2^32. Modulo a prime kn+1 only one residue in n is an n-th power, so a few
// such primes rule out nearly every other x at little cost.
func MayBePower(ctx context.Context, x *big.Int, n int64) bool {
	for k, tried := int64(1), 0; tried < 8; k++ {
		if p := big.NewInt(k*n + 1); p.ProbablyPrime(0) {
			if PowMod(ctx, x, big.NewInt(k), p).BitLen() > 1 {
				return false
			}
			tried++
		}
	}
	return true
}
