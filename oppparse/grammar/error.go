package grammar

import (
	"errors"

	"opcalc/oppparse/grammar/internal/notation"
)

// An Error says why a grammar or a sentence was refused. This package and those
// beneath it return no other errors, apart from those of a context.
type Error struct {
	Message, Hint string
	Limit         bool // a stated limit was met; nothing need be wrong otherwise
	Line          int  // of a fault in a grammar's text, from 1
	Offset        int  // of a fault in a sentence, in bytes
}

func (e *Error) Error() string { return e.Message }

// exported turns an error of the readers into an *Error.
func exported(err error) *Error {
	e, ok := errors.AsType[*notation.Error](err)
	if !ok {
		return &Error{Message: err.Error(), Line: 1}
	}
	return &Error{Message: e.Message, Hint: e.Hint, Limit: e.Limit, Line: e.Line}
}
