//go:build unix

package prompt_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// cursorMark shows the cursor's place in the text of a screen.
const cursorMark = "‸"

// A screen emulates as much of a terminal as the prompt may use.
type screen struct {
	grid
	width, height int
	rewraps       bool  // a resize acts as in tmux, and not as in xterm
	main          *grid // what is hidden while the alternate screen is in use
	style         string
	pasteMode     bool
	cursorHidden  bool
	replies       string   // what is to be sent back to the program
	unknown       []string // codes that the prompt should never send
	partial       []byte   // the start of a character or code
}

// A grid is the text of a screen, with the cursor.
type grid struct {
	rows        []row // the scrollback, then the visible rows
	top         int   // the first visible row
	row, column int   // column == width means that a wrap is pending
}

type row struct {
	cells   []cell
	wrapped bool // its text goes on in the next row
}

// A cell's text is empty in the right half of a wide character. Its style is
// the SGR parameters in force, each followed by ";".
type cell struct{ text, style string }

func newScreen(width, height int) *screen {
	return &screen{width: width, height: height, grid: grid{rows: make([]row, 1)}}
}

func (s *screen) resize(width, height int) {
	s.width, s.height = width, height
	if s.rewraps && s.main == nil {
		s.rewrap()
		return
	}
	s.column = min(s.column, width)
	for i := s.top; i < len(s.rows); i++ {
		s.rows[i].cells = s.rows[i].cells[:min(len(s.rows[i].cells), width)]
	}
	if s.main != nil { // the alternate screen has no scrollback
		s.rows = s.rows[:min(len(s.rows), height)]
		s.row = min(s.row, height-1)
	}
	s.top = max(s.top, s.row-height+1)
}

// rewrap joins the wrapped rows and breaks them anew. As in tmux, the bottom of
// the text stays in place, so rows move into and out of the scrollback.
func (s *screen) rewrap() {
	old := s.grid
	s.rows = make([]row, 1)
	for i, r := range old.rows {
		for j, c := range r.cells {
			if len(s.rows[len(s.rows)-1].cells) == s.width {
				s.rows[len(s.rows)-1].wrapped = true
				s.rows = append(s.rows, row{})
			}
			last := &s.rows[len(s.rows)-1]
			if i == old.row && j == old.column {
				s.row, s.column = len(s.rows)-1, len(last.cells)
			}
			last.cells = append(last.cells, c)
		}
		if !r.wrapped && i < len(old.rows)-1 {
			s.rows = append(s.rows, row{})
		}
	}
	s.top = min(max(old.top+len(s.rows)-len(old.rows), 0), s.row)
}

func (s *screen) write(b []byte) {
	b = append(s.partial, b...)
	for utf8.FullRune(b) {
		r, size := utf8.DecodeRune(b)
		switch {
		case r == '\x1b':
			end := bytes.IndexFunc(b[min(2, len(b)):], func(r rune) bool { return r >= '@' })
			if end < 0 {
				s.partial = b
				return
			}
			size = end + 3
			s.escape(string(b[1:size]))
		case r == '\r':
			s.column = 0
		case r == '\n':
			s.moveTo(s.row + 1)
		case r == '\b':
			s.column = max(min(s.column, s.width-1)-1, 0)
		case r == '\a':
		case r == '\t':
			s.column = min(s.column/8*8+8, s.width-1)
		case r < ' ' || 0x7f <= r && r < 0xa0:
			s.unknown = append(s.unknown, string(r))
		default:
			s.put(string(r))
		}
		b = b[size:]
	}
	s.partial = b
}

