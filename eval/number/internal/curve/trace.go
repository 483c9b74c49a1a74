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

	// These are those of its interval.Cover, once it has been examined.
	parts         []interval.Interval
	indeterminate bool
}

// A column is the work on one column of one curve.
type column struct {
	// covered holds, in no order, spans that the function is known to cover, to within
	// the tolerance. They do not overlap.
	covered []interval.Interval
	// loose holds the pieces whose enclosures reach beyond those spans, the widest first.
	loose []piece
}

// A tracer follows one function.
type tracer struct {
	interval.Calc
	f         interval.Function
	tolerance interval.Bound // a difference in value that is too small to see
	far       interval.Bound // values that run from beyond this size to infinity are a pole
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
	p.parts, p.indeterminate = cover.Parts, cover.Indeterminate
	if !t.absorb(c, p) {
		c.loose = append(c.loose, p)
	}
}

// absorb reports whether each part of p adds too little to what is covered, is too short
// to see, or is the far end of a pole. If so it counts them as covered.
func (t *tracer) absorb(c *column, p piece) bool {
	var added []interval.Interval
	for _, part := range p.parts {
		switch {
		case c.covers(t.Calc, part, t.tolerance):
		case t.Width(part).Cmp(t.tolerance) <= 0, !part.Bounded() && part.Abs().Lo.Cmp(t.far) > 0:
			added = append(added, part)
		default:
			return false
		}
	}
	for _, part := range added {
		c.cover(part)
	}
	return true
}

// refine cuts the loose pieces of c in two, at most so many times.
func (t *tracer) refine(c *column, halvings int) {
	for len(c.loose) > 0 && halvings > 0 {
		p := c.loose[0]
		c.loose = c.loose[1:]
		switch {
		case t.absorb(c, p):
		case p.depth == maxDepth && !p.indeterminate:
			// This is a spike or a pole that is too narrow to sample.
			for _, part := range p.parts {
				c.cover(part)
			}
		case p.depth == maxDepth:
			c.loose = append(c.loose, p)
			halvings--
		default:
			middle := t.sampleAt(t.cut(p))
			t.examine(c, piece{left: p.left, right: middle, depth: p.depth + 1})
			t.examine(c, piece{left: middle, right: p.right, depth: p.depth + 1})
			halvings--
		}
	}
}

// cut returns the middle of p, or zero if p holds it, since that is where many functions begin.
func (t *tracer) cut(p piece) interval.Bound {
	if p.left.x.Hull(p.right.x).Straddles() {
		return interval.Int(0).Lo
	}
	return t.Add(p.left.x, p.right.x).Lo.Shift(-1)
}

func isEntire(y interval.Interval) bool { return !y.Lo.Finite() && !y.Hi.Finite() }

// cover adds y to the covered spans, joining those that it meets.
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

// covers reports whether y lies in one covered span, give or take a margin.
func (c *column) covers(calc interval.Calc, y interval.Interval, margin interval.Bound) bool {
	return slices.ContainsFunc(c.covered, func(span interval.Interval) bool {
		return calc.Widen(span, margin).Holds(y)
	})
}

// unbounded reports whether the function may grow without bound in the column.
func (c *column) unbounded() bool {
	infinite := func(y interval.Interval) bool { return !y.Bounded() }
	return slices.ContainsFunc(c.covered, infinite) ||
		slices.ContainsFunc(c.loose, func(p piece) bool { return slices.ContainsFunc(p.parts, infinite) })
}
