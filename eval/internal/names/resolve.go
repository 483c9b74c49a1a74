package names

import (
	"cmp"
	"errors"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
)

// This file finds the function that a call means, and explains a name that has no meaning.

// ErrBlank is the cause of the fault that reading a Blank variable gives. No user sees it.
var ErrBlank = errors.New("the input is blank")

// ErrUnknown is the cause of the fault of a name that has never had a value.
var ErrUnknown = errors.New("the name has no value")

// IsIf reports whether name calls the built-in "if".
func (t *Table) IsIf(name string) bool {
	bare := strings.TrimPrefix(name, value.OwnPrefix)
	return len(bare) == len(If) && strings.EqualFold(bare, If) && !t.HasFunction(name)
}

// Resolve finds the function that name stands for, and checks that it takes count
// arguments. If there is none, it returns only the error.
func (t *Table) Resolve(name string, count int) (*Function, *Builtin, *lexer.Error) {
	f, defined := t.functions[name]
	if f != nil {
		return f, nil, fault.Arity(name, len(f.Parameters), len(f.Parameters), count)
	}
	b := FindBuiltin(name)
	if defined || b == nil || b.IsConstant() {
		return nil, nil, t.FunctionError(name)
	}
	least, most := b.Arity()
	failure := fault.Arity(name, least, most, count)
	if failure != nil {
		failure.Hint = cmp.Or(hint.ForeignArguments(b.Name, count), hint.Calculus(b.Name))
	}
	return nil, b, failure
}

// VariableError explains why name, whose variable is in state s, has no value.
func (t *Table) VariableError(name string, s State) *lexer.Error {
	if s == Blank {
		return &lexer.Error{Kind: lexer.NameError, Cause: ErrBlank}
	}
	shown, b := lexer.Excerpt(name), FindBuiltin(name)
	switch {
	case b != nil && b.Name == Ans && s == Failed:
		return fault.Name("ans has no value: the last expression failed", "")
	case b != nil && b.Name == Ans:
		return fault.Name("ans has no value: there is no result yet", "")
	case s == Failed:
		return fault.Name("'"+shown+"' has no value: its assignment failed", "")
	case b != nil || t.functions[name] != nil:
		return fault.Name("'"+shown+"' is a function, not a value", "call it with brackets: "+shown+"(...)")
	}
	return fault.Name("unknown name '"+shown+"'",
		cmp.Or(suggest(name, t.variables, false), hint.ForeignName(name), gluedArgumentHint(name)))
}

// FunctionError explains why name cannot be called.
func (t *Table) FunctionError(name string) *lexer.Error {
	shown := lexer.Excerpt(name)
	switch {
	case t.HasFunction(name):
		return fault.Name("'"+shown+"' has no meaning: its definition failed", "")
	case name == "e" && !t.HasVariable(name):
		return fault.Name("'e' is a value, not a function", "for a power of e write exp(x); for a product write e*(...)")
	case t.HoldsList(name):
		return fault.Name("'"+shown+"' is a list, not a function",
			"for an element write "+shown+"[1]; for a product write "+shown+"*(...)")
	case t.HasVariable(name):
		return fault.Name("'"+shown+"' is a value, not a function", "for a product, write "+shown+"*(...)")
	case FindBuiltin(name) != nil:
		return fault.Name("'"+shown+"' is a value, not a function",
			"write it without brackets; for a product, write "+shown+"*(...)")
	}
	return fault.Name("unknown function '"+shown+"'",
		cmp.Or(hint.ForeignFunction(name), hint.Calculus(name), suggest(name, t.functions, true)))
}

// gluedArgumentHint explains a name such as "sqrt16".
func gluedArgumentHint(name string) string {
	function := strings.TrimRight(name, "0123456789")
	if b := FindBuiltin(function); b == nil || b.IsConstant() || function == name {
		return ""
	}
	return "write " + function + "(" + lexer.Excerpt(name[len(function):]) + ")"
}

// suggest offers the name that an unknown one is a slip for: one of the user's, or else
// a built-in function or constant.
func suggest[V *Cell | *Function](name string, own map[string]V, functions bool) string {
	// Searching a vast session for each of many faults would take quadratic time.
	const mostNames = 1000
	var candidates []string
	if len(own) <= mostNames {
		for candidate := range own {
			candidates = append(candidates, candidate)
		}
	}
	for _, b := range Builtins() {
		if functions != b.IsConstant() && hint.MayBeSlipFor(strings.ToLower(name), b.Name) {
			candidates = append(candidates, b.Name)
		}
	}
	return hint.DidYouMean(name, candidates)
}
