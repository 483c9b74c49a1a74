package eval

import (
	"maps"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxCallDepth bounds recursion, and with it the Go stack.
const maxCallDepth = 10_000

// maxOperands bounds the stack, which a recursive function of many arguments could
// otherwise fill.
const maxOperands = 8_000_000

const (
	ifName      = "if"
	ifArguments = 3
)

// A Function is one that the user has defined.
type Function struct {
	Name       string
	Parameters []string
	// Definition is the whole statement. The body is the right side of its root.
	Definition *oppparse.Tree
}

// A function is a Function as one Env runs it.
type function struct {
	Function
	body *routine // nil until the first call
}

// Functions returns the user's functions in order of name.
func (e *Env) Functions() []Function {
	var all []Function
	for _, name := range slices.Sorted(maps.Keys(e.functions)) {
		if f := e.functions[name]; f != nil {
			all = append(all, f.Function)
		}
	}
	return all
}

// HasFunction reports whether the user has a function of that name, even one whose
// definition failed.
func (e *Env) HasFunction(name string) bool {
	_, has := e.functions[name]
	return has
}

// Accepts reports whether name is a function, the user's or a built-in, that takes
// count arguments.
func (e *Env) Accepts(name string, count int) bool {
	if !e.HasFunction(name) && builtinNamed(name) == nil {
		return false // and no time is spent on a hint
	}
	return e.CheckCall(name, count) == nil
}

// CheckCall returns the error, if any, that calling name with count arguments
// would meet before any arithmetic.
func (e *Env) CheckCall(name string, count int) *lexer.Error {
	_, _, fault := e.resolve(name, count)
	return fault
}

// define records the function that t defines, and returns its name.
func (e *Env) define(t *oppparse.Tree) string {
	t = t.Clone()
	head := t.Left(t.Root())
	f := Function{Name: t.Text(head), Definition: t}
	for _, parameter := range t.Children(head) {
		f.Parameters = append(f.Parameters, t.Text(parameter))
	}
	e.setFunction(f.Name, &function{Function: f})
	return f.Name
}

// setFunction gives name the meaning f, which is nil after a failed definition.
func (e *Env) setFunction(name string, f *function) {
	if e.functions == nil {
		e.functions = map[string]*function{}
	}
	e.functions[name] = f
	e.epoch++
}

// isIf reports whether name calls the built-in "if".
func (e *Env) isIf(name string) bool {
	bare := strings.TrimPrefix(name, ownPrefix)
	return len(bare) == len(ifName) && strings.EqualFold(bare, ifName) && !e.HasFunction(name)
}

// resolve finds the function that name stands for, and checks that it takes count
// arguments. If there is none, it returns only the error.
func (e *Env) resolve(name string, count int) (*function, *Builtin, *lexer.Error) {
	f, defined := e.functions[name]
	if f != nil {
		return f, nil, checkArity(name, len(f.Parameters), len(f.Parameters), count)
	}
	b := builtinNamed(name)
	if defined || b == nil || b.Parameters == "" {
		return nil, nil, e.functionError(name, defined)
	}
	if b.Name == ifName {
		return nil, b, checkArity(name, ifArguments, ifArguments, count)
	}
	least, most := b.op.Arity()
	fault := checkArity(name, least, most, count)
	if fault != nil {
		fault.Hint = foreignArguments(b, count)
	}
	return nil, b, fault
}

// call replaces the count arguments of a user's function with its result. While the
// body runs, they are its locals.
func (e *Env) call(f *function, count int) error {
	base := len(e.stack) - count
	switch {
	case e.watch != nil && slices.ContainsFunc(e.stack[base:], isUnknown):
		return e.missing(count, nil)
	case e.depth == maxCallDepth:
		return limitError("calls nest deeper", maxCallDepth, "a recursive function needs an if(...) that ends it")
	case len(e.stack) > maxOperands:
		return limitError("more values are waiting", maxOperands, "")
	}
	if f.body == nil {
		f.body = prepare(f.Definition, f.Definition.Body(), f.Parameters)
	}
	if err := e.poll(len(f.body.code)); err != nil {
		return err
	}
	e.depth++
	if count > 1 {
		e.checkArgumentShares(f, e.stack[base:])
	}
	e.bindLocals(base)
	fault := e.run(frame{f.body, base})
	e.depth--
	if fault != nil {
		// The caret will be under the call, so the hint says where it led.
		if fault.Hint == "" && e.ctx.Err() == nil {
			fault.Hint = "this happened in " + lexer.Excerpt(strings.TrimSpace(f.Definition.Source))
		}
		return fault
	}
	e.keepTop(count + 1)
	return nil
}
