package bigmath

import (
	"context"
	"math/big"
)

// A pair is a column of two numbers.
type pair [2]*big.Int

// A matrix is two columns.
type matrix [2]pair

func identity() matrix {
	return matrix{{big.NewInt(1), new(big.Int)}, {new(big.Int), big.NewInt(1)}}
}

// longest returns the bits of the longest number in some columns.
func longest(columns []pair) (size int) {
	for _, column := range columns {
		size = max(size, column[0].BitLen(), column[1].BitLen())
	}
	return size
}

// sharedTransformBits is the size from which the transform pays in the products of a
// matrix. It is less than for one product, since each factor serves in two.
const sharedTransformBits = 300 * 64

// times returns m·n.
func (m matrix) times(ctx context.Context, n matrix) matrix { return matrix(m.apply(ctx, n[:]...)) }

// apply returns the product of m with each of the columns.
func (m matrix) apply(ctx context.Context, columns ...pair) []pair {
	if min(longest(m[:]), longest(columns)) >= sharedTransformBits {
		return m.applyByTransform(ctx, columns)
	}
	products := make([]pair, len(columns))
	for i, column := range columns {
		for row := range column {
			z := Mul(ctx, m[0][row], column[0])
			products[i][row] = z.Add(z, Mul(ctx, m[1][row], column[1]))
		}
	}
	return products
}

// applyByTransform returns the product of m with each column. Every number is transformed
// once, though it takes part in several products.
func (m matrix) applyByTransform(ctx context.Context, columns []pair) []pair {
	const entries = 4
	size, columnSize := longest(m[:]), longest(columns)
	width := limbWidth(min(size, columnSize), 2)
	factors := []*big.Int{m[0][0], m[1][0], m[0][1], m[1][1]}
	for _, column := range columns {
		factors = append(factors, column[:]...)
	}
	w := newWorkspace(ctx, limbCount(size, width)+limbCount(columnSize, width)-1, len(factors))
	defer w.release()
	for i, x := range factors {
		w.polynomials[i].setInt(x, width)
	}
	w.inBothFields(func(f fieldWork) {
		f.evaluate(w.polynomials...)
		for i, x := range factors {
			if x.Sign() < 0 {
				f.negate(&w.polynomials[i])
			}
		}
		for i := entries; i < len(factors); i += 2 {
			x, y := &w.polynomials[i], &w.polynomials[i+1]
			f.applyMatrix(w.polynomials[:entries], x, y)
			f.interpolate(x)
			f.interpolate(y)
		}
	})
	products := make([]pair, len(columns))
	for i := range len(factors) - entries {
		products[i/2][i%2] = w.integer(&w.polynomials[entries+i], width)
	}
	return products
}
