package eval

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// Calculate runs one or more statements in a new Env, and returns the answer to the last.
// See [Env.Calculate].
func Calculate(ctx context.Context, text string) (Answer, error) { return New().Calculate(ctx, text) }

// Calculate runs the statements in text, which end at a ";" or a line end, and returns the
// answer to the last. That of an assignment is the value assigned. Each expression becomes
// Ans, and what is assigned or defined stays in e.
//
// It stops at the first statement that fails, which changes nothing. The error is then a
// *lexer.Error whose span counts from the start of text. If ctx has ended, errors.Is finds the
// context's error in it. It is an error too if the digits of the last value cannot be had,
// though that statement has run.
func (e *Env) Calculate(ctx context.Context, text string) (Answer, error) {
	s := script{env: e}
	if failure := s.run(ctx, text); failure != nil {
		return Answer{}, failure
	}
	var a Answer
	if !s.last.Defined {
		drawn := len(s.last.Warnings())
		var err error
		a, err = e.answer(ctx, s.last)
		if err != nil {
			return Answer{}, fault.At(err, s.place)
		}
		s.warn(s.last.Warnings()[drawn:])
	}
	a.Warnings = s.warnings
	return a, nil
}

// Evaluate runs one or more statements in a new Env, and returns the value of the
// last. See [Env.Evaluate].
func Evaluate(ctx context.Context, text string) (number.Value, error) {
	return New().Evaluate(ctx, text)
}

// Evaluate is [Env.Calculate] for a plain number. The value of a definition is 0. It reports
// no warnings, but afterwards e.Numbers.Assumed says whether the value rests on something unproven.
//
// A last value of another kind, such as a quantity or a table, is an error, since one number
// would tell only part of it. That statement has run all the same.
func (e *Env) Evaluate(ctx context.Context, text string) (number.Value, error) {
	s := script{env: e}
	if failure := s.run(ctx, text); failure != nil {
		return number.Value{}, failure
	}
	n, err := numberOf(s.last.value())
	if err != nil {
		return n, fault.At(err, s.place)
	}
	return n, nil
}
