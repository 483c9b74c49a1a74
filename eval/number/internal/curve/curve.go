// Package curve works out what a plot shows: for each column the values that each
// function covers there, the window of values that is worth showing, and round numbers
// for the axes.
//
// A column is not sampled but enclosed, and its pieces are halved until the enclosures
// add nothing visible to values that the function is known to take. So nothing narrow is
// missed, and nothing is drawn across a pole, a jump or a gap.
package curve

import (
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// A Span is a part of a column, in shares of the window's height from its bottom.
type Span struct{ Low, High float64 }

// A Column is what one curve shows in one column.
type Column struct {
	Spans []Span
	// Unsettled is set if the function may take visibly more values than the spans show.
	Unsettled bool
}

// A Picture holds the columns of each curve, and the values at its bottom and top.
type Picture struct {
	Curves [][]Column
	Window interval.Interval
	Calc   interval.Calc // is precise enough to tell the values in the window apart
}

// The work on one curve is limited by these counts of halvings.
const (
	firstHalvings  = 4    // for every column
	sharedHalvings = 4000 // shared by the columns that need more
	mostHalvings   = 250  // for any one of those
)

// Trace follows each function over x, in so many columns, for a picture of so many rows.
// The precision is enough to tell the columns apart. Trace calls done after each share
// of its work, and reports false if no function has a value to show.
func Trace(c ball.Calc, fs []interval.Function, x interval.Interval, columns, rows int,
	done func(share float64)) (Picture, bool) {
	tracers, samples, noise := sampleAll(c.Ctx, c.Prec, fs, x, columns)
	calc := tracers[0].Calc
	values := sortedValues(samples)
	tolerance, far := noise, interval.Entire.Hi
	if len(values) > 0 {
		const farBits = 12
		far = values[0].Hull(values[len(values)-1]).Abs().Hi.Shift(farBits)
		halfRow := calc.Div(calc.Width(bulk(values)).Only(), interval.Int(2*int64(rows)))
		tolerance = halfRow.Hull(noise.Only()).Hi
	}
	curves := make([][]*column, len(fs))
	for i, t := range tracers {
		t.tolerance, t.far = tolerance, far
		curves[i] = t.trace(samples[i], func(share float64) { done((float64(i) + share) / float64(len(fs))) })
	}
	window, ok := chooseWindow(calc, curves, values, noise)
	if !ok {
		return Picture{}, false
	}
	picture := Picture{Window: window, Calc: calc}
	for _, curve := range curves {
		shown := make([]Column, len(curve))
		for i, column := range curve {
			shown[i] = picture.show(column, rows)
		}
		picture.Curves = append(picture.Curves, shown)
	}
	return picture, true
}

// sampleAll evaluates each function at the edges of the columns, at a precision that shows
// how the values vary, if any within reach does. It also returns the size below which a
// difference between values may be no more than rounding.
func sampleAll(ctx context.Context, prec int64, fs []interval.Function, x interval.Interval,
	columns int) (tracers []*tracer, samples [][]sample, noise interval.Bound) {
	for _, factor := range []int64{1, 4, 16, 1} {
		calc := interval.Calc{Balls: ball.Calc{Ctx: ctx, Prec: prec * factor}}
		tracers, samples = nil, nil
		for _, f := range fs {
			t := &tracer{Calc: calc, f: f}
			tracers = append(tracers, t)
			samples = append(samples, t.sampleEdges(x, columns))
		}
		values := sortedValues(samples)
		noise = roundingNoise(calc, values)
		if len(values) == 0 || calc.Width(values[0].Hull(values[len(values)-1])).Cmp(noise.Shift(16)) >= 0 {
			break
		}
	}
	return tracers, samples, noise
}

func (t *tracer) sampleEdges(x interval.Interval, columns int) []sample {
	width := t.Width(x).Only()
	samples := []sample{t.sampleAt(x.Lo)}
	for i := 1; i < columns; i++ {
		distance := t.Div(t.Mul(width, interval.Int(int64(i))), interval.Int(int64(columns)))
		samples = append(samples, t.sampleAt(t.Add(x.Lo.Only(), distance).Lo))
	}
	return append(samples, t.sampleAt(x.Hi))
}

func sortedValues(samples [][]sample) []interval.Interval {
	var values []interval.Interval
	for _, s := range slices.Concat(samples...) {
		if s.defined {
			values = append(values, s.y)
		}
	}
	slices.SortFunc(values, func(a, b interval.Interval) int { return a.Lo.Cmp(b.Lo) })
	return values
}

// roundingNoise returns a generous multiple of the width of a typical sample.
func roundingNoise(calc interval.Calc, values []interval.Interval) interval.Bound {
	widths := []interval.Bound{interval.Int(0).Lo}
	for _, y := range values {
		widths = append(widths, calc.Width(y))
	}
	slices.SortFunc(widths, interval.Bound.Cmp)
	return widths[len(widths)*3/4].Shift(16)
}

// bulk returns the hull of sorted values without the highest and the lowest tenth.
func bulk(values []interval.Interval) interval.Interval {
	tenth := len(values) / 10
	return values[tenth].Hull(values[len(values)-1-tenth])
}

// trace works out the columns between the samples.
func (t *tracer) trace(samples []sample, done func(share float64)) []*column {
	columns := make([]*column, len(samples)-1)
	var unfinished []*column
	for i := range columns {
		columns[i] = t.newColumn(samples[i], samples[i+1])
		t.refine(columns[i], firstHalvings)
		if len(columns[i].loose) > 0 {
			unfinished = append(unfinished, columns[i])
		}
		done(float64(i+1) / float64(2*len(columns)))
	}
	for i, c := range unfinished {
		t.refine(c, min(sharedHalvings/len(unfinished), mostHalvings))
		done(0.5 + float64(i+1)/float64(2*len(unfinished)))
	}
	return columns
}

// show cuts a column to the window. A loose piece is drawn if it stays near the values
// that were found, as in a column with hundreds of jumps. Otherwise its enclosure is
// probably far too wide, as near 0/0, and drawing it would make a false line.
func (p Picture) show(c *column, rows int) Column {
	var shown Column
	spans := slices.Clone(c.covered)
	near := column{}
	if hull, ok := hullOf(c.covered); ok {
		near.cover(p.Calc.Widen(hull, p.Calc.Width(hull).Shift(-3)))
	}
	row := p.Calc.Div(p.Calc.Width(p.Window).Only(), interval.Int(int64(rows))).Hi
	for _, piece := range c.loose {
		for _, part := range piece.parts {
			visible, ok := part.Meet(p.Window)
			switch {
			case !ok:
			case p.Calc.Width(visible).Cmp(row) <= 0 || !isEntire(part) && near.covers(p.Calc, visible, row):
				spans = append(spans, visible)
			case !c.covers(p.Calc, visible, row):
				shown.Unsettled = true
			}
		}
	}
	var joined column
	for _, span := range spans {
		if visible, ok := span.Meet(p.Window); ok {
			joined.cover(visible)
		}
	}
	slices.SortFunc(joined.covered, func(a, b interval.Interval) int { return a.Lo.Cmp(b.Lo) })
	for _, y := range joined.covered {
		shown.Spans = append(shown.Spans, Span{p.Calc.Share(p.Window, y.Lo), p.Calc.Share(p.Window, y.Hi)})
	}
	return shown
}

func hullOf(spans []interval.Interval) (interval.Interval, bool) {
	return interval.Cover{Parts: spans}.Hull()
}
