package ball

import (
	"math"
	"math/bits"
)

// From 2^farTail on, erfc is below 2^farTailTop, which is far beyond the calculator's range. Up to
// there the square of the argument is one that Exp encloses.
const (
	farTail    = 17
	farTailTop = -1 << (2 * farTail)
)

// Erf returns the error function.
func (c Calc) Erf(x Ball) Ball {
	if !x.Known() {
		return Unknown
	}
	size := x.point().Abs()
	if tail := tailBits(size); tail > c.Prec {
		return Int(1).widen(pow2(-tail)).widen(erfSpread(x)).signedLike(x)
	}
	return c.erfSeries(size).widen(erfSpread(x)).signedLike(x)
}

// Erfc returns 1 - erf x, with all its bits however small it is.
func (c Calc) Erfc(x Ball) Ball {
	const guardBits = 32 // for the factor x·√π, and for the least term of the asymptotic series
	switch {
	case x.Sign() <= 0:
		return c.Sub(Int(1), c.Erf(x))
	case !x.lower().under(farTail):
		return Int(0).widen(pow2(farTailTop))
	case !x.upper().under(farTail):
		return Int(0).widen(pow2(-tailBits(x)))
	}
	if tail := tailBits(x.point()); tail < c.Prec+guardBits {
		return c.Sub(Int(1), c.more(tail+guardBits).erfSeries(x.point())).widen(erfSpread(x))
	}
	return c.erfcAsymptotic(x.point()).widen(erfSpread(x))
}

// tailBits returns an n with exp(-t²) ≤ 2^-n for every t in x. That bounds erfc |t| too.
func tailBits(x Ball) int64 {
	least := x.lower()
	if !least.under(farTail) {
		return -farTailTop
	}
	const margin = 1 - 0x1p-45 // for the rounding of the products
	t := math.Ldexp(least.m, int(max(least.e, -farTail)))
	return int64(t * t * math.Log2E * margin)
}

// erfSpread bounds how far erf strays over x from its value at the midpoint. Its slope is below
// 2·exp(-t²), and over a whole tail it moves by less than the tail holds.
func erfSpread(x Ball) mag {
	if !x.rad.under(0) {
		return pow2(1 - tailBits(x))
	}
	return x.rad.shift(1 - tailBits(x))
}

// erfSlope returns 2·exp(-x²)/√π, for a point below 2^farTail.
func (c Calc) erfSlope(x Ball) Ball {
	square := c.more(2 * max(x.Top(), 0)).square(x)
	return c.Div(c.Exp(square.Neg()), c.Root(c.Pi(), 2)).Shift(1)
}

// erfSeries returns erf x for a point that is not negative, as x times the slope times the sum of
// (2x²)^k/(1·3···(2k+1)). No term is negative, so nothing cancels. Once a term is at most half
// of the one before, so are all later ones, and together they are below twice the first.
func (c Calc) erfSeries(x Ball) Ball {
	if x.IsZero() {
		return x
	}
	work := c.more(int64(bits.Len64(uint64(c.Prec))) + 4)
	ratio := work.square(x).Shift(1)
	over := func(k int64) mag { return ratio.upper().div(newMag(float64(2*k+1), 0)) }
	// The sum exceeds each of its terms, so the greatest of them shows which are negligible.
	terms, next, greatest := int64(0), over(1), pow2(0)
	for !next.under(greatest.e-work.Prec) || !over(terms+2).under(-1) {
		if greatest.less(next) {
			greatest = next
		}
		terms++
		next = next.mul(over(terms + 1))
	}
	sum := work.seriesFromOne(terms, func() run {
		return work.splitPowers(ratio, terms, func(k int64) int64 { return 2*k + 1 })
	})
	return c.Mul(work.Mul(x, work.erfSlope(x)), sum.widen(next.shift(1)))
}

