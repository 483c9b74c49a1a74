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
	limbs := toLimbs(ctx, words)
	dst = slices.Grow(dst, (len(limbs)+1)*limbDigits)
	dst = AppendUint(dst, limbs[len(limbs)-1])
	for _, limb := range slices.Backward(limbs[:len(limbs)-1]) {
		dst = AppendPadded(dst, limb, limbDigits)
	}
	return dst
}

// toLimbs converts a nonzero magnitude to decimal limbs, the lowest first. It converts each
// leaf, and then joins blocks of them in pairs, in place, until one block is left.
func toLimbs(ctx context.Context, words []big.Word) []uint64 {
	leaves := (len(words) + leafWords - 1) / leafWords
	limbs := make([]uint64, leaves*leafLimbs)
	shareOut(0, leaves, leafLimbs, func(i int) {
		Poll(ctx)
		convertLeaf(limbs[i*leafLimbs:], words[i*leafWords:min((i+1)*leafWords, len(words))])
	})
	weight := make([]uint64, leafLimbs)
	copy(weight, wordWeights()[leafWords])
	for weight != nil {
		weight = joinBlocks(ctx, limbs, weight)
	}
	for limbs[len(limbs)-1] == 0 {
		limbs = limbs[:len(limbs)-1]
	}
	return limbs
}

// shareOut calls work for each index from from to to-1, on several cores if that pays for
// pieces of work of so many limbs.
func shareOut(from, to, limbs int, work func(int)) {
	const parallelLimbs = 1 << 11
	if to-from == 1 {
		work(from)
		return
	}
	middle := from + (to-from)/2
	Both((to-from)*limbs >= parallelLimbs,
		func() { shareOut(middle, to, limbs, work) },
		func() { shareOut(from, middle, limbs, work) })
}

// joinBlocks replaces each pair of blocks by low + weight·high. The weight is a power of two
// in decimal limbs, and is as long as a block. It returns the weight for the next round, or
// nil if one block is left.
func joinBlocks(ctx context.Context, limbs, weight []uint64) []uint64 {
	block := len(weight)
	shared := newWorkspace(ctx, min(2*block, len(limbs)), 1)
	defer shared.release()
	factor := &shared.polynomials[0]
	factor.set(weight)
	shared.inBothFields(func(f fieldWork) { f.evaluate(*factor) })

	pairs := (len(limbs) + block - 1) / (2 * block)
	shareOut(0, pairs, 2*block, func(i int) {
		both := limbs[2*i*block : min(2*(i+1)*block, len(limbs))]
		w := newWorkspace(ctx, len(both), 1)
		defer w.release()
		product := &w.polynomials[0]
		product.set(both[block:])
		clear(both[block:])
		w.inBothFields(func(f fieldWork) {
			f.evaluate(*product)
			f.multiply(product, product, factor)
			f.interpolate(product)
		})
		w.addDecimal(both, product)
	})
	if 2*block >= len(limbs) {
		return nil
	}
	shared.inBothFields(func(f fieldWork) {
		f.multiply(factor, factor, factor)
		f.interpolate(factor)
	})
	square := make([]uint64, 2*block)
	shared.addDecimal(square, factor)
	return square
}

// convertLeaf adds each word times its weight to limbs. A product is below 2^114, so the
// sums of a leaf fit two words.
func convertLeaf(limbs []uint64, words []big.Word) {
	var hi, lo [leafLimbs]uint64
	for i, weight := range wordWeights()[:len(words)] {
		word := uint64(words[i])
		for j, limb := range weight {
			h, l := bits.Mul64(word, limb)
			sum, carry := bits.Add64(lo[j], l, 0)
			lo[j], hi[j] = sum, hi[j]+h+carry
		}
	}
	addColumns(limbs[:leafLimbs], hi[:], lo[:])
}

// wordWeights holds 2^(i·wordBits) in decimal limbs, for each i up to leafWords.
var wordWeights = sync.OnceValue(func() [][]uint64 {
	weights := [][]uint64{{1}}
	for i := range leafWords {
		next := make([]uint64, 0, len(weights[i])+2)
		var carry uint64
		for j := 0; j < len(weights[i]) || carry != 0; j++ {
			var limb uint64
			if j < len(weights[i]) {
				limb = weights[i][j]
			}
			// The carry is below 2^wordBits, so it fits beneath the shifted limb.
			carry, limb = bits.Div64(limb>>(64-wordBits), limb<<(wordBits-1)<<1|carry, limbBase)
			next = append(next, limb)
		}
		weights = append(weights, next)
	}
	return weights
})

// addDecimal adds a product of decimal limbs to limbs, which has room for the sum. The
// coefficients fit for factors of up to 2^23 limbs, which is 125 million digits.
func (w *workspace) addDecimal(limbs []uint64, product *polynomial) {
	hi, lo := w.coefficients(product)
	addColumns(limbs, hi, lo)
}

// addColumns adds a number of two words to each decimal limb, and carries.
func addColumns(limbs, hi, lo []uint64) {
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
