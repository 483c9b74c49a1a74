// Package chart draws a plot: in Braille cells or ASCII for a terminal, and as SVG. It is
// given the spans that each curve covers in each column, and knows no arithmetic.
package chart

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/repl/internal/draw"
)

// A Chart is a plot with its texts. Positions are shares of its width or its height.
type Chart struct {
	Variable   string
	Curves     []Curve
	Across, Up []Label
}

// A Curve is an expression as it was written, and what it covers in each column.
type Curve struct {
	Expression string
	Columns    []number.PlotColumn
}

// A Label is a number on an axis.
type Label struct {
	Text string
	At   float64
}

// zeroAt returns where an axis passes zero, if it does so inside the picture.
func zeroAt(axis []Label) (float64, bool) {
	const edge = 0.01
	for _, label := range axis {
		if label.Text == "0" {
			return label.At, edge < label.At && label.At < 1-edge
		}
	}
	return 0, false
}

// doubtNote explains the mark on the bottom axis under a column that is unsettled.
const doubtNote = "? unproven: there may be values that are not drawn"

// unsettled returns the columns in which any curve may cover more than is drawn.
func (c *Chart) unsettled() []int {
	var columns []int
	for x := range c.Curves[0].Columns {
		if slices.ContainsFunc(c.Curves, func(curve Curve) bool { return curve.Columns[x].Unsettled }) {
			columns = append(columns, x)
		}
	}
	return columns
}

// dot returns which of so many dots, counted from 0, a position falls in.
func dot(position float64, dots int) int { return min(max(int(position*float64(dots)), 0), dots-1) }

// TextView shows the chart in cells. Its record holds the lines, as "plot".
func (c *Chart) TextView() draw.View {
	return draw.Renderings{
		AsText: func(_ context.Context, p *draw.Page) {
			for _, line := range c.lines(p) {
				p.Line(line)
			}
		},
		AsJSON: func(_ context.Context, j *draw.JSON) { j.Key("plot").Strings(c.lines(j.Page())) },
	}
}

// SVGView shows the chart as an SVG document. Its record holds that, as "svg".
func (c *Chart) SVGView() draw.View {
	return draw.Renderings{
		AsText: func(_ context.Context, p *draw.Page) {
			if p.Closing == "" {
				p.Close() // The picture is a document of its own, which no export may escape.
			}
			for _, line := range c.svg() {
				p.Line(line)
			}
		},
		AsJSON: func(_ context.Context, j *draw.JSON) { j.Key("svg").String(strings.Join(c.svg(), "\n") + "\n") },
	}
}
