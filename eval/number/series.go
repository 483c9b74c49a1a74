package number

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// MaxTerms is the most terms that a Series may have.
const MaxTerms = 1_000_000_000

// A Series is the values of a Function at 0, 1, 2 and so on.
type Series struct {
	Terms Function
	Count int64     // from 2 to MaxTerms
	First Evaluator // computes the terms for the first time, as one that Terms opens would
	// Formula, unless it is nil, gives the same terms more quickly.
	Formula *Formula
}

// progressEvery is how often a term is left to the Evaluator though the Formula could give
// it, so that the caller sees how far the work has come.
const progressEvery = 1 << 12

// quick returns term k from the formula, if that is to give it.
func (s *Series) quick(k int64) (wordFraction, bool) {
	if k%progressEvery == 0 {
		return wordFraction{}, false
	}
	return s.Formula.at(k)
}

// term returns term k as a Value.
func (s *Series) term(k int64) Value {
	if x, ok := s.quick(k); ok && x.den == 1 {
		return Int(x.num)
	}
	return s.First.at(Int(k))
}

// Aggregate returns the Sum, Product, Avg, Variance, Stdev, Min or Max of a series, in
// memory that does not grow with its length. A result that is too long to stay exact is a
// real that keeps the Terms, and goes through them again when more digits are needed.
func (c *Context) Aggregate(ctx context.Context, op Op, s Series) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if s.Count < 2 || s.Count > MaxTerms {
		failLimit("a series has from 2 to " + withCommas(MaxTerms) + " terms")
	}
	switch op {
	case Sum, Product, Variance:
		return c.total(op, s), nil
	case Avg:
		return c.div(c.total(Sum, s), Int(s.Count)), nil
	case Stdev:
		return c.sqrt(c.total(Variance, s)), nil
	case Min, Max:
		z = s.term(0)
		pair := make([]Value, 2)
		for k := int64(1); k < s.Count; k++ {
			pair[0], pair[1] = z, s.term(k)
			z = op.entry().exact.apply(c, pair)
		}
		return z, nil
	}
	return zero, &Error{Message: "this operation does not take a series"}
}

// total returns the Sum, Product or Variance of s. It works exactly for as long as it can,
// and goes on from there with balls, so that no term is computed twice.
func (c *Context) total(op Op, s Series) Value {
	// A variance is made of the sum of the terms and the sum of their squares.
	terms, squares := exactFold{op: Add}, exactFold{op: Add}
	if op == Product {
		terms = exactFold{op: Mul, running: one}
	}
	next := int64(0)
	for next < s.Count && !terms.inexact && !squares.inexact {
		x := s.term(next)
		next++
		terms.add(c, x)
		if op == Variance {
			squares.add(c, c.mul(x, x))
		}
	}
	total, totalOfSquares := terms.result(c), squares.result(c)
	switch {
	case next == s.Count && op == Variance:
		n := Int(s.Count)
		return c.div(c.sub(totalOfSquares, c.div(c.mul(total, total), n)), Int(s.Count-1))
	case next == s.Count:
		return total
	}
	fold := newBallFold(c, c.calc(basePrec), op)
	fold.addTerm(total)
	fold.squares.Add(c.refined(fold.calc, totalOfSquares))
	fold.run(&s, next)
	first := fold.result(s.Count)
	if first.IsZero() {
		return zero
	}
	s.First = nil
	return c.sourced(loop, &series{Series: s, op: op, first: first})
}

// An exactFold adds or multiplies many values. It works in machine words until they
// overflow, and joins those results in pairs, then pairs of pairs, and so on. So operands
// have like lengths, and a long result costs a few long operations, not one for each term.
type exactFold struct {
	op      Op // Add or Mul
	running Value
	// partials holds a result of 2^i runs for each bit i that is set in runs, the highest first.
	partials []Value
	runs     int64
	inexact  bool
}

