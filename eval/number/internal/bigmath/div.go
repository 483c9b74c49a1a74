package bigmath

import (
	"context"
	"math/big"
)

// newtonBits is the size of quotient and divisor from which Newton's iteration
// beats the division of math/big.
const newtonBits = 2500 * 64

// QuoRem returns x/y rounded towards zero and the remainder, which has the sign
// of x. y is not 0.
func QuoRem(ctx context.Context, x, y *big.Int) (q, r *big.Int) {
	size, quotient := y.BitLen(), x.BitLen()-y.BitLen()+1
	work := int64(size/wordBits) * int64(quotient/wordBits)
	if work > 1<<8 {
		Poll(ctx)
	}
	if min(size, quotient) < newtonBits && work < pollWork {
		return new(big.Int).QuoRem(x, y, new(big.Int))
	}
	a, b := new(big.Int).Abs(x), new(big.Int).Abs(y)
	if quotient > 2*size {
		// A long quotient is found in two halves, as in long division.
		cut := uint(quotient / 2)
		high := new(big.Int).Rsh(a, cut)
		a.Sub(a, new(big.Int).Lsh(high, cut))
		high, r = QuoRem(ctx, high, b)
		r.Lsh(r, cut)
		q, r = QuoRem(ctx, r.Add(r, a), b)
		q.Add(q, high.Lsh(high, cut))
	} else {
		// The estimate is within a few units. The remainder makes it exact,
		// however far off it is.
		const guard = 64
		precision, dropped := quotient+guard, max(size-guard, 0)
		q = Mul(ctx, new(big.Int).Rsh(a, uint(dropped)), reciprocal(ctx, b, precision))
		q.Rsh(q, uint(size+precision-dropped))
		var correction *big.Int
		a.Sub(a, Mul(ctx, q, b))
		correction, r = new(big.Int).DivMod(a, b, new(big.Int))
		q.Add(q, correction)
	}
	if x.Sign() != y.Sign() {
		q.Neg(q)
	}
	if x.Sign() < 0 {
		r.Neg(r)
	}
	return q, r
}

// reciprocal returns about 2^(y.BitLen()+precision) / y, for a positive y.
func reciprocal(ctx context.Context, y *big.Int, precision int) *big.Int {
	const guard = 32
	y = new(big.Int).Rsh(y, uint(max(y.BitLen()-precision-guard, 0)))
	size := y.BitLen()
	if precision < newtonBits/2 {
		power := pow2(size + precision)
		return power.Quo(power, y)
	}
	half := precision/2 + guard
	r := reciprocal(ctx, y, half)
	residual := pow2(size + half)
	residual.Sub(residual, Mul(ctx, y, r))
	dropped := max(size-half, 0)
	step := Mul(ctx, r, residual.Rsh(residual, uint(dropped)))
	step.Rsh(step, uint(size+2*half-precision-dropped))
	r.Lsh(r, uint(precision-half))
	return r.Add(r, step)
}

func pow2(n int) *big.Int { return new(big.Int).SetBit(new(big.Int), n, 1) }

// FloorDiv returns x/y rounded down and the remainder, which has the sign of y.
func FloorDiv(ctx context.Context, x, y *big.Int) (q, r *big.Int) {
	q, r = QuoRem(ctx, x, y)
	if r.Sign()*y.Sign() < 0 {
		q.Sub(q, big.NewInt(1))
		r.Add(r, y)
	}
	return q, r
}

// RemoveFives divides a nonzero x by 5 as often as it can, but at most limit
// times, and returns the quotient and the count.
func RemoveFives(ctx context.Context, x *big.Int, limit int64) (*big.Int, int64) {
	var count int64
	try := func(power *big.Int, level int) bool {
		if count+1<<level > limit {
			return false
		}
		q, r := QuoRem(ctx, x, power)
		if r.Sign() == 0 {
			x, count = q, count+1<<level
		}
		return r.Sign() == 0
	}
	powers := []*big.Int{big.NewInt(5)} // 5^(2^level)
	for level := 0; try(powers[level], level); level++ {
		powers = append(powers, Mul(ctx, powers[level], powers[level]))
	}
	for level := len(powers) - 2; level >= 0; level-- {
		try(powers[level], level)
	}
	return x, count
}
