package calculator

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/source"
)

// runStatements runs the statements on a line, or passes over it if it has none.
func (c *Calculator) runStatements(ctx context.Context, line *source.Line, origin answer.Origin) {
	a := &c.current
	for start := 0; ; {
		*a = answer.Answer{}
		a.Line, a.Start, a.Origin = line, start, origin
		text := line.Text[start:]
		var length int
		a.Tokens, length, a.Fault = c.State.Lexer.Statement(text)
		if a.Fault == nil && len(a.Tokens) > 1 {
			c.execute(c.StartClock(ctx), a, text)
		}
		// Nearly every answer is a bare value, which needs nothing but to be written.
		if a.Result != nil && a.Fault == nil && a.View == nil && a.Warnings == nil {
			c.Writer.Write(ctx, a)
		} else if !c.conclude(ctx, a, text[length:]) {
			return
		}
		start += length
		if start >= len(line.Text) || c.ended || ctx.Err() != nil {
			return
		}
	}
}

// conclude writes the answer to a statement, and reports whether rest, the line after it,
// is to be run. In a script a statement that fails unsets what it should have set, and the
// rest goes on. At the prompt it changes nothing, and the line ends.
func (c *Calculator) conclude(ctx context.Context, a *answer.Answer, rest string) bool {
	// The clock starts again, so that a statement which ran out of time still shows its trace.
	clock := c.StartClock(ctx)
	switch {
	case a.Fault == nil && a.Result == nil:
		c.passOver(clock, a)
	case a.Fault == nil:
		c.write(clock, a)
	case a.Origin == answer.Typed:
		c.noteWhatWasSpared(a, rest)
		c.write(clock, a)
		return false
	default:
		c.write(clock, a)
		if ctx.Err() == nil {
			invalidate(c.State.Env, a.Source(), a.Tokens)
		}
	}
	return true
}

// passOver deals with a statement that has no tokens. If it is a whole line, the writer
// may still object to it.
func (c *Calculator) passOver(ctx context.Context, a *answer.Answer) {
	if a.Start > 0 {
		return
	}
	a.Kind, a.Tokens = answer.Comment, nil
	if err := c.Writer.Prepare(ctx, c.State.Env, a); err != nil {
		a.Fault = answer.Locate(err, a.Span())
		c.write(ctx, a)
	}
}

// execute parses and evaluates the statement at the start of text, and fills in its answer.
func (c *Calculator) execute(ctx context.Context, a *answer.Answer, text string) {
	s := c.State
	if s.Tracing {
		a.View = s.Expression(text, a.Tokens).Parsing()
	}
	tree, fault := s.Parser.Parse(text, a.Tokens)
	if fault != nil {
		a.Fault = fault
		return
	}
	if warnings := s.Lexer.Warnings(); len(warnings) > 0 {
		a.Warnings = slices.Clone(warnings)
		if c.refuseWarnings(a, lexer.SyntaxError) {
			return
		}
	}
	result, fault := s.Env.Run(ctx, tree)
	if fault != nil {
		a.Fault = fault
		return
	}
	a.Result, a.Kind, a.Currency = result, answer.Result, s.Lexer.Currency()
	if result.Defined {
		a.Kind = answer.Definition
		return
	}
	if result.Name != "" {
		a.Kind = answer.Assignment
	}
	evaluated := len(result.Warnings())
	err := c.Writer.Prepare(ctx, s.Env, a)
	if err != nil || result.Warnings() != nil {
		a.At = tree.Token(tree.Root()).Span
		c.review(a, err, evaluated)
		if a.Fault != nil {
			s.Env.Undo()
			return
		}
	}
	if a.Kind == answer.Result {
		s.Env.SetAns(result)
	}
}

// noteWhatWasSpared tells the user at the prompt what a failed statement has left alone.
// rest is the line after that statement.
func (c *Calculator) noteWhatWasSpared(a *answer.Answer, rest string) {
	name := a.Tokens[0].In(a.Source())
	if isAssigned(a.Tokens, 0) && c.State.HasVariable(name) {
		a.Notes = append(a.Notes, lexer.Excerpt(name)+" keeps its old value")
	}
	// A second lexer leaves the tokens of the answer as they are.
	other := lexer.Lexer{Vocabulary: c.State.Lexer.Vocabulary, Mark: c.State.Lexer.Mark}
	if tokens, _, _ := other.Statement(rest); len(tokens) > 1 {
		a.Notes = append(a.Notes, "the rest of the line was not run")
	}
}
