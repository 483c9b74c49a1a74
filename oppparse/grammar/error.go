package grammar

import "fmt"

// An Error says why a grammar or a sentence was refused. This package and those
// beneath it return no other errors, apart from those of a context.
type Error struct {
	Message, Hint string
	Limit         bool // a stated limit was met; nothing need be wrong otherwise
	Line          int  // of a fault in a grammar's text, from 1
	Offset        int  // of a fault in a sentence, in bytes
}

func (e *Error) Error() string { return e.Message }

func faultf(hint, format string, word string) *Error {
	return &Error{Message: fmt.Sprintf(format, word), Hint: hint}
}

func (e *Error) onLine(line int) *Error {
	e.Line = line
	return e
}
