package value

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// A Table is the kind of a range that stands alone. It is only ever the result of a whole
// statement. What it leaves in ans is the value of its last row.
type Table struct {
	neverStored
	Variable   string
	Expression string // as it was written
	Rows       []Row  // at least one
}

// A Row is the value of a table's expression at one value of its variable.
type Row struct{ At, Value Value }

const tableRank rank = 950

// Tabled returns t as a value.
func Tabled(t *Table) Value { return Value{t.last().number, t} }

// TableOf returns the table that x is, or nil.
func TableOf(x Value) *Table {
	t, _ := x.kind.(*Table)
	return t
}

func (t *Table) last() Value { return t.Rows[len(t.Rows)-1].Value }

func (*Table) rank() rank { return tableRank }

func (*Table) noun() string { return "table" }

func (t *Table) stored() Kind { return t.last().Stored().kind }

func (*Table) apply(*Context, number.Op, []Value) (Value, error) {
	return Value{}, fault.Math("a table has many values, so it cannot be an operand", "")
}

// show writes a line for each value.
func (t *Table) show(c *Context, dst []byte, _ Value) (Shown, error) {
	all := Shown{Text: dst, Exact: true}
	for i, row := range t.Rows {
		if err := c.Poll(1); err != nil {
			return Shown{}, err
		}
		if i > 0 {
			all.Text = append(all.Text, '\n')
		}
		shown, err := c.Show(all.Text, row.Value)
		if err != nil {
			return Shown{}, err
		}
		if err := CheckDigits(len(shown.Text) - len(dst)); err != nil {
			return Shown{}, err
		}
		all.Text, all.Exact = shown.Text, all.Exact && shown.Exact
	}
	return all, nil
}
