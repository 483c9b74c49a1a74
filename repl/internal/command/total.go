package command

import (
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// total gives its answer a result, which the calculator then prints as it would any other.
func total(c *call, s *state.State) (draw.View, *lexer.Error) {
	if s.Tally == nil {
		return nil, c.fault(c.line, ":total cannot be used with --sum or --csv", "")
	}
	sum, warnings, err := s.Tally.Take(c.ctx, s.Env)
	if err != nil {
		return nil, answer.Locate(err, c.answer.Span())
	}
	for _, w := range warnings {
		w.Span = c.answer.Span()
		c.answer.Warnings = append(c.answer.Warnings, w)
	}
	c.answer.Kind, c.answer.Result = answer.Result, sum
	return nil, nil
}
