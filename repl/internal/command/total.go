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
	sum, failures, err := s.Tally.Take(c.ctx, s.Env)
	if err != nil {
		return nil, answer.Locate(err, c.answer.Span())
	}
	if failures > 0 {
		c.answer.Warnings = append(c.answer.Warnings, lexer.Warning{
			Span: c.answer.Span(), Topic: "total",
			Message: "the total lacks " + draw.Count(failures) + " of the statements, which failed",
		})
	}
	c.answer.Kind, c.answer.Result = answer.Result, sum
	return nil, nil
}
