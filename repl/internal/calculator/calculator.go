// Package calculator takes lines from a driver, runs the commands and statements on them,
// and hands a typed answer for each to a writer. It does not know which writer that is.
package calculator

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/state"
)

// A Calculator is a session's state, with the writer that its answers go to.
type Calculator struct {
	State  *state.State
	Writer answer.Writer
	Host   command.Host
	// Planner, if not nil, runs the statements in place of the State's Env.
	Planner Planner
	// FailFast ends the session at its first fault.
	FailFast bool
	// AtPrompt says that a person is typing, who can give a command but no flag.
	AtPrompt bool

	failed, ended bool
	isHelper      bool               // it ends at a command, which it does not run
	stopClock     context.CancelFunc // of the last statement, if it had a time limit
	current       answer.Answer      // reused for each statement, so that none allocates
	numeral       eval.Result        // likewise, for addNumeral
}

// Failed reports whether any statement or command has failed.
func (c *Calculator) Failed() bool { return c.failed }

// Ended reports whether the session takes no more lines.
func (c *Calculator) Ended() bool { return c.ended }

// End ends the session.
func (c *Calculator) End() { c.ended = true }

// RunLine runs the command or the statements on a line of a script, until ctx is done.
func (c *Calculator) RunLine(ctx context.Context, line *source.Line, origin answer.Origin) {
	if line.Text == "" {
		return
	}
	if total, adds := c.Writer.(adder); adds && c.addNumeral(ctx, total, line.Text) {
		return
	}
	if !startsArithmetic(line.Text[0]) {
		if name, arguments, ok := command.Split(line.Text, c.State); ok {
			c.runCommand(ctx, answer.Statement{Line: line, Origin: origin}, name, arguments)
			return
		}
	}
	c.runStatements(ctx, line, origin)
}

// startsArithmetic reports whether b is a digit or one of $ % & ' ( ) * + , - . /, with which no
// command starts. It spares most lines of a long script the search for one.
func startsArithmetic(b byte) bool { return '$' <= b && b <= '9' }

func (c *Calculator) runCommand(ctx context.Context, st answer.Statement, name, arguments string) {
	if c.isHelper {
		c.End()
		return
	}
	// The answer is not the reused one, because :load runs statements in the meantime.
	a := &answer.Answer{Statement: st}
	ctx = c.StartClock(ctx)
	if len(arguments) >= longLine {
		release := c.State.Parser.Guard(ctx, &c.State.Lexer)
		defer release()
	}
	command.Run(ctx, command.Scope{State: c.State, Host: c.Host}, name, arguments, a)
	if a.Fault == nil && c.refuseWarnings(a, lexer.SyntaxError) {
		a.View = nil
	}
	if a.Fault == nil && a.Result != nil {
		c.prepareTotal(ctx, a)
	}
	c.write(ctx, a)
}

// prepareTotal treats the result of a command as that of a statement, though no later total has it.
func (c *Calculator) prepareTotal(ctx context.Context, a *answer.Answer) {
	a.At = a.Span()
	if a.Origin == answer.Typed {
		a.Tape = &answer.TapeLine{}
	}
	c.review(a, c.Writer.Prepare(ctx, c.State.Env, a), 0)
	if a.Fault != nil {
		return
	}
	c.State.Env.SetAns(a.Result)
	if a.Tape != nil {
		c.addToTape(a)
	}
}

// RefuseLine reports a line that was not read whole, for the reason given.
func (c *Calculator) RefuseLine(ctx context.Context, line *source.Line, origin answer.Origin, reason error) {
	const kept = 200
	line.Text = strings.ToValidUTF8(line.Text[:min(len(line.Text), kept)], "")
	tokens, _, _ := c.State.Lexer.Statement(line.Text)
	fault := answer.Locate(reason, lexer.Span{})
	c.Report(ctx, answer.Statement{Line: line, Tokens: tokens, Origin: origin}, nil, fault)
	if origin != answer.Typed {
		invalidate(c.State.Env, line.Text, tokens)
	}
}

// Finish ends a run. Unless something has failed or ctx is done, the writer's closing
// answer, such as a total, is written.
func (c *Calculator) Finish(ctx context.Context) {
	if closing := c.Writer.Closing(); closing != nil && !c.failed && ctx.Err() == nil {
		c.Answer(c.StartClock(ctx), closing)
	}
	c.Writer.Finish()
}

// StartClock begins the time allowed for one statement, and ends that of the last. The
// context returned is done when ctx is, or when that time is up.
func (c *Calculator) StartClock(ctx context.Context) context.Context {
	if c.stopClock == nil && c.State.Timeout == 0 {
		return ctx
	}
	return c.restartClock(ctx)
}

func (c *Calculator) restartClock(ctx context.Context) context.Context {
	if c.stopClock != nil {
		c.stopClock()
		c.stopClock = nil
	}
	if c.State.Timeout != 0 {
		ctx, c.stopClock = context.WithTimeout(ctx, c.State.Timeout)
	}
	return ctx
}
