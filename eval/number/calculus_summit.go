package number

import (
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// byIntervals returns the greatest value, or its place, where no candidate is proved to be the best,
// as at a corner that is irrational.
func (s *climb) byIntervals(wantsPlace bool) Value {
	return s.c.sourced(loop, &summit{s.f, s.name, s.word, s.from, s.to, wantsPlace})
}

// A summit is the source of a greatest value, or of its place, that is enclosed by cutting cells alone.
// The function must be continuous in them, or the value that it nears might never be taken.
type summit struct {
	f          Function
	name, word string
	from, to   Value
	wantsPlace bool
}

func (*summit) function() (Function, Op) { return nil, 0 }

func (m *summit) ball(calc ball.Calc) ball.Ball {
	var c Context
	c.begin(deeper(calc.Ctx))
	s := climb{solver: c.newSolver(m.f, m.f.Open(c.ctx), m.name, m.from, m.to), word: m.word}
	s.progress = progressOf(calc.Ctx)
	peaks := s.findPeaks(calc.Prec, calc.Prec)
	place, value := peaks.Cells[0].Interval, peaks.Reached.Only()
	for _, cell := range peaks.Cells {
		if !cell.Cover.Continuous {
			fail("unproven: the function has a break near " + s.near(cell.Interval) + ", so it may have no " +
				m.word + " value")
		}
		place, value = place.Hull(cell.Interval), value.Hull(cell.Ceiling.Only())
	}
	intervals := interval.Calc{Balls: calc}
	switch {
	case !value.Bounded():
		return ball.Unknown
	case !m.wantsPlace:
		return intervals.Ball(value)
	case intervals.Accuracy(place) < calc.Prec/4:
		fail("unproven: the " + m.word + " value may be taken at several places, from " +
			s.near(peaks.Cells[0].Interval) + " to " + s.near(peaks.Cells[len(peaks.Cells)-1].Interval))
	}
	return intervals.Ball(place)
}
