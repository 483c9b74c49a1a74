package eval

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// Locate returns err, from this package or from package number, as a fault at a
// place in a statement.
func Locate(err error, at lexer.Span) *lexer.Error {
	fault := asFault(err)
	fault.Span = at
	return fault
}

// placed is Locate for an error that may have a more exact place already.
func placed(err error, at lexer.Span) *lexer.Error {
	fault := asFault(err)
	if fault.Span == (lexer.Span{}) {
		fault.Span = at
	}
	return fault
}

func asFault(err error) *lexer.Error {
	if fault, ok := errors.AsType[*lexer.Error](err); ok {
		return fault
	}
	if errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return lexer.Stopped(err)
	}
	if failure, ok := errors.AsType[*number.Error](err); ok && !failure.Limit {
		return mathError(failure.Message, "")
	}
	return &lexer.Error{Kind: lexer.LimitError, Message: err.Error()}
}

func nameError(message, hint string) *lexer.Error {
	return &lexer.Error{Kind: lexer.NameError, Message: message, Hint: hint}
}

func mathError(message, hint string) *lexer.Error {
	return &lexer.Error{Kind: lexer.MathError, Message: message, Hint: hint}
}

// limitError completes a comparison such as "calls nest deeper" with its limit.
func limitError(excess string, limit int, hint string) *lexer.Error {
	message := excess + " than the limit of " + lexer.Grouped(limit)
	return &lexer.Error{Kind: lexer.LimitError, Message: message, Hint: hint}
}

// checkArity returns an error unless count lies between least and most. A negative
// most stands for any number.
func checkArity(name string, least, most, count int) *lexer.Error {
	if count >= least && (count <= most || most < 0) {
		return nil
	}
	want := fmt.Sprint(least)
	if most < 0 {
		want = "at least " + want
	} else if most > least {
		want += fmt.Sprint(" or ", most)
	}
	if max(least, most) == 1 {
		want += " argument"
	} else {
		want += " arguments"
	}
	return nameError(fmt.Sprintf("%s takes %s, not %d", lexer.Excerpt(name), want, count), "")
}

// variableError explains why name, whose variable is in state s, has no value.
func (e *Env) variableError(name string, s state) *lexer.Error {
	if s == blank {
		return &lexer.Error{Kind: blankError}
	}
	shown, b := lexer.Excerpt(name), builtinNamed(name)
	switch {
	case b != nil && b.Name == Ans && s == failed:
		return nameError("ans has no value: the last expression failed", "")
	case b != nil && b.Name == Ans:
		return nameError("ans has no value: there is no result yet", "")
	case s == failed:
		return nameError("'"+shown+"' has no value: its assignment failed", "")
	case b != nil || e.functions[name] != nil:
		return nameError("'"+shown+"' is a function, not a value", "call it with brackets: "+shown+"(...)")
	}
	return nameError("unknown name '"+shown+"'", cmp.Or(suggest(name, e.variables, false), foreignName(name)))
}

// functionError explains why name cannot be called.
func (e *Env) functionError(name string, failed bool) *lexer.Error {
	shown := lexer.Excerpt(name)
	switch {
	case failed:
		return nameError("'"+shown+"' has no meaning: its definition failed", "")
	case name == "e" && !e.HasVariable(name):
		return nameError("'e' is a value, not a function", "for a power of e write exp(x); for a product write e*(...)")
	case e.HasVariable(name):
		return nameError("'"+shown+"' is a value, not a function", "for a product, write "+shown+"*(...)")
	case builtinNamed(name) != nil:
		return nameError("'"+shown+"' is a value, not a function",
			"write it without brackets; for a product, write "+shown+"*(...)")
	}
	return nameError("unknown function '"+shown+"'", cmp.Or(foreignFunction(name), suggest(name, e.functions, true)))
}
