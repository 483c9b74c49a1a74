package ball

import "math"

// PowNearZero encloses ±|x|^y for an x that may be zero. It returns Unknown unless |x| is
// below 1 and y is positive. Then |x|^y is at most the greatest |x| to the least y.
func (c Calc) PowNearZero(x, y Ball) Ball {
	if !x.Known() || x.Top() > 0 || y.Sign() <= 0 {
		return Unknown
	}
	const margin = 0.999 // for the rounding of the logarithm and the product
	log2, _ := y.Log2Range()
	least := math.Exp2(min(log2, 64)) * margin
	return Int(0).widen(pow2(int64(max(float64(x.Top())*least, -maxExponent/2))))
}
