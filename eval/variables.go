package eval

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/save"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// Ans is the name of the last result. "_" is another.
const Ans = names.Ans

// Today is the name of the present date, in the local time zone.
const Today = "today"

// Set gives a variable a value. It fails if name could not be written in a statement.
func (e *Env) Set(name string, value number.Value) error {
	if !lexer.IsName(name) {
		return fault.Name("'"+lexer.Excerpt(name)+"' cannot be the name of a variable", "")
	}
	e.SetResult(name, &Result{Value: value})
	return nil
}

// SetResult gives a variable the value of r, whatever its kind.
func (e *Env) SetResult(name string, r *Result) { r.storeIn(e.machine.Names.MakeCell(name)) }

// SetAns makes r the last result.
func (e *Env) SetAns(r *Result) { r.storeIn(e.machine.Names.AnsCell()) }

// Unset removes the variable and the function of that name, and reports whether
// there was either.
func (e *Env) Unset(name string) bool { return e.machine.Names.Unset(name) }

// Invalidate records that the assignment of a variable, or the definition of a
// function, has failed. Until it is given anew, using it is an error.
//
// Deprecated: It serves the calculator's scripts, which go on after a fault.
func (e *Env) Invalidate(name string, function bool) {
	if function {
		e.machine.Names.FailDefinition(name)
	} else {
		e.machine.Names.Store(name, names.Variable{State: names.Failed})
	}
}

// HasVariable reports whether the user has a variable of that name, even one whose
// assignment failed.
func (e *Env) HasVariable(name string) bool { return e.machine.Names.HasVariable(name) }

// Variable returns what Variables lists under that name.
func (e *Env) Variable(name string) (Result, bool) {
	var v names.Variable
	if name != "_" {
		v = e.machine.Names.Load(name)
	}
	r := resultOf(v.Value, v.Assumed, v.Assumption)
	r.Name = name
	return r, v.State == names.Set
}

// Variables returns the variables in order of name, and then Ans if it is set.
func (e *Env) Variables() []Result {
	var all []Result
	for _, name := range e.machine.Names.VariableNames() {
		v, _ := e.Variable(name)
		all = append(all, v)
	}
	return all
}

// WriteVariables returns statements that give every variable its value again, to
// every digit, when they are run with angles in radians and a decimal point. A real
// is written as its recipe. Parts of it that are shared or deeply nested get names
// of their own, which are returned so that the script can remove them. The statements end
// with one for each variable. A long sum or a root that was found under another angle or
// rounding setting has the commands for that setting among the statements before those.
//
// Deprecated: It serves the command :save, which a program can run through package repl.
func (e *Env) WriteVariables(ctx context.Context) (statements, temporaries []string, err error) {
	return save.Variables(ctx, &e.machine.Names)
}
