package columns

import (
	"context"

	"opcalc/eval/number"
	"opcalc/repl/internal/csvfile"
)

// A cellValue is a cell that has been read as a number.
type cellValue struct {
	number number.Value
	filled bool
}

// A cellReader reads the cells that a plan needs from the file's current row. It shares no
// memory with the plan, so that the two can be used by different goroutines.
type cellReader struct {
	file    *csvfile.File
	numbers number.Context
	columns []int // of the plan's cells
	counted []int // of the aggregates that count a column as it stands
}

func (j *Job) newCellReader() *cellReader {
	r := &cellReader{file: j.file, numbers: j.calculator.State.Env.Numbers.Fork()}
	for _, c := range j.cells {
		r.columns = append(r.columns, c.column)
	}
	for _, a := range j.aggregates {
		if a.counted >= 0 {
			r.counted = append(r.counted, a.counted)
		}
	}
	return r
}

// appendNumbers appends a value for each of the plan's cells.
func (r *cellReader) appendNumbers(ctx context.Context, cells []cellValue) ([]cellValue, error) {
	for _, column := range r.columns {
		value, filled, err := r.file.Number(ctx, &r.numbers, column)
		if err != nil {
			return cells, err
		}
		// A whole cellValue would be copied through the stack, which is much slower than its fields.
		cells = append(cells, cellValue{})
		cell := &cells[len(cells)-1]
		cell.number, cell.filled = value, filled
	}
	return cells, nil
}

// appendCounted appends, for each aggregate that counts a column, whether its cell is filled.
func (r *cellReader) appendCounted(counted []bool) ([]bool, error) {
	for _, column := range r.counted {
		filled, err := r.file.Filled(column)
		if err != nil {
			return counted, err
		}
		counted = append(counted, filled)
	}
	return counted, nil
}
