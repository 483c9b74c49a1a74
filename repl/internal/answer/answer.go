// Package answer is what passes from the calculator to a writer: one typed value for
// each statement or command, and the interface that takes it.
package answer

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A Kind says what a statement came to. An answer of any kind can have warnings, and one
// that has a fault has no result.
type Kind uint8

// The kinds of answer.
const (
	Report     Kind = iota // nothing but warnings or a fault
	Result                 // the value of an expression
	Assignment             // the new value of a variable
	Definition             // a function has been defined
	Command                // what a command shows, if anything
	Change                 // a command has changed a setting, which only a record repeats
	Comment                // a line without a statement; it is written only if it is refused
	Total                  // the sum of all the results
)

// An Answer is the outcome of one statement or command. It is valid until the next one runs.
type Answer struct {
	Statement
	Kind     Kind
	At       lexer.Span // the place of a fault in writing: the last operator, or a command's arguments
	Currency rune       // the sign that the statement's amounts had, or 0

	Export draw.Format // in which the session writes its views, so that other text must be escaped

	Result *eval.Result // of a Result, Assignment, Definition or Total
	// Withheld says that an assignment holds, though its value cannot be shown.
	Withheld bool
	// View is what a command shows, or the trace of a statement. It comes before the
	// rest of the answer, a fault included.
	View     draw.View
	Warnings []lexer.Warning
	Fault    *lexer.Error
	Tape     *TapeLine // of a statement typed at the prompt, and otherwise nil
	// Notes are asides of one line each. They follow a fault in any text, and otherwise
	// appear only for what was typed at the prompt.
	Notes []string
}

// A TapeLine is what the running tape adds to an answer.
type TapeLine struct {
	Name string // of the value: its number, as in _3, or the variable assigned
	From string // the statement with the value that it went on from written in, or ""
}

// Origin returns From as a page shows it.
func (t *TapeLine) Origin(p *draw.Page) string {
	from := strings.Replace(p.Head(t.From, p.Room()/2), "≈", p.Equals(false), 1)
	return "(" + draw.Clean(from) + ")"
}

// Refuse makes a warning the fault of the answer, as --warnings error asks.
func (a *Answer) Refuse(w lexer.Warning, kind lexer.ErrorKind) {
	a.Fault = &lexer.Error{Span: w.Span, Kind: kind, Message: w.Message, Hint: w.Hint}
	a.Notes = []string{"this warning is an error under --warnings error"}
}

// Stopped is called by a writer once it has rendered the view. If ctx has cut a
// command's view short, that becomes its fault.
func (a *Answer) Stopped(ctx context.Context) {
	if a.Kind == Command && a.View != nil && a.Fault == nil && ctx.Err() != nil {
		a.Fault = Locate(ctx.Err(), a.At)
	}
}

// A Writer turns answers into output. It is chosen once, at the start, and is the only
// part that knows of JSON, colour, totals or the screen.
type Writer interface {
	// Prepare does the writer's work on an answer with a value, or on a Comment, that can
	// still fail or draw a warning, such as finding the digits of a value. It writes nothing.
	Prepare(ctx context.Context, env *eval.Env, a *Answer) error
	// Write writes an answer. One with a value has just been through Prepare. The error
	// is the first that the output has met.
	Write(ctx context.Context, a *Answer) error
	// Closing returns the answer that ends a run in which nothing failed, or nil if there
	// is none. It goes through Prepare and Write like any other.
	Closing() *Answer
	// Finish writes what was held back for the end of a run, or of a turn at the prompt.
	Finish()
}

// A Forker is a Writer whose results can be worked out ahead of their turn.
type Forker interface {
	// Fork returns a writer for another goroutine, which holds back the results it is given.
	Fork() (Writer, Join)
}

// A Join passes the results that a fork holds to the writer that it came from, as if they had
// been written there. If it cannot, it reports false and passes nothing.
type Join func(ctx context.Context, env *eval.Env) bool

// RecordValue writes the members that stand for a value in any record.
func RecordValue(j *draw.JSON, value eval.Shown) {
	j.Key("value").String(string(value.Value()))
	if value.Unit != "" {
		j.Key("unit").String(value.Unit)
	}
	for _, member := range value.Members {
		if member.Elements == nil {
			j.Key(member.Name).String(member.Text)
			continue
		}
		j.Key(member.Name).Array(func() {
			for _, element := range member.Elements {
				j.Object(func() { RecordValue(j, element) })
			}
		})
	}
	j.Key("exact").Bool(value.Exact)
	if value.Assumed {
		j.Key("assumed").Bool(true)
	}
}
