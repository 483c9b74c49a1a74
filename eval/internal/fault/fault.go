// Package fault makes the errors of evaluation, and gives them their place in a statement.
package fault

import (
	"errors"
	"fmt"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// Syntax returns the fault of text that has no reading, or two.
func Syntax(message, hint string) *lexer.Error {
	return &lexer.Error{Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

// Name returns the fault of a name that has no meaning, or not this one.
func Name(message, hint string) *lexer.Error {
	return &lexer.Error{Kind: lexer.NameError, Message: message, Hint: hint}
}

// Math returns the fault of an operation that has no value.
func Math(message, hint string) *lexer.Error {
	return &lexer.Error{Kind: lexer.MathError, Message: message, Hint: hint}
}

// Limit completes a comparison such as "calls nest deeper" with its limit.
func Limit(excess string, limit int, hint string) *lexer.Error {
	message := excess + " than the limit of " + lexer.Grouped(limit)
	return &lexer.Error{Kind: lexer.LimitError, Message: message, Hint: hint}
}

// Arity returns a fault unless count lies between least and most. A negative most stands
// for any number.
func Arity(name string, least, most, count int) *lexer.Error {
	if count >= least && (count <= most || most < 0) {
		return nil
	}
	want := fmt.Sprint(least)
	switch {
	case most < 0:
		want = "at least " + want
	case most == least+1:
		want += fmt.Sprint(" or ", most)
	case most > least:
		want += fmt.Sprint(" to ", most)
	}
	if max(least, most) == 1 {
		want += " argument"
	} else {
		want += " arguments"
	}
	return Name(fmt.Sprintf("%s takes %s, not %d", lexer.Excerpt(name), want, count), "")
}

// Of returns any error of evaluation or of package number as a fault.
func Of(err error) *lexer.Error {
	if failure, ok := errors.AsType[*lexer.Error](err); ok {
		return failure
	}
	if isStop(err) {
		return lexer.Stopped(err)
	}
	kind := lexer.LimitError
	if failure, ok := errors.AsType[*number.Error](err); ok && !failure.Limit {
		kind = lexer.MathError
	}
	return &lexer.Error{Kind: kind, Message: err.Error(), Cause: err}
}

// At returns err as a fault at a place in a statement.
func At(err error, at lexer.Span) *lexer.Error {
	failure := Of(err)
	failure.Span = at
	return failure
}

// Near is At for an error that may have a more exact place already.
func Near(err error, at lexer.Span) *lexer.Error {
	failure := Of(err)
	if failure.Span == (lexer.Span{}) {
		failure.Span = at
	}
	return failure
}
