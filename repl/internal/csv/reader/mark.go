package reader

import (
	"fmt"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
)

// The decimal mark is one for the whole file. A cell such as 2,5 or 1,234.50 shows it.
// One such as 1,250 does not, and then the rows are read ahead, up to these limits.
const (
	evidenceRows  = 100_000
	evidenceBytes = 16 << 20
)

// SetMark settles the decimal mark, unless that has been done. MarkUnset leaves it to the
// file. It must be called before any cell is read.
func (f *File) SetMark(mark lexer.DecimalMark) {
	if f.mark == lexer.MarkUnset {
		f.mark, f.markWhy = mark, "--decimal-mark says so"
	}
}

func (f *File) markIsComma() bool { return f.mark == lexer.MarkComma }

// markSign returns the decimal mark as it is written, or 0 while it is not settled.
func (f *File) markSign() byte {
	switch f.mark {
	case lexer.MarkPoint:
		return '.'
	case lexer.MarkComma:
		return ','
	}
	return 0
}

// shownMark returns the only mark under which c is a number, or MarkUnset.
func shownMark(c cell.Cell) lexer.DecimalMark {
	switch {
	case c.Kind != cell.Number:
		return lexer.MarkUnset
	case c.WithComma == "":
		return lexer.MarkPoint
	case c.WithPoint == "":
		return lexer.MarkComma
	}
	return lexer.MarkUnset
}

func markName(mark lexer.DecimalMark) string {
	if mark == lexer.MarkComma {
		return "comma"
	}
	return "point"
}

// numeral returns the digits of the current row's cell at index, under the file's mark.
func (f *File) numeral(index int, c cell.Cell) (string, *Fault) {
	if c.WithPoint == c.WithComma {
		return c.WithPoint, nil
	}
	if f.mark == lexer.MarkUnset {
		f.findMark()
	}
	if f.mark == lexer.MarkUnset {
		if fault := f.assumeMark(index, c); fault != nil {
			return "", fault
		}
	}
	numeral := c.WithPoint
	if f.markIsComma() {
		numeral = c.WithComma
	}
	if numeral == "" {
		predicate := fmt.Sprintf("is not a number with a decimal %s, which the file has: %s",
			markName(f.mark), f.markWhy)
		return "", f.cellFault(index, predicate, "a file has one decimal mark; --decimal-mark names it")
	}
	return numeral, nil
}

// assumeMark decides by one cell, in a file whose columns do not agree on a mark or show none.
// The language reads 1.250 with a decimal point, and so does this, except after the
// semicolons that go with a decimal comma. Tabs, bars and most currencies go with either mark.
func (f *File) assumeMark(index int, c cell.Cell) *Fault {
	if mark := shownMark(c); mark != lexer.MarkUnset {
		f.mark, f.markWhy = mark, shownBy(&f.row, index)
		return nil
	}
	readings := fmt.Sprintf("is %s with --decimal-mark point, and %s with --decimal-mark comma",
		c.WithPoint, c.WithComma)
	hasPoint := len(c.WithPoint) > len(c.WithComma)
	if !hasPoint || f.Separator == ';' {
		fault := f.cellFault(index, "is ambiguous: it "+readings, "nothing else in the file shows its decimal mark")
		fault.OpenMark = true
		return fault
	}
	if f.Separator != ',' && f.Separator != NoSeparator || c.Currency && c.Unit != "$" {
		fault := f.cellFault(index, "was read with a decimal point, though nothing in the file shows its mark",
			"it "+readings)
		f.Doubt(Doubt{Place: fault.Place, Topic: "mark", Message: fault.Message, Hint: fault.Hint})
	}
	f.mark = lexer.MarkPoint
	f.markWhy = fmt.Sprintf("line %d was read that way", f.row.Line)
	return nil
}

func shownBy(row *Row, index int) string {
	return fmt.Sprintf("line %d has '%s'", row.Line, lexer.Excerpt(cell.Trim(row.Field(index))))
}

// evidence is what the cells of one column show of the mark.
type evidence struct {
	mark     lexer.DecimalMark
	why      string
	doubtful bool // the column also holds text, or cells that show the other mark
}

// findMark looks through the first rows and those ahead. The first cell that shows a mark
// decides, if its column is read as numbers. Failing that the other columns do, if those that
// hold only numbers agree.
func (f *File) findMark() {
	others := make([]evidence, len(f.Columns))
	if f.weigh(&f.row, others) {
		return
	}
	for i := range f.sample {
		if f.weigh(&f.sample[i], others) {
			return
		}
	}
	for distance, size := 0, 0; distance < evidenceRows && size < evidenceBytes; distance++ {
		row := f.peek(distance)
		if row == nil {
			break
		}
		if f.weigh(row, others) {
			return
		}
		size += len(row.Text)
	}
	var agreed evidence
	for _, e := range others {
		if e.mark == lexer.MarkUnset || e.doubtful {
			continue
		}
		if agreed.mark != lexer.MarkUnset && agreed.mark != e.mark {
			return
		}
		agreed = e
	}
	f.mark, f.markWhy = agreed.mark, agreed.why
}

// weigh adds the cells of row to the evidence, and reports whether one has settled the mark.
func (f *File) weigh(row *Row, others []evidence) bool {
	for i, field := range row.Fields[:min(len(row.Fields), len(f.Columns))] {
		e := &others[i]
		if e.doubtful && !f.Columns[i].numeric {
			continue
		}
		c := cell.Read(field)
		mark := shownMark(c)
		switch {
		case mark == lexer.MarkUnset:
			e.doubtful = e.doubtful || c.Kind == cell.Text || c.Kind == cell.Date
		case e.mark == lexer.MarkUnset:
			e.mark, e.why = mark, shownBy(row, i)
		case e.mark != mark:
			e.doubtful = true
		}
		if mark != lexer.MarkUnset && f.Columns[i].numeric {
			f.mark, f.markWhy = e.mark, e.why
			return true
		}
	}
	return false
}

// WritesComma reports whether numbers that are added to the file take a decimal comma.
func (f *File) WritesComma() bool {
	if f.mark == lexer.MarkUnset {
		f.findMark()
	}
	return f.markIsComma()
}