// erfcAsymptotic returns erfc x for a positive point, as the slope over 2x times the sum of
// 1·3···(2k-1)/(-2x²)^k. That series diverges, but wherever it is cut off the error is below the
// first term left out. The terms shrink until k is x².
func (c Calc) erfcAsymptotic(x Ball) Ball {
	work := c.more(int64(bits.Len64(uint64(c.Prec))) + 4)
	divisor := work.square(x).Shift(1)
	over := func(k int64) mag { return newMag(float64(2*k-1), 0).div(divisor.lower()) }
	terms, next := int64(0), over(1)
	for !next.under(-c.Prec) && over(terms+2).under(0) {
		terms++
		next = next.mul(over(terms + 1))
	}
	sum := work.seriesFromOne(terms, func() run {
		return work.split(1, terms+1, func(k int64) run { return run{p: Int(1 - 2*k), q: divisor, t: Int(1 - 2*k)} })
	})
	return c.Mul(work.Div(work.erfSlope(x), x.Shift(1)), sum.widen(next))
}

// seriesFromOne returns 1 plus the sum of a run, which is made only if it has any terms.
func (c Calc) seriesFromOne(terms int64, rest func() run) Ball {
	if terms == 0 {
		return Int(1)
	}
	r := rest()
	return c.Add(Int(1), c.Div(r.t, r.q))
}

// NormInv returns the x at which the standard normal distribution reaches p. It returns Unknown
// unless p is between 0 and 1.
func (c Calc) NormInv(p Ball) Ball {
	rest := c.Sub(Int(1), p)
	if p.Sign() <= 0 || rest.Sign() <= 0 || p.Top() < farTailTop/2 {
		return Unknown
	}
	scale, tail := c.Root(Int(2), 2), rest
	if Compare(p.point(), rest.point()) < 0 {
		scale, tail = scale.Neg(), p
	}
	return c.Mul(scale, c.erfcInverse(tail.Shift(1)))
}

// erfcInverse returns the y with erfc y = t, for a positive t that is at most about 1.
//
// This is Newton's method with its error bound. Let g be a guess, and d be erfc g - t over the
// slope of erf at g. Within 2|d| of g the slope changes by a factor within exp(±s), where s is
// 4|d|·(|g| + |d|). So if s ≤ 1/2, then y is within 2s·|d| of g + d.
func (c Calc) erfcInverse(t Ball) Ball {
	const floatPrec = 48
	rest := c.Sub(Int(1), t)
	// The error is squared, and then multiplied by about y², which is about -ln t.
	half := Calc{c.Ctx, (c.Prec+int64(bits.Len64(uint64(max(-t.Top(), 0)))))/2 + 4}
	var guess Ball
	if half.Prec <= floatPrec {
		guess = guessErfcInverse(t.point(), rest.point())
	} else {
		guess = half.erfcInverse(t.point())
	}
	if !guess.Known() {
		return Unknown
	}
	guess = guess.point()
	work := c.more(8)
	var excess Ball
	if guess.Top() < 0 {
		excess = work.Sub(rest, work.Erf(guess)) // Near t = 1 this keeps the bits of a tiny y.
	} else {
		excess = work.Sub(work.Erfc(guess), t)
	}
	step := half.Div(excess, half.erfSlope(guess))
	if !step.Known() {
		return Unknown
	}
	change := step.upper().mul(guess.upper().add(step.upper())).shift(2)
	if !change.under(-1) {
		return Unknown
	}
	return c.Add(guess, step.widen(change.mul(step.upper()).shift(1)))
}

// guessErfcInverse returns about the y with erfc y = t, given also 1 - t. Either may be too small
// for a float64. In the tail it solves ln erfc y = ln t by Newton's method.
func guessErfcInverse(t, rest Ball) Ball {
	const linearTop, steps = -30, 8
	switch top := rest.Top(); {
	case rest.IsZero():
		return rest
	case top < linearTop:
		return fromFloat(rest.Shift(-top).Float() * math.SqrtPi / 2).Shift(top)
	case top < 0:
		return fromFloat(math.Erfinv(rest.Float()))
	}
	log := math.Log(t.Shift(-t.midTop()).Float()) + float64(t.midTop())*math.Ln2
	y := math.Sqrt(-log)
	for range steps {
		scaled := scaledErfc(y)
		y += (math.Log(scaled) - y*y - log) * scaled * math.SqrtPi / 2
	}
	return fromFloat(y)
}

// scaledErfc returns about exp(y²)·erfc y, for a positive y.
func scaledErfc(y float64) float64 {
	const underflowsFrom = 25
	if y < underflowsFrom {
		return math.Exp(y*y) * math.Erfc(y)
	}
	u := 1 / (2 * y * y)
	return (1 - u*(1-3*u*(1-5*u*(1-7*u)))) / (y * math.SqrtPi)
}
