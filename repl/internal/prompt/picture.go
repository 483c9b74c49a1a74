package prompt

import (
	"slices"
	"strings"
)

// noCursor is the cursor of a line that is no longer being edited.
const noCursor = -1

// longestPainted bounds the text that is painted for one draw.
const longestPainted = 64 << 10

// A picture is what the editor wants on the screen, before it is wrapped.
type picture struct {
	cells  []cell   // the prompt and the line
	cursor int      // the index of the cell under the cursor, or len(cells)
	footer [][]cell // rows to go beneath, each narrower than the screen
}

// picture composes the prompt and as much of line as fits the screen, with the
// cursor before line[cursor].
func (e *editor) picture(line []rune, cursor int, footer [][]cell) picture {
	prompt := parseStyles(e.search.label(e.prompt))
	margin := styled(continuationPrompt(e.prompt), "")
	size := e.view.size
	size.height -= len(footer)
	focus := cursor
	if cursor == noCursor {
		focus = len(line)
	}
	from, to := window(line, focus, cellsWidth(prompt), size)

	var text []cell
	if from == 0 && to == len(line) && !e.preview.running() {
		text = e.painter.cells(e.sofar, line, cursor)
	} else {
		text = styled(string(line[from:to]), "")
	}
	p := picture{cells: prompt, footer: footer}
	add := func(text []cell) {
		for _, c := range text {
			if c.r == '\n' { // the space gives the cursor a place at the end of the row
				p.cells = append(p.cells, cell{r: ' '}, c)
				p.cells = append(p.cells, margin...)
			} else {
				p.cells = append(p.cells, c)
			}
		}
	}
	if from > 0 {
		add(styled(ellipsis, ""))
	}
	add(text[:focus-from])
	p.cursor = len(p.cells)
	add(text[focus-from:])
	if to < len(line) {
		add(styled(ellipsis, ""))
	}
	return p
}

// window returns the part of line to show around the cursor. It keeps the
// drawing shorter than the screen, since a row that has scrolled off cannot be
// drawn over, and so bounds the cost of a draw.
func window(line []rune, cursor, promptWidth int, screen size) (from, to int) {
	rowWidth := screen.width - 1 // a wide character may skip the last column
	cost := func(r rune) int {
		if r == '\n' {
			return rowWidth + promptWidth + 1
		}
		return runeWidth(r)
	}
	room := max((screen.height-1)*rowWidth-promptWidth-2*len(ellipsis), 2)
	to = cursor + fit(slices.All(line[cursor:]), room/2, cost)
	from = to - fit(slices.Backward(line[:to]), room, cost)
	to = from + fit(slices.All(line[from:]), room, cost)
	return from, to
}

// A painter styles the line with the help of Config.Paint.
type painter struct {
	paint func(entry string, cursor int) string
}

// cells returns one cell for each rune of text. The lines of a paste are painted
// one by one. The first is painted as the end of sofar, so that it can close a
// bracket that was opened there.
func (p painter) cells(sofar string, text []rune, cursor int) []cell {
	if p.paint == nil || len(text) == 0 || len(sofar) > longestPainted {
		return styled(string(text), "")
	}
	var cells []cell
	for line := range strings.SplitSeq(string(text), "\n") {
		runes := []rune(line)
		offset := noCursor
		if column := cursor - len(cells); 0 <= column && column <= len(runes) {
			offset = len(sofar) + len(string(runes[:column]))
		}
		painted := parseStyles(p.paint(sofar+line, offset))
		cells = append(cells, painted[len(painted)-len(runes):]...)
		cells = append(cells, cell{r: '\n'})
		sofar = ""
	}
	return cells[:len(text)]
}
