package bigmath

import (
	"context"
	"math/big"
	"math/bits"
)

// transformWords is the size of the shorter factor from which the number-theoretic
// transform beats the Karatsuba of math/big.
const transformWords = 700 * 64 / wordBits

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
	width := limbWidth(min(x.BitLen(), y.BitLen()), 1)
	length := limbCount(x.BitLen(), width) + limbCount(y.BitLen(), width) - 1
	count := 2
	if x == y {
		count = 1
	}
	w := newWorkspace(ctx, length, count)
	defer w.release()
	product, factor := &w.polynomials[0], &w.polynomials[count-1]
	product.setInt(x, width)
	if x != y {
		factor.setInt(y, width)
	}
	w.inBothFields(func(f fieldWork) {
		f.evaluate(w.polynomials...)
		f.multiply(product, product, factor)
		f.interpolate(product)
	})
	z := w.integer(product, width)
	if x.Sign() != y.Sign() {
		z.Neg(z)
	}
	return z
}

// limbWidth returns the widest limbs for which a sum of so many products has coefficients
// that fit, if one factor of each has at most size bits.
func limbWidth(size, products int) int {
	width := convolutionBits / 2
	for 2*width+bits.Len(uint(products*limbCount(size, width))) > convolutionBits {
		width--
	}
	return width
}

func limbCount(size, width int) int { return (size + width - 1) / width }

// setInt cuts |x| into limbs of width bits.
func (a *polynomial) setInt(x *big.Int, width int) {
	limbs := a.residues[0][:limbCount(x.BitLen(), width)]
	words, mask := x.Bits(), uint64(1)<<width-1
	for i := range limbs {
		limbs[i] = Window(words, int64(i)*int64(width)) & mask
	}
	a.set(limbs)
}

// integer adds up the coefficients of a, which stand width bits apart.
func (w *workspace) integer(a *polynomial, width int) *big.Int {
	const carryLimbs = 4 // hold what is left of a coefficient, at any width in use
	hi, lo := w.coefficients(a)
	count := len(lo) + carryLimbs
	words := make([]big.Word, 0, count*width/wordBits+4)
	// The masks on the counts of shifts spare the compiler's checks.
	down, up := uint(width)&63, uint(64-width)&63
	var carryHi int64
	var carryLo, pending uint64
	var filled uint
	for i := range count {
		if i < len(lo) {
			var c uint64
			carryLo, c = bits.Add64(carryLo, lo[i], 0)
			carryHi += int64(hi[i] + c)
		}
		limb := carryLo << up >> up
		carryHi, carryLo = carryHi>>down, carryLo>>down|uint64(carryHi)<<up
		pending |= limb << (filled & 63)
		filled += down
		if filled >= 64 {
			words = AppendWords(words, pending)
			filled -= 64
			pending = limb >> ((down - filled) & 63)
		}
	}
	z := new(big.Int).SetBits(AppendWords(words, pending))
	if carryHi < 0 {
		z.Sub(z, pow2(count*width))
	}
	return z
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
