package command

import (
	"context"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/view"
)

// A viewer is one of the views of an expression.
type viewer func(*view.Expression, context.Context) (draw.View, *lexer.Error)

// viewing returns the row of a command that shows one view of its argument.
func viewing(name, summary, example string, show viewer) Command {
	run := func(c *call, s *state.State) (draw.View, *lexer.Error) { return c.view(s, c.arguments, show) }
	return Command{Name: name, Arguments: "EXPR", Summary: summary, Example: ":" + name + " " + example,
		Takes: Expression, run: with(theState, run)}
}

// or adds a word that, before the expression, asks for another view.
func (row Command) or(word string, other viewer) Command {
	usual := row.run
	row.Arguments, row.Words = "["+word+"] EXPR", []string{word}
	row.run = func(c *call, scope Scope) (draw.View, *lexer.Error) {
		if first, rest := CutWord(c.arguments); first == word && uncommented(rest) != "" {
			return c.view(scope.State, rest, other)
		}
		return usual(c, scope)
	}
	return row
}

// view shows the expression text, which is an end of the line.
func (c *call) view(s *state.State, text string, show viewer) (draw.View, *lexer.Error) {
	tokens, next, fault := s.Lexer.Statement(text)
	var shown draw.View
	switch {
	case fault != nil:
	case len(tokens) == 1:
		return nil, c.usage(text)
	case uncommented(text[next:]) != "":
		return nil, c.fault(text[next-1:], ":"+c.command.Name+" takes one expression",
			"a command takes its whole line")
	default:
		c.warn(text, s.Lexer.Warnings())
		shown, fault = show(s.Expression(text, tokens), c.ctx)
	}
	if fault != nil {
		fault.Span = c.shifted(text, fault.Span)
	}
	return shown, fault
}

func showTable(c *call, s *state.State) (draw.View, *lexer.Error) {
	switch uncommented(c.arguments) {
	case "":
		return s.Expression("", nil).TextbookTable(), nil
	case "all":
		return s.Expression("", nil).WholeTable(), nil
	}
	return c.view(s, c.arguments, (*view.Expression).Table)
}

func trace(c *call, s *state.State) (draw.View, *lexer.Error) {
	if state.SetBool(&s.Tracing, uncommented(c.arguments), state.OffOn) {
		return nil, nil
	}
	return c.view(s, c.arguments, (*view.Expression).Trace)
}
