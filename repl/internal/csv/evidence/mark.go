package evidence

import (
	"errors"
	"fmt"
	"iter"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// The decimal mark is one for a whole file. A cell such as 2,5 or 1,234.50 shows it. One such
// as 1,250 does not, and then the rows are read ahead.

// ErrOpenMark is the cause of the fault of a number whose file does not show its decimal mark.
var ErrOpenMark = errors.New("the decimal mark is not known")

// SetMark settles the decimal mark, unless the options have. MarkUnset leaves it to the
// files. It must be called before any cell is read.
func (c *Cells) SetMark(mark lexer.DecimalMark) {
	if c.options.Mark == lexer.MarkUnset {
		c.options.Mark, c.mark.answer = mark, mark
	}
}

func (c *Cells) settleMark(mark lexer.DecimalMark, why string) {
	c.mark = finding[lexer.DecimalMark]{mark, why}
	c.learned++
}

// markSign returns the decimal mark as it is written, or 0 while it is not settled.
func (c *Cells) markSign() byte {
	switch c.mark.answer {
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

// numeral returns the digits of a cell under the file's mark.
func (c *Cells) numeral(row *record.Row, index int, found cell.Cell) (string, *record.Fault) {
	if found.WithPoint == found.WithComma {
		return found.WithPoint, nil
	}
	if c.mark.answer == lexer.MarkUnset {
		c.findMark(row)
	}
	if c.mark.answer == lexer.MarkUnset {
		if fault := c.assumeMark(row, index, found); fault != nil {
			return "", fault
		}
	}
	numeral := found.WithPoint
	if c.mark.answer == lexer.MarkComma {
		numeral = found.WithComma
	}
	if numeral == "" {
		predicate := fmt.Sprintf("is not a number with a decimal %s, which the file has: %s",
			markName(c.mark.answer), c.mark.why)
		return "", c.Fault(row, index, predicate, "a file has one decimal mark; --decimal-mark names it")
	}
	return numeral, nil
}

// assumeMark decides by one cell, in a file whose columns do not agree on a mark or show none.
// The language reads 1.250 with a decimal point, and so does this, except after the
// semicolons that go with a decimal comma. Tabs, bars and most currencies go with either mark.
func (c *Cells) assumeMark(row *record.Row, index int, found cell.Cell) *record.Fault {
	if mark := shownMark(found); mark != lexer.MarkUnset {
		c.settleMark(mark, shownBy(row, index, row.File))
		return nil
	}
	readings := fmt.Sprintf("is %s with --decimal-mark point, and %s with --decimal-mark comma",
		found.WithPoint, found.WithComma)
	hasPoint := len(found.WithPoint) > len(found.WithComma)
	if !hasPoint || row.Separator == ';' {
		fault := c.Fault(row, index, "is ambiguous: it "+readings, "nothing else in the file shows its decimal mark")
		fault.Cause = ErrOpenMark
		return fault
	}
	if row.Separator != ',' && row.Separator != record.NoSeparator || found.Currency && found.Unit != "$" {
		fault := c.Fault(row, index, "was read with a decimal point, though nothing in the file shows its mark",
			"it "+readings)
		c.Doubts.Add(record.Doubt{Place: fault.Place, Topic: "mark", Message: fault.Message, Hint: fault.Hint})
	}
	c.settleMark(lexer.MarkPoint, fmt.Sprintf("line %d was read that way", row.Line))
	return nil
}

// shownBy names a cell as a reason, in a message about a file.
func shownBy(row *record.Row, index int, file string) string {
	text := lexer.Excerpt(cell.Trim(row.Field(index)))
	if row.File != file {
		return fmt.Sprintf("line %d of %s has '%s'", row.Line, row.File, text)
	}
	return fmt.Sprintf("line %d has '%s'", row.Line, text)
}

// rowsAround yields the current row, unless that is nil, and the first rows of its file and those ahead.
func (c *Cells) rowsAround(current *record.Row) iter.Seq[*record.Row] {
	return func(yield func(*record.Row) bool) {
		if current != nil && !yield(current) {
			return
		}
		for i := range c.file.Sample() {
			if !yield(&c.file.Sample()[i]) {
				return
			}
		}
		c.file.Ahead(evidenceRows, evidenceBytes)(yield)
	}
}

// rowsOfOtherFiles yields the first rows of the table's other files, if they have the same
// separator. Files with the same headings and separator come from one program.
func (c *Cells) rowsOfOtherFiles(yield func(*record.Row) bool) {
	for _, file := range c.files {
		if file.Layout == c.file.Layout || file.Layout.Separator != c.file.Layout.Separator {
			continue
		}
		for i := range file.Sample() {
			if !yield(&file.Sample()[i]) {
				return
			}
		}
	}
}

// markEvidence is what the cells of one column show of the mark.
type markEvidence struct {
	finding[lexer.DecimalMark]
	doubtful bool // the column also holds text, or cells that show the other mark
}

// findMark settles the mark if the file shows it, or else the table's other files do.
func (c *Cells) findMark(current *record.Row) {
	for _, rows := range [...]iter.Seq[*record.Row]{c.rowsAround(current), c.rowsOfOtherFiles} {
		if found, isShown := c.markShownBy(rows); isShown {
			c.settleMark(found.answer, found.why)
			return
		}
	}
}

// markShownBy lets the first cell that shows a mark decide, if its column is read as numbers.
// Failing that the other columns do, if those that hold only numbers agree. Where they
// disagree, what is shown is MarkUnset.
func (c *Cells) markShownBy(rows iter.Seq[*record.Row]) (agreed finding[lexer.DecimalMark], isShown bool) {
	columns := make([]markEvidence, len(c.columns))
	for row := range rows {
		if decisive := c.weigh(row, columns); decisive != nil {
			return decisive.finding, true
		}
	}
	for _, e := range columns {
		if e.answer == lexer.MarkUnset || e.doubtful {
			continue
		}
		if isShown && agreed.answer != e.answer {
			return finding[lexer.DecimalMark]{}, true
		}
		agreed, isShown = e.finding, true
	}
	return agreed, isShown
}

// weigh adds the cells of row to the evidence of their columns, and returns any that settles the mark.
func (c *Cells) weigh(row *record.Row, columns []markEvidence) *markEvidence {
	for i := range min(len(row.Fields), len(columns)) {
		e, isNumeric := &columns[i], c.columns[i].numeric
		if e.doubtful && !isNumeric {
			continue
		}
		found := cell.Read(c.Text(row, i))
		mark := shownMark(found)
		switch {
		case mark == lexer.MarkUnset:
			e.doubtful = e.doubtful || found.Kind == cell.Text || found.Kind == cell.Date
		case e.answer == lexer.MarkUnset:
			e.answer, e.why = mark, shownBy(row, i, c.file.Layout.File)
		case e.answer != mark:
			e.doubtful = true
		}
		if mark != lexer.MarkUnset && isNumeric {
			return e
		}
	}
	return nil
}

// HasDecimalComma reports whether the file that is being read has one. It must not be called
// before the columns that are computed with are known.
func (c *Cells) HasDecimalComma() bool {
	if c.mark.answer == lexer.MarkUnset {
		c.findMark(nil)
	}
	return c.mark.answer == lexer.MarkComma
}
