package eval

import (
	"cmp"
	"context"
	"iter"

	"opcalc/eval/number"
)

// A table is the kind of a range that stands alone. It is only ever the result of a whole
// statement. Its number is that of its last row, which is also what it leaves in Ans.
type table struct {
	variable, expression string
	rows                 []row
}

type row struct{ at, value operand }

func (e *Env) tabulate(l *loop) (operand, error) {
	g, _, err := l.grid(maxKept)
	if err != nil {
		return operand{}, err
	}
	if g.count == 0 {
		return operand{}, l.emptyRange()
	}
	t := &table{variable: l.name(), expression: l.tree.Span(l.Body).In(l.tree.Source), rows: make([]row, g.count)}
	e.ranges.keeping = min(g.count, shortRange)
	term := l.terms(g)
	for k := range g.count {
		t.rows[k].at, t.rows[k].value, err = term(k)
		if err != nil {
			return operand{}, err
		}
	}
	return operand{t.last().value, t}, nil
}

func (t *table) last() operand { return t.rows[len(t.rows)-1].value }

func (*table) rank() rank { return unknownRank }

func (t *table) stored() kind { return t.last().stored().kind }

func (*table) apply(*Env, number.Op, []operand) (operand, error) {
	return operand{}, mathError("a table has many values, so it cannot be an operand", "")
}

// show writes a line for each value.
func (t *table) show(e *Env, dst []byte, _ number.Value) (Shown, error) {
	all := Shown{Text: dst, Exact: true}
	for i, r := range t.rows {
		if err := e.poll(1); err != nil {
			return Shown{}, err
		}
		if i > 0 {
			all.Text = append(all.Text, '\n')
		}
		shown, err := e.show(all.Text, r.value)
		if err != nil {
			return Shown{}, err
		}
		all.Text, all.Exact = shown.Text, all.Exact && shown.Exact
	}
	return all, nil
}

// accumulateRows is Accumulate for each value of a table.
func (e *Env) accumulateRows(ctx context.Context, total *Result, t Table) error {
	sum := *total
	for _, value := range t.Rows {
		if err := cmp.Or(ctx.Err(), e.Accumulate(ctx, &sum, value)); err != nil {
			return err
		}
	}
	*total = sum
	return nil
}

// A Table is the result of a range that stands alone.
type Table struct {
	Variable   string
	Expression string // as it was written

	// Rows yields the value of the variable, and that of the expression, in the form that Show takes.
	Rows iter.Seq2[*Result, *Result]
}

// Count returns how many values r has: its rows if it is a table, and otherwise 1.
func (r *Result) Count() int {
	if t, ok := r.kind.(*table); ok {
		return len(t.rows)
	}
	return 1
}

// Table returns the rows of r, if it has any. Show writes their values, a line for each.
func (r *Result) Table() (Table, bool) {
	t, ok := r.kind.(*table)
	if !ok {
		return Table{}, false
	}
	rows := func(yield func(at, value *Result) bool) {
		for _, row := range t.rows {
			at, value := *r, *r
			at.Value, at.kind = row.at.value, row.at.kind
			value.Value, value.kind = row.value.value, row.value.kind
			more := yield(&at, &value)
			// What Show has warned of belongs to the whole statement.
			for _, w := range value.Warnings() {
				r.warn(w)
			}
			if !more {
				return
			}
		}
	}
	return Table{t.variable, t.expression, rows}, true
}
