package bigmath

import (
	"context"
	"math/big"
	"math/bits"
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
	// leafWords hold just under 256 limbs, so that products fill their transforms.
	leafWords = 199 * 64 / wordBits
)

// AppendDecimal appends the decimal digits of |x|.
func AppendDecimal(ctx context.Context, dst []byte, x *big.Int) []byte {
	words := x.Bits()
	if len(words) <= 16*leafWords {
		var magnitude big.Int
		return magnitude.SetBits(words).Append(dst, 10)
	}
	// powers[level] is 2^(leafWords·wordBits·2^level), in decimal limbs.
	powers := [][]uint64{leafLimbs(pow2(leafWords * wordBits).Bits())}
	for size := 2 * leafWords; size < len(words); size *= 2 {
		powers = append(powers, decimalMulAdd(ctx, powers[len(powers)-1], nil, nil))
	}
	limbs := toLimbs(ctx, words, powers)
	start := len(dst)
	dst = append(dst, make([]byte, len(limbs)*limbDigits)...)
	at := len(dst)
	for _, limb := range limbs {
		for range limbDigits {
			at--
			dst[at], limb = byte('0'+limb%10), limb/10
		}
	}
	for dst[at] == '0' {
		at++
	}
	return dst[:start+copy(dst[start:], dst[at:])]
}

// toLimbs converts a magnitude to decimal limbs, the lowest first.
func toLimbs(ctx context.Context, words []big.Word, powers [][]uint64) []uint64 {
	level := len(powers) - 1
	if level < 0 {
		return leafLimbs(words)
	}
	cut := leafWords << level
	if len(words) <= cut {
		return toLimbs(ctx, words, powers[:level])
	}
	var low, high []uint64
	Both(level >= 3,
		func() { low = toLimbs(ctx, words[:cut], powers[:level]) },
		func() { high = toLimbs(ctx, words[cut:], powers[:level]) })
	return decimalMulAdd(ctx, powers[level], high, low)
}

// leafLimbs converts a short magnitude by repeated division. Zero has one limb.
func leafLimbs(words []big.Word) []uint64 {
	text := new(big.Int).SetBits(words).Append(nil, 10)
	limbs := make([]uint64, 0, len(text)/limbDigits+1)
	for end := len(text); end > 0; end -= limbDigits {
		var limb uint64
		for _, digit := range text[max(end-limbDigits, 0):end] {
			limb = limb*10 + uint64(digit-'0')
		}
		limbs = append(limbs, limb)
	}
	return limbs
}

// decimalMulAdd returns x·y + z in decimal limbs, for z below x. A nil y stands
// for x. The sums fit for up to 2^23 limbs, which is 125 million digits.
func decimalMulAdd(ctx context.Context, x, y, z []uint64) []uint64 {
	hi, lo := convolve(ctx, x, y)
	var carryHi, carryLo uint64
	for i := range lo {
		if i < len(z) {
			var c uint64
			carryLo, c = bits.Add64(carryLo, z[i], 0)
			carryHi += c
		}
		l, c := bits.Add64(carryLo, lo[i], 0)
		h := carryHi + hi[i] + c
		carryHi = h / limbBase
		carryLo, lo[i] = bits.Div64(h%limbBase, l, limbBase)
	}
	// The product has at most one limb more than the convolution.
	if carryLo != 0 {
		lo = append(lo, carryLo)
	}
	for len(lo) > 1 && lo[len(lo)-1] == 0 {
		lo = lo[:len(lo)-1]
	}
	return lo
}
