package writer

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/source"
)

// A Totaller is a writer that a Total can write through: Text or JSON.
type Totaller interface {
	answer.Writer
	writeSummed(ctx context.Context, a *answer.Answer)
	writeTotal(ctx context.Context, a *answer.Answer, count int)
}

// Total adds up the results in place of writing them. Faults, warnings, what commands
// show and at last the sum itself go through another writer.
type Total struct {
	out      *Output
	through  Totaller
	sum      eval.Result
	count    int
	currency rune // that any of the results had, or 0
}

// NewTotal returns a Total of nothing. through writes to out as well.
func NewTotal(out *Output, through Totaller) *Total { return &Total{out: out, through: through} }

// Prepare adds a result to the sum. Should the statement fail after all, no sum is printed.
func (w *Total) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	switch a.Kind {
	case answer.Result:
		if len(a.Tokens) > bareAmount {
			if fault := refuseCell(a); fault != nil {
				return fault
			}
		}
		if a.Currency != 0 && a.Currency != w.currency {
			if w.currency != 0 && env.BaseCurrency(string(w.currency)) != env.BaseCurrency(string(a.Currency)) {
				return &lexer.Error{Kind: lexer.SyntaxError,
					Message: "two currencies in one total: " + string(w.currency) + " and " + string(a.Currency),
					Hint:    "give the rate with :unit " + string(a.Currency) + " = RATE " + string(w.currency)}
			}
			w.currency = a.Currency
		}
		w.count += a.Result.Count()
		return env.Accumulate(ctx, &w.sum, a.Result)
	case answer.Comment:
		if fault := refuseComment(a); fault != nil {
			return fault
		}
	case answer.Total:
		return w.through.Prepare(ctx, env, a)
	}
	return nil
}

// Add stands for Prepare and Write where a line is one bare numeral. If it reports false, the sum
// is as it was.
func (w *Total) Add(ctx context.Context, env *eval.Env, r *eval.Result) bool {
	if env.Accumulate(ctx, &w.sum, r) != nil {
		return false
	}
	w.count++
	return true
}

// Write passes on whatever of an answer is not its value. A command that prints nothing
// in a script has no record either, so the total is usually the only line.
func (w *Total) Write(ctx context.Context, a *answer.Answer) error {
	switch {
	case a.Fault != nil, a.Kind == answer.Command && a.View != nil:
		return w.through.Write(ctx, a)
	case a.Kind == answer.Total:
		w.through.writeTotal(ctx, a, w.count)
	case a.View != nil || a.Warnings != nil:
		w.through.writeSummed(ctx, a)
	}
	return w.out.err
}

// Closing returns the sum.
func (w *Total) Closing() *answer.Answer {
	place := answer.Statement{Line: &source.Line{File: "<total>", Number: 1}}
	return &answer.Answer{Statement: place, Kind: answer.Total, Result: &w.sum}
}

// Finish finishes the other writer.
func (w *Total) Finish() { w.through.Finish() }
