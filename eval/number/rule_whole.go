package number

import (
	"math"
	"math/big"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/factor"
)

// This file has the exact rules of fib, nextprime and isqrt, and those that take a fraction apart.

// fib goes on below zero by the same recurrence, so that fib(-n) is fib(n) with the sign of -(-1)^n.
func (c *Context) fib(x Value) Value {
	const digitsPerIndex = 0.20898764024997873 // log10 of the golden ratio
	n, fits := c.integer(x, "fib needs a whole number").int64()
	index := max(n, -n)
	digits := float64(index) * digitsPerIndex
	if !fits || digits > 2*maxExponent {
		failRange(true)
	}
	var z Value
	if digits < float64(c.lengthLimit(true)) {
		z = fromBig(c.exactFib(index))
	} else {
		z = c.binet(index)
	}
	if n < 0 && n%2 == 0 {
		return c.neg(z)
	}
	return z
}

// exactFib doubles the index, by F(2k) = F(k)·(2F(k+1) - F(k)) and F(2k+1) = F(k)² + F(k+1)².
func (c *Context) exactFib(n int64) *big.Int {
	index := big.NewInt(n)
	f, next := big.NewInt(0), big.NewInt(1)
	for bit := index.BitLen() - 1; bit >= 0; bit-- {
		bigmath.Poll(c.ctx)
		twice := new(big.Int).Lsh(next, 1)
		even := c.times(f, twice.Sub(twice, f))
		odd := new(big.Int).Add(c.times(f, f), c.times(next, next))
		f, next = even, odd
		if index.Bit(bit) == 1 {
			f, next = odd, new(big.Int).Add(even, odd)
		}
	}
	return f
}

// binet returns a Fibonacci number that is too long to write out, as (φ^n - (-φ)^-n)/√5.
func (c *Context) binet(n int64) Value {
	power := c.pow(c.phi(), Int(n))
	return c.div(c.sub(power, c.div(Int(1-2*(n%2)), power)), c.sqrt(Int(5)))
}

// nextPrime returns the least prime above x. Like isPrime, it marks one that is not proved.
func (c *Context) nextPrime(x Value) Value {
	const message = "nextprime needs a whole number"
	if c.cmp(c.integer(x, message), two) < 0 {
		return two
	}
	for start := new(big.Int).Add(c.bigInt(x, message), bigOne); ; {
		divisible := c.sieve(start)
		for _, isDivisible := range divisible {
			if !isDivisible {
				bigmath.Poll(c.ctx)
				if prime, proven := bigmath.IsPrime(c.ctx, start); prime {
					c.Assumed = c.Assumed || !proven
					return fromBig(start)
				}
			}
			start.Add(start, bigOne)
		}
	}
}

// sieve marks which numbers from start on have a small prime factor. It covers about as many as
// the next prime is likely to be away. The longer they are, the more primes are worth trying.
func (c *Context) sieve(start *big.Int) []bool {
	const longestSieved = 1 << 14 // in bits
	size := min(start.BitLen(), longestSieved)
	divisible := make([]bool, size)
	if start.IsUint64() {
		return divisible
	}
	for _, p := range factor.PrimesUpTo(size * int(math.Sqrt(float64(size)))) {
		bigmath.Poll(c.ctx)
		remainder := int(bigmath.Mod(c.ctx, start, big.NewInt(int64(p))).Int64())
		for i := (p - remainder) % p; i < size; i += p {
			divisible[i] = true
		}
	}
	return divisible
}

// isqrt rounds a root whose error is far below 1/2, so that is the answer or is one too great.
func (c *Context) isqrt(x Value) Value {
	const message = "isqrt needs a whole number that is not negative"
	n := c.bigInt(c.natural(x, message), message)
	if n.Sign() == 0 {
		return zero
	}
	root := c.calc(int64(n.BitLen()/2+64)).Root(ball.FromInt(n), 2).Nearest()
	if c.times(root, root).Cmp(n) > 0 {
		root.Sub(root, bigOne)
	}
	return fromBig(root)
}

func (c *Context) numerator(x Value) Value {
	numerator, _ := c.fractionTerms("numerator", x)
	return numerator
}

func (c *Context) denominator(x Value) Value {
	_, denominator := c.fractionTerms("denominator", x)
	return denominator
}

// fractionTerms returns x in lowest terms, with a positive denominator.
func (c *Context) fractionTerms(function string, x Value) (numerator, denominator Value) {
	x = c.exactIfProved(x)
	if !x.exact() {
		fail(function + " needs a number that is known to be a fraction")
	}
	r := x.ratio()
	if r.exp >= 0 {
		return ratio{r.coef, r.exp, bigOne}.value(), fromBig(r.den)
	}
	// Only twos or fives can cancel, and the coefficient has fewer of them than it has bits.
	places := min(-r.exp, int64(r.coef.BitLen()))
	power := bigmath.Pow10(c.ctx, places)
	common := c.gcd(new(big.Int).Abs(r.coef), power, noLimit)
	below := ratio{c.times(r.den, c.over(power, common)), -r.exp - places, bigOne}
	return fromBig(c.over(r.coef, common)), below.value()
}

// ofFractionsOnly is the expansion of a function that has a value only at fractions, and
// another at each of them.
func ofFractionsOnly(*Context, []Value) Value {
	failLimit("the terms of a fraction cannot depend on the variable of a solve, an integral or a plot")
	return zero
}
