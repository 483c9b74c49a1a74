package eval

import (
	"opcalc/eval/internal/names"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Function is one that the user has defined.
type Function struct {
	Name       string
	Parameters []string
	// Definition is the whole statement. The body is the right side of its root.
	Definition *oppparse.Tree
}

// Functions returns the user's functions in order of name.
func (e *Env) Functions() []Function {
	var all []Function
	for _, f := range e.machine.Names.Functions() {
		all = append(all, Function(*f))
	}
	return all
}

// HasFunction reports whether the user has a function of that name, even one whose
// definition failed.
func (e *Env) HasFunction(name string) bool { return e.machine.Names.HasFunction(name) }

// Accepts reports whether name is a function, the user's or a built-in, that takes
// count arguments.
func (e *Env) Accepts(name string, count int) bool {
	if !e.HasFunction(name) && names.FindBuiltin(name) == nil {
		return false // and no time is spent on a hint
	}
	return e.CheckCall(name, count) == nil
}

// CheckCall returns the error, if any, that calling name with count arguments
// would meet before any arithmetic.
//
// Deprecated: It serves the calculator's declarations of operators. Use [Env.Accepts].
func (e *Env) CheckCall(name string, count int) *lexer.Error {
	_, _, failure := e.machine.Names.Resolve(name, count)
	return failure
}
