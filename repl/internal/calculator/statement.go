package calculator

import (
	"context"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/source"
)

// runStatements runs the statements on a line. In a script one that fails unsets what it
// should have set, and the rest go on. At the prompt it changes nothing, and the line ends.
func (c *Calculator) runStatements(ctx context.Context, line *source.Line, origin answer.Origin) {
	a := &c.current
	for start := 0; start < len(line.Text); {
		if start > 0 && (c.ended || ctx.Err() != nil) {
			return
		}
		tokens, length, fault := c.State.Lexer.Statement(line.Text[start:])
		*a = answer.Answer{}
		a.Line, a.Start, a.Origin, a.Tokens, a.Fault = line, start, origin, tokens, fault
		start += length
		if len(tokens) == 1 && fault == nil {
			c.passOver(ctx, a)
			continue
		}
		clock := c.StartClock(ctx)
		if fault == nil {
			c.execute(clock, a)
		}
		if a.View != nil {
			clock = c.StartClock(ctx) // a statement that ran out of time still shows its trace
		}
		if a.Fault != nil && origin == answer.Typed {
			c.noteWhatWasSpared(a, line.Text[start:])
			c.write(clock, a)
			return
		}
		c.write(clock, a)
		if a.Fault != nil && ctx.Err() == nil {
			invalidate(c.State.Env, a.Source(), tokens)
		}
	}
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

// execute parses and evaluates a statement, and fills in its answer.
func (c *Calculator) execute(ctx context.Context, a *answer.Answer) {
	s, text := c.State, a.Source()
	if s.Tracing {
		a.View = s.Expression(text, a.Tokens).Parsing()
	}
	tree, fault := s.Parser.Parse(text, a.Tokens)
	if fault != nil {
		a.Fault = fault
		return
	}
	a.Warnings = append(a.Warnings, s.Lexer.Warnings()...)
	if c.refuseWarnings(a, lexer.SyntaxError) {
		return
	}
	a.Currency = s.Lexer.Currency()
	a.Result, a.Fault = s.Env.Run(ctx, tree)
	if a.Fault != nil {
		return
	}
	switch {
	case a.Result.Defined:
		a.Kind = answer.Definition
		return
	case a.Result.Name != "":
		a.Kind = answer.Assignment
	default:
		a.Kind = answer.Result
	}
	a.At = tree.Token(tree.Root()).Span
	c.prepare(ctx, a)
	if a.Fault == nil && a.Kind == answer.Result {
		s.Env.SetAns(a.Result)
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