func (s *screen) escape(code string) {
	parameters, final := code[1:len(code)-1], code[len(code)-1]
	n, _ := strconv.Atoi(parameters)
	switch {
	case parameters == "?2004":
		s.pasteMode = final == 'h'
	case parameters == "?25":
		s.cursorHidden = final == 'l'
	case code == "[?1049h" && s.main == nil:
		s.main = new(s.grid)
		s.grid = grid{rows: make([]row, 1)}
	case code == "[?1049l" && s.main != nil:
		s.grid, s.main = *s.main, nil
	case code == "[6n":
		s.replies += fmt.Sprintf("\x1b[%d;%dR", s.row-s.top+1, min(s.column+1, s.width))
	case code == "[2J":
		clear(s.rows[s.top:])
	case code == "[J":
		s.rows = s.rows[:s.row+1]
		s.eraseRight()
	case code == "[K":
		s.eraseRight()
	case code == "[m" || code == "[0m":
		s.style = ""
	case final == 'm':
		s.style += parameters + ";"
	case final == 'H':
		s.moveTo(s.top + min(max(n, 1), s.height) - 1)
		s.column = 0
	case final == 'A':
		s.row, s.column = max(s.row-n, s.top), min(s.column, s.width-1)
	case final == 'C':
		s.column = min(s.column+n, s.width-1)
	default:
		s.unknown = append(s.unknown, code)
	}
}

// eraseRight takes the last character too if a wrap is pending, as xterm does and tmux does not.
func (s *screen) eraseRight() {
	cells := s.rows[s.row].cells
	keep := min(s.column, len(cells))
	if !s.rewraps {
		keep = min(keep, s.width-1)
	}
	s.rows[s.row] = row{cells: cells[:keep]}
}

func (s *screen) moveTo(index int) {
	s.row = index
	for index >= len(s.rows) {
		s.rows = append(s.rows, row{})
	}
	s.top = max(s.top, index-s.height+1)
}

func (s *screen) put(text string) {
	width := uniseg.StringWidth(text)
	if width == 0 {
		return
	}
	if s.column+width > s.width {
		s.rows[s.row].wrapped = true
		s.column = 0
		s.moveTo(s.row + 1)
	}
	r := &s.rows[s.row]
	for range width {
		for len(r.cells) <= s.column {
			r.cells = append(r.cells, cell{text: " "})
		}
		r.cells[s.column] = cell{text, s.style}
		s.column++
		text = ""
	}
}

// text returns the scrollback and the screen, with cursorMark at the cursor and
// no blanks at the end of a row or of the whole. It leaves out the note.
func (s *screen) text() string {
	rows := s.rows
	if s.note() != "" {
		rows = rows[:len(rows)-1]
	}
	lines := make([]string, len(rows))
	for i, r := range rows {
		cells := r.cells
		if i == s.row && !s.cursorHidden {
			padding := slices.Repeat([]cell{{text: " "}}, s.column)
			cells = slices.Insert(slices.Concat(cells, padding), s.column, cell{text: cursorMark})
		}
		lines[i] = join(cells, func(cell) bool { return true })
	}
	return resultNumber.ReplaceAllString(strings.TrimRight(strings.Join(lines, "\n"), "\n"), "")
}

// resultNumber is the _3 before a result. The text of a screen leaves it out, so that a test
// need not count its results.
var resultNumber = regexp.MustCompile(`(?m)^_\d+ `)

// note returns the last row if that is faint and below the cursor, as a preview is.
func (s *screen) note() string {
	last := len(s.rows) - 1
	cells := s.rows[last].cells
	notFaint := func(c cell) bool { return c.style != "2;" }
	if last == s.row || s.main != nil || slices.ContainsFunc(cells, notFaint) {
		return ""
	}
	return join(cells, func(cell) bool { return true })
}

// styled returns the characters of a row that have a colour or other style.
// Row 0 is the cursor's, and row -1 the one above.
func (s *screen) styled(offset int) string {
	if s.row+offset >= len(s.rows) {
		return ""
	}
	return join(s.rows[s.row+offset].cells, func(c cell) bool { return c.style != "" })
}

// join returns the text of the cells that are wanted, without blanks at its end.
func join(cells []cell, wanted func(cell) bool) string {
	var text strings.Builder
	for _, c := range cells {
		if wanted(c) {
			text.WriteString(c.text)
		}
	}
	return strings.TrimRight(text.String(), " ")
}
