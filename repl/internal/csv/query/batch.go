package query

import (
	"context"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/repl/internal/csv/reader"
)

// batchRows is so few that the columns of a batch stay in the processor's cache.
const batchRows = 256

// A batch does for some rows together what evaluateRow does for one. It has a column for each
// variable of the plan, and shares nothing with the plan that changes.
type batch struct {
	rows    int
	numbers number.Context // reads the cells

	cells    []cellColumn // are read as numbers
	counted  []cellColumn // are only counted
	formulas []formulaColumn
	terms    []*eval.Column // for each aggregate, what the rows bring to it
	columns  []*eval.Column // all of the above
}

// A cellColumn holds the cells of the file's column at index.
type cellColumn struct {
	*eval.Column
	index int
}

// A formulaColumn holds the values of a formula of the plan.
type formulaColumn struct {
	*eval.Column
	original *eval.Formula // a fork of the plan's, which is never evaluated
	formula  *eval.Formula // a fork of that
	inputs   []*eval.Column
}

// newBatch returns nil if the plan can be evaluated only row by row. That goes for one which
// uses row(), since a batch does not know how many rows come before its own.
func (j *Job) newBatch() *batch {
	if j.rowNumber != nil {
		return nil
	}
	b := &batch{numbers: j.numbers.Fork()}
	columnOf := map[*variable]*eval.Column{}
	for _, c := range j.cells {
		columnOf[&c.variable] = b.newColumn()
		b.cells = append(b.cells, cellColumn{columnOf[&c.variable], c.column})
	}
	for _, f := range j.formulas[perRow] {
		column := formulaColumn{Column: b.newColumn(), original: f.Fork()}
		if column.original == nil {
			return nil
		}
		for _, input := range f.inputs {
			column.inputs = append(column.inputs, columnOf[input])
		}
		columnOf[&f.variable] = column.Column
		b.formulas = append(b.formulas, column)
	}
	for _, a := range j.aggregates {
		column := columnOf[a.argument]
		if a.argument == nil {
			column = b.newColumn() // that of count() stays as it is made, with no blank
		}
		if a.counted >= 0 {
			b.counted = append(b.counted, cellColumn{column, a.counted})
		}
		b.terms = append(b.terms, column)
	}
	return b
}

func (b *batch) newColumn() *eval.Column {
	column := &eval.Column{Values: make([]number.Value, batchRows), Blank: make([]bool, batchRows)}
	b.columns = append(b.columns, column)
	return column
}

// prepare makes the formulas anew, and must be called by each goroutine that will compute. Small
// objects that are made together share cache lines, so formulas that one core had made for two
// batches would have the two cores that use them hold each other up.
func (b *batch) prepare() {
	for i := range b.formulas {
		c := &b.formulas[i]
		c.formula = c.original.Fork()
	}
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

// read adds the cells of a file's current row, and reports whether it could.
func (b *batch) read(ctx context.Context, file *reader.File) bool {
	row := b.rows
	for _, c := range b.cells {
		value, filled, err := file.Number(ctx, &b.numbers, c.index)
		if err != nil || !value.IsSmall() {
			return false
		}
		c.Values[row], c.Blank[row] = value, !filled
	}
	for _, c := range b.counted {
		filled, err := file.Filled(c.index)
		if err != nil {
			return false
		}
		c.Blank[row] = !filled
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
