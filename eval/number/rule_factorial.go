package number

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/factor"
)

// natural returns x as an exact integer that is not negative, or fails with the message.
func (c *Context) natural(x Value, message string) Value {
	if c.sign(x) < 0 {
		fail(message)
	}
	return c.integer(x, message)
}

// log10Factorial returns about log10 n!.
func log10Factorial(n float64) float64 {
	y, _ := math.Lgamma(n + 1)
	return y / math.Ln10
}

func (c *Context) factorial(x Value) Value {
	const tooLarge = 1e9
	if c.cmp(x, Int(tooLarge)) > 0 {
		failRange(true)
	}
	const message = "a factorial needs a whole number that is not negative; for others there is gamma(x + 1)"
	x = c.natural(x, message)
	n, _ := x.int64()
	if log10Factorial(float64(n)) < float64(c.lengthLimit(true)) {
		return c.factorialFromRecent(n).value()
	}
	return c.real(Gamma, c.add(x, one))
}

// A knownFactorial is n!, or nothing if n is 0.
type knownFactorial struct {
	n     int64
	value ratio
}

// factorialFromRecent returns n!. A series asks for one factorial after another, so it goes on from a
// recent one if that is near. It then keeps the zeros in the exponent, which spares a division by the
// result the counting of its fives.
func (c *Context) factorialFromRecent(n int64) ratio {
	const shortest, longest, mostSteps = 100, 100_000, 8
	if n < shortest || n > longest {
		return ratio{c.exactFactorial(int(n)), 0, bigOne}
	}
	for i := range c.factorials {
		if known := &c.factorials[i]; known.n != 0 && known.n <= n && n <= known.n+mostSteps {
			z := known.value
			z.coef = c.times(z.coef, new(big.Int).MulRange(known.n+1, n))
			*known = knownFactorial{n, c.stripZeros(z, noLimit)}
			return known.value
		}
	}
	z := ratio{c.exactFactorial(int(n)), 0, bigOne}
	c.factorials = [...]knownFactorial{{n, z}, c.factorials[0]}
	return z
}

// exactFactorial builds n! from the powers of its primes. For each bit of their exponents,
// from the top, it squares what it has and multiplies by the primes that have that bit.
// So most of the work is a few squarings, and the twos are one shift.
func (c *Context) exactFactorial(n int) *big.Int {
	const fewFactors = 1000
	if n < fewFactors {
		return c.wordProduct(uint64(n), func(i uint64) uint64 { return i + 1 })
	}
	withBit := make([][]uint64, bits.Len(uint(n)))
	for _, p := range factor.PrimesUpTo(n)[1:] {
		for exponent := timesInFactorial(p, n); exponent != 0; exponent &= exponent - 1 {
			bit := bits.TrailingZeros(exponent)
			withBit[bit] = append(withBit[bit], uint64(p))
		}
	}
	z := big.NewInt(1)
	for _, primes := range slices.Backward(withBit) {
		product := c.wordProduct(uint64(len(primes)), func(i uint64) uint64 { return primes[i] })
		z = c.times(c.times(z, z), product)
	}
	return new(big.Int).Lsh(z, timesInFactorial(2, n))
}

// timesInFactorial returns the exponent of a prime in n!, by Legendre's formula.
func timesInFactorial(prime, n int) (exponent uint) {
	for n /= prime; n > 0; n /= prime {
		exponent += uint(n)
	}
	return exponent
}

// wordProduct returns the product of the nonzero factor(i) for i below n.
func (c *Context) wordProduct(n uint64, factor func(i uint64) uint64) *big.Int {
	const group = 32
	return bigmath.Product(c.ctx, 0, (n+group-1)/group, func(g uint64) *big.Int {
		z, word := big.NewInt(1), uint64(1)
		var scratch big.Int
		for i := g * group; i < min((g+1)*group, n); i++ {
			if hi, _ := bits.Mul64(word, factor(i)); hi != 0 {
				z.Mul(z, scratch.SetUint64(word))
				word = 1
			}
			word *= factor(i)
		}
		return z.Mul(z, scratch.SetUint64(word))
	})
}

func (c *Context) gamma(x Value) Value {
	// So far out, whatever is not a pole underflows, and finding out which is costly.
	const farOut = -1e11
	if c.sign(x) <= 0 {
		if !x.whole() && c.cmp(x, Int(farOut)) < 0 {
			failRange(false)
		}
		if _, pole := c.asInteger(x); pole {
			fail("gamma has a pole at zero and at each negative integer")
		}
	} else if x.whole() {
		return c.factorial(c.sub(x, one))
	}
	return c.real(Gamma, x)
}

func (c *Context) comb(n, k Value) Value { return c.choose(Comb, n, k) }
func (c *Context) perm(n, k Value) Value { return c.choose(Perm, n, k) }

// choose does Comb and Perm.
func (c *Context) choose(op Op, n, k Value) Value {
	const message = "comb and perm need whole numbers that are not negative"
	n, k = c.natural(n, message), c.natural(k, message)
	if c.cmp(k, n) > 0 {
		return zero
	}
	if op == Comb && c.cmp(k, c.mul(n, half)) > 0 {
		k = c.integer(c.sub(n, k), message)
	}
	count, ok := k.int64()
	switch {
	case !ok || count > 4*maxExponent:
		failRange(true)
	case count == 0:
		return one
	}
	// The difference of two logarithms estimates the length better, until n has so
	// many digits that they cancel in a float64.
	const cancelsFrom = 13
	size := n.ratio().log10()
	digits := float64(count) * size
	if size < cancelsFrom {
		total, _ := n.int64()
		digits = log10Factorial(float64(total)) - log10Factorial(float64(total-count))
	}
	if op == Comb {
		digits -= log10Factorial(float64(count))
	}
	if digits > 2*maxExponent {
		failRange(true)
	}
	if digits > float64(c.lengthLimit(true)) {
		return c.real(op, n, k)
	}
	if top, ok := n.int64(); ok {
		return fromBig(c.wordChoose(op, uint64(top), uint64(count)))
	}
	top := c.bigInt(n, message)
	z := bigmath.Product(c.ctx, 0, uint64(count), func(i uint64) *big.Int {
		return new(big.Int).Sub(top, new(big.Int).SetUint64(i))
	})
	if op == Comb {
		z = c.over(z, c.wordChoose(Perm, uint64(count), uint64(count)))
	}
	return fromBig(z)
}

// wordChoose multiplies n, n-1, … n-k+1. For Comb it first cancels k! from those
// factors, prime by prime, so nothing is ever longer than the result.
func (c *Context) wordChoose(op Op, n, k uint64) *big.Int {
	if op == Perm {
		return c.wordProduct(k, func(i uint64) uint64 { return n - i })
	}
	const pollEvery = 1 << 16
	factors := make([]uint64, k)
	for i := range factors {
		factors[i] = n - uint64(i)
		if i%pollEvery == 0 {
			bigmath.Poll(c.ctx)
		}
	}
	composite := make([]bool, k+1)
	for p := uint64(2); p <= k; p++ {
		if composite[p] {
			continue
		}
		bigmath.Poll(c.ctx)
		for multiple := p * p; multiple <= k; multiple += p {
			composite[multiple] = true
		}
		// k! has k/p^j multiples of p^j, and any k consecutive numbers have as many.
		for power := p; power <= k; power *= p {
			for i, left := n%power, k/power; left > 0; i, left = i+power, left-1 {
				factors[i] /= p
			}
		}
	}
	return c.wordProduct(k, func(i uint64) uint64 { return factors[i] })
}
