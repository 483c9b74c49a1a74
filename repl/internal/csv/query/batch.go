package query

import (
	"context"
	"slices"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
)

// batchRows is so few that the columns of a batch stay in the processor's cache.
const batchRows = 256

// A batch computes the terms that some rows bring to the aggregates. A formula of numbers
// is computed for all of them together, and anything else row by row.
type batch struct {
	rows int

	byRow    []rowColumn
	counted  []countedColumn
	formulas []formulaColumn
	terms    []*eval.Column // for each aggregate
	columns  []*eval.Column // all of the above
}

// A rowColumn holds the values of a variable that is read row by row. Its Column is nil if
// only other such variables use them.
type rowColumn struct {
	*eval.Column
	variable *variable
}

// A countedColumn says which cells of the table's column at index are empty.
type countedColumn struct {
	*eval.Column
	index int
}

// A formulaColumn holds the values of a formula whose inputs have columns.
type formulaColumn struct {
	*eval.Column
	formula *eval.Formula
	inputs  []*eval.Column
}

// newBatch returns the batch of a helper's plan.
func newBatch(p *rowPlan, aggregates []*aggregate, cells *evidence.Cells) *batch {
	b := &batch{}
	columnOf := map[*variable]*eval.Column{}
	for _, v := range p.needs {
		column := b.addVariable(v, columnOf, cells)
		columnOf[v] = column
	}
	for i, a := range aggregates {
		column := columnOf[p.arguments[i]]
		if column == nil {
			column = b.newColumn() // that of count() stays as it is made, with no blank
		}
		if argument := p.arguments[i]; argument != nil && columnOf[argument] == nil {
			b.byRow = append(b.byRow, rowColumn{column, argument})
		}
		if a.counted >= 0 {
			b.counted = append(b.counted, countedColumn{column, a.counted})
		}
		b.terms = append(b.terms, column)
	}
	return b
}

// addVariable plans how v gets its values, and returns their column if it is sure to hold numbers.
func (b *batch) addVariable(v *variable, columnOf map[*variable]*eval.Column, cells *evidence.Cells) *eval.Column {
	var column *eval.Column
	switch source := v.source.(type) {
	case *cellValue:
		if cells.Holds(source.column) != cell.Date {
			column = b.newColumn()
		}
	case *formula:
		filled := formulaColumn{formula: source.Formula}
		for _, input := range source.inputs {
			filled.inputs = append(filled.inputs, columnOf[input])
		}
		if !slices.Contains(filled.inputs, nil) {
			filled.Column = b.newColumn()
			b.formulas = append(b.formulas, filled)
			return filled.Column
		}
	}
	b.byRow = append(b.byRow, rowColumn{column, v})
	return column
}

func (b *batch) newColumn() *eval.Column {
	column := &eval.Column{Values: make([]number.Value, batchRows), Blank: make([]bool, batchRows)}
	b.columns = append(b.columns, column)
	return column
}

// clear makes room for batchRows new rows.
func (b *batch) clear() {
	b.rows = 0
	b.setLength(batchRows)
}

func (b *batch) setLength(rows int) {
	for _, c := range b.columns {
		c.Values, c.Blank = c.Values[:rows], c.Blank[:rows]
	}
}

// read adds the cursor's row, and reports whether it could.
func (b *batch) read(ctx context.Context, j *Job, c *cursor) bool {
	for _, column := range b.byRow {
		if c.need(ctx, column.variable) != nil {
			return false
		}
		switch value := column.variable.value; {
		case column.Column == nil:
		case value == nil:
			column.Blank[b.rows] = true
		case value.IsPlain() && value.Value.IsSmall():
			column.Values[b.rows], column.Blank[b.rows] = value.Value, false
		default:
			return false
		}
	}
	for _, column := range b.counted {
		filled, err := j.isFilled(c, nil, column.index)
		if err != nil {
			return false
		}
		column.Blank[b.rows] = !filled
	}
	b.rows++
	return true
}

// compute gives the terms their values in the rows that have been read, and reports whether it could.
func (b *batch) compute(ctx context.Context) bool {
	b.setLength(b.rows)
	for _, c := range b.formulas {
		if !c.formula.Fill(ctx, c.Column, c.inputs...) {
			return false
		}
	}
	return true
}
