package names

import (
	"maps"
	"slices"
	"strings"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// Ans is the name of the last result. "_" is another.
const Ans = "ans"

func isAns(name string) bool { return name == Ans || name == "_" }

// A State says whether a variable has a value.
type State uint8

// The states of a variable.
const (
	Unset State = iota
	Set
	Failed // its last assignment failed; this also keeps a built-in from standing in
	Blank  // an input of a formula that has no value this time
)

// A Variable is what a name holds. The zero Variable is unset.
type Variable struct {
	Value      value.Value
	Assumption *number.Assumption // nil unless Assumed comes with a warning
	Assumed    bool
	IsShare    bool // it was given a percentage, which it holds as a plain number
	State      State
}

// A Cell is where a variable lives. Instructions point at it, so it stays in place for as
// long as its name is defined.
type Cell struct {
	Variable
	changed bool // the journal has its value from before this statement
}

// A change is an entry of the journal, by which a statement is undone.
type change struct {
	name string
	cell *Cell
	old  Variable
}

// AnsCell returns the cell of the last result.
func (t *Table) AnsCell() *Cell { return &t.ans }

// Cell returns the cell of a name, or nil if the user has not defined it.
func (t *Table) Cell(name string) *Cell {
	if isAns(name) {
		return &t.ans
	}
	return t.variables[name]
}

// MakeCell returns the cell of a name, which it defines if need be.
func (t *Table) MakeCell(name string) *Cell {
	if c := t.Cell(name); c != nil {
		return c
	}
	if t.variables == nil {
		t.variables = map[string]*Cell{}
	}
	c := &Cell{}
	// The name may be a slice of a large buffer, which a key would keep alive.
	t.variables[strings.Clone(name)] = c
	t.changes++
	return c
}

// Load returns the variable of that name.
func (t *Table) Load(name string) Variable {
	if c := t.Cell(name); c != nil {
		return c.Variable
	}
	return Variable{}
}

// Read is Load for a name in an expression, where "ANS" is the last result too.
func (t *Table) Read(name string) Variable {
	if b := FindBuiltin(name); b != nil && b.Name == Ans && t.Cell(name) == nil {
		name = Ans
	}
	return t.Load(name)
}

// HasVariable reports whether the user has a variable of that name, even one whose
// assignment failed.
func (t *Table) HasVariable(name string) bool {
	c := t.Cell(name)
	return c != nil && c.State != Unset
}

// VariableNames returns the names of the variables that have values, in order, and then Ans
// if it has one.
func (t *Table) VariableNames() []string {
	all := append(slices.Sorted(maps.Keys(t.variables)), Ans)
	return slices.DeleteFunc(all, func(name string) bool { return t.Load(name).State != Set })
}

// Store sets a variable, or removes it if v is unset.
func (t *Table) Store(name string, v Variable) {
	if v.State == Unset && !isAns(name) {
		delete(t.variables, name)
		t.changes++
		return
	}
	t.MakeCell(name).Variable = v
}

// Change returns the cell of a name for a statement to assign to, in a way that Undo can take back.
func (t *Table) Change(name string) *Cell {
	c := t.MakeCell(name)
	if !c.changed {
		if c.State == Unset {
			name = strings.Clone(name) // Undo may be called after the line's buffer is reused
		}
		t.journal = append(t.journal, change{name, c, c.Variable})
		c.changed = true
	}
	return c
}

// Undo takes back the changes since the last Commit.
func (t *Table) Undo() {
	for _, change := range t.journal {
		change.cell.Variable = change.old
		if change.old.State == Unset {
			t.Store(change.name, change.old)
		}
	}
	t.Commit()
}

// Commit makes the changes so far last.
func (t *Table) Commit() {
	for i := range t.journal {
		t.journal[i].cell.changed = false
		t.journal[i] = change{}
	}
	t.journal = t.journal[:0]
}
