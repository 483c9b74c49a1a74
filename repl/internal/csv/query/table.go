package query

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/draw"
)

// A value is a computed cell, as the settings show it. Its Text is nil if it is blank.
type value struct {
	eval.Shown
	decimalComma bool // Text has one
}

// A format says how a row is written as CSV.
type format struct {
	separator    byte
	decimalComma bool
	verbatim     bool
}

// format keeps the file's separator and decimal mark. A file of one column has no
// separator, and gets the one that usually goes with its mark.
func (j *Job) format() format {
	f := format{separator: j.file.Separator, decimalComma: j.file.WritesComma(), verbatim: j.options.Verbatim}
	if f.separator == reader.NoSeparator {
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
	return reader.Defuse(text)
}

var swapMarks = strings.NewReplacer(".", ",", ",", ".")

// number returns a value with the file's decimal mark.
func (f format) number(v value) string {
	if v.decimalComma != f.decimalComma {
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
		line = reader.AppendField(line, field, f.separator)
	}
	p.Out.Write(append(line, '\n'))
}

// recordValues writes a member for each value that is not blank.
func recordValues(j *draw.JSON, headings []string, values []value) {
	for i, v := range values {
		if v.Text != nil {
			j.Key(headings[i]).Object(func() { answer.RecordValue(j, v.Shown) })
		}
	}
}

// A table is the groups, or the summary: rows of texts followed by values. It is a draw.View.
type table struct {
	format                      format
	textHeadings, valueHeadings []string
	rows                        []tableRow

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
	for _, row := range t.rows {
		if ctx.Err() != nil {
			return
		}
		fields = fields[:0]
		for _, text := range row.texts {
			fields = append(fields, t.format.text(text))
		}
		for _, v := range row.values {
			fields = append(fields, t.format.number(v))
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
	for _, row := range t.rows {
		for i, v := range row.values {
			wholeWidths[i] = max(wholeWidths[i], v.wholeWidth())
		}
	}
	grid := [][]string{clean(slices.Concat(t.textHeadings, t.valueHeadings))}
	for _, row := range t.rows {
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
		for _, row := range t.rows {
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
	place := reader.Place{Line: 1}
	if j.file.Header != nil {
		place = j.file.Header.Place(0)
	}
	j.calculator.Show(ctx, placeIn(j.options.Name, place), t)
	return nil
}
