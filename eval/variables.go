package eval

import (
	"maps"
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// Ans is the name of the last result. "_" is another.
const Ans = "ans"

func isAns(name string) bool { return name == Ans || name == "_" }

type state uint8

const (
	unset state = iota
	set
	failed // its last assignment failed; this also keeps a built-in from standing in
	blank  // an input of a Formula that has no value this time
)

type variable struct {
	operand
	assumed    bool
	assumption *number.Assumption // nil unless the mark comes with a warning
	isShare    bool               // it was given a percentage; see checkShare
	state      state
}

func (v *variable) hold(r *Result) {
	v.value, v.kind, v.state = r.Value, r.kind, set
	v.assumed, v.assumption = r.Assumed, r.assumption
	v.isShare = false
	if r.kind != nil {
		v.kind = r.kind.stored()
	}
}

// A cell is where a variable lives. Instructions point at it, so it stays in place
// for as long as its name is defined.
type cell struct {
	variable
	changed bool // the journal has its value from before this statement
}

// A change is an entry of the journal, by which a statement is undone.
type change struct {
	name string
	cell *cell
	old  variable
}

// cell returns the cell of a name, or nil if the user has not defined it.
func (e *Env) cell(name string) *cell {
	if isAns(name) {
		return &e.ans
	}
	return e.variables[name]
}

// makeCell returns the cell of a name, which it defines if need be.
func (e *Env) makeCell(name string) *cell {
	if c := e.cell(name); c != nil {
		return c
	}
	if e.variables == nil {
		e.variables = map[string]*cell{}
	}
	c := &cell{}
	// The name may be a slice of a large buffer, which a key would keep alive.
	e.variables[strings.Clone(name)] = c
	e.epoch++
	return c
}

func (e *Env) load(name string) variable {
	if c := e.cell(name); c != nil {
		return c.variable
	}
	return variable{}
}

func (e *Env) store(name string, v variable) {
	if v.state == unset && !isAns(name) {
		delete(e.variables, name)
		e.epoch++
		return
	}
	e.makeCell(name).variable = v
}

// change is store within a statement, which Undo can take back.
func (e *Env) change(name string, v variable) {
	c := e.makeCell(name)
	if !c.changed {
		if c.state == unset {
			name = strings.Clone(name) // Undo may be called after the line's buffer is reused
		}
		e.journal = append(e.journal, change{name, c, c.variable})
		c.changed = true
	}
	c.variable = v
}

// Undo takes back the assignments of the last statement that was run. It must be
// called before any other change to the Env.
func (e *Env) Undo() {
	for _, change := range e.journal {
		change.cell.variable = change.old
		if change.old.state == unset {
			e.store(change.name, change.old)
		}
	}
	e.forgetChanges()
}

func (e *Env) forgetChanges() {
	for i := range e.journal {
		e.journal[i].cell.changed = false
		e.journal[i] = change{}
	}
	e.journal = e.journal[:0]
}

// Set gives a variable a value. It fails if name could not be written in a statement.
func (e *Env) Set(name string, value number.Value) error {
	if !lexer.IsName(name) {
		return nameError("'"+lexer.Excerpt(name)+"' cannot be the name of a variable", "")
	}
	e.SetResult(name, &Result{Value: value})
	return nil
}

// SetResult gives a variable the value of r, whatever its kind.
func (e *Env) SetResult(name string, r *Result) { e.makeCell(name).hold(r) }

// SetAns makes r the last result.
func (e *Env) SetAns(r *Result) { e.ans.hold(r) }

// HasVariable reports whether the user has a variable of that name, even one whose
// assignment failed.
func (e *Env) HasVariable(name string) bool { return e.load(name).state != unset }

// Variable returns what Variables lists under that name.
func (e *Env) Variable(name string) (Result, bool) {
	var v variable
	if name != "_" {
		v = e.load(name)
	}
	r := Result{Name: name, Value: v.value, Assumed: v.assumed, kind: v.kind, assumption: v.assumption}
	return r, v.state == set
}

// Variables returns the variables in order of name, and then Ans if it is set.
func (e *Env) Variables() []Result {
	var all []Result
	for _, name := range append(slices.Sorted(maps.Keys(e.variables)), Ans) {
		if v, ok := e.Variable(name); ok {
			all = append(all, v)
		}
	}
	return all
}
