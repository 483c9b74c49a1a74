package calculator

import (
	"context"
	"errors"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/state"
)

// Answer writes an answer with a value that a driver has computed itself, under the same
// rules as that of any statement. It reports whether there was no fault.
func (c *Calculator) Answer(ctx context.Context, a *answer.Answer) bool {
	err := c.Writer.Prepare(ctx, c.State.Env, a)
	c.review(a, err, 0)
	c.write(ctx, a)
	return a.Fault == nil
}

// Report writes warnings, a fault or both, which a driver has found itself. It reports
// whether the driver may go on: there was no fault, and no warning has become one.
func (c *Calculator) Report(ctx context.Context, st answer.Statement, warnings []lexer.Warning,
	fault *lexer.Error) bool {
	a := &answer.Answer{Statement: st, Warnings: warnings, Fault: fault}
	if fault == nil {
		c.refuseWarnings(a, lexer.SyntaxError)
	}
	if a.Fault != nil || len(a.Warnings) > 0 && c.State.Warnings == state.WarningsShown {
		c.write(ctx, a)
	}
	return a.Fault == nil
}

// review takes up what a value has drawn: err from the writer's Prepare, and its warnings, of
// which the first evaluated came before that call.
func (c *Calculator) review(a *answer.Answer, err error, evaluated int) {
	if err != nil {
		c.refuseValue(a, err)
	}
	warnings := a.Result.Warnings()
	// Only some writers show the value of an assignment, and that must not decide whether it holds.
	if a.Kind == answer.Assignment && len(warnings) > evaluated && c.State.Warnings == state.WarningsFail {
		c.refuseValue(a, errors.New(warnings[evaluated].Message))
		warnings = warnings[:evaluated]
	}
	for _, w := range warnings {
		if w.Span == (lexer.Span{}) {
			w.Span = a.At
		}
		a.Warnings = append(a.Warnings, w)
	}
	if a.Fault == nil {
		c.refuseWarnings(a, lexer.MathError)
	}
}

// refuseValue deals with a value that cannot be shown. That fails any statement but an assignment.
func (c *Calculator) refuseValue(a *answer.Answer, err error) {
	fault, placed := err.(*lexer.Error)
	if !placed || fault.Span == (lexer.Span{}) {
		fault = answer.Locate(err, a.At)
	}
	if a.Kind != answer.Assignment {
		a.Fault = fault
		return
	}
	a.Withheld = true
	a.Notes = append(a.Notes, lexer.Excerpt(a.Result.Name)+" is set, but cannot be shown: "+fault.Message)
}

// refuseWarnings turns the first warning of an answer into its fault, if the settings ask
// for that, and reports whether it has done so.
func (c *Calculator) refuseWarnings(a *answer.Answer, kind lexer.ErrorKind) bool {
	if len(a.Warnings) == 0 || c.State.Warnings != state.WarningsFail {
		return false
	}
	a.Refuse(a.Warnings[0], kind)
	return true
}

// write hands an answer to the writer, and counts its fault against the run. Once nobody
// reads the output the run ends quietly, so a fault then does not count.
func (c *Calculator) write(ctx context.Context, a *answer.Answer) {
	if c.State.Warnings != state.WarningsShown {
		a.Warnings = nil
	}
	if a.Fault != nil {
		answer.NameFlags(a.Fault)
		if len(a.Tokens) > 0 && c.State.Tally != nil {
			c.State.Tally.AddFailure()
		}
	}
	if c.AtPrompt {
		nameCommands(a)
	}
	a.Export = c.State.Export
	err := c.Writer.Write(ctx, a)
	if a.Fault != nil && err == nil {
		c.failed = true
		c.ended = c.ended || c.FailFast
	}
}

// nameCommands rewrites the flag of each setting that an answer mentions as its command.
func nameCommands(a *answer.Answer) {
	rewrite := func(text *string) { *text = state.NameCommands(*text) }
	if a.Fault != nil {
		rewrite(&a.Fault.Message)
		rewrite(&a.Fault.Hint)
	}
	for i := range a.Warnings {
		rewrite(&a.Warnings[i].Hint)
	}
	for i := range a.Notes {
		rewrite(&a.Notes[i])
	}
}
