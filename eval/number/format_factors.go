package number

import (
	"context"
	"math/big"
	"slices"
	"strconv"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/factor"
)

// searchDigits bounds the part of a number that is left to factor once its small primes
// are gone. Beyond it, even a test for primality takes minutes.
const searchDigits = 10_000

// AppendFactors appends the whole number v as a product of primes, such as "2^3 * 3^2 * 5".
// It sets Assumed if one of them is too large to be proved prime. The time depends on the
// second largest prime, and has no bound but ctx.
func (c *Context) AppendFactors(ctx context.Context, dst []byte, v Value) (out []byte, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	r := c.integer(v, "only a whole number has prime factors").ratio()
	if r.coef.Sign() == 0 {
		fail("0 is no product of primes")
	}
	if r.coef.Sign() < 0 {
		dst = append(dst, '-')
	}
	powers := c.primePowers(new(big.Int).Abs(r.coef))
	if r.exp > 0 {
		powers = withPower(withPower(powers, 2, r.exp), 5, r.exp)
	}
	if len(powers) == 0 {
		return append(dst, '1'), nil
	}
	for i, p := range powers {
		if i > 0 {
			dst = append(dst, " * "...)
		}
		dst = p.Prime.Append(dst, 10)
		if p.Exponent > 1 {
			dst = strconv.AppendInt(append(dst, '^'), p.Exponent, 10)
		}
	}
	return dst, nil
}

func (c *Context) primePowers(n *big.Int) []factor.Power {
	small, rest := factor.Small(c.ctx, n)
	if int64(rest.BitLen()) > bitsFor(searchDigits) {
		failLimit("without its small primes the number is still longer than the limit of " +
			withCommas(searchDigits) + " digits")
	}
	large, proven := factor.Large(c.ctx, rest)
	c.Assumed = c.Assumed || !proven
	return append(small, large...)
}

// withPower multiplies the product of powers, which are in rising order, by one more.
func withPower(powers []factor.Power, prime, exponent int64) []factor.Power {
	p := big.NewInt(prime)
	i, found := slices.BinarySearchFunc(powers, p,
		func(a factor.Power, b *big.Int) int { return a.Prime.Cmp(b) })
	if !found {
		powers = slices.Insert(powers, i, factor.Power{Prime: p})
	}
	powers[i].Exponent += exponent
	return powers
}
