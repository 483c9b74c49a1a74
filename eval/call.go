package eval

import (
	"strings"

	"opcalc/lexer"
)

// maxCallDepth bounds recursion, and with it the Go stack.
const maxCallDepth = 10_000

// maxValues bounds the stack, which a recursive function of many arguments could
// otherwise fill.
const maxValues = 8_000_000

const (
	ifName      = "if"
	ifArguments = 3
)

// isIf reports whether name calls the built-in "if".
func (e *Env) isIf(name string) bool {
	if bare := strings.TrimPrefix(name, ownPrefix); len(bare) != len(ifName) || !strings.EqualFold(bare, ifName) {
		return false
	}
	_, hidden := e.functions[name]
	return !hidden
}

// resolve finds the function that name stands for, and checks that it takes count arguments.
func (e *Env) resolve(name string, count int) (*Function, *Builtin, *lexer.Error) {
	f, defined := e.functions[name]
	if f != nil {
		return f, nil, checkArity(name, len(f.Parameters), len(f.Parameters), count)
	}
	b := builtinNamed(name)
	if defined || b == nil || b.Parameters == "" {
		return nil, nil, e.functionError(name, defined)
	}
	least, most := b.op.Arity()
	if b.Name == ifName {
		least, most = ifArguments, ifArguments
	}
	return nil, b, checkArity(name, least, most, count)
}

// CheckCall returns the error, if any, that calling name with count arguments
// would meet before any arithmetic.
func (e *Env) CheckCall(name string, count int) *lexer.Error {
	_, _, err := e.resolve(name, count)
	return err
}

// call replaces the arguments of a function with its result.
func (e *Env) call(name string, count int) error {
	f, b, err := e.resolve(name, count)
	switch {
	case f == nil && b == nil:
		return e.missing(count, err)
	case err != nil:
		return err
	case f != nil:
		return e.enter(f, count)
	case b.Name == ifName:
		e.keepTop(1)
		return nil
	}
	return e.apply(b.op, count)
}

func (e *Env) enter(f *Function, count int) error {
	switch {
	case e.anyUnknown(count):
		return e.missing(count, nil)
	case e.depth == maxCallDepth:
		return &lexer.Error{Kind: lexer.LimitError, Message: "calls nest deeper than the limit of 10,000",
			Hint: "a recursive function needs an if(...) that ends it"}
	case len(e.values) > maxValues:
		return &lexer.Error{Kind: lexer.LimitError, Message: "more values are waiting than the limit of 8,000,000"}
	case e.ctx.Err() != nil:
		return e.ctx.Err()
	}
	t := f.Definition
	body := t.Root() - 1
	e.depth++
	err := e.run(&frame{t, f.Parameters, len(e.values) - count}, int(t.Nodes[body].First), body)
	e.depth--
	if err != nil {
		// The caret will be under the call, so the hint says where it led.
		if err.Hint == "" && e.ctx.Err() == nil {
			err.Hint = "this happened in " + lexer.Excerpt(strings.TrimSpace(t.Source))
		}
		return err
	}
	e.keepTop(count + 1)
	return nil
}
