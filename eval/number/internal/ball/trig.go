package ball

import (
	"math"
	"math/big"
)

// Sin returns the sine.
func (c Calc) Sin(x Ball) Ball { return c.sine(x, 0) }

// Cos returns the cosine.
func (c Calc) Cos(x Ball) Ball { return c.sine(x, 1) }

// sine returns sin(x + quarters·π/2). Its slope is at most 1.
func (c Calc) sine(x Ball, quarters int64) Ball {
	if x.Known() && x.mid.Sign() != 0 {
		if y, ok := c.sinWords(x, quarters); ok {
			return y.widen(x.rad)
		}
	}
	sin, cos := c.sinCos(x)
	if quarters == 1 {
		return cos
	}
	return sin
}

// Tan returns the tangent, or Unknown if x may contain a pole.
func (c Calc) Tan(x Ball) Ball {
	if c.Prec <= WordPrec {
		return c.Div(c.Sin(x), c.Cos(x))
	}
	return c.Div(c.sinCos(x))
}

// sinCos takes a multiple of π/2 from x, with π as precise as the size of x needs.
// An x with more integer bits than the precision is left for a later, higher one.
func (c Calc) sinCos(x Ball) (sin, cos Ball) {
	if !x.Known() || !x.rad.under(0) || x.Top() > c.Prec {
		anything := Int(0).widen(pow2(0))
		return anything, anything
	}
	var quadrant uint
	if x.Top() > 2 {
		work := c.more(x.Top() + 8)
		halfPi := work.Pi().Shift(-1)
		k := Calc{c.Ctx, x.Top() + minPrec}.Div(x.point(), halfPi).Nearest()
		x = work.Sub(x, work.Mul(FromInt(k), halfPi))
		quadrant = k.Bit(1)<<1 | k.Bit(0)
	}
	x = c.more(8).Round(x)
	sin, cos = c.sinCosPoint(x.point())
	for range quadrant {
		sin, cos = cos, sin.Neg()
	}
	return sin.widen(x.rad), cos.widen(x.rad)
}

// sineDivisor returns what the factorial gains at term k of the sine's series.
func sineDivisor(k int64) int64 { return 2 * k * (2*k + 1) }

// sinCosPoint sums sines of small pieces of x, joins them by the addition formulas,
// and undoes its halvings by the double-angle formulas.
func (c Calc) sinCosPoint(x Ball) (sin, cos Ball) {
	sin, cos = Int(0), Int(1)
	if x.mid.Sign() == 0 {
		return sin, cos
	}
	halvings := c.halvings(x)
	w := c.more(2*halvings + 16)
	for piece := range w.bursts(x.Shift(-halvings)) {
		pieceSin := w.Mul(piece, w.factorialTaylor(w.square(piece).Neg(), sineDivisor))
		pieceCos := w.Root(w.Sub(Int(1), w.square(pieceSin)), 2)
		sumSin := w.Add(w.Mul(sin, pieceCos), w.Mul(cos, pieceSin))
		sumCos := w.Sub(w.Mul(cos, pieceCos), w.Mul(sin, pieceSin))
		sin, cos = sumSin, sumCos
	}
	for range halvings {
		sin, cos = w.Mul(sin, cos).Shift(1), w.Sub(Int(1), w.square(sin).Shift(1))
	}
	return c.Round(sin), c.Round(cos)
}

// Atan returns the inverse tangent. Its slope is at most 1, and at most 1/x².
func (c Calc) Atan(x Ball) Ball {
	if !x.Known() {
		return Unknown
	}
	moved := x.rad
	if least := x.lower(); !least.under(0) {
		moved = moved.div(least).div(least)
	}
	return c.atanPoint(x.point()).widen(moved)
}

// atanPoint uses atan x = y + atan z, where z = (x·cos y - sin y)/(cos y + x·sin y).
// That holds for any guess y within π/2 of the result.
func (c Calc) atanPoint(x Ball) Ball {
	if x.mid.Sign() == 0 {
		return x
	}
	if y, ok := c.atanWords(x); ok {
		return y
	}
	if x.Top() < -c.Prec/seedRatio-1 {
		return c.reciprocalTaylor(x, c.square(x).Neg(), 2)
	}
	plusOrMinusOne := x.midTop() == 1 && x.mid.CmpAbs(new(big.Int).Lsh(big.NewInt(1), uint(-x.exp))) == 0
	if plusOrMinusOne {
		return c.Pi().Shift(-2).signedLike(x)
	}
	y := fromFloat(math.Atan(x.Float()))
	if c.Prec > floatSeedPrec {
		y = Calc{c.Ctx, c.Prec/seedRatio + 64}.atanPoint(x).point()
	}
	w := c.more(8)
	sin, cos := w.sinCosPoint(y)
	z := w.Div(w.Sub(w.Mul(x, cos), sin), w.Add(cos, w.Mul(x, sin)))
	return c.Add(y, w.reciprocalTaylor(z, w.square(z).Neg(), 2))
}

// Asin returns the inverse sine, for |x| below 1.
func (c Calc) Asin(x Ball) Ball {
	return c.Atan(c.Div(x, c.Root(c.Mul(c.Sub(Int(1), x), c.Add(Int(1), x)), 2)))
}

// Acos returns the inverse cosine, for |x| below 1.
func (c Calc) Acos(x Ball) Ball {
	return c.Atan(c.Root(c.Div(c.Sub(Int(1), x), c.Add(Int(1), x)), 2)).Shift(1)
}
