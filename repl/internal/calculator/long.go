package calculator

import (
	"context"

	"opcalc/repl/internal/answer"
)

// longLine is the size in bytes from which merely reading a statement takes a noticeable time.
const longLine = 1 << 20

// runLongStatement lexes and executes the first statement of a long text under one clock, and
// returns its length.
func (c *Calculator) runLongStatement(ctx context.Context, a *answer.Answer, text string) (length int) {
	s := c.State
	ctx = c.StartClock(ctx)
	release := s.Parser.Guard(ctx, &s.Lexer)
	defer release()
	a.Tokens, length, a.Fault = s.Lexer.Statement(text)
	if a.Fault == nil && len(a.Tokens) > 1 {
		c.execute(ctx, a, text)
	}
	return length
}
