package record

import (
	"fmt"
	"strings"

	"opcalc/lexer"
)

// A Place is a line of the file, and a part of that line.
type Place struct {
	File string
	Line int
	Text string
	Span lexer.Span
}

// A Fault is something in the file that stops the work.
type Fault struct {
	Place
	Kind          lexer.ErrorKind
	Message, Hint string
	Cause         error // may be nil
}

func (f *Fault) Error() string { return f.Message }

func (f *Fault) Unwrap() error { return f.Cause }

// Place returns where the field at index starts.
func (r *Row) Place(index int) Place {
	span := r.span(index)
	lineStart := strings.LastIndexByte(r.Text[:span.Start], '\n') + 1
	text := firstLine(r.Text[lineStart:])
	span.Start = min(span.Start-int32(lineStart), int32(len(text)))
	span.End = min(span.End-int32(lineStart), int32(len(text)))
	return Place{File: r.File, Line: r.Line + strings.Count(r.Text[:lineStart], "\n"), Text: text, Span: span}
}

// Fault returns a fault in the field at index.
func (r *Row) Fault(index int, message, hint string) *Fault {
	return &Fault{Place: r.Place(index), Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

func limitFault(row *Row, predicate, hint string) *Fault {
	return &Fault{
		Place:   Place{File: row.File, Line: row.Line, Text: lexer.Excerpt(firstLine(row.Text))},
		Kind:    lexer.LimitError,
		Message: fmt.Sprintf("line %d %s", row.Line, predicate),
		Hint:    hint,
	}
}

// NoRows returns the fault of a file that has no data.
func NoRows(file string) *Fault {
	return &Fault{Place: Place{File: file, Line: 1}, Kind: lexer.MathError, Message: "the file has no rows of data"}
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return strings.TrimSuffix(line, "\r")
}
