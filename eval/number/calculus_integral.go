package number

import (
	"context"
	"errors"
	"strings"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
	"opcalc/eval/number/internal/quadrature"
)

func (services) Integral(ctx context.Context, c *Context, p problem) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if z, ok := c.polynomialIntegral(p); ok {
		return z, nil
	}
	if p.Nested {
		failLimit("an integral that depends on the variable of another integral, a solve or a plot " +
			"must be that of a polynomial")
	}
	s := &integralSource{f: p.Keep(keptAs{From: p.From, To: p.To}), variable: p.Variable, from: p.From, to: p.To}
	switch c.compareEnds(p.From, p.To) {
	case 0:
		return zero, nil
	case 1:
		s.from, s.to, s.reversed = p.To, p.From, true
	}
	first := s.integrate(c, p.At, basePrec, progressOf(ctx))
	c.assumeEstimates(first)
	if first.IsZero() || c.areOpposite(p.From, p.To) && isOdd(p.At) {
		return zero, nil
	}
	s.first = first
	return c.sourced(integral, s), nil
}

// polynomialIntegral returns the integral of a polynomial between finite ends.
func (c *Context) polynomialIntegral(p problem) (Value, bool) {
	if p.From.Infinity != 0 || p.To.Infinity != 0 {
		return zero, false
	}
	r, ok := c.asRational(p.At, maxDegree)
	if !ok || len(r.divisors) > 0 {
		return zero, false
	}
	area := r.num.antiderivative(c)
	return c.do(Sub, area.at(c, p.To.At), area.at(c, p.From.At)), true
}

// compareEnds returns the sign of a - b.
func (c *Context) compareEnds(a, b rangeEnd) int {
	if a.Infinity != 0 {
		return min(max(a.Infinity-b.Infinity, -1), 1)
	}
	return c.sideOf(a.At, b)
}

// areOpposite reports whether a is readily proved to be -b.
func (c *Context) areOpposite(a, b rangeEnd) bool {
	return a.Infinity == -b.Infinity && (a.Infinity != 0 || c.exactIfProved(c.add(a.At, b.At)) == zero)
}

// An integralSource is the source of an integral.
type integralSource struct {
	f        Function
	variable string
	from, to rangeEnd // ascending
	reversed bool
	first    quadrature.Integral // at basePrec
}

func (s *integralSource) function() (Function, Op) { return s.f, integral }

func (s *integralSource) ball(calc ball.Calc) ball.Ball {
	if calc.Prec <= basePrec {
		return s.first.Ball
	}
	var c Context
	c.begin(deeper(calc.Ctx))
	z := s.first
	if !z.Rough {
		z = s.integrate(&c, s.f.Open(c.ctx), calc.Prec, progressOf(calc.Ctx))
	}
	if z.Rough {
		failLimit("the integral does not settle to so many digits: its two estimates agree to only " +
			withCommas(agreedDigits(z.Ball)))
	}
	return z.Ball
}

func agreedDigits(b ball.Ball) int64 {
	return int64(float64(max(b.Top()-b.RadiusTop()-2, 0)) * log10Of2)
}

// integrate returns the integral of f, which computes the function of s.
func (s *integralSource) integrate(c *Context, f Evaluator, prec int64, progress func(float64)) (z quadrature.Integral) {
	var missing error
	enclose := func(end rangeEnd) quadrature.End {
		return quadrature.End{Infinite: end.Infinity != 0, At: func(prec int64) interval.Interval {
			return c.narrowInterval(end.At, prec)
		}}
	}
	err := catch(func() {
		z = quadrature.Integrate(c.calc(prec), quadrature.Problem{
			F:     exploring(c.ctx, f, &missing, interval.Exploration.Traced),
			Start: enclose(s.from), End: enclose(s.to), Guess: c.encloseGuess, Progress: progress,
		})
	})
	var failure *quadrature.Failure
	if errors.As(err, &failure) {
		s.explain(c, f, failure, prec)
	}
	if err != nil {
		bigmath.Halt(err)
	}
	if s.reversed {
		z.Ball = z.Neg()
	}
	return z
}

// encloseGuess is a quadrature.Guesser.
func (c *Context) encloseGuess(x interval.Interval, prec int64) (interval.Interval, bool) {
	guesses := c.simpleNumbers(x)
	if len(guesses) == 0 {
		return x, false
	}
	return c.narrowInterval(guesses[0], prec), true
}

// narrowInterval encloses v to about so many bits, even if its recipe cancels.
func (c *Context) narrowInterval(v Value, prec int64) interval.Interval {
	const spareBits = 32
	v = v.provedExact()
	if !v.exact() && c.sign(v) == 0 {
		v = zero
	}
	if !v.exact() {
		c.refine(v.node, prec, func(b ball.Ball) bool { return b.RadiusTop() < b.Top()-prec+spareBits })
	}
	return c.interval(interval.Calc{Balls: c.calc(prec)}, v)
}

// explain halts with the reason why f has no integral.
func (s *integralSource) explain(c *Context, f Evaluator, failure *quadrature.Failure, prec int64) {
	where := c.placeOf(s.variable, failure.Near)
	switch failure.Cause {
	case quadrature.NoValue:
		if _, err := f(c.fromBound(failure.Near)); err != nil {
			fail("the integrand has no value at " + where + ": " + err.Error())
		}
		fail("the integrand has no value in a part of the range, next to " + where)
	case quadrature.Unbounded:
		fail("the integrand has a pole near " + where + ", or cannot be bounded there; " +
			"only at an end of the range may it be unbounded")
	case quadrature.TooManyPieces:
		failLimit("the integral does not settle near " + where + ", within the limit of " +
			withCommas(quadrature.MaxPieces(prec)) + " pieces")
	case quadrature.Unsettled:
		failDiverges(where)
	}
}

func failDiverges(where string) {
	fail("the integral does not settle towards " + where + ": it diverges, or converges too slowly to be computed")
}

// assumeEstimates records what a first result takes on trust.
func (c *Context) assumeEstimates(z quadrature.Integral) {
	if len(z.Estimated) == 0 {
		return
	}
	var places []string
	for _, end := range z.Estimated {
		places = append(places, c.about(end))
	}
	where := strings.Join(places, " and ")
	const fewestDigits = 3
	if z.Rough && agreedDigits(z.Ball) < fewestDigits {
		failDiverges(where)
	}
	c.Assume(&Assumption{
		Claim:    "the integral settles towards " + where,
		Places:   max(agreedDigits(z.Ball), 1),
		evidence: "as two estimates of that part agree",
	})
}
