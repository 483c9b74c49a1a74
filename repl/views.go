package repl

import (
	"errors"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/view"
	"opcalc/repl/internal/workbench"
)

type viewer func(*view.Expression) *lexer.Error

// view shows the expression text, which is the end of a command's line.
func (s *Session) view(c call, text string, show viewer) *lexer.Error {
	tokens, next, err := s.lexer.Statement(text)
	if err == nil && len(tokens) == 1 {
		return s.usage(c, text)
	}
	if err == nil && uncommented(text[next:]) != "" {
		return s.fault(text[next-1:], ":"+c.name+" takes one expression", "a command takes its whole line")
	}
	if err == nil {
		err = show(s.expression(&statement{source: text, tokens: tokens}, c.json))
	}
	if err != nil {
		start := s.spanOf(text).Start
		err.Start, err.End = err.Start+start, err.End+start
	}
	return err
}

func (s *Session) table(c call) *lexer.Error {
	switch uncommented(c.arguments) {
	case "":
		s.expression(&statement{}, c.json).TextbookTable()
	case "all":
		s.expression(&statement{}, c.json).WholeTable()
	default:
		return s.view(c, c.arguments, (*view.Expression).Table)
	}
	return nil
}

func (s *Session) trace(c call) *lexer.Error {
	if setFlag(&s.tracing, uncommented(c.arguments), onOff) {
		return nil
	}
	return s.view(c, c.arguments, (*view.Expression).Trace)
}

func (s *Session) runGrammar(c call) *lexer.Error {
	shown, _, err := s.grammar.Run(s.clock, c.arguments, s.readText)
	if shown != nil && c.json != nil {
		shown.JSON(s.clock, c.json)
	} else if shown != nil {
		shown.Text(s.clock, &s.page)
	}
	fault, ok := errors.AsType[*workbench.Error](err)
	switch {
	case s.clock.Err() != nil && s.output.err == nil:
		return eval.Locate(s.clock.Err(), s.spanOf(c.arguments))
	case err == nil:
		return nil
	case !ok:
		return s.nameFault(c.arguments, err.Error(), "")
	}
	return &lexer.Error{Span: s.spanOf(c.arguments[min(fault.Offset, len(c.arguments)):]),
		Kind: lexer.ErrorKind(fault.Kind), Message: fault.Message, Hint: fault.Hint}
}
