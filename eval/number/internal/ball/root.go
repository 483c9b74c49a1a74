package ball

import (
	"math"
	"math/bits"
)

// MaxRoot is the highest degree that Root takes.
const MaxRoot = 1 << 12

// Root returns the n-th root of x, for 2 ≤ n ≤ MaxRoot, or Unknown unless x is positive.
//
// For any y, with d = x/y^n - 1, the root is y·(1+d)^(1/n), and that last factor is
// within d² of 1 + d/n when |d| ≤ 1/2. So a y of half the precision does, which is
// Newton's method with its error bound built in.
func (c Calc) Root(x Ball, n int64) Ball {
	if x.Sign() <= 0 {
		return Unknown
	}
	if n == 2 {
		if y, ok := c.sqrtWords(x); ok {
			// The slope is 1/(2√t) at t ≥ lower, and √t ≥ t/√midpoint below the midpoint.
			return y.widen(y.upper().mul(x.rad).div(x.lower()).shift(-1))
		}
	}
	const floatPrec = 50
	half := Calc{c.Ctx, c.Prec/2 + int64(bits.Len64(uint64(n))) + 4}
	var y Ball
	if half.Prec <= floatPrec {
		top := x.midTop()
		log2 := math.Log2(x.Shift(-top).Float()) + float64(top%n)
		y = fromFloat(math.Exp2(log2 / float64(n))).Shift(top / n)
	} else {
		y = half.Root(half.Round(x).point(), n).point()
	}
	work := c.more(8)
	power := work.power(y, uint64(n))
	d := half.Div(work.Sub(x, power), power)
	if !d.Known() || d.Top() > -1 {
		return Unknown
	}
	size := d.upper()
	correction := half.Div(d, Int(n)).widen(size.mul(size))
	return c.Add(y, half.Mul(y, correction))
}

// MaxAnyBase is the largest exponent for which PowInt takes a base of any sign.
const MaxAnyBase = 1 << 12

// PowInt returns x^n. Past MaxAnyBase x must be positive.
func (c Calc) PowInt(x Ball, n int64) Ball {
	const safeExponent = 1 << 46
	if !x.Known() {
		return Unknown
	}
	size, top := max(n, -n), x.Top()
	if size > MaxAnyBase && max(top, -top)+2 > safeExponent/size {
		return c.Pow(x, Int(n))
	}
	y := c.power(x, uint64(size))
	if n < 0 {
		return c.Div(Int(1), y)
	}
	return y
}

// Pow returns x^y for a positive x.
func (c Calc) Pow(x, y Ball) Ball { return c.Exp(c.Mul(y, c.Log(x))) }
