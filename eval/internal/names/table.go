// Package names says what a name means: one of the user's variables or functions, a
// built-in, or a unit. It evaluates nothing.
package names

import (
	"maps"
	"slices"
	"strings"

	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/oppparse"
)

// A Table holds what a session has defined. Variables and functions have separate names,
// and both hide built-ins that are spelled exactly alike. The zero Table is empty. One that
// is in use is copied only by Clone.
type Table struct {
	variables map[string]*Cell
	functions map[string]*Function // nil after a failed definition
	ans       Cell
	changes   uint64 // see Epoch
	journal   []change
	units     *units.Set
}

// A Function is one that the user has defined. It never changes.
type Function struct {
	Name       string
	Parameters []string
	// Definition is the whole statement. The body is the right side of its root.
	Definition *oppparse.Tree
}

// Scope returns the body of f, with its parameters.
func (f *Function) Scope() Scope { return Scope{f.Definition, f.Definition.Body(), f.Parameters} }

// Epoch grows whenever a name may have changed its meaning, but not when a variable merely
// changes its value. It is never 0.
func (t *Table) Epoch() uint64 { return t.changes + 1 }

// Count returns how many variables and functions the user has.
func (t *Table) Count() int { return len(t.variables) + len(t.functions) }

// Clone returns a Table with the same definitions, which can be changed without changing t.
func (t *Table) Clone() Table {
	clone := Table{ans: Cell{Variable: t.ans.Variable}, functions: maps.Clone(t.functions), units: t.units}
	for name, c := range t.variables {
		clone.Store(name, c.Variable)
	}
	return clone
}

// WithholdUnshareable takes away the values that goroutines cannot share. Their names stay
// taken, so that statements are read as before.
func (t *Table) WithholdUnshareable() {
	withhold := func(c *Cell) {
		if !value.IsNumber(c.Value) || !c.Value.IsShareable() {
			c.Variable = Variable{State: Failed}
		}
	}
	withhold(&t.ans)
	for _, c := range t.variables {
		withhold(c)
	}
}

// Unset removes the variable and the function of that name, and reports whether there was either.
func (t *Table) Unset(name string) bool {
	existed := t.IsTaken(name)
	delete(t.functions, name)
	t.changes++
	t.Store(name, Variable{})
	return existed
}

// IsTaken reports whether the user has a variable or a function of that name.
func (t *Table) IsTaken(name string) bool { return t.HasFunction(name) || t.HasVariable(name) }

// Define records the function that a statement defines, and returns its name.
func (t *Table) Define(definition *oppparse.Tree) string {
	definition = definition.Clone()
	head := definition.Left(definition.Root())
	f := &Function{Name: definition.Text(head), Definition: definition}
	for _, parameter := range definition.Children(head) {
		f.Parameters = append(f.Parameters, definition.Text(parameter))
	}
	t.setFunction(f.Name, f)
	return f.Name
}

// FailDefinition records that the definition of a function has failed.
func (t *Table) FailDefinition(name string) { t.setFunction(strings.Clone(name), nil) }

func (t *Table) setFunction(name string, f *Function) {
	if t.functions == nil {
		t.functions = map[string]*Function{}
	}
	t.functions[name] = f
	t.changes++
}

// Function returns the user's function of that name, or nil.
func (t *Table) Function(name string) *Function { return t.functions[name] }

// HasFunction reports whether the user has a function of that name, even one whose
// definition failed.
func (t *Table) HasFunction(name string) bool {
	_, has := t.functions[name]
	return has
}

// Functions returns the user's functions in order of name.
func (t *Table) Functions() []*Function {
	var all []*Function
	for _, name := range slices.Sorted(maps.Keys(t.functions)) {
		if f := t.functions[name]; f != nil {
			all = append(all, f)
		}
	}
	return all
}
