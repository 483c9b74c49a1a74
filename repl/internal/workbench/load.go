package workbench

import (
	"errors"
	"fmt"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/grammar"
)

func (c *call) load() (report, error) {
	argument := c.rest()
	if c.peek() == "" {
		return nil, c.fault(syntaxError, "the file name is missing", "for example :grammar load expr.grammar")
	}
	text, err := c.read(argument)
	if err != nil {
		return nil, err
	}
	c.g, err = grammar.Read(text)
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		e.Message = fmt.Sprintf("%s:%d: %s", fileLabel(argument), e.Line, e.Message)
		return nil, e
	}
	return loaded{}, nil
}

// fileLabel returns the file of a load command without its quotes or a comment.
func fileLabel(argument string) string {
	const longest = 4096
	if quote := argument[:1]; quote == `"` || quote == "'" {
		argument, _, _ = strings.Cut(argument[1:], quote)
	} else {
		argument, _, _ = strings.Cut(strings.ReplaceAll(argument, "\t", " "), " #")
	}
	if len(argument) > longest {
		return lexer.Excerpt(argument)
	}
	return strings.TrimSpace(argument)
}

// loaded reports that a file has been read. It leaves a pipe empty, so that the next
// command's output can go to another program.
type loaded struct{}

func (loaded) text(s sheet) {
	if !s.atTerminal() {
		return
	}
	s.Prose(fmt.Sprintf("Loaded %s, with %s and %s.",
		counted(len(s.g.Rules()), "rule"),
		counted(len(s.g.Nonterminals()), "nonterminal"),
		counted(len(writtenTerminals(s.g)), "terminal")))
}

func (loaded) json(r record) { listing{}.json(r) }
