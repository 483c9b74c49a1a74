package bigmath

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

var smallPowersOfTen = sync.OnceValue(func() []*big.Int {
	powers := make([]*big.Int, 100)
	powers[0] = big.NewInt(1)
	for i := 1; i < len(powers); i++ {
		powers[i] = new(big.Int).Mul(powers[i-1], big.NewInt(10))
	}
	return powers
})

// Pow10 returns 10^n for n ≥ 0. The result may be shared, and must not be changed.
func Pow10(ctx context.Context, n int64) *big.Int {
	if powers := smallPowersOfTen(); n < int64(len(powers)) {
		return powers[n]
	}
	return Pow(ctx, big.NewInt(10), uint64(n))
}

// Parse returns the number that digits, all valid in the base, spell.
func Parse(ctx context.Context, digits string, base int) *big.Int {
	const leaf = 2000
	var powers []*big.Int // base^(leaf·2^level)
	for size := leaf; size < len(digits); size *= 2 {
		if size == leaf {
			powers = append(powers, Pow(ctx, big.NewInt(int64(base)), leaf))
		} else {
			powers = append(powers, Mul(ctx, powers[len(powers)-1], powers[len(powers)-1]))
		}
	}
	var parse func(digits string, level int) *big.Int
	parse = func(digits string, level int) *big.Int {
		if level < 0 {
			z, _ := new(big.Int).SetString(digits, base)
			return z
		}
		cut := len(digits) - leaf<<level
		if cut <= 0 {
			return parse(digits, level-1)
		}
		z := Mul(ctx, parse(digits[:cut], level-1), powers[level])
		return z.Add(z, parse(digits[cut:], level-1))
	}
	return parse(digits, len(powers)-1)
}

// Long numbers are printed without dividing: the halves of the binary number are
// converted apart, and joined by a product that is carried in decimal limbs.
const (
	limbDigits = 15
	limbBase   = 1e15
	// leafWords hold just under leafLimbs, so that products fill their transforms.
	leafWords = 199 * 64 / wordBits
	leafLimbs = 256
)

// AppendDecimal appends the decimal digits of |x|.
func AppendDecimal(ctx context.Context, dst []byte, x *big.Int) []byte {
	words := x.Bits()
	if len(words) <= 12*leafWords {
		var magnitude big.Int
		return magnitude.SetBits(words).Append(dst, 10)
	}
	leaves := (len(words) + leafWords - 1) / leafWords
	limbs := make([]uint64, leaves*leafLimbs)
	toLimbs(ctx, limbs, words, leafPowers(ctx, leaves))
	limbs = trimLimbs(limbs)
	dst = slices.Grow(dst, (len(limbs)+1)*limbDigits)
	dst = AppendUint(dst, limbs[len(limbs)-1])
	for _, limb := range slices.Backward(limbs[:len(limbs)-1]) {
		dst = AppendPadded(dst, limb, limbDigits)
	}
	return dst
}

// leafPowers returns the powers that join so many leaves. That of a level is
// 2^(leafWords·wordBits·2^level) in decimal limbs, transformed once for all its products.
func leafPowers(ctx context.Context, leaves int) []polynomial {
	limbs := make([]uint64, leafLimbs)
	convertLeaf(limbs, pow2(leafWords*wordBits).Bits())
	var powers []polynomial
	for span := 2; span/2 < leaves; span *= 2 {
		w := newWorkspace(ctx, min(span, leaves)*leafLimbs, 1)
		power, square := newPolynomial(make([]uint64, 2*w.size)), &w.polynomials[0]
		power.set(limbs)
		w.inBothFields(func(f fieldWork) {
			f.evaluate(power)
			if span < leaves {
				f.multiply(square, &power, &power)
				f.interpolate(square)
			}
		})
		if span < leaves {
			limbs = make([]uint64, span*leafLimbs)
			w.addDecimal(limbs, square)
		}
		w.release()
		powers = append(powers, power)
	}
	return powers
}

// toLimbs converts a magnitude to decimal limbs, the lowest first. limbs is zero, and has
// leafLimbs for each leaf of words.
func toLimbs(ctx context.Context, limbs []uint64, words []big.Word, powers []polynomial) {
	level := len(powers) - 1
	if level < 0 {
		convertLeaf(limbs, words)
		return
	}
	cut := leafWords << level
	if len(words) <= cut {
		toLimbs(ctx, limbs, words, powers[:level])
		return
	}
	low, high := limbs[:leafLimbs<<level], limbs[leafLimbs<<level:]
	Both(level >= 3,
		func() { toLimbs(ctx, high, words[cut:], powers[:level]) },
		func() { toLimbs(ctx, low, words[:cut], powers[:level]) })
	w := newWorkspace(ctx, len(limbs), 1)
	defer w.release()
	product := &w.polynomials[0]
	product.set(high)
	w.inBothFields(func(f fieldWork) {
		f.evaluate(*product)
		f.multiply(product, product, &powers[level])
		f.interpolate(product)
	})
	clear(high)
	w.addDecimal(limbs, product)
}

// convertLeaf leaves a short magnitude to math/big.
func convertLeaf(limbs []uint64, words []big.Word) {
	text := new(big.Int).SetBits(words).Append(nil, 10)
	for i, end := 0, len(text); end > 0; i, end = i+1, end-limbDigits {
		var limb uint64
		for _, digit := range text[max(end-limbDigits, 0):end] {
			limb = limb*10 + uint64(digit-'0')
		}
		limbs[i] = limb
	}
}

// addDecimal adds a product of decimal limbs to limbs, which has room for the sum. The
// coefficients fit for factors of up to 2^23 limbs, which is 125 million digits.
func (w *workspace) addDecimal(limbs []uint64, product *polynomial) {
	hi, lo := w.coefficients(product)
	var carryHi, carryLo uint64
	for i, limb := range limbs {
		l, c := bits.Add64(lo[i], limb, 0)
		h := hi[i] + c
		l, c = bits.Add64(l, carryLo, 0)
		h += carryHi + c
		carryHi = 0
		if h >= limbBase {
			carryHi, h = h/limbBase, h%limbBase
		}
		carryLo, limbs[i] = bits.Div64(h, l, limbBase)
	}
}

func trimLimbs(limbs []uint64) []uint64 {
	for limbs[len(limbs)-1] == 0 {
		limbs = limbs[:len(limbs)-1]
	}
	return limbs
}
