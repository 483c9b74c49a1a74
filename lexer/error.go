package lexer

import (
	"context"
	"errors"
	"strconv"
	"strings"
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
}

func (e *Error) Error() string { return e.Message }

// The messages of Stopped. Unwrap knows the cause by them, because one more field in
// Error would break the programs that write its literals without keys.
const (
	canceledMessage = "interrupted"
	deadlineMessage = "the statement ran past the time limit"
)

// Stopped returns the Error for work that ended because its context did, with the
// given cause. The caller may add words after the Message.
func Stopped(cause error) *Error {
	if errors.Is(cause, context.DeadlineExceeded) {
		return &Error{Kind: LimitError, Message: deadlineMessage}
	}
	return &Error{Kind: LimitError, Message: canceledMessage}
}

// Unwrap returns context.Canceled or context.DeadlineExceeded for an Error that was
// made by Stopped, and nil for any other.
func (e *Error) Unwrap() error {
	switch {
	case e == nil || e.Kind != LimitError:
		return nil
	case strings.HasPrefix(e.Message, canceledMessage):
		return context.Canceled
	case strings.HasPrefix(e.Message, deadlineMessage):
		return context.DeadlineExceeded
	}
	return nil
}

// Is reports whether e is a LimitError that quotes target, which is how errors.Is finds
// number.ErrTooManyDigits in it.
func (e *Error) Is(target error) bool {
	if e == nil || e.Kind != LimitError {
		return false
	}
	_, isFault := target.(*Error)
	return !isFault && target.Error() != "" && strings.Contains(e.Message, target.Error())
}

// Excerpt shortens text that is to be quoted in a message.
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
func Grouped(count int) string {
	text := strconv.Itoa(count)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}
