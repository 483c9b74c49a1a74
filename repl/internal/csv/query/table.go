package query

import (
	"context"
	"iter"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
)

// A value is a computed cell, as the settings show it.
type value struct {
	eval.Shown
	isFilled, isText bool
	text             string // the content of a text, whose control characters Shown has spelled out
	decimalComma     bool   // Text has one
}

func countValue(count int) value {
	return value{Shown: eval.Shown{Text: strconv.AppendInt(nil, int64(count), 10), Exact: true}, isFilled: true}
}

// A format says how a row is written as CSV.
type format struct {
	separator    byte
	decimalComma bool
	verbatim     bool
}

// format keeps the separator and the decimal mark of the first file, so it is called before the pass.
// A file of one column has no
// separator, and gets the one that usually goes with its mark.
func (j *Job) format() format {
	f := format{separator: j.files[0].Layout.Separator, verbatim: j.options.Verbatim}
	f.decimalComma = j.cursor.cells.HasDecimalComma()
	if f.separator == record.NoSeparator {
		f.separator = ','
		if f.decimalComma {
			f.separator = ';'
		}
	}
	return f
}

// text returns a cell of the file, or a heading, as it is written.
func (f format) text(text string) string {
	if f.verbatim {
		return text
	}
	return record.Defuse(text)
}

var swapMarks = strings.NewReplacer(".", ",", ",", ".")

// value returns a computed cell as it is written, with the file's decimal mark.
func (f format) value(v value) string {
	if v.isText {
		return f.text(v.text)
	}
	if v.decimalComma != f.decimalComma && v.Elements() == nil {
		return swapMarks.Replace(string(v.Text))
	}
	return string(v.Text)
}

// writeLine writes fields as one row. On a terminal, their control characters are made harmless.
func (f format) writeLine(p *draw.Page, fields []string) {
	line := p.Out.AvailableBuffer()
	for i, field := range fields {
		if i > 0 {
			line = append(line, f.separator)
		}
		if p.Width > 0 {
			field = draw.Clean(field)
		}
		line = record.AppendField(line, field, f.separator)
	}
	p.Out.Write(append(line, '\n'))
}

// recordValues writes a member for each value that is not blank.
func recordValues(j *draw.JSON, headings []string, values []value) {
	for i, v := range values {
		if v.isFilled {
			j.Key(headings[i]).Object(func() { answer.RecordValue(j, v.Shown) })
		}
	}
}

// A table is the groups, or the summary: rows of texts followed by values. It is a draw.View.
type table struct {
	format                      format
	textHeadings, valueHeadings []string
	rows                        iter.Seq[tableRow] // each is valid until the next

	member    string // of the record, which lists the rows
	recordRow func(j *draw.JSON, t *table, row tableRow)
}

type tableRow struct {
	texts  []string
	values []value
}

// Text writes CSV, or on a terminal aligned columns.
func (t *table) Text(ctx context.Context, p *draw.Page) {
	if p.Width > 0 {
		t.align(ctx, p)
		return
	}
	var fields []string
	for _, heading := range slices.Concat(t.textHeadings, t.valueHeadings) {
		fields = append(fields, t.format.text(heading))
	}
	t.format.writeLine(p, fields)
	for row := range t.rows {
		if ctx.Err() != nil {
			return
		}
		fields = fields[:0]
		for _, text := range row.texts {
			fields = append(fields, t.format.text(text))
		}
		for _, v := range row.values {
			fields = append(fields, t.format.value(v))
		}
		t.format.writeLine(p, fields)
	}
}

// align sets the values of a column with their decimal marks beneath each other.
func (t *table) align(ctx context.Context, p *draw.Page) {
	const widestText = 40
	clean := func(texts []string) (cells []string) {
		for _, text := range texts {
			cells = append(cells, p.Head(draw.Clean(text), widestText))
		}
		return cells
	}
	wholeWidths := make([]int, len(t.valueHeadings))
	for row := range t.rows {
		for i, v := range row.values {
			wholeWidths[i] = max(wholeWidths[i], v.wholeWidth())
		}
	}
	grid := [][]string{clean(slices.Concat(t.textHeadings, t.valueHeadings))}
	for row := range t.rows {
		cells := clean(row.texts)
		for i, v := range row.values {
			cells = append(cells, strings.Repeat(" ", wholeWidths[i]-v.wholeWidth())+string(v.Text))
		}
		grid = append(grid, cells)
	}
	p.Grid(ctx, grid)
}

// wholeWidth returns the length of the text before its decimal mark or its unit.
func (v value) wholeWidth() int {
	if v.isText {
		return 0
	}
	ends := ". "
	if v.decimalComma {
		ends = ", "
	}
	if i := strings.IndexAny(string(v.Text), ends); i >= 0 {
		return i
	}
	return len(v.Text)
}

// JSON lists the rows.
func (t *table) JSON(ctx context.Context, j *draw.JSON) {
	j.Key(t.member).Array(func() {
		for row := range t.rows {
			if ctx.Err() != nil {
				return
			}
			j.Object(func() { t.recordRow(j, t, row) })
		}
	})
}

// writeTable writes the warnings, and then the table as the answer to the file's first line.
func (j *Job) writeTable(ctx context.Context, t *table) error {
	if err := j.reportWarnings(ctx); err != nil {
		return err
	}
	j.calculator.Show(ctx, j.firstLine(), t)
	return nil
}

// firstLine returns the header of the first file, or else its start, as the place of an answer.
func (j *Job) firstLine() answer.Statement {
	if j.header() != nil {
		return placeIn(j.header().Place(0))
	}
	return placeIn(record.Place{File: j.files[0].Layout.File, Line: 1})
}
