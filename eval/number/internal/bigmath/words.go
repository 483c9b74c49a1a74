package bigmath

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

const wordBits = bits.UintSize

// Window returns the 64 bits of a magnitude that start at bit pos, which may lie
// outside it on either side.
func Window(words []big.Word, pos int64) uint64 {
	if pos < 0 {
		return Window(words, 0) << -pos
	}
	i, shift := pos/wordBits, uint(pos%wordBits)
	if i >= int64(len(words)) {
		return 0
	}
	window := uint64(words[i]) >> shift
	for filled := wordBits - shift; filled < 64 && i+1 < int64(len(words)); filled += wordBits {
		i++
		window |= uint64(words[i]) << filled
	}
	return window
}

// AppendWords appends the 64 bits of v to a magnitude.
func AppendWords(words []big.Word, v uint64) []big.Word {
	if wordBits == 32 {
		return append(words, big.Word(v), big.Word(v>>32))
	}
	return append(words, big.Word(v))
}

// cutWords returns what is above and below so many words of |x|. Both share its memory, and
// must not be changed.
func cutWords(x *big.Int, count int) (high, low *big.Int) {
	words := x.Bits()
	count = min(count, len(words))
	return new(big.Int).SetBits(words[count:]), new(big.Int).SetBits(words[:count])
}

// remWord returns |x| modulo a nonzero d. It is faster than math/big, and makes no quotient.
func remWord(x *big.Int, d big.Word) big.Word {
	var remainder uint
	for _, word := range slices.Backward(x.Bits()) {
		_, remainder = bits.Div(remainder, uint(word), uint(d))
	}
	return big.Word(remainder)
}

// Frexp returns f in [0.5, 1] and e such that f·2^e is within a relative 2^-52 of
// |x|. For 0 both are 0.
func Frexp(x *big.Int) (f float64, e int64) {
	e = int64(x.BitLen())
	return float64(Window(x.Bits(), e-63)) / (1 << 63), e
}

// Log2 returns about log2 |x|, for a nonzero x.
func Log2(x *big.Int) float64 {
	f, e := Frexp(x)
	return math.Log2(2*f) + float64(e-1)
}
