package eval

import (
	"context"
	"slices"

	"opcalc/eval/internal/link"
	"opcalc/eval/number"
)

// A Column is what something is in each of many rows: blank, or a plain number in machine
// words. Any goroutine may use such a number. The two slices have one length.
//
// Deprecated: It serves the calculator's CSV driver. Use [Formula.Value].
type Column struct {
	Values []number.Value // those of blank rows mean nothing
	Blank  []bool
}

// Total returns the exact sum of the rows that are not blank, many times as fast as an Accumulator
// would. It reports false unless that and each of them is a decimal in machine words.
//
// Deprecated: See [Column].
func (c *Column) Total() (number.Value, bool) {
	if len(c.Values) != len(c.Blank) {
		return number.Value{}, false
	}
	return link.Columns[number.Value, number.Op]().Total(c.Values, c.Blank)
}

// Fill gives result what Value would in each of its rows, from a Column as long for each input.
// It is several times as fast for plain arithmetic. It reports false, and leaves the rows to
// Value, if one has a fault, a warning, or a result that a Column cannot hold.
//
// Deprecated: See [Column].
func (f *Formula) Fill(ctx context.Context, result *Column, inputs ...*Column) bool {
	differs := func(c *Column) bool { return len(c.Values) != len(result.Blank) || len(c.Blank) != len(result.Blank) }
	if f.prepared == nil || len(inputs) != len(f.names) || differs(result) || slices.ContainsFunc(inputs, differs) {
		return false
	}
	clear(result.Blank)
	columns := make([][]number.Value, len(inputs))
	for i, input := range inputs {
		columns[i] = input.Values
		for row, blank := range input.Blank {
			if blank {
				result.Blank[row] = true
			}
		}
	}
	// Arithmetic is done a whole column at a time. Rows with a blank are left to the machine,
	// since it depends on the order of evaluation whether a fault comes before the blank.
	atOnce := f.prepared.Sweep(ctx, result.Values, columns, result.Blank)
	return f.fillByRows(ctx, result, inputs, atOnce)
}

// fillByRows is Fill by the machine, for all the rows or only for those marked blank.
func (f *Formula) fillByRows(ctx context.Context, result *Column, inputs []*Column, onlyBlank bool) bool {
	cells, arguments := make([]Result, len(inputs)), make([]*Result, len(inputs))
	for row, blank := range result.Blank {
		if onlyBlank && !blank {
			continue
		}
		for i, input := range inputs {
			cells[i].Value, arguments[i] = input.Values[row], &cells[i]
			if input.Blank[row] {
				arguments[i] = nil
			}
		}
		r, err := f.Value(ctx, arguments...)
		if err != nil || f.env.machine.Values.Poll(len(f.tree.Nodes)) != nil {
			return false
		}
		result.Blank[row] = r == nil
		if r == nil {
			continue
		}
		if r.kind != nil || r.Assumed || !r.Value.IsSmall() || r.Warnings() != nil {
			return false
		}
		result.Values[row] = r.Value
	}
	return true
}
