package workbench

import (
	"context"
	"errors"
	"slices"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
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
	sheet
	view       draw.View
	read       func(path string) (string, error)
	args       string
	start, end int // of the last word taken from args
}

// rest returns the arguments that have not been taken, and moves the caret to them.
func (c *call) rest() string {
	rest := strings.TrimLeftFunc(c.args[c.end:], unicode.IsSpace)
	c.start = len(c.args) - len(rest)
	return rest
}

// peek returns the next word, or "" if there is only a comment or nothing.
func (c *call) peek() string {
	for word := range strings.FieldsSeq(c.args[c.end:]) {
		if word[0] != '#' {
			return word
		}
		break
	}
	return ""
}

func (c *call) word() string {
	word := c.peek()
	c.rest()
	c.end = c.start + len(word)
	return word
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
	if c.Width == 0 {
		// Errors leave by another stream, which only at a terminal is known to take more than ASCII.
		fault.Message = strings.NewReplacer(" → ε ", " -> eps ", " → ", " -> ").Replace(fault.Message)
	}
	if fault.Offset += e.Offset; e.Limit {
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

// answer sets what the command shows. It can come with a fault.
func (c *call) answer(text func(), json func(*draw.JSON), fault *Error) error {
	c.view = draw.Renderings{
		AsText: func(context.Context, *draw.Page) { text() },
		AsJSON: func(_ context.Context, j *draw.JSON) { json(j) },
	}
	if fault == nil {
		return nil
	}
	return fault
}

// A choice is something that a word of the command selects.
type choice interface{ name() string }

func names[C choice](choices []C) (list []string) {
	for _, c := range choices {
		list = append(list, c.name())
	}
	return list
}

// find is lenient about case and about a method's lookahead: slr, SLR(1) and slr1 are one.
func find[C choice](choices []C, word string) (found C, ok bool) {
	word = strings.NewReplacer("(", "", ")", "").Replace(strings.ToLower(word))
	at := slices.IndexFunc(choices, func(c C) bool { return word == c.name() || word == c.name()+"1" && strings.HasSuffix(word, "lr1") })
	if at < 0 {
		return found, false
	}
	return choices[at], true
}

// choose takes the next word, which must select one of the choices.
func choose[C choice](c *call, what string, choices []C) (C, error) {
	word := c.word()
	found, ok := find(choices, word)
	if ok {
		return found, nil
	}
	list := "use " + draw.OneOf(names(choices))
	if word == "" {
		return found, c.fault(syntaxError, "the "+what+" is missing", list)
	}
	hint := eval.DidYouMean(word, names(choices))
	if hint == "" {
		hint = list
	}
	return found, c.fault(nameError, "there is no "+what+" '"+lexer.Excerpt(word)+"'", hint)
}

// chooseLast is choose for the word that ends a command.
func chooseLast[C choice](c *call, what string, choices []C) (C, error) {
	found, err := choose(c, what, choices)
	if err != nil {
		return found, err
	}
	return found, c.done()
}
