package eval

import (
	"context"
	"slices"

	"opcalc/eval/number"
	"opcalc/oppparse"
)

// A Column is what something is in each of many rows: blank, or a plain number in machine
// words. Any goroutine may use such a number. The two slices have one length.
type Column struct {
	Values []number.Value // those of blank rows mean nothing
	Blank  []bool
}

// Fill gives result what Value would in each of its rows, from a Column as long for each input.
// It is several times as fast for plain arithmetic. It reports false, and leaves the rows to
// Value, if one has a fault, a warning, or a result that a Column cannot hold.
func (f *Formula) Fill(ctx context.Context, result *Column, inputs ...*Column) bool {
	differs := func(c *Column) bool { return len(c.Values) != len(result.Blank) || len(c.Blank) != len(result.Blank) }
	if f.body == nil || len(inputs) != len(f.inputs) || differs(result) || slices.ContainsFunc(inputs, differs) {
		return false
	}
	clear(result.Blank)
	for _, input := range inputs {
		for row, blank := range input.Blank {
			if blank {
				result.Blank[row] = true
			}
		}
	}
	// Arithmetic is done a whole column at a time. Rows with a blank are left to the machine,
	// since it depends on the order of evaluation whether a fault comes before the blank.
	atOnce := f.isArithmetic()
	s := sweep{ctx: ctx, formula: f, inputs: inputs, skipped: result.Blank}
	if atOnce && !s.apply(f.body.root, result.Values) {
		return false
	}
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
		if err != nil || f.env.poll(len(f.body.code)) != nil {
			return false
		}
		result.Blank[row] = r == nil
		if r == nil {
			continue
		}
		if !r.IsPlain() || !r.Value.IsSmall() || r.warnings != nil {
			return false
		}
		result.Values[row] = r.Value
	}
	return true
}

// isArithmetic reports whether f only applies binary operators to inputs and to plain numbers.
func (f *Formula) isArithmetic() bool {
	const mostNodes = 200 // because a sweep recurses, and may need a column for each level
	t := f.body.tree
	for i, node := range t.Nodes {
		if !isBinary(node.Op) && (node.Op != oppparse.Operand || !f.isPlainOperand(i)) {
			return false
		}
	}
	return 1 < len(t.Nodes) && len(t.Nodes) <= mostNodes
}

func (f *Formula) isPlainOperand(i int) bool {
	t := f.body.tree
	if isPlainNumber(t.Token(i)) {
		return true
	}
	c := f.env.cell(t.Text(i))
	if c == nil {
		return false
	}
	return slices.Contains(f.inputs, c) || c.state == set && c.kind == nil && !c.assumed && !c.isShare
}

// A sweep evaluates an arithmetic formula one node at a time, for all the rows.
type sweep struct {
	ctx     context.Context
	formula *Formula
	inputs  []*Column
	skipped []bool // for each row
}

// operand returns the values of node i: one for each row, or just one if it is a constant.
// Those of an operator are put in room, which is made if it is nil.
func (s *sweep) operand(i int, room []number.Value) ([]number.Value, bool) {
	e, t := s.formula.env, s.formula.body.tree
	if t.Nodes[i].Op != oppparse.Operand {
		if room == nil {
			room = make([]number.Value, len(s.skipped))
		}
		return room, s.apply(i, room)
	}
	if token := t.Token(i); isPlainNumber(token) {
		value, err := e.Numbers.Parse(s.ctx, token.Numeral(t.Source))
		return []number.Value{value}, err == nil
	}
	c := e.cell(t.Text(i))
	if input := slices.Index(s.formula.inputs, c); input >= 0 {
		return s.inputs[input].Values, true
	}
	return []number.Value{c.value}, true
}

// apply gives results the values of the operator at node i, and reports whether it could.
func (s *sweep) apply(i int, results []number.Value) bool {
	numbers, t := &s.formula.env.Numbers, s.formula.body.tree
	left, ok := s.operand(t.Left(i), results)
	if !ok {
		return false
	}
	right, ok := s.operand(t.Right(i), nil)
	if !ok {
		return false
	}
	op := meanings[t.Nodes[i].Op].op
	numbers.Assumed = false
	var pair [2]number.Value
	for row, skipped := range s.skipped {
		if skipped {
			continue
		}
		pair[0], pair[1] = left[min(row, len(left)-1)], right[min(row, len(right)-1)]
		value, err := numbers.Apply(s.ctx, op, pair[:])
		if err != nil || !value.IsSmall() {
			return false
		}
		results[row] = value
	}
	return !numbers.Assumed
}
