package ball

import (
	"context"
	"math/big"
	"math/bits"

	"opcalc/eval/number/internal/bigmath"
)

// A Calc does arithmetic on balls with midpoints of Prec bits. It halts, in the
// way of package bigmath, once Ctx is done.
type Calc struct {
	Ctx  context.Context
	Prec int64
}

// minPrec is the least precision that is ever worked at.
const minPrec = 32

// more returns c with extra bits, which may be negative.
func (c Calc) more(extra int64) Calc { return Calc{c.Ctx, max(c.Prec+extra, minPrec)} }

// Round shortens the midpoint of x to the precision.
func (c Calc) Round(x Ball) Ball {
	if !x.Known() {
		return x
	}
	return c.round(nil, x)
}

// round is Round with room for the new midpoint, which may be nil or x's own. It
// also keeps exponents within maxExponent.
func (c Calc) round(room *big.Int, x Ball) Ball {
	if excess := int64(x.mid.BitLen()) - c.Prec; excess > 0 {
		if int64(x.mid.TrailingZeroBits()) < excess {
			x = x.widen(pow2(x.exp + excess))
		}
		if room == nil {
			room = new(big.Int)
		}
		x.mid, x.exp = room.Rsh(x.mid, uint(excess)), x.exp+excess
	}
	switch {
	case x.mid.Sign() == 0:
		x.exp = 0
	case x.exp < -maxExponent:
		x = Int(0).widen(x.upper())
	}
	if x.exp > maxExponent || x.rad.e > maxExponent {
		return Unknown
	}
	x.rad.e = max(x.rad.e, -maxExponent)
	return x
}

// Add returns x+y.
func (c Calc) Add(x, y Ball) Ball { return c.combine(x, y, false) }

// Sub returns x-y.
func (c Calc) Sub(x, y Ball) Ball { return c.combine(x, y, true) }

// combine returns x + y, or x - y if subtract is set. The radii add up either way.
func (c Calc) combine(x, y Ball, subtract bool) Ball {
	if !x.Known() || !y.Known() {
		return Unknown
	}
	// A term wholly below the other's last bit joins the radius, so that far-apart
	// exponents cost nothing.
	negligible := func(a, b Ball) bool {
		return a.mid.Sign() == 0 || b.mid.Sign() != 0 && a.midTop() < b.midTop()-c.Prec
	}
	if negligible(y, x) {
		return c.Round(x.widen(y.upper()))
	}
	if negligible(x, y) {
		if subtract {
			y = y.Neg()
		}
		return c.Round(y.widen(x.upper()))
	}
	z, a, b := new(big.Int), x.mid, y.mid
	if x.exp > y.exp {
		a = z.Lsh(a, uint(x.exp-y.exp))
	} else if y.exp > x.exp {
		b = z.Lsh(b, uint(y.exp-x.exp))
	}
	if subtract {
		z.Sub(a, b)
	} else {
		z.Add(a, b)
	}
	return c.round(z, Ball{z, min(x.exp, y.exp), x.rad.add(y.rad)})
}

// Mul returns x·y. The radius is |x|·ry + |y|·rx + rx·ry.
func (c Calc) Mul(x, y Ball) Ball {
	same := x.mid == y.mid && x.exp == y.exp
	x, y = c.Round(x), c.Round(y)
	if !x.Known() || !y.Known() {
		return Unknown
	}
	if same {
		y.mid = x.mid // squaring is cheaper
	}
	var rad mag
	if x.rad.m != 0 || y.rad.m != 0 {
		rad = x.upper().mul(y.rad).add(above(y.mid, y.exp).mul(x.rad))
	}
	z := bigmath.Mul(c.Ctx, x.mid, y.mid)
	return c.round(z, Ball{z, x.exp + y.exp, rad})
}

// Div returns x/y, or Unknown if y contains zero. With q the quotient of the
// midpoints, the radius is (rx + |q|·ry)/(|y| - ry).
func (c Calc) Div(x, y Ball) Ball {
	x, y = c.Round(x), c.Round(y)
	if !x.Known() || y.Sign() == 0 {
		return Unknown
	}
	scale := c.Prec + int64(y.mid.BitLen()-x.mid.BitLen())
	q, r := bigmath.QuoRem(c.Ctx, new(big.Int).Lsh(x.mid, uint(scale)), y.mid)
	z := Ball{mid: q, exp: x.exp - y.exp - scale}
	if r.Sign() != 0 {
		z.rad = pow2(z.exp)
	} else {
		z = z.trimmed()
	}
	inherited := x.rad.add(z.upper().mul(y.rad)).div(y.lower())
	return c.round(q, z.widen(inherited))
}

// trimmed drops the trailing zeros of a midpoint that nothing shares yet, in place. A short
// midpoint makes later series much cheaper.
func (x Ball) trimmed() Ball {
	zeros := x.mid.TrailingZeroBits()
	return Ball{x.mid.Rsh(x.mid, zeros), x.exp + int64(zeros), x.rad}
}

func (c Calc) square(x Ball) Ball { return c.Mul(x, x) }

// power returns x^n by squaring, for an n small enough that exponents stay in range.
func (c Calc) power(x Ball, n uint64) Ball {
	if n == 0 {
		return Int(1)
	}
	work, z := c.more(int64(bits.Len64(n))), x
	for bit := bits.Len64(n) - 2; bit >= 0; bit-- {
		z = work.square(z)
		if n>>bit&1 == 1 {
			z = work.Mul(z, x)
		}
	}
	return c.Round(z)
}

// Scale10 returns x·10^n.
func (c Calc) Scale10(x Ball, n int64) Ball {
	const tabled = 99 // bigmath keeps the powers of ten up to this one
	size := max(n, -n)
	var power Ball
	switch {
	case n == 0:
		return c.Round(x)
	case size <= tabled:
		power = FromInt(bigmath.Pow10(c.Ctx, size))
	default:
		power = c.power(Int(5), uint64(size)).Shift(size)
	}
	if n < 0 {
		return c.Div(x, power)
	}
	return c.Mul(x, power)
}
