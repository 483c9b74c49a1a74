package factor

import (
	"math/big"
	"math/bits"
	"slices"
)

// A modulus does arithmetic modulo an odd n in Montgomery's form, in which a product needs
// no division and no allocation. That makes it several times faster than math/big on the
// numbers of a few words that can be factored at all.
type modulus struct {
	n       *big.Int
	words   residue // of n
	inverse uint    // -1/n modulo the base of a word
	product residue // room for mul
}

// A residue is x·R modulo n, where R is the power of two just beyond the words of n. It
// has as many words as n, the least significant first. Since R is prime to n, it shares
// the same factors with n that x does.
type residue []uint

func newModulus(n *big.Int) *modulus {
	m := &modulus{n: n, product: make(residue, len(n.Bits())+1)}
	for _, word := range n.Bits() {
		m.words = append(m.words, uint(word))
	}
	// An odd number is its own inverse to three bits, and each step doubles that.
	inverse := m.words[0]
	for correct := 3; correct < bits.UintSize; correct *= 2 {
		inverse *= 2 - m.words[0]*inverse
	}
	m.inverse = -inverse
	return m
}

func (m *modulus) zero() residue { return make(residue, len(m.words)) }

func (m *modulus) residueOf(x int) residue {
	scaled := new(big.Int).Lsh(big.NewInt(int64(x)), uint(len(m.words)*bits.UintSize))
	z := m.zero()
	for i, word := range scaled.Mod(scaled, m.n).Bits() {
		z[i] = uint(word)
	}
	return z
}

// gcd returns the greatest common divisor of x and n.
func (m *modulus) gcd(x residue) *big.Int {
	words := make([]big.Word, len(x))
	for i, word := range x {
		words[i] = big.Word(word)
	}
	return new(big.Int).GCD(nil, nil, new(big.Int).SetBits(words), m.n)
}

// isProper reports whether a divisor of n is neither 1 nor n.
func (m *modulus) isProper(divisor *big.Int) bool {
	return divisor.BitLen() > 1 && divisor.Cmp(m.n) != 0
}

// add sets z to x + y. Here and below, z may be one of the operands.
func (m *modulus) add(z, x, y residue) { m.reduce(z, addWords(z, x, y)) }

// sub sets z to x - y.
func (m *modulus) sub(z, x, y residue) {
	if subWords(z, x, y) != 0 {
		addWords(z, z, m.words)
	}
}

// mul sets z to x·y. For each word of y it adds the multiple of n that clears the lowest
// word of the sum, and drops that word, which in all divides by R.
func (m *modulus) mul(z, x, y residue) {
	size := len(m.words)
	sum := m.product[:size+1]
	n := m.words[:size]
	x = x[:size]
	clear(sum)
	for _, word := range y {
		carry, low := mulAdd(x[0], word, sum[0], 0)
		multiple := low * m.inverse
		carryOfN, _ := mulAdd(n[0], multiple, low, 0)
		for i := 1; i < size; i++ {
			carry, low = mulAdd(x[i], word, sum[i], carry)
			carryOfN, sum[i-1] = mulAdd(n[i], multiple, low, carryOfN)
		}
		sum[size-1], sum[size] = bits.Add(carry, carryOfN, sum[size])
	}
	copy(z, sum)
	m.reduce(z, sum[size])
}

// reduce brings z, with one more word on top, from below 2n to below n.
func (m *modulus) reduce(z residue, top uint) {
	if top == 0 {
		for i, word := range slices.Backward(m.words) {
			if z[i] < word {
				return
			}
			if z[i] > word {
				break
			}
		}
	}
	subWords(z, z, m.words)
}

// mulAdd returns a·b + c + d, which always fits two words.
func mulAdd(a, b, c, d uint) (high, low uint) {
	high, low = bits.Mul(a, b)
	low, first := bits.Add(low, c, 0)
	low, second := bits.Add(low, d, 0)
	return high + first + second, low
}

func addWords(z, x, y residue) (carry uint) {
	for i := range z {
		z[i], carry = bits.Add(x[i], y[i], carry)
	}
	return carry
}

func subWords(z, x, y residue) (borrow uint) {
	for i := range z {
		z[i], borrow = bits.Sub(x[i], y[i], borrow)
	}
	return borrow
}
