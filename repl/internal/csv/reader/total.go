package reader

import (
	"fmt"
	"slices"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
)

// The foot of a table has at most so many rows, and so many that are not blank.
const (
	maxFootRows   = 1000
	maxFootFilled = 20
)

const totalsHint = "settle it with --totals drop or --totals keep"

// leavesOut reports whether the current row is no row of data, but a total or a note.
func (f *File) leavesOut() bool {
	if f.vocabulary.mayHaveLabel(&f.row) && f.leavesOutTotal() {
		return true
	}
	return len(f.row.Fields) == 1 && len(f.Columns) > 1 && f.leavesOutNote()
}

// leavesOutTotal decides on the current row, if it is labelled as a total, and says what it did.
func (f *File) leavesOutTotal() bool {
	row := &f.row
	found := f.findLabel(row)
	if found.likelihood == noTotal {
		return false
	}
	if found.likelihood == possible && f.hasUnusualGap(row) {
		found.likelihood = certain
	}
	if found.likelihood == certain && f.dropTotals == Yes {
		return true
	}
	// In a run of rows with one label, that is the name of a category.
	text := cell.Trim(row.Fields[found.field])
	continuesRun := f.counted.text == text && f.counted.line == row.Line-1
	below, isLast := f.footBelow()
	switch {
	case isLast && f.dropTotals == Yes:
		f.ahead = nil
		return true
	case isLast && found.likelihood == certain && !continuesRun:
		outcome := "so it was left out as a total"
		if below > 0 {
			outcome += ", with all that follows it"
		}
		f.doubtLabel(found, "total", outcome)
		f.ahead = nil
		return true
	case isLast && !continuesRun || found.likelihood == certain:
		f.doubtLabel(found, "subtotal", "but was counted as a row of data; it may be a total")
	}
	f.counted.text, f.counted.line = text, row.Line
	return false
}

func (f *File) doubtLabel(l label, topic, outcome string) {
	if f.hasDoubt(topic) {
		return
	}
	text := lexer.Excerpt(cell.Trim(f.row.Fields[l.field]))
	f.Doubt(Doubt{
		Place: f.row.Place(l.field), Topic: topic, Hint: totalsHint,
		Message: fmt.Sprintf("line %d is labelled '%s', %s", f.row.Line, text, outcome),
	})
}

// hasUnusualGap reports whether row has an empty cell where each of the first rows above it has none.
func (f *File) hasUnusualGap(row *Row) bool {
	for column := range f.Columns {
		isEmpty := func(r Row) bool { return cell.Trim(r.Field(column)) == "" }
		hasGapAbove := func(r Row) bool { return r.Line < row.Line && isEmpty(r) && !r.isBlank() }
		if isEmpty(*row) && !slices.ContainsFunc(f.sample, hasGapAbove) {
			return true
		}
	}
	return false
}

// leavesOutNote decides on the current row, which has no separator. If it is a line of
// words below the table, such as "Printed by Ann" or "(2 rows)", it is left out, with a word to say so.
func (f *File) leavesOutNote() bool {
	row := &f.row
	if !isWords(row.Text) {
		return false
	}
	if _, isLast := f.footBelow(); !isLast {
		return false
	}
	if f.dropTotals == Auto {
		f.Doubt(Doubt{Place: row.Place(0), Topic: "footer", Hint: totalsHint,
			Message: fmt.Sprintf("line %d has no separator, so it was left out as a note below the table", row.Line)})
	}
	return true
}

func isWords(text string) bool {
	c := cell.Read(text)
	return c.Kind == cell.Text || isMeasure(c)
}

// footBelow reports whether only totals and notes follow the current row, and counts them.
func (f *File) footBelow() (filled int, isLast bool) {
	for distance := 0; distance < maxFootRows && filled <= maxFootFilled; distance++ {
		row := f.peek(distance)
		switch {
		case row == nil:
			return filled, true
		case row.isBlank():
			continue
		case !f.isNote(row) && !f.isAboutOthers(row):
			return 0, false
		}
		filled++
	}
	return 0, false
}

// isNote reports whether row is a remark, or a name with its value such as "Printed,2026-03-02".
func (f *File) isNote(row *Row) bool {
	if len(row.Fields) == 1 && len(f.Columns) > 1 {
		return isWords(row.Text)
	}
	found := survey(row)
	return found.filled <= 2 && found.values < found.filled && !slices.ContainsFunc(row.Fields, cell.IsNumber)
}

func (f *File) isAboutOthers(row *Row) bool {
	found := f.findLabel(row).likelihood
	return found == certain || found == summary || found == possible && f.hasUnusualGap(row)
}
