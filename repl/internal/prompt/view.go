package prompt

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A view draws the prompt and the line over their previous drawing.
type view struct {
	tty   *terminal
	paint func(line string, cursor int) string

	// The text last drawn left of the cursor, and the width of the character
	// under it. Its rows are counted afresh at each draw, since a terminal
	// rewraps its text when resized.
	behind string
	under  int
}

// draw shows the line with the cursor before line[cursor].
func (v *view) draw(prompt string, line []rune, cursor int) {
	width, height := Size(v.tty.out)
	before, after, whole := window(prompt, line, cursor, width, height)
	text := before + after
	if whole && v.paint != nil {
		text = v.paint(text, len(before))
	}
	out, end := v.overwrite(prompt+text, width)
	if end.column == width { // the terminal wraps only when given one more character
		out += " \r"
		end = position{row: end.row + 1}
	}
	v.behind, v.under = prompt+before, 1
	if after != "" {
		v.under = max(runeWidth(line[cursor]), 1)
	}
	at := v.cursor(width)
	out += eraseBelow
	if at != end {
		out += move(end.row-at.row, 'A') + "\r" + move(at.column, 'C')
	}
	v.tty.write(out)
}

// finish draws the line for the last time, with mark after it, and moves below.
func (v *view) finish(prompt string, line []rune, mark string) {
	width, height := Size(v.tty.out)
	text, _, whole := window(prompt, line, len(line), width, height)
	if whole && v.paint != nil {
		text = v.paint(text, -1)
	}
	out, end := v.overwrite(prompt+text+mark, width)
	if end.column == width { // erasing here would take the last character too
		out += "\n" + eraseBelow
	} else {
		out += eraseBelow + "\n"
	}
	v.tty.write(out)
	v.forget()
}

// forget makes the next draw start on the cursor's row.
func (v *view) forget() { v.behind, v.under = "", 0 }

// overwrite returns the output that puts text where the last drawing began, and
// where that leaves the cursor. Erasing comes after, which avoids flicker.
func (v *view) overwrite(text string, width int) (string, position) {
	out, end := layOut(text, width)
	return move(v.cursor(width).row, 'A') + "\r" + out, end
}

func (v *view) cursor(width int) position {
	_, at := layOut(v.behind, width)
	if at.column+v.under > width {
		return position{row: at.row + 1}
	}
	return at
}

// A position counts from the start of the prompt.
type position struct{ row, column int }

// layOut follows text, which may hold SGR codes, as a terminal would wrap it.
// It returns what to write and where that ends.
func layOut(text string, width int) (string, position) {
	var out strings.Builder
	var at position
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == keyEscape {
			size = max(strings.IndexByte(text, 'm')+1, size)
			out.WriteString(text[:size])
		} else {
			cells := runeWidth(r)
			if at.column+cells > width {
				if at.column < width { // the cell that a wide character skips
					out.WriteByte(' ')
				}
				at = position{row: at.row + 1}
			}
			at.column += cells
			out.WriteRune(visible(r))
		}
		text = text[size:]
	}
	return out.String(), at
}

// window returns the text to show on each side of the cursor, and whether that
// is the whole line. It keeps the drawing shorter than the screen, since a row
// that has scrolled off cannot be drawn over, and so bounds the cost of a draw.
func window(prompt string, line []rune, cursor, width, height int) (before, after string, whole bool) {
	room := max((height-1)*(width-1)-textWidth(prompt)-2*len(ellipsis), 2)
	to := cursor + fitAfter(line[cursor:], room/2)
	from := to - fitBefore(line[:to], room)
	to = from + fitAfter(line[from:], room)
	before, after = string(line[from:cursor]), string(line[cursor:to])
	if from > 0 {
		before = ellipsis + before
	}
	if to < len(line) {
		after += ellipsis
	}
	return before, after, from == 0 && to == len(line)
}

// move returns the code that moves the cursor n cells up ('A') or right ('C').
func move(n int, direction byte) string {
	if n <= 0 {
		return ""
	}
	return fmt.Sprintf("\x1b[%d%c", n, direction)
}
