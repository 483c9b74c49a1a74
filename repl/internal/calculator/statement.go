package calculator

import (
	"context"
	"slices"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/export"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/view"
)

// runStatements runs the statements on a line, or passes over it if it has none.
func (c *Calculator) runStatements(ctx context.Context, line *source.Line, origin answer.Origin) {
	a := &c.current
	for start := 0; ; {
		*a = answer.Answer{}
		a.Line, a.Start, a.Origin = line, start, origin
		a.Export = c.State.Export
		text := line.Text[start:]
		var length int
		if len(text) >= longLine {
			length = c.runLongStatement(ctx, a, text)
		} else {
			a.Tokens, length, a.Fault = c.State.Lexer.Statement(text)
			if a.Fault == nil && len(a.Tokens) > 1 {
				c.execute(c.StartClock(ctx), a, text)
			}
		}
		// Nearly every answer is a bare value, which needs nothing but to be written.
		if a.Result != nil && a.Fault == nil && a.View == nil && a.Warnings == nil {
			c.Writer.Write(ctx, a)
		} else {
			c.conclude(ctx, a)
		}
		start += length
		if start >= len(line.Text) || c.ended || ctx.Err() != nil {
			return
		}
	}
}

// conclude deals with an answer that is more than a bare value, or less. A statement that has
// failed unsets what it should have set.
func (c *Calculator) conclude(ctx context.Context, a *answer.Answer) {
	if a.Fault == nil && a.Result == nil {
		c.passOver(ctx, a)
		return
	}
	if a.Fault != nil && c.Planner != nil {
		c.Planner.Explain(a)
	}
	// The clock starts again, so that a statement which ran out of time still shows its trace.
	c.write(c.StartClock(ctx), a)
	if a.Fault != nil && ctx.Err() == nil {
		invalidate(c.State.Env, a.Source(), a.Tokens)
	}
}

// passOver deals with a statement that has no tokens, or that the Planner has kept. If it
// is a whole line without tokens, the writer may still object to it.
func (c *Calculator) passOver(ctx context.Context, a *answer.Answer) {
	if a.Start > 0 || len(a.Tokens) > 1 {
		return
	}
	a.Kind, a.Tokens = answer.Comment, nil
	if err := c.Writer.Prepare(ctx, c.State.Env, a); err != nil {
		a.Fault = answer.Locate(err, a.Span())
		c.write(ctx, a)
	}
}

// keep makes a result the last one, and counts it towards the next :total.
func (c *Calculator) keep(ctx context.Context, result *eval.Result) {
	s := c.State
	s.Env.SetAns(result)
	if s.Tally != nil {
		s.Tally.Add(ctx, s.Env, result)
	}
}

// execute parses and evaluates the statement at the start of text, and fills in its answer.
// It returns the tree, unless the answer has no result.
func (c *Calculator) execute(ctx context.Context, a *answer.Answer, text string) *oppparse.Tree {
	s := c.State
	if s.Tracing {
		a.View = export.View(view.Of(s, text, a.Tokens).Parsing(), s.Export, a.Text())
	}
	tree, fault := s.Parser.Parse(text, a.Tokens)
	if fault != nil {
		a.Fault = fault
		return nil
	}
	if warnings := s.Lexer.Warnings(); len(warnings) > 0 {
		a.Warnings = slices.Clone(warnings)
		if c.refuseWarnings(a, lexer.SyntaxError) {
			return nil
		}
	}
	var result *eval.Result
	if c.Planner == nil {
		result, a.Fault = s.Env.Run(ctx, tree)
	} else {
		result, a.Fault = c.plan(ctx, a, tree)
	}
	if result == nil {
		return nil
	}
	a.Result, a.Kind, a.Currency = result, answer.Result, s.Lexer.Currency()
	if result.Defined {
		a.Kind = answer.Definition
		return tree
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
			return nil
		}
	}
	if a.Kind == answer.Result {
		c.keep(ctx, result)
	}
	return tree
}
