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

	cells    []cellColumn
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

// A cellColumn is a rowColumn of the numbers in the table's column at index.
type cellColumn struct {
	rowColumn
	index int
	plain *cell.Plain // see evidence.Cells.Plain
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
		columnOf[v] = b.addVariable(v, columnOf, cells)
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
	switch source := v.source.(type) {
	case *cellValue:
		if !source.holdsDates(cells) {
			column := b.newColumn()
			b.cells = append(b.cells, cellColumn{rowColumn: rowColumn{column, v}, index: source.column})
			return column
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
	b.byRow = append(b.byRow, rowColumn{nil, v})
	return nil
}

func (b *batch) newColumn() *eval.Column {
	column := &eval.Column{Values: make([]number.Value, batchRows), Blank: make([]bool, batchRows)}
	b.columns = append(b.columns, column)
	return column
}

// enter goes on to the part whose cells these are.
func (b *batch) enter(cells *evidence.Cells) {
	for i := range b.cells {
		b.cells[i].plain = cells.Plain(b.cells[i].index)
	}
}

// clear makes room for batchRows new rows.
func (b *batch) clear() {
	b.rows = 0
	b.setLength(batchRows)
	for _, column := range b.cells {
		clear(column.Blank)
	}
}

func (b *batch) setLength(rows int) {
	for _, c := range b.columns {
		c.Values, c.Blank = c.Values[:rows], c.Blank[:rows]
	}
}

// read adds the cursor's row, and reports whether it could.
func (b *batch) read(ctx context.Context, j *Job, c *cursor) bool {
	for i := range b.cells {
		column := &b.cells[i]
		if plain := column.plain; plain != nil && plain.IsPlain {
			column.Values[b.rows] = number.Scaled(plain.Digits, -plain.Decimals)
			continue
		}
		if !c.cells.KnownNumber(c.row, column.index, &column.Values[b.rows]) && !column.read(ctx, c, b.rows) {
			return false
		}
	}
	for _, column := range b.byRow {
		if !column.read(ctx, c, b.rows) {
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

// read puts the value in the cursor's row at a place of the column, and reports whether it could.
func (column rowColumn) read(ctx context.Context, c *cursor, place int) bool {
	if c.need(ctx, column.variable) != nil {
		return false
	}
	switch value := column.variable.value; {
	case column.Column == nil:
	case value == nil:
		column.Blank[place] = true
	case value.IsPlain() && value.Value.IsSmall():
		column.Values[place], column.Blank[place] = value.Value, false
	default:
		return false
	}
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
