package interval

import (
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A Trace is the steps by which a function is computed on one interval, with every decision
// already made. Each step is analytic, so a Trace has values off the real line too, and it is far
// quicker to evaluate than the expression that it came from. Its constants have the precision of
// the Cover. The last step is the result.
type Trace []step

// A step applies a rule to the results of earlier steps, which count from 1.
type step struct {
	rule
	x, y int // 0 for an operand that the rule does not take
}

// A rule computes one analytic function. The variable has the zero rule.
type rule struct {
	// at encloses the function on real balls, or returns ball.Unknown.
	at func(c ball.Calc, x, y ball.Ball) ball.Ball
	// over encloses it on boxes that meet the real line. It reports false unless the function
	// is analytic on all of them.
	over func(c Calc, x, y Box) (Box, bool)
}

func ruleOfOne(at func(ball.Calc, ball.Ball) ball.Ball, over func(Calc, Box) (Box, bool)) rule {
	return rule{
		func(c ball.Calc, x, _ ball.Ball) ball.Ball { return at(c, x) },
		func(c Calc, x, _ Box) (Box, bool) { return over(c, x) },
	}
}

// record returns z, which a rule makes of the operands, with its step in the trace of the
// path. The rule is made only if there is such a trace.
func (p *Path) record(z Jet, makeRule func() rule, operands ...Jet) Jet {
	z.step = 0
	if p.trace == nil || !z.smooth {
		return z
	}
	var steps [2]int
	for i, u := range operands {
		if steps[i] = p.stepOf(u); steps[i] == 0 {
			return z
		}
	}
	p.trace = append(p.trace, step{makeRule(), steps[0], steps[1]})
	z.step = len(p.trace)
	return z
}

// stepOf returns the step whose result is u, or 0 if there is none. A constant gets one here.
func (p *Path) stepOf(u Jet) int {
	if u.step != 0 || !u.smooth || !u.slope.IsZero() || !u.Range.Bounded() {
		return u.step
	}
	value, box := p.Ball(u.Range), Box{u.Range, zero}
	p.trace = append(p.trace, step{rule: rule{
		func(ball.Calc, ball.Ball, ball.Ball) ball.Ball { return value },
		func(Calc, Box, Box) (Box, bool) { return box, true },
	}})
	return len(p.trace)
}

// traceOf returns the steps that y needs, or nil if some of them are unknown. Those that only
// served a decision are left out, since they need not be analytic.
func (p *Path) traceOf(y Jet) Trace {
	last := p.stepOf(y)
	needed := make([]bool, last+1)
	needed[last] = true
	for i := last; i > 0; i-- {
		if s := p.trace[i-1]; needed[i] {
			needed[s.x], needed[s.y] = true, true
		}
	}
	var kept Trace
	moved := make([]int, last+1)
	for i, s := range p.trace[:last] {
		if needed[i+1] {
			kept = append(kept, step{s.rule, moved[s.x], moved[s.y]})
			moved[i+1] = len(kept)
		}
	}
	return kept
}

// At encloses the function at x, which lies in the interval of the trace.
func (t Trace) At(c ball.Calc, x ball.Ball) ball.Ball {
	results := make([]ball.Ball, len(t)+1)
	for i, s := range t {
		bigmath.Poll(c.Ctx)
		results[i+1] = x
		if s.at != nil {
			results[i+1] = s.at(c, results[s.x], results[s.y])
		}
		if !results[i+1].Known() {
			return ball.Unknown
		}
	}
	return results[len(t)]
}

// Size bounds the size of the function on a box that holds the interval of the trace. It reports
// false unless the function is proved to be analytic on the whole box.
func (t Trace) Size(c Calc, z Box) (Bound, bool) {
	results := make([]Box, len(t)+1)
	for i, s := range t {
		bigmath.Poll(c.Balls.Ctx)
		y, analytic := z, true
		if s.over != nil {
			y, analytic = s.over(c, results[s.x], results[s.y])
		}
		if !analytic || !y.Re.Bounded() || !y.Im.Bounded() {
			return Bound{}, false
		}
		results[i+1] = y
	}
	y := results[len(t)]
	return c.Add(y.Re.Abs(), y.Im.Abs()).Hi, true
}

// The rest of this file is the rules.

func addRule() rule {
	return rule{ball.Calc.Add, func(c Calc, x, y Box) (Box, bool) { return c.boxAdd(x, y), true }}
}

func mulRule() rule {
	return rule{ball.Calc.Mul, func(c Calc, x, y Box) (Box, bool) { return c.boxMul(x, y), true }}
}

func divRule() rule { return rule{ball.Calc.Div, Calc.boxDiv} }

func negRule() rule {
	return ruleOfOne(
		func(_ ball.Calc, x ball.Ball) ball.Ball { return x.Neg() },
		func(_ Calc, z Box) (Box, bool) { return z.neg(), true })
}

// powIntRule takes a positive n.
func powIntRule(n int64) rule {
	at := func(c ball.Calc, x ball.Ball) ball.Ball {
		if n <= ball.MaxAnyBase {
			return c.PowInt(x, n)
		}
		size := expAt(c, c.Mul(ball.Int(n), c.Log(x.Abs())))
		if n%2 == 1 && x.Sign() < 0 {
			return size.Neg()
		}
		return size
	}
	return ruleOfOne(at, func(c Calc, z Box) (Box, bool) { return c.boxPowInt(z, n), true })
}

// powRule takes a positive base.
func powRule() rule {
	return rule{
		func(c ball.Calc, x, y ball.Ball) ball.Ball { return expAt(c, c.Mul(y, c.Log(x))) },
		Calc.boxPow,
	}
}

// expAt keeps to the arguments for which package ball gives a true enclosure.
func expAt(c ball.Calc, x ball.Ball) ball.Ball {
	if !x.Known() || x.Top() <= hugeTop {
		return c.Exp(x)
	}
	calc := Calc{c}
	if y := calc.exp(calc.Enclose(x)); y.Bounded() {
		return calc.Ball(y)
	}
	return ball.Unknown
}

// belowHuge does for sinh or cosh what expAt does for exp.
func belowHuge(f func(ball.Calc, ball.Ball) ball.Ball) func(ball.Calc, ball.Ball) ball.Ball {
	return func(c ball.Calc, x ball.Ball) ball.Ball {
		if x.Top() > hugeTop {
			return ball.Unknown
		}
		return f(c, x)
	}
}

func sqrtRule() rule {
	return ruleOfOne(func(c ball.Calc, x ball.Ball) ball.Ball { return c.Root(x, 2) }, Calc.boxSqrt)
}

func expRule() rule      { return ruleOfOne(expAt, entire(Calc.boxExp)) }
func lnRule() rule       { return ruleOfOne(ball.Calc.Log, Calc.boxLog) }
func sinRule() rule      { return ruleOfOne(ball.Calc.Sin, entire(Calc.boxSin)) }
func cosRule() rule      { return ruleOfOne(ball.Calc.Cos, entire(Calc.boxCos)) }
func sinhRule() rule     { return ruleOfOne(belowHuge(ball.Calc.Sinh), entire(Calc.boxSinh)) }
func coshRule() rule     { return ruleOfOne(belowHuge(ball.Calc.Cosh), entire(Calc.boxCosh)) }
func tanhRule() rule     { return ruleOfOne(ball.Calc.Tanh, Calc.boxTanh) }
func atanRule() rule     { return ruleOfOne(ball.Calc.Atan, Calc.boxAtan) }
func asinRule() rule     { return ruleOfOne(ball.Calc.Asin, Calc.boxAsin) }
func asinhRule() rule    { return ruleOfOne(ball.Calc.Asinh, Calc.boxAsinh) }
func acoshRule() rule    { return ruleOfOne(ball.Calc.Acosh, Calc.boxAcosh) }
func logGammaRule() rule { return ruleOfOne(ball.Calc.LogGamma, Calc.boxLogGamma) }

// entire is for a function that is analytic everywhere.
func entire(f func(Calc, Box) Box) func(Calc, Box) (Box, bool) {
	return func(c Calc, z Box) (Box, bool) { return f(c, z), true }
}
