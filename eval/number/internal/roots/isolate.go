// Package roots finds, with proof, where a function is zero.
//
// A range is cut into cells until each is settled. A cell has no root if the function's
// values there leave out zero. It has exactly one if the function is continuous there,
// only rises or only falls, and has opposite signs at the two ends. A pole or a jump
// changes sign too, but is not continuous, so it is never taken for a root.
package roots

import (
	"cmp"
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// The limits of a search. What they leave undone is reported as unsettled.
const (
	// MaxRoots is how many roots are worth listing. The search ends at one more.
	MaxRoots = 1000
	// MaxCells is how many cells are examined, unless the Problem allows fewer.
	MaxCells = 20_000
	// MaxDepth is how often a cell is cut in two.
	MaxDepth = 300
	// pinEvery is after how many cuts a cell that is still not settled is pinned.
	pinEvery = 32
)

// An End is an end of the range, which need not be a binary fraction.
type End struct {
	At   interval.Interval // holds it, far more narrowly than the smallest cell
	Sign func() int        // of the function exactly there; it is asked only if that is near zero
}

// A Pinner tries to settle a narrow cell at a precision, by exact work at one number of the
// range that lies in it. It reports whether no other number of the cell is a root, and if so
// whether that one is. It is told whether the function is analytic in the cell.
type Pinner func(prec int64, x interval.Interval, analytic bool) (settled, isRoot bool)

// A Place says where in the range a root lies.
type Place uint8

// The places.
const (
	Inside Place = iota
	AtStart
	AtEnd
	AtPin // the function need not be continuous in the bracket, so it cannot be narrowed
)

// A Root is a bracket in which a function is continuous, and is zero exactly once.
type Root struct {
	Bracket interval.Interval
	Rising  bool
	Place   Place

	narrowedAt int64 // the highest precision that Narrow has finished with
}

// Findings are what a search has proved, in order from left to right.
type Findings struct {
	Roots     []Root
	Flat      []interval.Interval // the first interval, if any, where the function is zero throughout
	Unsettled []interval.Interval // where there may be more roots
	Exhausted bool                // it has examined as many cells as it may
	HasValue  bool                // the function may have a value somewhere
}

// A Problem is a function, and the range in which to find its roots.
type Problem struct {
	F          interval.Function
	Pin        Pinner
	Start, End End                 // the lesser first
	MostCells  int                 // 0 for MaxCells
	Progress   func(share float64) // is told how much of the range has been searched
}

type search struct {
	ctx context.Context
	Problem
	examined int
	Findings
}

// A cell is a part of the range that has been cut so many times.
type cell struct {
	interval.Interval
	depth       int64
	first, last bool // it has an end of the range
}

// Isolate searches the range. It takes the widest cells first, so a spot that cannot be settled
// uses up the limit on cells only after the roots elsewhere have been found.
func Isolate(ctx context.Context, p Problem) Findings {
	s := search{ctx: ctx, Problem: p}
	most := cmp.Or(p.MostCells, MaxCells)
	pending := []cell{{Interval: p.Start.At.Hull(p.End.At), first: true, last: true}}
	for ; len(pending) > 0 && len(s.Roots) <= MaxRoots; pending = pending[1:] {
		x := pending[0]
		s.Exhausted = s.examined == most
		p.Progress(float64(s.examined) / float64(most))
		switch {
		case len(s.Flat) > 0 && x.Lo.Cmp(s.Flat[0].Lo) > 0:
			// Only where the endless roots begin is of interest.
		case s.Exhausted:
			s.Unsettled = append(s.Unsettled, x.Interval)
		case !s.settle(x):
			pending = append(pending, s.divide(x)...)
		}
	}
	slices.SortFunc(s.Roots, func(a, b Root) int { return a.Bracket.Lo.Cmp(b.Bracket.Lo) })
	slices.SortFunc(s.Unsettled, func(a, b interval.Interval) int { return a.Lo.Cmp(b.Lo) })
	return s.Findings
}

// divide returns the halves of x, or records that it is too narrow to have any.
func (s *search) divide(x cell) []cell {
	cut := split(s.ctx, x.Interval, 0)
	if x.depth == MaxDepth || cut.Cmp(s.Start.At.Hi) <= 0 || cut.Cmp(s.End.At.Lo) >= 0 {
		s.Unsettled = append(s.Unsettled, x.Interval)
		return nil
	}
	return []cell{
		{interval.Interval{Lo: x.Lo, Hi: cut}, x.depth + 1, x.first, false},
		{interval.Interval{Lo: cut, Hi: x.Hi}, x.depth + 1, false, x.last},
	}
}

// settle records the root of a cell, if it has one, and reports whether the cell is done with.
func (s *search) settle(x cell) bool {
	s.examined++
	// Near a double root the function is as small as the square of the cell's width.
	prec := max(ball.WordPrec, 2*max(accuracy(s.ctx, x.Interval), x.depth)+64)
	cover := s.F(prec, x.Interval)
	s.HasValue = s.HasValue || !cover.Empty()
	switch {
	case !mayBeZero(cover), !cover.Continuous && s.clearOnEachSideOfZero(x.Interval, prec):
		return true
	case cover.Continuous && cover.Parts[0].IsZero():
		s.Flat = []interval.Interval{x.Interval}
		return true
	case !cover.Analytic && pinned(x) && s.settleByPin(x, prec, false):
		return true
	case cover.Analytic && !cover.Monotonic():
		return pinned(x) && s.settleByPin(x, prec, true)
	case !cover.Monotonic():
		return false
	}
	left, leftKnown := s.signAt(x.Lo, x.first, s.Start, prec)
	right, rightKnown := s.signAt(x.Hi, x.last, s.End, prec)
	// A slope that may be zero allows a whole interval of roots, unless the function is analytic.
	strict := cover.Slope.Sign() != 0 || cover.Analytic
	switch {
	case !leftKnown || !rightKnown:
		return false
	case left == right && left != 0:
		return true
	case left == right:
		s.Flat = []interval.Interval{x.Interval}
		return true
	case !strict:
		return false
	}
	root := Root{Bracket: x.Interval, Rising: left < right}
	if left == 0 {
		root.Place = AtStart
	} else if right == 0 {
		root.Place = AtEnd
	}
	s.Roots = append(s.Roots, root)
	return true
}

func pinned(x cell) bool { return x.depth > 0 && x.depth%pinEvery == 0 }

func (s *search) settleByPin(x cell, prec int64, analytic bool) bool {
	settled, isRoot := s.Pin(prec, x.Interval, analytic)
	if isRoot {
		s.Roots = append(s.Roots, Root{Bracket: x.Interval, Place: AtPin})
	}
	return settled
}

func mayBeZero(cover interval.Cover) bool {
	holdsZero := func(y interval.Interval) bool { return y.Sign() == 0 }
	return slices.ContainsFunc(cover.Parts, holdsZero) || slices.ContainsFunc(cover.Scattered, holdsZero)
}

// clearOnEachSideOfZero reports whether x has numbers of both signs, and no root among
// either. Cells are never cut at zero, but that is where many functions begin, as x·ln x does.
func (s *search) clearOnEachSideOfZero(x interval.Interval, prec int64) bool {
	zero := interval.Int(0)
	return x.Straddles() && !mayBeZero(s.F(prec, zero.Hull(x.Lo.Only()))) &&
		!mayBeZero(s.F(prec, zero.Hull(x.Hi.Only())))
}

// signAt returns the sign of the function at a bound of a cell, and whether it is known.
// It can be zero only at an end of the range, so no root is found in two cells.
func (s *search) signAt(b interval.Bound, isEnd bool, end End, prec int64) (sign int, known bool) {
	x := b.Only()
	if isEnd {
		x = end.At
	}
	y, _ := s.F(prec, x).Hull()
	if isEnd && y.Sign() == 0 {
		return end.Sign(), true
	}
	return y.Sign(), y.Sign() != 0
}
