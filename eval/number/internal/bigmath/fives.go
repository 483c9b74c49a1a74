package bigmath

import (
	"context"
	"math/big"
	"math/bits"
)

// wordFives is the highest power of 5 that fits 64 bits.
const wordFives = 27

// RemoveFives divides a nonzero x by 5 as often as it can, but at most limit times, and
// returns the quotient and the count. It tries powers of quickly growing length. The first
// that leaves a remainder ends the search, since x has as many fives as that remainder.
func RemoveFives(ctx context.Context, x *big.Int, limit int64) (*big.Int, int64) {
	const growth, log2Of5 = 32, 2.3219 // The logarithm is rounded down, so the bound holds.
	if !multipleOfFive(x) {
		return x, 0
	}
	limit = min(limit, int64(float64(x.BitLen())/log2Of5))
	var count int64
	for step := int64(wordFives); count < limit; step *= growth {
		tried := min(step, limit-count)
		q, r := QuoRem(ctx, x, pow5(ctx, tried))
		if r.Sign() == 0 {
			x, count = q, count+tried
			continue
		}
		fives := countFives(ctx, r, tried)
		if fives == 0 {
			break
		}
		r, _ = QuoRem(ctx, r, pow5(ctx, fives))
		return r.Add(r, Mul(ctx, q, pow5(ctx, tried-fives))), count + fives
	}
	return x, count
}

// multipleOfFive needs no division of x, since the base of its words is 1 modulo 5.
func multipleOfFive(x *big.Int) bool {
	var sum, carries uint
	for _, word := range x.Bits() {
		var carry uint
		sum, carry = bits.Add(sum, uint(word), 0)
		carries += carry
	}
	return (sum%5+carries%5)%5 == 0
}

// countFives returns the fives in a nonzero x that is smaller than 5^bound. Each division
// halves the length of what is left to look at.
func countFives(ctx context.Context, x *big.Int, bound int64) (count int64) {
	for !x.IsInt64() {
		half := bound / 2
		q, r := QuoRem(ctx, x, pow5(ctx, half))
		if r.Sign() == 0 {
			x, bound, count = q, bound-half, count+half
		} else {
			x, bound = r, half
		}
	}
	for rest := x.Int64(); rest%5 == 0; rest /= 5 {
		count++
	}
	return count
}

func pow5(ctx context.Context, n int64) *big.Int {
	if n > wordFives {
		return Pow(ctx, big.NewInt(5), uint64(n))
	}
	return new(big.Int).Rsh(Pow10(ctx, n), uint(n))
}
