package ball

import "math"

// Exp's arguments stop at about 2^hugeArgument, far beyond any result that the
// calculator can hold.
const hugeArgument = 36

// beyond stands for a result that is certainly above 2^(2^35), or for a negative
// sign below its reciprocal. It is the one ball that does not enclose its value:
// it only lands on the same side of the calculator's range, which ends near
// 2^(2^32), so that the caller reports an overflow or an underflow.
func beyond(sign int) Ball { return Int(1).Shift(int64(sign) << 40) }

// Exp returns e^x. For a radius r ≤ 1/2 the result moves by less than 2r of itself.
func (c Calc) Exp(x Ball) Ball {
	switch {
	case !x.Known():
		return Unknown
	case !x.lower().under(hugeArgument - 1):
		return beyond(x.Sign())
	case !x.rad.under(-1):
		return Unknown
	case x.Top() < -c.Prec:
		return Int(1).widen(x.upper().shift(1))
	}
	x = c.more(hugeArgument).Round(x)
	y := c.expPoint(x.point())
	return y.widen(y.upper().mul(x.rad).shift(1))
}

// expPoint uses exp(x) = exp(x/2^s)^(2^s), which needs no constant.
func (c Calc) expPoint(x Ball) Ball {
	if x.mid.Sign() == 0 {
		return Int(1)
	}
	if y, ok := c.expWords(x); ok {
		return y
	}
	halvings := c.halvings(x)
	work, y := c.more(halvings+16), Int(1)
	for piece := range work.bursts(x.Shift(-halvings)) {
		y = work.Mul(y, work.factorialTaylor(piece, func(k int64) int64 { return k }))
	}
	for range halvings {
		y = work.square(y)
	}
	return c.Round(y)
}

// Log returns ln x, or Unknown unless x is positive. The slope is at most 1 over
// the least point of x.
func (c Calc) Log(x Ball) Ball {
	if x.Sign() <= 0 {
		return Unknown
	}
	return c.logPoint(x.point()).widen(x.rad.div(x.lower()))
}

// Log1p returns ln(1+x), or Unknown unless x is above -1. It keeps the accuracy of a tiny x.
func (c Calc) Log1p(x Ball) Ball {
	const bearable = 16 // A few lost bits are cheaper than leaving the machine-word path.
	if x.Known() && x.Top() < -c.Prec/seedRatio-bearable {
		return c.reciprocalTaylor(x, x.Neg(), 1)
	}
	return c.Log(c.Add(Int(1), x))
}

// seedRatio is how much less precise than the result the first guess of an
// inverse function is. The correcting series then has about as many terms.
const seedRatio = 16

// floatSeedPrec is the precision up to which a float64 is a good enough guess.
const floatSeedPrec = 50 * seedRatio

// logPoint uses ln x = y + ln(x·exp(-y)), which holds for any guess y.
func (c Calc) logPoint(x Ball) Ball {
	if y, ok := c.logWords(x); ok {
		return y
	}
	z := c.Sub(x, Int(1))
	if z.IsZero() {
		return z
	}
	if z.Top() < -c.Prec/seedRatio-1 {
		return c.reciprocalTaylor(z, z.Neg(), 1)
	}
	work := c.more(max(-z.Top(), 0) + 8)
	var y Ball
	if c.Prec <= floatSeedPrec {
		top := x.midTop()
		y = fromFloat(math.Log(x.Shift(-top).Float()) + float64(top)*math.Ln2)
	} else {
		y = Calc{c.Ctx, c.Prec/seedRatio + 64}.logPoint(x).point()
	}
	z = work.Sub(work.Mul(x, work.expPoint(y.Neg())), Int(1))
	return c.Add(y, work.more(z.Top()+8).reciprocalTaylor(z, z.Neg(), 1))
}

// odd evaluates a function that is within |x|³ of x near zero, and whose definition
// cancels about as many bits as x has leading zeros. The definition gets |x|.
func (c Calc) odd(x Ball, definition func(work Calc, x Ball) Ball) Ball {
	if !x.Known() {
		return Unknown
	}
	if size := x.upper(); size.under(-c.Prec / 2) {
		return c.Round(x).widen(size.mul(size).mul(size))
	}
	// A few lost bits are cheaper than leaving the machine-word path.
	const bearable = 8
	return c.Round(definition(c.more(max(-x.Top()-bearable, 0)), x.Abs())).signedLike(x)
}

// Sinh returns the hyperbolic sine.
func (c Calc) Sinh(x Ball) Ball {
	return c.odd(x, func(w Calc, x Ball) Ball {
		e := w.Exp(x)
		return w.Sub(e, w.Div(Int(1), e)).Shift(-1)
	})
}

// Cosh returns the hyperbolic cosine.
func (c Calc) Cosh(x Ball) Ball {
	e := c.Exp(x)
	return c.Add(e, c.Div(Int(1), e)).Shift(-1)
}

// Tanh returns the hyperbolic tangent. It is within 2·exp(-2|x|) of ±1.
func (c Calc) Tanh(x Ball) Ball {
	return c.odd(x, func(w Calc, x Ball) Ball {
		if newMag(float64(w.Prec), 0).less(x.lower()) {
			return Int(1).widen(pow2(-2 * w.Prec))
		}
		e := w.Exp(x.Shift(1))
		return w.Div(w.Sub(e, Int(1)), w.Add(e, Int(1)))
	})
}

// Asinh returns the inverse hyperbolic sine.
func (c Calc) Asinh(x Ball) Ball {
	return c.odd(x, func(w Calc, x Ball) Ball {
		return w.Log(w.Add(x, w.Root(w.Add(w.square(x), Int(1)), 2)))
	})
}

// Acosh returns the inverse hyperbolic cosine, for x above 1.
func (c Calc) Acosh(x Ball) Ball {
	return c.Log(c.Add(x, c.Root(c.Mul(c.Sub(x, Int(1)), c.Add(x, Int(1))), 2)))
}

// Atanh returns the inverse hyperbolic tangent, for |x| below 1.
func (c Calc) Atanh(x Ball) Ball {
	return c.odd(x, func(w Calc, x Ball) Ball {
		return w.Log(w.Div(w.Add(Int(1), x), w.Sub(Int(1), x))).Shift(-1)
	})
}
