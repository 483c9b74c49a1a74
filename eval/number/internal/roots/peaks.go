package roots

import (
	"container/heap"
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// A Peak is a narrow cell in which a function may come nearest to its greatest value.
type Peak struct {
	interval.Interval
	Cover       interval.Cover // of a little more than the cell, within the range
	First, Last bool           // it has an end of the range
	Ceiling     interval.Bound // no value in the cell is greater

	depth int64
}

// Level reports whether the function is constant in the cell.
func (p Peak) Level() bool { return p.Cover.Continuous && p.Cover.Slope.IsZero() }

// Peaks are what a search for the greatest value has proved. Wherever the function has a value
// outside the cells, it has a greater one somewhere else.
type Peaks struct {
	Cells     []Peak            // from left to right
	Reached   interval.Bound    // the function takes a value that is at least this
	Exhausted bool              // the search ended at its limit, so some cells are not narrow
	Last      interval.Interval // the cell at which it ended then
}

// A PeakProblem is a function, and the range in which to find its greatest value.
type PeakProblem struct {
	F          interval.Function
	Start, End interval.Interval // hold the ends, far more narrowly than the smallest cell
	// A cell is cut to SmoothBits if the function is analytic there, and otherwise to RoughBits.
	SmoothBits, RoughBits int64
	Progress              func(share float64)
}

// highestFirst is a heap of cells, so that a great value is reached early and rules out the most.
type highestFirst []Peak

func (h highestFirst) Len() int           { return len(h) }
func (h highestFirst) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h highestFirst) Less(i, j int) bool { return h[i].Ceiling.Cmp(h[j].Ceiling) > 0 }
func (h *highestFirst) Push(p any)        { *h = append(*h, p.(Peak)) }

func (h *highestFirst) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

type peakSearch struct {
	ctx context.Context
	PeakProblem
	pending highestFirst
	Peaks
}

// FindPeaks cuts the range into cells. It drops each in which all values are below one that is
// reached, and each in which the function only rises towards a neighbour.
func FindPeaks(ctx context.Context, p PeakProblem) Peaks {
	s := peakSearch{ctx: ctx, PeakProblem: p}
	s.Reached = interval.Entire.Lo
	s.examine(Peak{Interval: p.Start.Hull(p.End), First: true, Last: true})
	most := MaxCells + 8*p.RoughBits
	for examined := int64(1); len(s.pending) > 0 && s.pending[0].Ceiling.Cmp(s.Reached) >= 0; {
		x := heap.Pop(&s.pending).(Peak)
		p.Progress(float64(examined) / float64(most))
		cut := split(ctx, x.Interval, 0)
		if s.isNarrow(x) || cut.Cmp(p.Start.Hi) <= 0 || cut.Cmp(p.End.Lo) >= 0 {
			s.Cells = append(s.Cells, x)
			continue
		}
		if examined += 2; examined > most {
			s.Cells, s.Exhausted, s.Last = append(s.Cells, x), true, x.Interval
			break
		}
		if y := s.F(s.precision(x), cut.Only()); len(y.Parts) == 1 && !y.Partial && !y.Indeterminate {
			s.reach(y.Parts[0].Lo)
		}
		s.examine(Peak{Interval: interval.Interval{Lo: x.Lo, Hi: cut}, First: x.First, depth: x.depth + 1})
		s.examine(Peak{Interval: interval.Interval{Lo: cut, Hi: x.Hi}, Last: x.Last, depth: x.depth + 1})
	}
	s.Cells = slices.DeleteFunc(s.Cells, func(x Peak) bool { return x.Ceiling.Cmp(s.Reached) < 0 })
	slices.SortFunc(s.Cells, func(x, y Peak) int { return x.Lo.Cmp(y.Lo) })
	return s.Peaks
}

func (s *peakSearch) reach(y interval.Bound) {
	if y.Cmp(s.Reached) > 0 {
		s.Reached = y
	}
}

// isNarrow follows the highest cell further than the others, so that even the top of a spike is reached.
func (s *peakSearch) isNarrow(x Peak) bool {
	bits := s.RoughBits
	if x.Cover.Analytic && len(s.Cells) > 0 {
		bits = s.SmoothBits
	}
	return x.Level() || min(x.depth, accuracy(s.ctx, x.Interval)) >= bits
}

// precision allows for a function that is as flat as a square at its peak.
func (s *peakSearch) precision(x Peak) int64 {
	return max(ball.WordPrec, 2*max(accuracy(s.ctx, x.Interval), x.depth)+64)
}

// examine keeps a cell if it may hold the greatest value. It looks a little beyond the cell, so that
// a corner just at a cut is not dropped from both sides.
func (s *peakSearch) examine(x Peak) {
	c := calcAt(s.ctx, s.precision(x))
	wider, _ := c.Widen(x.Interval, c.Width(x.Interval).Shift(-8)).Meet(s.Start.Hull(s.End))
	x.Cover = s.F(c.Balls.Prec, wider)
	values, hasValue := interval.Cover{Parts: slices.Concat(x.Cover.Parts, x.Cover.Scattered)}.Hull()
	if !hasValue {
		return
	}
	x.Ceiling = values.Hi
	if x.Cover.Continuous {
		s.reach(values.Lo)
		if slope := x.Cover.Slope.Sign(); slope > 0 && !x.Last || slope < 0 && !x.First {
			return
		}
	}
	heap.Push(&s.pending, x)
}
