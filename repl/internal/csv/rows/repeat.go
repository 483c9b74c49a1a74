package rows

import (
	"slices"
	"strings"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
)

// A top is what stands above the data of a file. It comes again where files have been
// joined, as by "cat jan.csv feb.csv".
type top struct {
	headings    []string // in the table's order; nil if there is no header
	titleRows   int
	titleStarts map[string]bool // the first cell of each title
	// lengths has, for each first byte, a bit for the length of each heading and first cell of a
	// title. That rules out nearly every row at once.
	lengths       [256]uint32
	hasDigitFirst bool // one of those starts with a digit
}

func newTop(own, first *layout.Layout) *top {
	t := &top{titleRows: len(own.Titles), titleStarts: map[string]bool{}}
	if own.Header == nil {
		return t
	}
	t.headings = layout.Headings(first.Header)
	for _, heading := range t.headings {
		t.remember(heading)
	}
	for i := range own.Titles {
		start := startOf(&own.Titles[i])
		t.titleStarts[start] = start != ""
		t.remember(start)
	}
	return t
}

func (t *top) remember(text string) {
	if text != "" {
		t.lengths[text[0]|lowerCase] |= 1 << (len(text) % 32)
		t.hasDigitFirst = t.hasDigitFirst || cell.IsDigit(text[0])
	}
}

// startOf returns the first cell of row that is not empty, without the byte-order mark and the
// quotes that the start of a joined file may have.
func startOf(row *record.Row) string {
	text, _ := firstCell(row)
	if strings.HasPrefix(row.Text, "\uFEFF") {
		return record.Unquote(text)
	}
	return text
}

// mayRepeat reports whether row starts somewhat as the header or a title does.
func (t *top) mayRepeat(row *record.Row) bool {
	// Most rows start with a digit, and few headings do. This much is small enough to be inlined.
	return (row.Text == "" || row.Text[0]-'0' > 9 || t.hasDigitFirst) && t.hasStart(row)
}

func (t *top) hasStart(row *record.Row) bool {
	text := row.Fields[0]
	if text == "" || !cell.IsAlphanumeric(text[0]) || text[len(text)-1] <= ' ' {
		text = startOf(row)
	}
	return text != "" && t.lengths[text[0]|lowerCase]>>(len(text)%32)&1 != 0
}

// matchHeader reports whether row has the table's headings, and returns their order.
func (t *top) matchHeader(row *record.Row) (order []int, ok bool) {
	start := startOf(row)
	if !slices.ContainsFunc(t.headings, func(heading string) bool { return strings.EqualFold(heading, start) }) {
		return nil, false
	}
	return layout.Match(t.headings, layout.Headings(row))
}

// resemblesTitle reports whether row starts as one of the file's titles does, or is only a note.
func (r *Reader) resemblesTitle(row *record.Row) bool {
	return r.top.titleStarts[startOf(row)] || r.isNote(row)
}

// isRepeatedTitle reports whether row is one of the titles above a header that comes again.
func (r *Reader) isRepeatedTitle(row *record.Row) bool {
	if r.top.titleRows == 0 || r.top.headings == nil || !r.resemblesTitle(row) {
		return false
	}
	for distance := range r.top.titleRows {
		switch next := r.peek(distance); {
		case next == nil:
			return false
		case next.isHeader:
			return true
		case !next.IsBlank() && !r.resemblesTitle(&next.Row):
			return false
		}
	}
	return false
}