func (f *exactFold) add(c *Context, x Value) {
	if z, ok := smallArithmetic(f.op, f.running, x); ok {
		f.running = z
		return
	}
	bigmath.Poll(c.ctx)
	partial := f.running
	for bits := f.runs; bits&1 == 1; bits >>= 1 {
		last := len(f.partials) - 1
		partial = c.arithmetic(f.op, f.partials[last], partial)
		f.partials = f.partials[:last]
	}
	f.partials = append(f.partials, partial)
	f.runs++
	f.running = x
	f.inexact = !partial.exact() || !x.exact()
}

func (f *exactFold) result(c *Context) Value {
	z := f.running
	for i := len(f.partials) - 1; i >= 0; i-- {
		z = c.arithmetic(f.op, f.partials[i], z)
	}
	return z
}

// A ballFold encloses the Sum, Product or Variance of many values.
type ballFold struct {
	c            *Context
	calc, work   ball.Calc // for the terms, and with bits to spare for their number
	op           Op
	sum, squares *ball.Total
	product      ball.Ball
}

func newBallFold(c *Context, calc ball.Calc, op Op) *ballFold {
	const countBits = 32
	work := ball.Calc{Ctx: calc.Ctx, Prec: calc.Prec + countBits}
	return &ballFold{c, calc, work, op, calc.NewTotal(), calc.NewTotal(), ball.Int(1)}
}

// run takes in the terms of s from the given one on.
func (f *ballFold) run(s *Series, first int64) {
	const pollEvery = 16
	for k := first; k < s.Count; k++ {
		if k%pollEvery == 0 {
			bigmath.Poll(f.calc.Ctx)
		}
		if x, ok := s.quick(k); ok && f.op != Variance {
			f.addFraction(x)
			continue
		}
		x := s.First.at(Int(k))
		f.addTerm(x)
		if f.op == Variance {
			b := f.enclose(x)
			f.squares.Add(f.work.Mul(b, b))
		}
	}
}

func (f *ballFold) addTerm(x Value) {
	num, den, small := x.quotient()
	switch {
	case small:
		f.addFraction(wordFraction{num, den})
	case f.op == Product:
		f.multiply(f.enclose(x))
	default:
		f.sum.Add(f.enclose(x))
	}
}

func (f *ballFold) addFraction(x wordFraction) {
	if f.op == Product {
		f.multiply(f.work.Div(ball.Int(x.num), ball.Int(x.den)))
	} else {
		f.sum.AddQuotient(x.num, x.den)
	}
}

func (f *ballFold) multiply(x ball.Ball) {
	const farOut = 1 << 45 // bits of exponent; package ball gives up not far beyond
	f.product = f.work.Mul(f.product, x)
	if f.product.Sign() != 0 && max(f.product.Top(), -f.product.Top()) > farOut {
		failRange(f.product.Top() > 0)
	}
}

func (f *ballFold) enclose(x Value) ball.Ball {
	if x.node == nil {
		return x.ball(f.work)
	}
	return f.c.refined(f.calc, x)
}

func (f *ballFold) result(count int64) ball.Ball {
	w, sum := f.work, f.sum.Sum()
	switch f.op {
	case Product:
		return f.product
	case Variance:
		spread := w.Sub(f.squares.Sum(), w.Div(w.Mul(sum, sum), ball.Int(count)))
		return w.Div(spread, ball.Int(count-1))
	case Sum:
		return sum
	}
	panic("number: no rule to fold the operation " + f.op.entry().names)
}

// A series is the source of a real that is the Sum, Product or Variance of its terms.
type series struct {
	Series // without a First
	op     Op
	first  ball.Ball // at basePrec
}

func (s *series) function() (Function, Op) { return s.Terms, s.op }

func (s *series) ball(calc ball.Calc) ball.Ball {
	if calc.Prec <= basePrec {
		return s.first
	}
	calc.Ctx = deeper(calc.Ctx)
	var c Context
	c.begin(calc.Ctx)
	fold := newBallFold(&c, calc, s.op)
	again := s.Series
	again.First = s.Terms.Open(calc.Ctx)
	fold.run(&again, 0)
	return fold.result(s.Count)
}
