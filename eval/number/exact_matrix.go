package number

import (
	"context"
	"math/big"

	"opcalc/eval/number/internal/bareiss"
	"opcalc/eval/number/internal/bigmath"
)

// mostMinorBits bounds the integers that an elimination meets, each of which is a minor of the
// matrix, and mostMatrixBits bounds them all together.
const mostMinorBits, mostMatrixBits = 1 << 20, 1 << 32

func (services) Eliminate(ctx context.Context, c *Context, rows [][]Value) (
	determinant Value, x [][]Value, ok bool, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	integers, scale := c.integerRows(rows)
	if integers == nil {
		return zero, nil, false, nil
	}
	scaled, numerators := bareiss.Solve(ctx, integers)
	divisor := fromBig(scaled)
	for _, row := range numerators {
		solved := make([]Value, len(row))
		for j, numerator := range row {
			bigmath.Poll(ctx)
			solved[j] = c.div(fromBig(numerator), divisor)
		}
		x = append(x, solved)
	}
	return c.div(divisor, fromBig(scale)), x, true, nil
}

// integerRows multiplies each row by its common denominator, and returns the product of those too.
// It returns nil if an entry is a real, or if the elimination would meet integers that are too long.
func (c *Context) integerRows(rows [][]Value) (integers [][]*big.Int, scale *big.Int) {
	scale = big.NewInt(1)
	minorBits := 0
	for _, row := range rows {
		whole, denominator := c.integerRow(row)
		if whole == nil {
			return nil, nil
		}
		longest := denominator.BitLen()
		for _, n := range whole {
			longest = max(longest, n.BitLen())
		}
		minorBits += longest + 1
		if minorBits > mostMinorBits || int64(minorBits)*int64(len(rows)*len(row)) > mostMatrixBits {
			return nil, nil
		}
		integers, scale = append(integers, whole), bigmath.Mul(c.ctx, scale, denominator)
	}
	return integers, scale
}

// integerRow returns a row times its common denominator, or nil if that is a real or too long.
func (c *Context) integerRow(row []Value) (whole []*big.Int, denominator *big.Int) {
	denominator = big.NewInt(1)
	var exponent int64 // the least
	for _, v := range row {
		if !v.exact() || v.length()+bitsFor(max(v.exponent(), -v.exponent())) > mostMinorBits {
			return nil, nil
		}
		r := v.ratio()
		if r.den.BitLen()+denominator.BitLen() > mostMinorBits {
			return nil, nil
		}
		bigmath.Poll(c.ctx)
		lacking := new(big.Int).Quo(r.den, new(big.Int).GCD(nil, nil, r.den, denominator))
		denominator, exponent = bigmath.Mul(c.ctx, denominator, lacking), min(exponent, r.exp)
	}
	timesPowerOfTen := func(n *big.Int, power int64) *big.Int {
		return bigmath.Mul(c.ctx, n, bigmath.Pow(c.ctx, big.NewInt(10), uint64(power)))
	}
	for _, v := range row {
		bigmath.Poll(c.ctx)
		r := v.ratio()
		n := bigmath.Mul(c.ctx, r.coef, new(big.Int).Quo(denominator, r.den))
		whole = append(whole, timesPowerOfTen(n, r.exp-exponent))
	}
	return whole, timesPowerOfTen(denominator, -exponent)
}
