package interval

import "math/bits"

// A Box is the complex numbers whose real and imaginary parts lie in two intervals.
//
// Boxes serve to bound a real function near the real line, so each one here meets that line.
// A function with a cut is taken only where the box stays in the half plane of its real domain.
// Each function that reports a bool reports whether it is analytic on the whole box.
type Box struct{ Re, Im Interval }

var boxOne = Box{one, zero}

func (z Box) neg() Box { return Box{z.Re.Neg(), z.Im.Neg()} }

func (z Box) shift(n int64) Box { return Box{z.Re.Shift(n), z.Im.Shift(n)} }

func (c Calc) boxAdd(z, w Box) Box { return Box{c.Add(z.Re, w.Re), c.Add(z.Im, w.Im)} }

func (c Calc) boxMul(z, w Box) Box {
	return Box{c.Sub(c.Mul(z.Re, w.Re), c.Mul(z.Im, w.Im)), c.Add(c.Mul(z.Re, w.Im), c.Mul(z.Im, w.Re))}
}

func (c Calc) boxSquare(z Box) Box {
	return Box{c.Sub(c.square(z.Re), c.square(z.Im)), c.Mul(z.Re, z.Im).Shift(1)}
}

// boxPowInt takes a positive n.
func (c Calc) boxPowInt(z Box, n int64) Box {
	power := z
	for bit := bits.Len64(uint64(n)) - 2; bit >= 0; bit-- {
		power = c.boxSquare(power)
		if n>>bit&1 == 1 {
			power = c.boxMul(power, z)
		}
	}
	return power
}

// norm returns |z|².
func (c Calc) norm(z Box) Interval { return c.Add(c.square(z.Re), c.square(z.Im)) }

// boxDiv uses 1/w = conj(w)/|w|². Neither part of that exceeds one over the least real part.
func (c Calc) boxDiv(z, w Box) (Box, bool) {
	if w.Re.Sign() == 0 {
		return z, false
	}
	norm, most := c.norm(w), c.reciprocal(w.Re.Abs()).Hi
	limit := Interval{most.neg(), most}
	return c.boxMul(z, Box{c.Div(w.Re, norm).within(limit), c.Div(w.Im.Neg(), norm).within(limit)}), true
}

func (c Calc) boxExp(z Box) Box {
	size := c.exp(z.Re)
	return Box{c.Mul(size, c.cos(z.Im)), c.Mul(size, c.sin(z.Im))}
}

func (c Calc) boxLog(z Box) (Box, bool) {
	if z.Re.Sign() <= 0 {
		return z, false
	}
	return Box{c.log(c.norm(z)).Shift(-1), c.atan(c.Div(z.Im, z.Re))}, true
}

func (c Calc) boxPow(z, w Box) (Box, bool) {
	log, ok := c.boxLog(z)
	if !ok {
		return z, false
	}
	return c.boxExp(c.boxMul(w, log)), true
}

// boxSqrt uses that the root has the real part √((|z| + x)/2), and the imaginary part y over twice that.
func (c Calc) boxSqrt(z Box) (Box, bool) {
	if z.Re.Sign() <= 0 {
		return z, false
	}
	re := c.sqrt(c.Add(c.sqrt(c.norm(z)), z.Re).Shift(-1))
	return Box{re, c.Div(z.Im, re.Shift(1))}, true
}

func (c Calc) boxSin(z Box) Box {
	return Box{c.Mul(c.sin(z.Re), c.cosh(z.Im)), c.Mul(c.cos(z.Re), c.sinh(z.Im))}
}

func (c Calc) boxCos(z Box) Box {
	return Box{c.Mul(c.cos(z.Re), c.cosh(z.Im)), c.Mul(c.sin(z.Re), c.sinh(z.Im)).Neg()}
}

func (c Calc) boxSinh(z Box) Box {
	return Box{c.Mul(c.sinh(z.Re), c.cos(z.Im)), c.Mul(c.cosh(z.Re), c.sin(z.Im))}
}

func (c Calc) boxCosh(z Box) Box {
	return Box{c.Mul(c.cosh(z.Re), c.cos(z.Im)), c.Mul(c.sinh(z.Re), c.sin(z.Im))}
}

// boxTanh uses tanh z = 2/(1 + exp(-2z)) - 1, on the side where that exponential is small.
func (c Calc) boxTanh(z Box) (Box, bool) {
	if z.Re.Sign() < 0 {
		y, ok := c.boxTanh(z.neg())
		return y.neg(), ok
	}
	y, ok := c.boxDiv(boxOne.shift(1), c.boxAdd(boxOne, c.boxExp(z.neg().shift(1))))
	if !ok {
		return z, false
	}
	return c.boxAdd(y, boxOne.neg()), true
}

// bySlope encloses a function f whose slope is 1/divisor, given that the divisor is analytic on z.
// From the real line, f(x + iy) is f(x) plus iy times a mean of that slope.
func (c Calc) bySlope(z Box, f func(Interval) Interval, divisor Box) (Box, bool) {
	rise, ok := c.boxDiv(Box{zero, z.Im.Hull(zero)}, divisor)
	if !ok {
		return z, false
	}
	return c.boxAdd(Box{f(z.Re), zero}, rise), true
}

// bySlopeOfRoot is bySlope for the slope 1/√square.
func (c Calc) bySlopeOfRoot(z Box, f func(Interval) Interval, square Box) (Box, bool) {
	root, ok := c.boxSqrt(square)
	if !ok {
		return z, false
	}
	return c.bySlope(z, f, root)
}

func (c Calc) boxAtan(z Box) (Box, bool) {
	return c.bySlope(z, c.atan, c.boxAdd(boxOne, c.boxSquare(z)))
}

func (c Calc) boxAsin(z Box) (Box, bool) {
	return c.bySlopeOfRoot(z, c.asin, c.boxAdd(boxOne, c.boxSquare(z).neg()))
}

func (c Calc) boxAsinh(z Box) (Box, bool) {
	return c.bySlopeOfRoot(z, c.asinh, c.boxAdd(boxOne, c.boxSquare(z)))
}

func (c Calc) boxAcosh(z Box) (Box, bool) {
	return c.bySlopeOfRoot(z, c.acosh, c.boxAdd(boxOne.neg(), c.boxSquare(z)))
}

// boxLogGamma takes a box that reaches 2, and goes from its right edge by the slope of ln Γ. By
// Binet's integral, that is within 1/Re z of ln z.
func (c Calc) boxLogGamma(z Box) (Box, bool) {
	log, ok := c.boxLog(z)
	if !ok {
		return z, false
	}
	margin := c.reciprocal(z.Re).Hi
	slope := Box{c.Widen(log.Re, margin), c.Widen(log.Im, margin)}
	way := Box{c.Sub(z.Re, z.Re.Hi.Only()), z.Im}
	return c.boxAdd(Box{c.logGammaAt(z.Re.Hi), zero}, c.boxMul(way, slope)), true
}
