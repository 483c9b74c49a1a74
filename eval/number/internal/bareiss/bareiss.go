// Package bareiss solves linear systems of integers by fraction-free elimination. Every entry
// that it meets is a minor of the matrix, so each division is exact and none needs a gcd.
package bareiss

import (
	"context"
	"math/big"
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// Solve is given a square matrix A, with the rows of a matrix B after its own, and overwrites
// them. It returns the determinant d of A and, unless that is 0, dX for the X with AX = B. If ctx
// ends it unwinds by bigmath.Halt.
func Solve(ctx context.Context, rows [][]*big.Int) (determinant *big.Int, scaled [][]*big.Int) {
	determinant = triangulate(ctx, rows)
	if determinant.Sign() == 0 {
		return determinant, nil
	}
	n := len(rows)
	scaled = make([][]*big.Int, n)
	var sum, product big.Int
	for i, row := range slices.Backward(rows) {
		scaled[i] = row[n:]
		for column, entry := range scaled[i] {
			sum.Mul(determinant, entry)
			for j := i + 1; j < n; j++ {
				bigmath.Poll(ctx)
				sum.Sub(&sum, product.Mul(row[j], scaled[j][column]))
			}
			entry.Quo(&sum, row[i])
		}
	}
	return determinant, scaled
}

// triangulate makes A upper triangular, and returns its determinant. It stops once that is seen
// to be 0. The entries below the diagonal are left as they were.
func triangulate(ctx context.Context, rows [][]*big.Int) *big.Int {
	previous, sign := big.NewInt(1), int64(1)
	var left, right, remainder big.Int
	for k := range rows {
		found := slices.IndexFunc(rows[k:], func(row []*big.Int) bool { return row[k].Sign() != 0 })
		if found < 0 {
			return new(big.Int)
		}
		if found > 0 {
			rows[k], rows[k+found], sign = rows[k+found], rows[k], -sign
		}
		pivot := rows[k]
		for _, row := range rows[k+1:] {
			for j := k + 1; j < len(row); j++ {
				bigmath.Poll(ctx)
				left.Sub(left.Mul(pivot[k], row[j]), right.Mul(row[k], pivot[j]))
				row[j].QuoRem(&left, previous, &remainder)
			}
		}
		previous = pivot[k]
	}
	return new(big.Int).Mul(previous, big.NewInt(sign))
}
