package reader

import (
	"errors"
	"fmt"
	"strings"

	"opcalc/lexer"
)

// A Place is a line of the file, and a part of that line.
type Place struct {
	Line int
	Text string
	Span lexer.Span
}

// A Fault is something in the file that stops the work.
type Fault struct {
	Place
	Kind          lexer.ErrorKind
	Message, Hint string
	OpenMark      bool // the cell is a number, but the file does not show its decimal mark
}

func (f *Fault) Error() string { return f.Message }

// Place returns where the field at index starts.
func (r *Row) Place(index int) Place {
	span := r.span(index)
	lineStart := strings.LastIndexByte(r.Text[:span.Start], '\n') + 1
	text, _, _ := strings.Cut(r.Text[lineStart:], "\n")
	span.Start -= int32(lineStart)
	span.End = min(span.End-int32(lineStart), int32(len(text)))
	return Place{Line: r.Line + strings.Count(r.Text[:lineStart], "\n"), Text: text, Span: span}
}

// Fault returns a fault in the field at index.
func (r *Row) Fault(index int, message, hint string) *Fault {
	return &Fault{Place: r.Place(index), Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

func limitFault(row *Row, predicate, hint string) *Fault {
	return &Fault{
		Place:   Place{Line: row.Line, Text: lexer.Excerpt(strings.SplitN(row.Text, "\n", 2)[0])},
		Kind:    lexer.LimitError,
		Message: fmt.Sprintf("line %d %s", row.Line, predicate),
		Hint:    hint,
	}
}

// ErrNoRows says that a file has no data.
var ErrNoRows = errors.New("the file has no rows of data")
