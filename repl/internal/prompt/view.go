package prompt

import (
	"fmt"
	"os"
	"slices"
	"strings"
)

// A view draws each picture over the one before. It moves the cursor only by
// relative steps, so it must always know how far the cursor is below the prompt.
type view struct {
	tty  *terminal
	keys *keyboard
	size size // of the screen, as of the last followResize

	picture          // what is on the screen
	drawnAt size     // the size for which that was laid out
	at      position // of the cursor, from the start of the prompt
	hidden  int      // how many rows of cells a resize has pushed into the scrollback

	resize   lastResize
	rewraps  bool // the terminal is thought to rewrap its text when it is resized
	observed bool // that has been seen, and is not a guess
}

// A position is a row and a column, both counted from 0.
type position struct{ row, column int }

func newView(tty *terminal, keys *keyboard) view {
	return view{tty: tty, keys: keys, rewraps: os.Getenv("XTERM_VERSION") == ""}
}

// draw shows p. A space is always drawn after the line, so that the cursor is on
// a cell which the terminal carries along when it rewraps.
func (v *view) draw(p picture) {
	cells := append(p.cells, cell{r: ' '})
	places := layOut(cells, v.size.width)
	if v.drawnAt == v.size && slices.Equal(cells, v.cells) && p.cursor == v.cursor &&
		slices.EqualFunc(p.footer, v.footer, slices.Equal) {
		return
	}
	var out strings.Builder
	out.WriteString(v.overwrite(cells, places, p.cursor))
	out.WriteString(eraseBelow) // erasing after the drawing avoids flicker
	for _, row := range p.footer {
		out.WriteString("\r\n" + v.tty.styling.render(row))
	}
	v.picture = picture{cells, p.cursor, p.footer}
	v.drawnAt, v.at = v.size, places[p.cursor]
	lastRow := places[len(cells)-1].row + len(p.footer)
	out.WriteString(move(lastRow-v.at.row, up) + "\r" + move(v.at.column, right))
	v.tty.write(out.String())
}

// finish shows p for the last time, with mark after it, and moves below.
func (v *view) finish(p picture, mark string) {
	cells := append(p.cells, styled(mark, "")...)
	places := layOut(cells, v.size.width)
	out := v.overwrite(cells, places, len(cells)-1)
	last := len(cells) - 1
	if last >= 0 && places[last].column+runeWidth(cells[last].r) >= v.size.width {
		out += "\r\n" + eraseBelow // erasing in a full row would take its last character too
	} else {
		out += eraseBelow + "\r\n"
	}
	v.tty.write(out)
	v.forget()
}

// forget makes the next draw start on the cursor's row.
func (v *view) forget() { v.cells, v.at, v.hidden = nil, position{}, 0 }

// overwrite returns the output that puts cells where the last drawing began.
// Hidden rows cannot be reached. They are left as they are for as long as they
// are right and the cursor stays below them; after that all is drawn anew.
func (v *view) overwrite(cells []cell, places []position, cursor int) string {
	var out strings.Builder
	out.WriteString(move(v.at.row-v.hidden, up) + "\r")
	first := slices.IndexFunc(places, func(p position) bool { return p.row == v.hidden })
	sameRune := func(a, b cell) bool { return a.r == b.r }
	if first < 0 || first > min(cursor, len(v.cells)) ||
		!slices.EqualFunc(cells[:first], v.cells[:first], sameRune) {
		first, v.hidden = 0, 0
	}
	var row []cell
	for i := first; i < len(cells); i++ {
		if cells[i].r == '\n' {
			// Erasing here also tells the terminal that this row no longer wraps.
			out.WriteString(v.tty.styling.render(row) + eraseBelow + "\r\n")
			row = nil
			continue
		}
		if i > first && places[i].row > places[i-1].row && cells[i-1].r != '\n' &&
			places[i-1].column+runeWidth(cells[i-1].r) < v.size.width {
			row = append(row, cell{r: ' '}) // the column that a wide character skips
		}
		row = append(row, cells[i])
	}
	return out.String() + v.tty.styling.render(row)
}

// layOut returns where each cell goes as a terminal wraps them.
func layOut(cells []cell, width int) []position {
	places := make([]position, len(cells))
	var at position
	for i, c := range cells {
		if c.r == '\n' {
			places[i] = at
			at = position{row: at.row + 1}
			continue
		}
		if at.column+runeWidth(c.r) > width {
			at = position{row: at.row + 1}
		}
		places[i] = at
		at.column += runeWidth(c.r)
	}
	return places
}

// These are the final bytes of the codes that move the cursor.
const (
	up    = 'A'
	right = 'C'
)

// move returns the code that moves the cursor n cells in a direction.
func move(n int, direction byte) string {
	if n <= 0 {
		return ""
	}
	return fmt.Sprintf("\x1b[%d%c", n, direction)
}
