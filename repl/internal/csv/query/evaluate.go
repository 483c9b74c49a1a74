package query

import (
	"context"
	"fmt"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/repl/internal/csv/reader"
)

// evaluateRow reads the cells of the file's current row, and gives its formulas their values.
func (j *Job) evaluateRow(ctx context.Context, row *reader.Row, position int) error {
	if j.rowNumber != nil {
		j.rowNumber.value = &eval.Result{Value: number.Int(int64(position))}
	}
	for _, c := range j.cells {
		value, filled, err := j.file.Number(ctx, &j.numbers, c.column)
		if err != nil {
			return err
		}
		c.result.Value, c.value = value, &c.result
		if !filled {
			c.value = nil
		}
	}
	for _, f := range j.formulas[perRow] {
		if err := f.evaluate(ctx); err != nil {
			return f.statement.failure(err, f.within, j.inLine(row.Line))
		}
	}
	return nil
}

// inLine ends a message about a row's value.
func (j *Job) inLine(line int) string { return fmt.Sprintf(", in line %d of %s", line, j.options.Name) }

// evaluate gives f its value, from those that its inputs have now.
func (f *formula) evaluate(ctx context.Context) error {
	for i, input := range f.inputs {
		f.values[i] = input.value
	}
	var err error
	f.value, err = f.Value(ctx, f.values...)
	if f.value == nil {
		return err
	}
	for _, w := range f.value.Warnings() {
		if f.within != nil {
			w.Span = *f.within
		}
		f.statement.warn(w)
	}
	return nil
}

// hasTerm reports whether the current row, which has been evaluated, brings anything to an
// aggregate. If not, the row is counted among the aggregate's blanks.
func (j *Job) hasTerm(a *aggregate, row *reader.Row) (bool, error) {
	filled := a.argument == nil || a.argument.value != nil
	if a.counted >= 0 {
		var err error
		filled, err = j.file.Filled(a.counted)
		if err != nil {
			return false, err
		}
	}
	if !filled {
		j.leaveOut(a, row)
	}
	return filled, nil
}

func (j *Job) leaveOut(a *aggregate, row *reader.Row) {
	a.blanks++
	if a.blanks > 1 {
		return
	}
	column := a.counted
	for _, c := range j.cells {
		if c.value == nil && (column < 0 || &c.variable == a.argument) && a.counted < 0 {
			column = c.column
		}
	}
	a.firstBlank = j.file.Describe(row, column)
}
