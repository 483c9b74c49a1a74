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
	// Partial is set if the function may have no value in a part of the interval.
	Partial bool
	// Trace computes the function on the interval. It is nil unless it was asked for, and the
	// function is continuous and made of analytic steps.
	Trace Trace
}

// unknown is the Cover that claims nothing.
func unknown() Cover { return Cover{Parts: []Interval{Entire}, Indeterminate: true, Partial: true} }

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
// sign of a divisor, the path forks: it takes one outcome, and its Exploration evaluates the
// expression again for each of the others. So the evaluator of the expression needs to
// know nothing of intervals, and the two sides of a pole or a jump are kept apart.
type Path struct {
	Calc
	center Interval // holds the number at which jets are also evaluated
	offset Interval // the variable, less that number
	pinned bool     // the caller chose the center, and looks at that number itself

	trace Trace // nil unless one is wanted

	forks []fork // decided by earlier paths, or by this one
	taken int    // how many of them this path has passed

	broken        bool // the expression may lack a value somewhere, or jump
	cornered      bool // it may have a corner, or a vertical tangent
	partial       bool // it may lack a value in a whole part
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

// An Exploration covers an interval by following every path through an expression.
type Exploration struct {
	Calc       ball.Calc
	Expression Expression
	// NoValue reports whether an error means that a path has no value. Any other error halts.
	NoValue func(error) bool
}

// Cover covers x.
func (e Exploration) Cover(x Interval) Cover { return e.explore(x, e.centered(x)) }

// Traced is Cover, with a Trace if there is one.
func (e Exploration) Traced(x Interval) Cover {
	start := e.centered(x)
	start.trace = Trace{{}} // The first step is the variable.
	return e.explore(x, start)
}

func (e Exploration) centered(x Interval) Path {
	calc := Calc{e.Calc}
	center := calc.Simplest(x).Only()
	return Path{Calc: calc, center: center, offset: calc.Sub(x, center)}
}

// Pinned is Cover with a number of x, which lies in pin, as the center of the jets. The paths
// need not account for what happens at that number. A side of -1 or 1 keeps to the numbers below
// or above it, and one of 0 takes both.
func (e Exploration) Pinned(x, pin Interval, side int) Cover {
	calc := Calc{e.Calc}
	start := Path{Calc: calc, center: pin, pinned: true}
	switch side {
	case -1:
		x.Hi = pin.Hi
		start.offset = Interval{calc.Sub(x, pin).Lo, zero.Hi}
	case 1:
		x.Lo = pin.Lo
		start.offset = Interval{zero.Lo, calc.Sub(x, pin).Hi}
	default:
		start.offset = calc.Sub(x, pin)
	}
	return e.explore(x, start)
}

// explore evaluates the expression over x once for each combination of outcomes at its forks,
// and gathers what those paths cover. Past maxPaths of them the cover is unknown.
func (e Exploration) explore(x Interval, start Path) Cover {
	variable := Jet{Range: x, center: start.center, slope: one, smooth: !x.IsPoint(), step: len(start.trace)}
	var cover Cover
	for range maxPaths {
		p := start
		y, err := e.Expression(&p, variable)
		switch {
		case p.ended == errGaveUp:
			return unknown()
		case err != nil && p.ended == nil && !e.NoValue(err):
			bigmath.Halt(err)
		case err != nil:
			cover.Partial = true
		case p.scattered:
			cover.Scattered, cover.Partial = append(cover.Scattered, y.Range), true
		default:
			cover.add(&p, y)
		}
		start.forks = nextOutcomes(p.forks[:p.taken])
		if len(start.forks) == 0 {
			return cover
		}
	}
	return unknown()
}

// add takes in a path that has ended with the value y.
func (c *Cover) add(p *Path, y Jet) {
	c.Parts = append(c.Parts, y.Range)
	c.Continuous = !p.broken && y.smooth
	c.Slope = y.slope
	c.Indeterminate = c.Indeterminate || p.indeterminate
	c.Partial = c.Partial || p.partial
	c.Analytic = c.Continuous && !p.cornered
	if c.Continuous && p.trace != nil {
		c.Trace = p.traceOf(y)
	}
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

// Pinned reports whether the path is one of Exploration.Pinned.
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

// Lack records that the expression may lack a value in a whole part of the interval.
func (p *Path) Lack() { p.broken, p.partial = true, true }
