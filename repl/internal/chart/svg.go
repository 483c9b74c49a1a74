package chart

import (
	"fmt"
	"strings"

	"opcalc/eval/number"
	"opcalc/repl/internal/draw"
)

// The measures of an SVG picture, in pixels. The font is monospaced, so widths are known.
const (
	svgWidth, svgHeight = 640, 360
	svgMargin           = 16
	fontSize            = 13
	letterWidth         = 8
	lineHeight          = 20
)

// colours are told apart by readers with any of the common kinds of colour blindness.
var colours = [len(inks)]string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"}

const textColour, frameColour = "#333", "#999"

// SVGCanvas returns the canvas of an SVG picture.
func SVGCanvas() number.Canvas {
	return number.Canvas{Columns: svgWidth, Rows: svgHeight, Across: 10, Up: 8}
}

// An svgWriter gathers the lines of a document.
type svgWriter struct{ lines []string }

func (w *svgWriter) printf(format string, args ...any) {
	w.lines = append(w.lines, fmt.Sprintf(format, args...))
}

func (w *svgWriter) text(x, y float64, anchor, colour, text string) {
	w.printf(`<text x="%.1f" y="%.1f" text-anchor="%s" fill="%s">%s</text>`, x, y, anchor, colour, escaped(text))
}

// escaped makes users' text the content of an element, in ASCII.
func escaped(text string) string {
	var b strings.Builder
	for _, r := range draw.Clean(text) {
		if r > '~' || strings.ContainsRune(`<>&"'`, r) {
			fmt.Fprintf(&b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func svgY(position float64) float64 { return (1 - position) * svgHeight }

// svg returns the lines of the document. Its origin is the top left corner of the picture.
func (c *Chart) svg() []string {
	left := 2*svgMargin + c.LabelWidth()*letterWidth
	width := left + svgWidth + 3*svgMargin
	height := 2*svgMargin + svgHeight + (1+len(c.Curves))*lineHeight
	if len(c.unsettled()) > 0 {
		height += lineHeight
	}
	var w svgWriter
	w.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%d %d %[1]d %[2]d"`+
		` font-family="monospace" font-size="%[5]d">`, width, height, -left, -svgMargin, fontSize)
	var names []string
	for _, curve := range c.Curves {
		names = append(names, curve.Expression)
	}
	w.printf(`<title>%s</title>`, escaped(strings.Join(names, ", ")+" against "+c.Variable))
	w.printf(`<rect x="%d" y="%d" width="%d" height="%d" fill="white"/>`, -left, -svgMargin, width, height)
	c.svgAxes(&w)
	for i, curve := range c.Curves {
		w.printf(`<path fill="none" stroke="%s" stroke-width="1.75" stroke-linecap="round" d="%s"/>`,
			colours[i], outline(curve))
		name := (&draw.Page{ASCII: true}).Head(draw.Clean(curve.Expression), svgWidth*3/4/letterWidth)
		w.text(0, float64(svgHeight+(i+2)*lineHeight), "start", colours[i], name)
	}
	c.svgDoubts(&w)
	w.printf(`</svg>`)
	return w.lines
}

// svgAxes draws the grid, its labels and the frame. A label along the bottom is left out if it
// would touch the one before.
func (c *Chart) svgAxes(w *svgWriter) {
	rule := func(label Label, path string) {
		colour := "#e6e6e6"
		if label.Text == "0" {
			colour = frameColour
		}
		w.printf(`<path stroke="%s" d="%s"/>`, colour, path)
	}
	for _, label := range c.Up {
		y := svgY(label.At)
		rule(label, fmt.Sprintf("M0 %.1fh%d", y, svgWidth))
		w.text(-letterWidth, y+fontSize/3, "end", textColour, label.Text)
	}
	free := -float64(svgWidth) // where the last number ends
	for _, label := range c.Across {
		x, half := label.At*svgWidth, float64(len(label.Text)*letterWidth)/2
		rule(label, fmt.Sprintf("M%.1f 0v%d", x, svgHeight))
		middle := min(max(x, half-svgMargin), svgWidth+2*svgMargin-half)
		if middle-half > free+letterWidth {
			w.text(middle, svgHeight+lineHeight, "middle", textColour, label.Text)
			free = middle + half
		}
	}
	w.printf(`<rect width="%d" height="%d" fill="none" stroke="%s"/>`, svgWidth, svgHeight, frameColour)
	w.text(svgWidth, svgHeight+2*lineHeight, "end", textColour, c.Variable)
}

// svgDoubts marks the unsettled columns, as closely as the marks can stand.
func (c *Chart) svgDoubts(w *svgWriter) {
	const aboveAxis = 4
	free := 0
	for _, x := range c.unsettled() {
		if x >= free {
			w.text(float64(x), svgHeight-aboveAxis, "middle", textColour, "?")
			free = x + letterWidth
		}
	}
	if free > 0 {
		w.text(0, float64(svgHeight+(len(c.Curves)+2)*lineHeight), "start", textColour, doubtNote)
	}
}

// outline returns a vertical stroke for each span. Columns are never joined to each other,
// so nothing is drawn that the function does not cover.
func outline(curve Curve) string {
	var path strings.Builder
	for x, column := range curve.Columns {
		for _, span := range column.Spans {
			fmt.Fprintf(&path, "M%d.5 %.1fV%.1f", x, svgY(span.Low), svgY(span.High))
		}
	}
	return path.String()
}
