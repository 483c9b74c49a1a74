package bigmath

import (
	"context"
	"math/big"
)

// newtonBits is the size of quotient and divisor from which Newton's iteration
// beats the division of math/big.
const newtonBits = 1600 * 64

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
	// The quotient is found in 2^halvings blocks, which share one reciprocal.
	halvings := 0
	for quotient>>halvings > max(size*3/4, newtonBits) {
		halvings++
	}
	d := divisor{value: new(big.Int).Abs(y)}
	if size >= newtonBits {
		d.precision = quotient>>halvings + 4*quotientGuard
		d.reciprocal = reciprocal(ctx, d.value, d.precision)
	}
	q, r = d.divide(ctx, new(big.Int).Abs(x), halvings)
	if x.Sign() != y.Sign() {
		q.Neg(q)
	}
	if x.Sign() < 0 {
		r.Neg(r)
	}
	return q, r
}

// A divisor is a positive number, with its reciprocal if it is long.
type divisor struct {
	value, reciprocal *big.Int
	precision         int // of the reciprocal
}

// quotientGuard is how many more bits than a quotient has go into its estimate.
const quotientGuard = 64

// divide returns the quotient and the remainder of an x that is not negative.
func (d *divisor) divide(ctx context.Context, x *big.Int, halvings int) (q, r *big.Int) {
	size := d.value.BitLen()
	if halvings > 0 {
		// This is long division with two digits.
		cut := max(x.BitLen()-size, 0) / 2 / wordBits
		high, low := cutWords(x, cut)
		shift := uint(cut * wordBits)
		high, r = d.divide(ctx, high, halvings-1)
		r.Lsh(r, shift)
		q, r = d.divide(ctx, r.Add(r, low), halvings-1)
		return q.Add(q, high.Lsh(high, shift)), r
	}
	Poll(ctx)
	if d.reciprocal == nil {
		return new(big.Int).QuoRem(x, d.value, new(big.Int))
	}
	// The estimate is within a few units. The remainder makes it exact, however far off it is.
	dropped := max(size-quotientGuard, 0)
	q = Mul(ctx, new(big.Int).Rsh(x, uint(dropped)), d.reciprocal)
	q.Rsh(q, uint(size+d.precision-dropped))
	excess := Mul(ctx, q, d.value)
	correction, r := new(big.Int).DivMod(excess.Sub(x, excess), d.value, new(big.Int))
	return q.Add(q, correction), r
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
