package lexer

import (
	"context"
	"errors"
	"strconv"
	"unicode/utf8"
)

// An ErrorKind classifies an Error.
type ErrorKind string

// The kinds of Error.
const (
	SyntaxError ErrorKind = "syntax" // the text cannot be read, or has two readings
	NameError   ErrorKind = "name"   // a name has no meaning, or not this one
	MathError   ErrorKind = "math"   // the operation has no value
	LimitError  ErrorKind = "limit"  // the work is too large, or was stopped
)

// An Error is a fault at a place in a statement. The later stages report theirs
// with this type too.
type Error struct {
	Span
	Kind    ErrorKind
	Message string
	Hint    string // what to try instead; may be empty
	Cause   error  // what errors.Is and errors.As find beneath this one; may be nil
}

func (e *Error) Error() string { return e.Message }

// Unwrap returns the Cause. That is context.Canceled or context.DeadlineExceeded for work
// that was stopped, and io.ErrUnexpectedEOF for a statement that breaks off.
func (e *Error) Unwrap() error {
	if e == nil {
		return nil
	}
	return e.Cause
}

// Stopped returns the Error for work that ended because its context did, with the
// given cause. The caller may add words after the Message.
//
// Deprecated: It only serves the messages of the other packages of this module.
func Stopped(cause error) *Error {
	if errors.Is(cause, context.DeadlineExceeded) {
		return &Error{Kind: LimitError, Message: "the statement ran past the time limit", Cause: context.DeadlineExceeded}
	}
	return &Error{Kind: LimitError, Message: "interrupted", Cause: context.Canceled}
}

// Excerpt shortens text that is to be quoted in a message.
//
// Deprecated: It only serves the messages of the other packages of this module.
func Excerpt(text string) string {
	const keep = 20
	if len(text) <= 3*keep {
		return text
	}
	head, tail := keep, len(text)-keep
	for head > 0 && !utf8.RuneStart(text[head]) {
		head--
	}
	for tail < len(text) && !utf8.RuneStart(text[tail]) {
		tail++
	}
	return text[:head] + "..." + text[tail:]
}

// Grouped writes a count for a message, with commas between its thousands. The count
// must not be negative.
//
// Deprecated: It only serves the messages of the other packages of this module.
func Grouped(count int) string {
	text := strconv.Itoa(count)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Is reports whether target is among the causes of e, as errors.Is does.
func (e *Error) Is(target error) bool { return e != nil && errors.Is(e.Cause, target) }
