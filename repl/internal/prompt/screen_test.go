//go:build unix

package prompt_test

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// cursorMark shows the cursor's place in the text of a screen.
const cursorMark = "‸"

// A screen emulates as much of xterm as the prompt may use.
type screen struct {
	width, height int
	rows          [][]cell // the scrollback, then the visible rows
	top           int      // the first visible row
	row, column   int      // column == width means that a wrap is pending
	style         string   // the SGR parameters in force
	pasteMode     bool
	unknown       []string // codes that the prompt should never send
	partial       []byte   // the start of a character or code
}

// A cell's text is empty in the right half of a wide character.
type cell struct{ text, style string }

func newScreen(width, height int) *screen {
	return &screen{width: width, height: height, rows: make([][]cell, 1)}
}

// resize cuts the visible rows to the new width, as xterm does not rewrap them.
func (s *screen) resize(width, height int) {
	s.width, s.height, s.column = width, height, min(s.column, width)
	for i := s.top; i < len(s.rows); i++ {
		s.rows[i] = s.rows[i][:min(len(s.rows[i]), width)]
	}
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
	case code == "[?2004h" || code == "[?2004l":
		s.pasteMode = final == 'h'
	case code == "[H":
		s.row, s.column = s.top, 0
	case code == "[2J":
		clear(s.rows[s.top:])
	case code == "[J":
		s.rows = s.rows[:s.row+1]
		s.rows[s.row] = s.rows[s.row][:min(s.column, s.width-1, len(s.rows[s.row]))]
	case code == "[m" || code == "[0m":
		s.style = ""
	case final == 'm':
		s.style += parameters + ";"
	case final == 'A':
		s.row, s.column = max(s.row-n, s.top), min(s.column, s.width-1)
	case final == 'C':
		s.column = min(s.column+n, s.width-1)
	default:
		s.unknown = append(s.unknown, code)
	}
}

func (s *screen) moveTo(row int) {
	s.row = row
	if row == len(s.rows) {
		s.rows = append(s.rows, nil)
	}
	s.top = max(s.top, row-s.height+1)
}

func (s *screen) put(text string) {
	width := uniseg.StringWidth(text)
	if width == 0 {
		return
	}
	if s.column+width > s.width {
		s.column = 0
		s.moveTo(s.row + 1)
	}
	for range width {
		for len(s.rows[s.row]) <= s.column {
			s.rows[s.row] = append(s.rows[s.row], cell{text: " "})
		}
		s.rows[s.row][s.column] = cell{text, s.style}
		s.column++
		text = ""
	}
}

// text returns the scrollback and the screen, with cursorMark at the cursor and
// no blanks at the end of a row or of the whole.
func (s *screen) text() string {
	lines := make([]string, len(s.rows))
	for i, row := range s.rows {
		if i == s.row {
			padding := slices.Repeat([]cell{{text: " "}}, s.column)
			row = slices.Insert(slices.Concat(row, padding), s.column, cell{text: cursorMark})
		}
		var line strings.Builder
		for _, c := range row {
			line.WriteString(c.text)
		}
		lines[i] = strings.TrimRight(line.String(), " ")
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

// styled returns the characters of a row that have a colour or other style.
// Row 0 is the cursor's, and row -1 the one above.
func (s *screen) styled(row int) string {
	var text strings.Builder
	for _, c := range s.rows[s.row+row] {
		if c.style != "" {
			text.WriteString(c.text)
		}
	}
	return text.String()
}
