package number

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// MaxTerms is the most terms that a Series may have.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
const MaxTerms = 1_000_000_000

// A Series is the values of a Function at 0, 1, 2 and so on.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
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

// quick returns term k from the Formula, if that is to give it.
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
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (c *Context) Aggregate(ctx context.Context, op Op, s Series) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if s.Count < 2 || s.Count > MaxTerms {
		failLimit("a series has from 2 to " + withCommas(MaxTerms) + " terms")
	}
	switch op {
	case Sum, Product, Variance, Min, Max:
		return c.total(op, s), nil
	case Avg:
		return c.div(c.total(Sum, s), Int(s.Count)), nil
	case Stdev:
		return c.sqrt(c.total(Variance, s)), nil
	}
	return zero, &Error{Message: "this operation does not take a series"}
}

// total returns an aggregate of s. It works exactly for as long as it can, and goes on from
// there with balls, so that no term is computed twice.
func (c *Context) total(op Op, s Series) Value {
	t := seriesTotal(op)
	for t.count < s.Count && t.recipes() == 0 {
		t.take(c, s.term(t.count))
	}
	if t.count == s.Count {
		return t.result(c)
	}
	first := c.encloseRest(&t, &s, basePrec)
	if first.IsZero() {
		return zero
	}
	s.First = nil
	return c.sourced(loop, &series{Series: s, op: op, first: first})
}

// seriesTotal returns the total of no terms. A variance takes its distances from zero, which
// costs nothing, since a series can make up with more precision for what then cancels.
func seriesTotal(op Op) RunningTotal {
	t, _ := Running(op)
	if op == Variance {
		t.extra = new(runningMore)
	}
	return t
}

// encloseRest takes the terms of s that t lacks, and returns the Sum, Product or Variance of all.
func (c *Context) encloseRest(t *RunningTotal, s *Series, prec int64) ball.Ball {
	const pollEvery = 16
	t.enclose(c, prec)
	terms := t.terms.balls()
	for k := t.count; k < s.Count; k++ {
		if k%pollEvery == 0 {
			bigmath.Poll(c.ctx)
		}
		if x, ok := s.quick(k); ok && t.op != Variance {
			terms.addFraction(c, x)
		} else {
			t.take(c, s.First.at(Int(k)))
		}
	}
	if t.op != Variance {
		return terms.result()
	}
	squares := t.extra.squares.balls().result()
	return sampleVariance(terms.work(c), ball.Int(s.Count), ball.Int(s.Count-1), terms.result(), squares)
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
	again, t := s.Series, seriesTotal(s.op)
	again.First = s.Terms.Open(calc.Ctx)
	return c.encloseRest(&t, &again, calc.Prec)
}
