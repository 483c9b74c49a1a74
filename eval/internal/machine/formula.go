package machine

import (
	"context"
	"slices"
	"time"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/shortcut"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Formula is an expression that one machine evaluates many times, with different values in
// some of its variables.
type Formula struct {
	Inputs []*names.Cell
	Now    time.Time // the present, for every run; if it is zero each reads the clock

	machine *Machine
	body    *routine
	columns [][]number.Value // room for Sweep, by the depth of its stack
}

// Prepare returns t, which must not change, as a Formula of the variables named.
func (m *Machine) Prepare(t *oppparse.Tree, inputs []string) *Formula {
	f := &Formula{machine: m, body: prepare(t, t.Root(), nil)}
	for _, name := range inputs {
		f.Inputs = append(f.Inputs, m.Names.MakeCell(name))
	}
	return f
}

// Run evaluates f with what its Inputs hold, and returns a value that is valid until the next
// call. That is nil if the evaluation comes to read an input that is blank.
func (f *Formula) Run(ctx context.Context) (*value.Value, *lexer.Error) {
	m := f.machine
	m.Begin(ctx)
	m.Values.SetNow(f.Now)
	m.statement.tree = f.body.tree
	failure := m.run(frame{routine: f.body})
	switch {
	case failure == nil:
		m.dropPercentage()
		return m.top(), nil
	case failure.Cause == names.ErrBlank:
		return nil, nil
	}
	return nil, fault.After(failure, m.Values.Numbers.Assumption)
}

// Sweep evaluates f one operation at a time, for all the rows that are not skipped. It is given
// a column of plain numbers for each input. It reports false if f is more than binary operators,
// or if a row has a fault or a result that is not in machine words.
func (f *Formula) Sweep(ctx context.Context, results []number.Value, inputs [][]number.Value, skipped []bool) bool {
	m := f.machine
	m.Begin(ctx)
	steps, ok := m.arithmetic(f.body, stepper{inputOf: func(in *instruction) int {
		return slices.Index(f.Inputs, in.cell) // which is noInput for any other
	}})
	if !ok || len(steps) == 1 || shortcut.ColumnSweep.Off() {
		return false
	}
	var stack [][]number.Value // a constant is a column of one
	for _, s := range steps {
		switch depth := len(stack) - 2; {
		case s.operands == 0 && s.input == noInput:
			stack = append(stack, []number.Value{s.constant})
		case s.operands == 0:
			stack = append(stack, inputs[s.input])
		case s.operands == 2:
			room := f.room(depth, results)
			if !m.sweep(s.op, room, stack[depth], stack[depth+1], skipped) {
				return false
			}
			stack = append(stack[:depth], room)
		default:
			return false
		}
	}
	return !m.Values.Numbers.Assumed
}

// room returns a column for the operand at a depth of the stack. The lowest is the results.
func (f *Formula) room(depth int, results []number.Value) []number.Value {
	if depth == 0 {
		return results
	}
	for len(f.columns) <= depth {
		f.columns = append(f.columns, nil)
	}
	f.columns[depth] = slices.Grow(f.columns[depth][:0], len(results))
	return f.columns[depth][:len(results)]
}

// sweep gives results the outcome of op in each row, and reports whether it could.
func (m *Machine) sweep(op number.Op, results, left, right []number.Value, skipped []bool) bool {
	numbers, ctx := m.Values.Numbers, m.Values.Ctx
	var pair [2]number.Value
	inWords := link.Columns[number.Value, number.Op]().Sweep(op, results, left, right, skipped)
	for row := inWords; row < len(skipped); row++ {
		if skipped[row] {
			continue
		}
		pair[0], pair[1] = left[min(row, len(left)-1)], right[min(row, len(right)-1)]
		n, err := numbers.Apply(ctx, op, pair[:])
		if err != nil || !n.IsSmall() {
			return false
		}
		results[row] = n
	}
	return true
}
