package workbench

import (
	"context"
	"errors"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/oppparse/grammar"
)

// An Error is a fault in one use of :grammar.
type Error struct {
	Kind          string // "syntax", "name" or "limit"
	Message, Hint string
	Offset        int // of the place for a caret, in bytes from the start of the arguments
}

func (e *Error) Error() string { return e.Message }

const (
	syntaxError = string(lexer.SyntaxError)
	nameError   = string(lexer.NameError)
	limitError  = string(lexer.LimitError)
)

// A call is one use of :grammar, and how far its arguments have been read.
type call struct {
	ctx        context.Context
	g          *grammar.Grammar // What a subcommand leaves here becomes the loaded grammar.
	read       FileReader
	args       string
	start, end int // of the last word taken from args
	warnings   []lexer.Warning
}

// rest returns the arguments that have not been taken, and moves the caret to them.
func (c *call) rest() string {
	rest := strings.TrimLeftFunc(c.args[c.end:], unicode.IsSpace)
	c.start = len(c.args) - len(rest)
	return rest
}

// peek returns the next word, or "" if there is only a comment or nothing.
func (c *call) peek() string {
	word := strings.TrimLeftFunc(c.args[c.end:], unicode.IsSpace)
	if end := strings.IndexFunc(word, unicode.IsSpace); end >= 0 {
		word = word[:end]
	}
	if strings.HasPrefix(word, "#") {
		return ""
	}
	return word
}

// word takes the word that peek returns.
func (c *call) word() string {
	word := c.peek()
	c.rest()
	c.end = c.start + len(word)
	return word
}

// option takes the next word if it is the one given, and reports whether it was.
func (c *call) option(word string) bool {
	if !strings.EqualFold(c.peek(), word) {
		return false
	}
	c.word()
	return true
}

// done returns an error if a word is left over.
func (c *call) done() error {
	if c.peek() == "" {
		return nil
	}
	return c.fault(syntaxError, "unexpected '"+lexer.Excerpt(c.word())+"'", ":help grammar shows the forms")
}

// fault returns an error at the last word taken.
func (c *call) fault(kind, message, hint string) *Error {
	return &Error{Kind: kind, Message: message, Hint: hint, Offset: c.start}
}

// refusal is fault for an error of the grammar packages.
func (c *call) refusal(e *grammar.Error) *Error {
	fault := c.fault(syntaxError, e.Message, e.Hint)
	fault.Offset += e.Offset
	if e.Limit {
		fault.Kind = limitError
	}
	return fault
}

// located turns an error of the grammar packages into an *Error, and leaves others be.
func (c *call) located(err error) error {
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		return c.refusal(e)
	}
	return err
}
