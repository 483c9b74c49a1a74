package eval

import (
	"iter"

	"opcalc/eval/internal/value"
)

// A Table is the result of a range that stands alone.
//
// Deprecated: It serves the calculator's writers. Use [Answer.Rows].
type Table struct {
	Variable   string
	Expression string // as it was written

	// Rows yields the value of the variable, and that of the expression, in the form that Show takes.
	Rows iter.Seq2[*Result, *Result]
}

// Count returns how many values r has: 1, or the single values in a table or a list.
//
// Deprecated: It serves the calculator's totals. Use [Answer.Rows].
func (r *Result) Count() int {
	if r.kind == nil || value.IsNumber(r.value()) {
		return 1
	}
	return value.CountSingles(r.value())
}

// Table returns the rows of r, if it has any. Show writes their values, a line for each.
//
// Deprecated: It serves the calculator's writers. Use [Answer.Rows].
func (r *Result) Table() (Table, bool) {
	t, ok := r.kind.(*value.Table)
	if !ok {
		return Table{}, false
	}
	rows := func(yield func(at, value *Result) bool) {
		ofRows := *r
		ofRows.tableText = new(int)
		for _, row := range t.Rows {
			at, y := ofRows, ofRows
			at.setValue(row.At)
			y.setValue(row.Value)
			more := yield(&at, &y)
			// What Show has warned of belongs to the whole statement.
			for _, w := range y.Warnings() {
				r.warnings.Add(w)
			}
			if !more {
				return
			}
		}
	}
	return Table{t.Variable, t.Expression, rows}, true
}
