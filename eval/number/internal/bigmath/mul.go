package bigmath

import (
	"context"
	"math/big"
	"math/bits"
)

// transformWords is the size of the shorter factor from which the number-theoretic
// transform beats the Karatsuba of math/big.
const transformWords = 1300 * 64 / wordBits

// pollWork bounds the word products that math/big may do between two polls.
const pollWork = 1 << 25

// Mul returns x·y.
func Mul(ctx context.Context, x, y *big.Int) *big.Int {
	a, b := x.Bits(), y.Bits()
	work := int64(len(a)) * int64(len(b))
	if work > 1<<10 {
		Poll(ctx)
	}
	if min(len(a), len(b)) < transformWords && work < 2*pollWork {
		return new(big.Int).Mul(x, y)
	}
	// The limbs are as wide as they can be while the sums of their products still fit.
	width := convolutionBits / 2
	for 2*width+bits.Len(uint(min(x.BitLen(), y.BitLen())/width+1)) > convolutionBits {
		width--
	}
	var other []uint64
	if x != y {
		other = unpack(y, width)
	}
	hi, lo := convolve(ctx, unpack(x, width), other)
	z := new(big.Int).SetBits(pack(hi, lo, uint(width)))
	if x.Sign() != y.Sign() {
		z.Neg(z)
	}
	return z
}

// unpack cuts |x| into limbs of width bits.
func unpack(x *big.Int, width int) []uint64 {
	limbs := make([]uint64, (x.BitLen()+width-1)/width)
	words, mask := x.Bits(), uint64(1)<<width-1
	for i := range limbs {
		limbs[i] = Window(words, int64(i)*int64(width)) & mask
	}
	return limbs
}

// pack adds up 128-bit sums that stand width bits apart.
func pack(hi, lo []uint64, width uint) []big.Word {
	words := make([]big.Word, 0, (len(lo)+4)*int(width)/wordBits+2)
	var carryHi, carryLo, pending uint64
	var filled uint
	for i := 0; i < len(lo) || carryHi|carryLo != 0; i++ {
		if i < len(lo) {
			var c uint64
			carryLo, c = bits.Add64(carryLo, lo[i], 0)
			carryHi += hi[i] + c
		}
		limb := carryLo & (1<<width - 1)
		carryHi, carryLo = carryHi>>width, carryLo>>width|carryHi<<(64-width)
		pending |= limb << filled
		filled += width
		if filled >= 64 {
			words = AppendWords(words, pending)
			filled -= 64
			pending = limb >> (width - filled)
		}
	}
	return AppendWords(words, pending)
}

// Pow returns x^n. The caller has checked that the result is of a bearable size.
func Pow(ctx context.Context, x *big.Int, n uint64) *big.Int {
	twos := x.TrailingZeroBits()
	odd := new(big.Int).Rsh(x, twos)
	z := big.NewInt(1)
	for bit := bits.Len64(n) - 1; bit >= 0; bit-- {
		z = Mul(ctx, z, z)
		if n>>bit&1 == 1 {
			z = Mul(ctx, z, odd)
		}
	}
	return z.Lsh(z, twos*uint(n))
}

// Product returns the product of factor(i) for i in [from, to), multiplying
// neighbours of like size. factor may be called from several goroutines.
func Product(ctx context.Context, from, to uint64, factor func(uint64) *big.Int) *big.Int {
	const parallelFactors = 1 << 13
	switch to - from {
	case 0:
		return big.NewInt(1)
	case 1:
		return factor(from)
	}
	middle := from + (to-from)/2
	var left, right *big.Int
	Both(to-from >= parallelFactors,
		func() { left = Product(ctx, from, middle, factor) },
		func() { right = Product(ctx, middle, to, factor) })
	return Mul(ctx, left, right)
}
