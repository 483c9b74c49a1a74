// Package rows hands out the rows of data of a CSV file, one at a time. It leaves out what
// else a file holds: blank rows, totals, notes, and a header that comes again. Its memory does
// not grow with the file.
package rows

import (
	"iter"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
)

// A Reader reads the rows beneath the header of one file.
type Reader struct {
	Layout *layout.Layout
	Doubts record.Doubts

	splitter   record.Splitter
	dropTotals layout.Choice
	safeFields int   // see layout.SafeFields
	order      []int // see record.Row.Reorder; nil if the fields are in the table's order

	buffer     record.Row // holds each row that was not read ahead
	ahead      []entry    // rows that have been read, but not handed out
	aheadError error      // that ended the reading ahead

	// These are made once, and forks share them.
	sample *sample
	labels *labels
	top    *top

	sums       sums
	blankLine  int         // of the last blank row, or of the last note that followed one
	lastLabel  labelledRow // the last row with the label of a total that was taken as data
	headerLine int         // of the last header that came again, or 0
}

// An entry is a row that has been read ahead.
type entry struct {
	record.Row
	isHeader bool
}

// New returns a Reader of the rows that layout.Find has left in splitter. The file is one of a
// table whose first file has the layout first, and its fields are put in the order of that one.
// The two must have the same headings.
func New(splitter *record.Splitter, own, first *layout.Layout, dropTotals layout.Choice) *Reader {
	r := &Reader{Layout: own, splitter: *splitter, dropTotals: dropTotals, safeFields: own.SafeFields()}
	r.top = newTop(own, first)
	if own.Header != nil {
		r.order, _ = layout.Match(r.top.headings, layout.Headings(own.Header))
	}
	if own.SampleRows > 0 {
		r.peek(own.SampleRows - 1)
	}
	r.sample = newSample(r.ahead, len(own.Columns.All))
	r.labels = newLabels(first.Columns, r.sample)
	if dropTotals != layout.No {
		r.sums = newSums(r.sample, own.Separator)
	}
	return r
}

// Next returns the next row of data, which is valid until the next call. The error is
// io.EOF, a *record.Fault or one of reading.
func (r *Reader) Next() (*record.Row, error) {
	for {
		row, isHeader, err := r.take()
		switch {
		case err != nil:
			return nil, err
		case isHeader:
			r.headerLine = row.Line
			r.sums.clear()
			continue
		case !r.isOrdinary(row):
			if r.leavesOut(row) {
				continue
			}
			if fault := r.Layout.CheckWidth(row); fault != nil {
				return nil, fault
			}
		}
		if row.Line > r.sample.lastLine && !r.sums.isNarrow {
			r.sums.narrow()
		}
		if r.sums.add(row) && r.leavesOutSum(row) {
			continue
		}
		return row, nil
	}
}

// isOrdinary is a quick test that most rows pass. One that does is neither blank, nor too wide,
// nor a note, a title or labelled as a total.
func (r *Reader) isOrdinary(row *record.Row) bool {
	return len(row.Fields) <= r.safeFields && isWellFilled(row, r.Layout.Columns.InUse) &&
		(r.top.titleRows == 0 || !r.top.hasStart(row)) && !r.labels.mayBeIn(row)
}

// isWellFilled reports whether row has more cells than a note can have in a table so wide.
func isWellFilled(row *record.Row, width int) bool {
	wanted := min(mostNoteCells+1, width)
	for _, field := range row.Fields {
		if field != "" && (cell.IsAlphanumeric(field[0]) || cell.IsAlphanumeric(field[len(field)-1]) && field[0] != '`') {
			wanted--
			if wanted == 0 {
				return true
			}
		}
	}
	return false
}

// leavesOut reports whether row, which is not ordinary, is no row of data.
func (r *Reader) leavesOut(row *record.Row) bool {
	// A file of one column writes an empty cell as two quotes, to tell it from a blank line.
	if row.IsBlank() && (r.Layout.Columns.InUse > 1 || row.Text != `""`) {
		r.blankLine = row.Line
		return true
	}
	if r.isRepeatedTitle(row) || r.headerLine == row.Line-1 && row.IsRule() {
		return true
	}
	if r.dropTotals == layout.No {
		return false
	}
	return r.labels.mayBeIn(row) && r.leavesOutTotal(row) || r.leavesOutNote(row)
}

// take returns the next row of the file, whatever it holds.
func (r *Reader) take() (row *record.Row, isHeader bool, err error) {
	switch {
	case len(r.ahead) > 0:
		next := &r.ahead[0]
		r.ahead = r.ahead[1:]
		return &next.Row, next.isHeader, nil
	case r.aheadError != nil:
		return nil, false, r.aheadError
	}
	isHeader, err = r.read(&r.buffer)
	return &r.buffer, isHeader, err
}

// read splits the next row, and puts its fields in the table's order. A header sets the order
// of the rows that follow it.
func (r *Reader) read(row *record.Row) (isHeader bool, err error) {
	if err := r.splitter.Next(row); err != nil {
		return false, err
	}
	if r.top.mayRepeat(row) {
		if order, ok := r.top.matchHeader(row); ok {
			r.order = order
			return true, nil
		}
	}
	if r.order != nil {
		row.Reorder(r.order)
	}
	return false, nil
}

// peek returns the row that is so many rows after the next one, or nil if there is none.
func (r *Reader) peek(distance int) *entry {
	for len(r.ahead) <= distance {
		if r.aheadError != nil {
			return nil
		}
		var next entry
		next.isHeader, r.aheadError = r.read(&next.Row)
		if r.aheadError == nil {
			r.ahead = append(r.ahead, next)
		}
	}
	return &r.ahead[distance]
}

// Sample returns the first rows beneath the header, without the blank ones.
func (r *Reader) Sample() []record.Row { return r.sample.rows }

// Ahead yields the rows that follow, whether or not they are data, without taking them. It
// stops at so many rows or bytes.
func (r *Reader) Ahead(mostRows, mostBytes int) iter.Seq[*record.Row] {
	return func(yield func(*record.Row) bool) {
		for distance, size := 0, 0; distance < mostRows && size < mostBytes; distance++ {
			next := r.peek(distance)
			if next == nil || !next.isHeader && !yield(&next.Row) {
				return
			}
			size += len(next.Text)
		}
	}
}

// Holds returns what most cells of a column in the first rows are: Number, Date or Text. It
// returns Empty if they do not show that.
func (r *Reader) Holds(column int) cell.Kind {
	if column >= len(r.sample.columns) {
		return cell.Empty
	}
	switch p := r.sample.columns[column]; {
	case p.holdsAmounts():
		return cell.Number
	case p.holdsDates():
		return cell.Date
	case p.words > p.numbers+p.dates:
		return cell.Text
	}
	return cell.Empty
}

// HoldsTimes reports whether most of what Holds takes for dates in a column are times without a date.
func (r *Reader) HoldsTimes(column int) bool {
	return column < len(r.sample.columns) && r.sample.columns[column].holdsTimes()
}
