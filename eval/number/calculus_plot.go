package number

import (
	"context"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/curve"
	"opcalc/eval/number/internal/interval"
)

// A Canvas says how finely a plot will be drawn. All its counts are positive.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Canvas struct {
	Columns, Rows int // of dots
	Across, Up    int // the most parts into which the labels of each axis may cut it
	// Progress, unless it is nil, is told what share of the work is done.
	Progress func(share float64)
}

// A Plot is what some functions do over a range. Positions in it are shares of its width
// from the left, or of its height from the bottom.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Plot struct {
	Curves     [][]PlotColumn // for each function
	Across, Up []Tick
}

// A PlotColumn holds the spans, from Low to High, that a function covers in one column.
// It is Unsettled if the function may cover visibly more, though that could not be shown.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type PlotColumn = curve.Column

// A Tick is a round number on an axis.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Tick struct {
	Value Value
	At    float64
}

// Plot follows one or more functions from one end of a range to the other.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (c *Context) Plot(ctx context.Context, fs []Evaluator, from, to Value, canvas Canvas) (p Plot, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if min(len(fs), canvas.Columns, canvas.Rows, canvas.Across, canvas.Up) < 1 {
		fail("a plot needs a function, and room to draw it")
	}
	if canvas.Progress == nil {
		canvas.Progress = func(float64) {}
	}
	const columnBits = 96 // tell apart the narrowest pieces of a column
	from, to = c.ascending(from, to)
	start, end, shared := c.ends(from, to, columnBits)
	var missing error
	covers := make([]interval.Function, len(fs))
	for i, f := range fs {
		covers[i] = covering(ctx, f, &missing)
	}
	calc, across := c.calc(max(basePrec, shared+columnBits)), start.Hull(end)
	picture, ok := curve.Trace(calc, covers, across, canvas.Columns, canvas.Rows, canvas.Progress)
	switch {
	case !ok && missing != nil:
		bigmath.Halt(missing)
	case !ok:
		fail("there is nothing to draw: no value was found in the range")
	}
	return Plot{
		Curves: picture.Curves,
		Across: c.ticks(picture.Calc, across, canvas.Across),
		Up:     c.ticks(picture.Calc, picture.Window, canvas.Up),
	}, nil
}

func (c *Context) ticks(calc interval.Calc, axis interval.Interval, parts int) []Tick {
	var ticks []Tick
	for _, t := range curve.Ticks(calc, axis, parts) {
		value, _ := c.settle(ratio{t.Coefficient, t.Exponent, bigOne})
		ticks = append(ticks, Tick{value, t.At})
	}
	return ticks
}
