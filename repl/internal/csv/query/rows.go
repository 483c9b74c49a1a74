package query

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// A rowOutput is what is written for each row of the file. It is a draw.View of the current row.
type rowOutput struct {
	statements []*statement
	headings   []string // of the statements
	// layout has, for each field of the output, the index of a statement, or ownCell.
	layout []int
	// bare says that there is one expression, whose values are written as any results are.
	bare bool
	// width is how many of the file's own columns are written, or 0.
	width int

	format   format
	header   []string         // to be written before the next row, unless it is nil
	place    answer.Statement // the current row as that of an answer
	row      *record.Row
	position int
	values   []value
	filled   []bool   // for each statement, whether any row has given it a value
	fields   []string // room for those of one row
}

// ownCell stands for the cell that the file has in the same place.
const ownCell = -1

// rowExpressions lays out the values of the expressions alone.
func (j *Job) rowExpressions() *rowOutput {
	out := &rowOutput{}
	for _, s := range j.statementsAt(perRow) {
		if s.name == "" {
			out.layout = append(out.layout, out.add(s))
		}
	}
	out.header, out.bare = out.headings, len(out.statements) == 1
	return out
}

// fileWithNewColumns lays out the file's own columns, and then one for each name that was
// assigned. A name that is already a column's puts its values in that column.
func (j *Job) fileWithNewColumns() *rowOutput {
	width := j.columns.InUse
	out := &rowOutput{layout: slices.Repeat([]int{ownCell}, width), width: width}
	var header []string
	if j.header() != nil {
		for i := range width {
			header = append(header, j.header().Field(i))
		}
	}
	for _, s := range j.statements {
		if i := slices.Index(out.headings, s.name); i >= 0 {
			out.statements[i] = s
		} else if columns := j.columnsNamed(s.name); len(columns) == 1 {
			out.layout[columns[0]] = out.add(s)
		} else {
			out.layout = append(out.layout, out.add(s))
			header = append(header, s.name)
		}
	}
	if j.header() != nil {
		out.header = header
	}
	return out
}

func (out *rowOutput) add(s *statement) (index int) {
	out.statements = append(out.statements, s)
	out.headings = append(out.headings, s.label())
	return len(out.statements) - 1
}

// writeRows writes each row as soon as it has been read.
func (j *Job) writeRows(ctx context.Context, out *rowOutput) error {
	if err := j.reportWarnings(ctx); err != nil {
		return err
	}
	if !out.bare {
		out.format = j.format()
	}
	out.values, out.filled = make([]value, len(out.statements)), make([]bool, len(out.statements))
	out.place = placeIn(record.Place{})
	if j.options.RowsAreSeen {
		j.options.Progress = nil
	}
	if err := j.newScan(func(ctx context.Context) error { return j.writeRow(ctx, out) }).run(ctx); err != nil {
		return err
	}
	for i, s := range out.statements {
		if _, isFormula := s.value.source.(*formula); isFormula && j.kept > 0 && !out.filled[i] {
			s.warn(lexer.Warning{Span: s.Span(), Topic: "empty", Hint: emptyHint,
				Message: "empty cells have left this without a value in every row"})
		}
	}
	if err := j.reportWarnings(ctx); err != nil {
		return err
	}
	if j.kept == 0 && !out.bare && out.header != nil {
		j.calculator.Show(ctx, j.firstLine(), headerAlone{out})
	}
	return nil
}

// writeRow writes the driver's row.
func (j *Job) writeRow(ctx context.Context, out *rowOutput) error {
	c := &j.cursor
	for i, s := range out.statements {
		var err error
		if out.values[i], err = s.show(ctx, out.values[i].Text[:0]); err != nil {
			return s.failure(err, nil, c.inLine())
		}
		out.filled[i] = out.filled[i] || out.values[i].isFilled
	}
	if out.width > 0 && c.row.File != out.place.Line.File && out.row != nil {
		j.doubtMarks(out.format)
	}
	if j.calculator.State.Warnings == state.WarningsFail {
		// A row that has drawn a warning is then at fault, and must not be written.
		if err := j.reportWarnings(ctx); err != nil {
			return err
		}
	}
	out.row, out.position = c.row, c.position
	out.place.Line.File, out.place.Line.Number, out.place.Line.Text = c.row.File, c.row.Line, c.row.Text
	j.calculator.Show(ctx, out.place, out)
	if j.calculator.Failed() {
		return errReported
	}
	return nil
}

// doubtMarks warns if the cells of a later file are copied into an output with the other decimal mark.
func (j *Job) doubtMarks(f format) {
	if c := &j.cursor; c.cells.HasDecimalComma() != f.decimalComma {
		j.doubts.Add(record.Doubt{Place: c.row.Place(0), Topic: "mark",
			Message: "this file's cells are copied as they are, though its decimal mark may not be the output's",
			Hint:    "run each file apart, or name the mark of all with --decimal-mark"})
	}
}

// A headerAlone is the output of a table of which --where has kept no row.
type headerAlone struct{ out *rowOutput }

func (h headerAlone) Text(_ context.Context, p *draw.Page) { h.out.writeHeader(p) }

func (headerAlone) JSON(_ context.Context, j *draw.JSON) { j.Key("rows").Array(func() {}) }

func (out *rowOutput) writeHeader(p *draw.Page) {
	for _, heading := range out.header {
		out.fields = append(out.fields, out.format.text(heading))
	}
	out.format.writeLine(p, out.fields)
	out.header = nil
}

// Text writes the current row, and before the first one the header.
func (out *rowOutput) Text(_ context.Context, p *draw.Page) {
	if out.bare {
		p.Out.Write(out.values[0].Text)
		p.Out.WriteByte('\n')
		return
	}
	if out.header != nil {
		out.writeHeader(p)
	}
	out.fields = out.fields[:0]
	for i, source := range out.layout {
		if source == ownCell {
			out.fields = append(out.fields, out.format.text(out.row.Field(i)))
		} else {
			out.fields = append(out.fields, out.format.value(out.values[source]))
		}
	}
	// A cell under no heading, which the first rows did not have, stays at the end of its row.
	for i := out.width; out.width > 0 && i < len(out.row.Fields) && i < out.row.Extent(); i++ {
		out.fields = append(out.fields, out.format.text(out.row.Fields[i]))
	}
	out.format.writeLine(p, out.fields)
}

// JSON writes the number of the current row and its values.
func (out *rowOutput) JSON(_ context.Context, j *draw.JSON) {
	j.Key("row").Int(out.position)
	if !out.bare {
		j.Key("values").Object(func() { recordValues(j, out.headings, out.values) })
	} else if out.values[0].isFilled {
		answer.RecordValue(j, out.values[0].Shown)
	}
}
