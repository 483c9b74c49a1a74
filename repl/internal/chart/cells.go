package chart

import (
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/repl/internal/draw"
)

// A Braille cell has two columns of four dots.
const dotsAcross, dotsUp = 2, 4

const (
	rows            = 16
	fewestCells     = 8
	mostCells       = 400
	usualLabelWidth = 5
	axisWidth       = 2 // the space and the line between the labels and the picture
)

// Each curve has an ink, and in ASCII a mark.
var (
	inks  = [...]draw.Ink{"36", "35", "33", "32", "34", "31"}
	marks = "*o#x@%"
)

// TextCanvas returns the canvas for lines of at most so many columns. Labels of the given
// width must fit beside it; before they are known, that is 0.
func TextCanvas(columns, labelWidth int) number.Canvas {
	const cellsPerLabel, rowsPerLabel = 8, 2
	cells := columns - max(labelWidth, usualLabelWidth) - axisWidth
	cells = min(max(cells, fewestCells), mostCells)
	return number.Canvas{
		Columns: cells * dotsAcross, Rows: rows * dotsUp,
		Across: max(cells/cellsPerLabel, 3), Up: rows / rowsPerLabel,
	}
}

// LabelWidth returns the columns that the widest label of the vertical axis takes.
func (c *Chart) LabelWidth() int {
	width := 0
	for _, label := range c.Up {
		width = max(width, len(label.Text))
	}
	return width
}

// A cell is one character of the picture.
type cell struct {
	dots  uint8 // as the bits of a Braille pattern
	curve int   // the last that has a dot here
}

// brailleBits holds the bit of each dot, by its column, and by its row from the top.
var brailleBits = [dotsAcross][dotsUp]uint8{{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}}

const blankBraille = '\u2800'

// cells returns the picture, the top row first.
func (c *Chart) cells() [rows][]cell {
	var grid [rows][]cell
	for row := range grid {
		grid[row] = make([]cell, len(c.Curves[0].Columns)/dotsAcross)
	}
	const height = rows * dotsUp
	for i, curve := range c.Curves {
		for x, column := range curve.Columns {
			for _, span := range column.Spans {
				for y := dot(span.Low, height); y <= dot(span.High, height); y++ {
					fromTop := height - 1 - y
					at := &grid[fromTop/dotsUp][x/dotsAcross]
					at.dots |= brailleBits[x%dotsAcross][fromTop%dotsUp]
					at.curve = i
				}
			}
		}
	}
	return grid
}

// lines returns the picture with its axes and its legend.
func (c *Chart) lines(p *draw.Page) []string {
	var labels [rows]string
	for _, label := range c.Up {
		labels[rows-1-dot(label.At, rows)] = label.Text
	}
	zeroRow := -1
	if at, ok := zeroAt(c.Up); ok {
		zeroRow = rows - 1 - dot(at, rows)
	}
	margin := c.LabelWidth()
	var lines []string
	for row, cells := range c.cells() {
		axis := p.Pick("│", "|")
		if labels[row] != "" {
			axis = p.Pick("┤", "+")
		}
		lead := strings.Repeat(" ", margin-len(labels[row])) + labels[row] + " " + p.Paint(draw.Faint, axis)
		lines = append(lines, strings.TrimRight(lead+rowText(p, cells, row == zeroRow), " "))
	}
	axis, numbers := c.bottomAxis(p, margin)
	return append(append(lines, axis, numbers), c.legend(p, margin+axisWidth)...)
}

// rowText writes one row, with each run of like cells in one ink.
func rowText(p *draw.Page, cells []cell, atZero bool) string {
	var line, run strings.Builder
	ink := draw.Plain
	for _, at := range cells {
		text, next := " ", draw.Plain
		switch {
		case at.dots != 0:
			text, next = p.Pick(string(blankBraille+rune(at.dots)), marks[at.curve:at.curve+1]), inks[at.curve]
		case atZero:
			text, next = p.Pick("┈", "."), draw.Faint
		}
		if next != ink {
			line.WriteString(p.Paint(ink, run.String()))
			run.Reset()
			ink = next
		}
		run.WriteString(text)
	}
	return line.String() + p.Paint(ink, run.String())
}

// bottomAxis returns the line under the picture, and the numbers under that. A number is
// left out, with its mark, if it would touch the one before it.
func (c *Chart) bottomAxis(p *draw.Page, margin int) (axis, numbers string) {
	width, indent := len(c.Curves[0].Columns)/dotsAcross, margin+axisWidth
	line := slices.Repeat([]string{p.Pick("─", "-")}, width)
	for _, label := range c.Across {
		at := dot(label.At, width)
		start := max(min(indent+at-len(label.Text)/2, indent+width-len(label.Text)), 0)
		if numbers == "" || start > len(numbers)+1 {
			numbers += strings.Repeat(" ", start-len(numbers)) + label.Text
			line[at] = p.Pick("┬", "+")
		}
	}
	for _, x := range c.unsettled() {
		line[x/dotsAcross] = "?"
	}
	return strings.Repeat(" ", margin+1) + p.Paint(draw.Faint, p.Pick("└", "+")+strings.Join(line, "")), numbers
}

// legend names the curves, on as few lines as hold them, and then the variable.
func (c *Chart) legend(p *draw.Page, indent int) []string {
	const gap = "   "
	room := len(c.Curves[0].Columns) / dotsAcross
	var entries []string
	for i, curve := range c.Curves {
		key := p.Paint(inks[i], p.Pick("⠶", marks[i:i+1])) + " "
		entries = append(entries, key+p.Head(draw.Clean(curve.Expression), room-draw.Width(key)))
	}
	entries = append(entries, p.Paint(draw.Faint, p.Head("against "+draw.Clean(c.Variable), room)))
	if len(c.unsettled()) > 0 {
		entries = append(entries, p.Paint(draw.Faint, p.Head(doubtNote, room)))
	}
	var lines []string
	for _, entry := range entries {
		last := len(lines) - 1
		if last >= 0 && draw.Width(lines[last]+gap+entry) <= indent+room {
			lines[last] += gap + entry
		} else {
			lines = append(lines, strings.Repeat(" ", indent)+entry)
		}
	}
	return lines
}
