package interval

import (
	"errors"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A Cover says what a function does over an interval.
type Cover struct {
	// Parts hold, between them, every value that the function takes. There is none if
	// it has no value anywhere in the interval, and there are several at a pole or a jump.
	Parts []Interval
	// Scattered holds further values, which are taken only at scattered numbers, as (-2)^x's are.
	Scattered []Interval
	// Continuous is set if the function is proved to have a value everywhere in the
	// interval, and no jump. Then there is one part, and Slope holds every slope.
	Continuous bool
	Slope      Interval
	// Analytic is set if, moreover, the function has no corner, so that it cannot be
	// constant on one part of the interval without being so on all of it.
	Analytic bool
	// Indeterminate is set if something like 0/0 or 0·∞ was met. The parts may then stay far
	// too wide, however narrow the interval.
	Indeterminate bool
}

// unknown is the Cover that claims nothing.
func unknown() Cover { return Cover{Parts: []Interval{Entire}, Indeterminate: true} }

// Hull returns one interval that holds all the parts, and whether there are any.
func (c Cover) Hull() (Interval, bool) {
	if len(c.Parts) == 0 {
		return Entire, false
	}
	hull := c.Parts[0]
	for _, part := range c.Parts[1:] {
		hull = hull.Hull(part)
	}
	return hull, true
}

// Empty reports whether the function has no value anywhere in the interval.
func (c Cover) Empty() bool { return len(c.Parts)+len(c.Scattered) == 0 }

// Monotonic reports whether the function is continuous, and never both rises and falls.
func (c Cover) Monotonic() bool { return c.Continuous && !c.Slope.Straddles() }

// A Function covers a bounded interval at a precision, in bits. It fails by bigmath.Halt.
type Function func(prec int64, x Interval) Cover

// A Path is one evaluation of an expression over an interval.
//
// Where the interval does not decide something, such as a comparison, a floor or the
// sign of a divisor, the path forks: it takes one outcome, and Explore evaluates the
// expression again for each of the others. So the evaluator of the expression needs to
// know nothing of intervals, and the two sides of a pole or a jump are kept apart.
type Path struct {
	Calc
	offset Interval // the variable, less the center at which jets are also evaluated
	pinned bool     // the caller chose the center, and looks at that number itself

	forks []fork // decided by earlier paths, or by this one
	taken int    // how many of them this path has passed

	broken        bool // the expression may lack a value somewhere, or jump
	cornered      bool // it may have a corner, or a vertical tangent
	scattered     bool
	indeterminate bool
	ended         error // errNoValue or errGaveUp, if the path stopped itself
}

// A fork is a decision with several outcomes, and the one that is being followed.
type fork struct{ outcome, outcomes int }

// Past these limits nothing is claimed about an interval, and the caller tries narrower ones.
const (
	maxPaths = 32
	maxForks = 16 // on one path
)

var (
	errNoValue = errors.New("there is no value in this interval")
	errGaveUp  = errors.New("this interval leaves too much undecided")
)

// An Expression returns its value on a path, for the variable it is given, or the error that stopped it.
type Expression func(*Path, Jet) (Jet, error)

// Explore covers x by following every path through an expression. Any error that noValue
// accepts means that the path has no value; the others halt.
func Explore(c ball.Calc, x Interval, expression Expression, noValue func(error) bool) Cover {
	calc := Calc{c}
	return explore(calc, x, calc.Simplest(x).Only(), false, expression, noValue)
}

// ExplorePinned is Explore with a number of x, which lies in pin, as the center of the jets.
// The paths need not account for what happens at that number.
func ExplorePinned(c ball.Calc, x, pin Interval, expression Expression, noValue func(error) bool) Cover {
	return explore(Calc{c}, x, pin, true, expression, noValue)
}

// explore evaluates the expression over x once for each combination of outcomes at its forks,
// and gathers what those paths cover. Past maxPaths of them the cover is unknown.
func explore(calc Calc, x, center Interval, pinned bool, expression Expression, noValue func(error) bool) Cover {
	variable := Jet{Range: x, center: center, slope: one, smooth: !x.IsPoint()}
	offset := calc.Sub(x, center)
	var cover Cover
	var forks []fork
	for range maxPaths {
		p := &Path{Calc: calc, offset: offset, pinned: pinned, forks: forks}
		y, err := expression(p, variable)
		switch {
		case p.ended == errGaveUp:
			return unknown()
		case err != nil && p.ended == nil && !noValue(err):
			bigmath.Halt(err)
		case err != nil:
		case p.scattered:
			cover.Scattered = append(cover.Scattered, y.Range)
		default:
			cover.Parts = append(cover.Parts, y.Range)
			cover.Continuous = !p.broken && y.smooth
			cover.Slope = y.slope
			cover.Indeterminate = cover.Indeterminate || p.indeterminate
			cover.Analytic = cover.Continuous && !p.cornered
		}
		forks = nextOutcomes(p.forks[:p.taken])
		if len(forks) == 0 {
			return cover
		}
	}
	return unknown()
}

// nextOutcomes advances the last fork that has an outcome left, and drops those after it.
func nextOutcomes(forks []fork) []fork {
	for len(forks) > 0 {
		last := &forks[len(forks)-1]
		last.outcome++
		if last.outcome < last.outcomes {
			break
		}
		forks = forks[:len(forks)-1]
	}
	return forks
}

// Fork returns which of so many outcomes this path follows.
func (p *Path) Fork(outcomes int) int {
	if outcomes == 1 {
		return 0
	}
	if p.taken == maxForks {
		p.GiveUp()
	}
	if p.taken == len(p.forks) {
		p.forks = append(p.forks, fork{outcomes: outcomes})
	}
	p.broken = true
	p.taken++
	return p.forks[p.taken-1].outcome
}

// Forks returns how many forks the path has passed.
func (p *Path) Forks() int { return p.taken }

// Pinned reports whether the path is one of ExplorePinned.
func (p *Path) Pinned() bool { return p.pinned }

// NoValue ends a path on which the expression has no value.
func (p *Path) NoValue() {
	p.ended = errNoValue
	bigmath.Halt(p.ended)
}

// GiveUp ends the exploration, with nothing known.
func (p *Path) GiveUp() {
	p.ended = errGaveUp
	bigmath.Halt(p.ended)
}

// Break records that the expression may lack a value somewhere in the interval, or jump.
func (p *Path) Break() { p.broken = true }
