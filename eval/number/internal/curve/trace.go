package curve

import (
	"slices"

	"opcalc/eval/number/internal/interval"
)

// maxDepth is how often a piece of a column is halved.
const maxDepth = 60

// A sample is the value of a function at one number, if it has one.
type sample struct {
	x, y    interval.Interval
	defined bool
}

// A piece is a part of a column, between two samples.
type piece struct {
	left, right sample
	depth       int
	parts       []interval.Interval // hold its values, once it has been examined
}

// A column is the work on one column of one curve.
type column struct {
	// covered holds, in no order, stretches that the function is known to cover, to within
	// the tolerance. They do not overlap.
	covered []interval.Interval
	// loose holds the pieces whose enclosures reach beyond those stretches, the widest first.
	loose []piece
}

// A tracer follows one function.
type tracer struct {
	interval.Calc
	f         interval.Function
	tolerance interval.Bound
}

func (t *tracer) sampleAt(x interval.Bound) sample {
	cover := t.f(t.Balls.Prec, x.Only())
	y, _ := cover.Hull()
	return sample{x.Only(), y, len(cover.Parts) == 1 && y.Bounded()}
}

// newColumn starts the column between two samples.
func (t *tracer) newColumn(left, right sample) *column {
	c := &column{}
	t.examine(c, piece{left: left, right: right})
	return c
}

// examine adds to c what is known to be covered in p, and keeps p if there may be more.
func (t *tracer) examine(c *column, p piece) {
	cover := t.f(t.Balls.Prec, p.left.x.Hull(p.right.x))
	if cover.Continuous && p.left.defined && p.right.defined {
		// A continuous function takes every value between two that it takes.
		c.cover(p.left.y.Hull(p.right.y))
		if cover.Monotonic() {
			return
		}
	}
	for _, end := range []sample{p.left, p.right} {
		if end.defined {
			c.cover(end.y)
		}
	}
	p.parts = cover.Parts
	if !t.absorb(c, p) {
		c.loose = append(c.loose, p)
	}
}

// absorb reports whether each part of p is too short to see, or adds too little to what
// is covered. If so it counts the short ones as covered.
func (t *tracer) absorb(c *column, p piece) bool {
	var short []interval.Interval
	for _, part := range p.parts {
		switch {
		case c.covers(t.Calc, part, t.tolerance):
		case t.Width(part).Cmp(t.tolerance) <= 0:
			short = append(short, part)
		default:
			return false
		}
	}
	for _, part := range short {
		c.cover(part)
	}
	return true
}

// refine halves the loose pieces of c, at most so many times. A piece that is still loose
// at the greatest depth is a pole or a spike too narrow to sample, and is taken as covered.
func (t *tracer) refine(c *column, halvings int) {
	for len(c.loose) > 0 && halvings > 0 {
		p := c.loose[0]
		c.loose = c.loose[1:]
		switch {
		case t.absorb(c, p):
		case p.depth == maxDepth && !slices.ContainsFunc(p.parts, isEntire):
			for _, part := range p.parts {
				c.cover(part)
			}
		case p.depth == maxDepth:
			c.loose = append(c.loose, p)
			halvings--
		default:
			middle := t.sampleAt(t.Add(p.left.x, p.right.x).Lo.Shift(-1))
			t.examine(c, piece{left: p.left, right: middle, depth: p.depth + 1})
			t.examine(c, piece{left: middle, right: p.right, depth: p.depth + 1})
			halvings--
		}
	}
}

func isEntire(y interval.Interval) bool { return !y.Lo.Finite() && !y.Hi.Finite() }

// cover adds y to the covered stretches, joining those that it meets.
func (c *column) cover(y interval.Interval) {
	apart := c.covered[:0]
	for _, other := range c.covered {
		if _, meets := y.Meet(other); meets {
			y = y.Hull(other)
		} else {
			apart = append(apart, other)
		}
	}
	c.covered = append(apart, y)
}

// covers reports whether y lies in one covered stretch, give or take a margin.
func (c *column) covers(calc interval.Calc, y interval.Interval, margin interval.Bound) bool {
	return slices.ContainsFunc(c.covered, func(stretch interval.Interval) bool {
		return calc.Widen(stretch, margin).Holds(y)
	})
}

// unbounded reports whether the function may grow without bound in the column.
func (c *column) unbounded() bool {
	infinite := func(y interval.Interval) bool { return !y.Bounded() }
	return slices.ContainsFunc(c.covered, infinite) ||
		slices.ContainsFunc(c.loose, func(p piece) bool { return slices.ContainsFunc(p.parts, infinite) })
}
