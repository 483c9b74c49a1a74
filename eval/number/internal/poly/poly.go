// Package poly is exact arithmetic on polynomials with integer coefficients, and finds all
// their real roots. Long work stops by bigmath.Halt once its context is done.
package poly

import (
	"context"
	"math"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// A Poly holds coefficients, that of x⁰ first. The last is not zero, so the zero polynomial
// is empty. No function changes the integers of a Poly that it is given.
type Poly []*big.Int

// Degree returns the highest power in p, or -1 if p is zero.
func (p Poly) Degree() int { return len(p) - 1 }

// Bits returns the length of the longest coefficient.
func (p Poly) Bits() int {
	longest := 0
	for _, a := range p {
		longest = max(longest, a.BitLen())
	}
	return longest
}

func zeros(length int) Poly {
	p := make(Poly, length)
	for i := range p {
		p[i] = new(big.Int)
	}
	return p
}

func (p Poly) clone() Poly {
	q := zeros(len(p))
	for i, a := range p {
		q[i].Set(a)
	}
	return q
}

// Mul returns p·q, for factors that are not zero.
func Mul(ctx context.Context, p, q Poly) Poly {
	product := zeros(len(p) + len(q) - 1)
	var term big.Int
	for i, a := range p {
		for j, b := range q {
			bigmath.Poll(ctx)
			product[i+j].Add(product[i+j], term.Mul(a, b))
		}
	}
	return product
}

func (p Poly) derivative() Poly {
	slope := zeros(p.Degree())
	for i := range slope {
		slope[i].Mul(p[i+1], big.NewInt(int64(i+1)))
	}
	return slope
}

// primitive divides p by what its coefficients have in common.
func (p Poly) primitive(ctx context.Context) Poly {
	common := new(big.Int)
	for _, a := range p {
		bigmath.Poll(ctx)
		common.GCD(nil, nil, common, a)
	}
	q := zeros(len(p))
	for i, a := range p {
		q[i].Quo(a, common)
	}
	return q
}

// quotient returns p/q, and reports whether that has integer coefficients and no remainder.
func quotient(ctx context.Context, p, q Poly) (Poly, bool) {
	if len(q) > len(p) {
		return nil, false
	}
	rest, z := p.clone(), zeros(len(p)-len(q)+1)
	var term big.Int
	for i := len(z) - 1; i >= 0; i-- {
		bigmath.Poll(ctx)
		if z[i].QuoRem(rest[i+q.Degree()], q[q.Degree()], &term); term.Sign() != 0 {
			return nil, false
		}
		for j, b := range q {
			rest[i+j].Sub(rest[i+j], term.Mul(z[i], b))
		}
	}
	return z, rest.Bits() == 0
}

// gcd returns the greatest common divisor of two polynomials that are not zero.
//
// It takes the divisor of their values at a large power of two, and reads the digits of that as
// coefficients. If the power is over twice as large as the coefficients of both, and what is read
// divides both, it is their greatest divisor (Char, Geddes and Gonnet). A chance factor of the
// values is bounded, so a large enough power succeeds.
func gcd(ctx context.Context, p, q Poly) Poly {
	p, q = p.primitive(ctx), q.primitive(ctx)
	for bits := uint(max(p.Bits(), q.Bits()) + 16); ; bits += bits / 2 {
		value := bigmath.GCD(ctx, p.sizeAtPowerOfTwo(ctx, bits), q.sizeAtPowerOfTwo(ctx, bits), math.MaxInt)
		common := fromDigits(ctx, value, bits).primitive(ctx)
		_, dividesP := quotient(ctx, p, common)
		_, dividesQ := quotient(ctx, q, common)
		if dividesP && dividesQ {
			return common
		}
	}
}

// sizeAtPowerOfTwo returns |p(2^bits)|.
func (p Poly) sizeAtPowerOfTwo(ctx context.Context, bits uint) *big.Int {
	value := new(big.Int)
	for i := p.Degree(); i >= 0; i-- {
		bigmath.Poll(ctx)
		value.Lsh(value, bits).Add(value, p[i])
	}
	return value.Abs(value)
}

// fromDigits returns the digits of n in base 2^bits, each as near to zero as it can be.
func fromDigits(ctx context.Context, n *big.Int, bits uint) Poly {
	half := new(big.Int).Lsh(big.NewInt(1), bits-1)
	var p Poly
	for n.Sign() != 0 {
		bigmath.Poll(ctx)
		rest := new(big.Int).Add(n, half)
		rest.Rsh(rest, bits)
		p = append(p, new(big.Int).Sub(n, new(big.Int).Lsh(rest, bits)))
		n = rest
	}
	return p
}

// SquareFree returns the polynomial that has each root of p once. p is not zero.
func SquareFree(ctx context.Context, p Poly) Poly {
	if p.Degree() == 0 {
		return p
	}
	return Without(ctx, p, p.derivative())
}

// Without returns p less the factor that it shares with q. Neither is zero.
func Without(ctx context.Context, p, q Poly) Poly {
	rest, _ := quotient(ctx, p.primitive(ctx), gcd(ctx, p, q))
	return rest
}
