package rows

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
)

// The foot of a table has at most so many rows, and so many that are not blank.
const (
	maxFootRows   = 1000
	maxFootFilled = 20
)

// mostNoteCells allows for a name with its value, such as "Printed,2026-03-02".
const mostNoteCells = 2

// leavesOutNote decides on a row that has few cells. If it is a remark below the table, such as
// "Printed by Ann" or "(2 rows)", it is left out, with a word to say so.
func (r *Reader) leavesOutNote(row *record.Row) bool {
	if r.Layout.Columns.InUse == 1 || filledCells(row) > mostNoteCells {
		return false
	}
	if !row.IsUndivided() && !r.differsFromData(row) || !r.isNote(row) {
		return false
	}
	if _, isLast := r.footBelow(); !isLast {
		return false
	}
	if r.dropTotals == layout.Auto {
		reason := "holds only a remark"
		if row.IsUndivided() {
			reason = "has no separator"
		}
		_, index := firstCell(row)
		r.Doubts.Add(record.Doubt{Place: row.Place(index), Topic: "footer", Hint: totalsHint,
			Message: fmt.Sprintf("line %d %s, so it was left out as a note below the table", row.Line, reason)})
	}
	r.blankLine = row.Line // what follows a note is set apart too
	return true
}

// differsFromData tells a note that is padded with separators from a row of data with empty cells,
// such as "Ann,,". The note is set apart by a blank row, or has words that do not suit its column.
func (r *Reader) differsFromData(row *record.Row) bool {
	const shortestSentence = 3 // words
	text, index := firstCell(row)
	filled := filledCells(row)
	if index < 0 || filled >= r.Layout.Columns.InUse || !strings.ContainsFunc(text, unicode.IsLetter) {
		return false
	}
	if index >= len(r.sample.columns) {
		return true
	}
	column, words := r.sample.columns[index], len(strings.Fields(text))
	isSetApart := r.blankLine == row.Line-1 && !r.sample.isSpaced
	isAmongValues := !column.hasWords && column.numbers+column.dates > 0
	isSentence := words >= shortestSentence && words > column.mostWords+1 || strings.Contains(text, ": ")
	if cell.Read(text).Kind != cell.Text {
		return false
	}
	return index == 0 && isAmongValues || strings.HasSuffix(text, ":") || filled == 1 && (isSetApart || isSentence)
}

// isNote reports whether row could be a remark, or a name with its value.
func (r *Reader) isNote(row *record.Row) bool {
	if row.IsUndivided() && r.Layout.Columns.InUse > 1 {
		c := cell.Read(row.Text)
		return c.Kind == cell.Text || c.IsMeasure()
	}
	if filledCells(row) > mostNoteCells || slices.ContainsFunc(row.Fields, cell.IsNumber) {
		return false
	}
	found := row.Contents()
	return found.Values < found.Filled
}

// footBelow reports whether only totals and notes follow the current row, up to the end of the
// file or a header that comes again. It counts those rows too.
func (r *Reader) footBelow() (filled int, isLast bool) {
	for distance := 0; distance < maxFootRows && filled <= maxFootFilled; distance++ {
		switch next := r.peek(distance); {
		case next == nil || next.isHeader:
			return filled, true
		case next.IsBlank():
			continue
		case !r.resemblesTitle(&next.Row) && !r.isAboutOthers(&next.Row):
			return 0, false
		}
		filled++
	}
	return 0, false
}

// dropFoot leaves out the rows that footBelow has just gone through.
func (r *Reader) dropFoot() {
	for len(r.ahead) > 0 && !r.ahead[0].isHeader {
		r.ahead = r.ahead[1:]
	}
}
