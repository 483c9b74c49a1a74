package number

import (
	"math"

	"opcalc/eval/number/internal/bigmath"
)

// A long series of fractions is a rational recipe like any other, and so is never assumed
// to be equal to anything. This file finds its size bound, by going through its terms again.

// source returns the size bound of a long series or a root, and counts the work inside it.
func (s *survey) source(x *node) sizeBound {
	if terms, ok := x.source.(*series); ok && s.purpose == forDecision {
		if total, inside := s.normals.c.surveyTerms(terms); total.nature == rational {
			s.work.join(inside)
			return sizeBound{rational, total.num, ownDenominator(Value{node: x}, total.den.bits())}
		}
	}
	s.work.sums = math.Inf(1) // Nothing is known of its cost, so no budget is spent on it.
	return sizeBound{nature: unknownNature}
}

// surveyTerms returns the size bound of a series, and the work of one evaluation of it. It
// stops at the first term that is not rational.
func (c *Context) surveyTerms(terms *series) (total sizeBound, inside work) {
	inner := Context{Settings: Defaults(), ctx: deeper(c.ctx)}
	again := terms.Series
	again.First = terms.Terms.Open(inner.ctx)
	s, room := inner.newSurvey(forDecision), 0
	for k := range terms.Count {
		bigmath.Poll(inner.ctx)
		x := again.term(k)
		inside.sums++
		if x.node == nil && total.den.bits() > float64(maxWorkingBits) {
			total = unbounded(rational) // No precision reaches the bound, so only the nature matters.
			continue
		}
		m := s.visit(x)
		if m.nature != rational {
			return m, inside
		}
		if terms.op == Product {
			total = total.times(m)
			inside.products++
		} else {
			total = total.plus(m)
		}
		// No step of a recipe is an exact integer with a denominator, so this name is free.
		total = total.shortened(Int(k))

		// The steps of past terms are dropped from time to time. The room leaves enough for
		// the steps that all the terms share, which are then visited anew.
		const spareSteps = 1 << 12
		if room == 0 {
			room = 2*len(s.sizes) + spareSteps
		}
		if len(s.sizes) > room {
			inside.join(s.work)
			s, room = inner.newSurvey(forDecision), 0
		}
	}
	inside.join(s.work)
	if terms.op == Variance {
		return unbounded(rational), inside
	}
	return total, inside
}
