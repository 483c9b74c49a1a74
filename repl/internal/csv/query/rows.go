package query

import (
	"context"
	"slices"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/csv/reader"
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

	format   format
	header   []string // to be written before the next row, unless it is nil
	row      *reader.Row
	position int
	values   []value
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
	out := &rowOutput{layout: slices.Repeat([]int{ownCell}, len(j.file.Columns))}
	var header []string
	for i := range j.file.Columns {
		if j.file.Header != nil {
			header = append(header, j.file.Header.Field(i))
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
	if j.file.Header != nil {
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
	out.values = make([]value, len(out.statements))
	room := make([][]byte, len(out.statements))
	place := placeIn(j.options.Name, reader.Place{})
	if j.options.RowsAreSeen {
		j.options.Progress = nil
	}
	progress := j.newProgress()
	err := progress.eachRow(ctx, j.file, func(row *reader.Row) error {
		if err := j.evaluateRow(ctx, row, progress.rows); err != nil {
			return err
		}
		for i, s := range out.statements {
			shown, err := s.show(ctx, room[i][:0])
			if err != nil {
				return s.failure(err, nil, j.inLine(row.Line))
			}
			out.values[i] = value{shown, s.env.Numbers.DecimalComma}
			room[i] = shown.Text
		}
		if j.calculator.State.Warnings == state.WarningsFail {
			// A row that has drawn a warning is then at fault, and must not be written.
			if err := j.reportWarnings(ctx); err != nil {
				return err
			}
		}
		out.row, out.position = row, progress.rows
		place.Line.Number, place.Line.Text = row.Line, row.Text
		j.calculator.Show(ctx, place, out)
		if j.calculator.Failed() {
			return errReported
		}
		return nil
	})
	if err != nil {
		return err
	}
	return j.reportWarnings(ctx)
}

// Text writes the current row, and before the first one the header.
func (out *rowOutput) Text(_ context.Context, p *draw.Page) {
	if out.bare {
		p.Out.Write(out.values[0].Text)
		p.Out.WriteByte('\n')
		return
	}
	if out.header != nil {
		for _, heading := range out.header {
			out.fields = append(out.fields, out.format.text(heading))
		}
		out.format.writeLine(p, out.fields)
		out.header = nil
	}
	out.fields = out.fields[:0]
	for i, source := range out.layout {
		if source == ownCell {
			out.fields = append(out.fields, out.format.text(out.row.Field(i)))
		} else {
			out.fields = append(out.fields, out.format.number(out.values[source]))
		}
	}
	out.format.writeLine(p, out.fields)
}

// JSON writes the number of the current row and its values.
func (out *rowOutput) JSON(_ context.Context, j *draw.JSON) {
	j.Key("row").Int(out.position)
	if !out.bare {
		j.Key("values").Object(func() { recordValues(j, out.headings, out.values) })
	} else if out.values[0].Text != nil {
		answer.RecordValue(j, out.values[0].Shown)
	}
}
