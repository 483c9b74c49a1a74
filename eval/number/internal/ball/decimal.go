package ball

import (
	"math"
	"math/bits"

	"opcalc/eval/number/internal/bigmath"
)

// AppendScaled appends the decimal digits of an integer that is less than 2^slackBits away
// from |t|·10^scale, for every point t of a known x.
func (c Calc) AppendScaled(dst []byte, x Ball, scale int64) (text []byte, slackBits int64) {
	// Cutting the scaled midpoint to an integer adds less than 1 to the scaled radius.
	if text, ok := x.appendScaledWords(dst, scale); ok {
		scaleTop := int64(float64(scale)*(math.Ln10/math.Ln2)) + 1
		return text, max(x.RadiusTop()+scaleTop, 0) + 1
	}
	scaled := c.Scale10(x.Abs(), scale)
	return bigmath.AppendDecimal(c.Ctx, dst, scaled.floor()), max(scaled.RadiusTop(), 0) + 1
}

// appendScaledWords appends |midpoint|·10^scale, rounded down, if the midpoint fits one word
// before its binary point and four after it. Each product of the fraction with a power of
// ten is exact, and carries the next digits out of its top word.
func (x Ball) appendScaledWords(dst []byte, scale int64) ([]byte, bool) {
	const fractionWords, mostScale = 4, 80
	if x.midTop() > 64 || x.exp < -64*fractionWords || scale < 0 || scale > mostScale {
		return dst, false
	}
	var fraction [fractionWords]uint64
	for i := range fraction {
		fraction[i] = bigmath.Window(x.mid.Bits(), -x.exp-64*int64(fractionWords-i))
	}
	start := len(dst)
	if whole := bigmath.Window(x.mid.Bits(), -x.exp); whole != 0 {
		dst = bigmath.AppendUint(dst, whole)
	}
	for ; scale > 0; scale -= bigmath.PaddedDigits {
		count := int(min(scale, bigmath.PaddedDigits))
		power := uint64(int64(math.Pow10(count))) // It is exact up to 10^22.
		var carried uint64
		for i, word := range fraction {
			hi, lo := bits.Mul64(word, power)
			sum, carry := bits.Add64(lo, carried, 0)
			fraction[i], carried = sum, hi+carry
		}
		if len(dst) > start {
			dst = bigmath.AppendPadded(dst, carried, count)
		} else if carried != 0 {
			dst = bigmath.AppendUint(dst, carried)
		}
	}
	return dst, len(dst) > start
}
