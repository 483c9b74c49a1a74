package calculator

import (
	"context"
	"strings"
	"unicode/utf8"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/source"
)

// A Helper runs lines of a script ahead of their turn, on another goroutine. It takes only
// lines that have results and nothing else. Those change nothing but ans, so no line can
// tell that the ones before it are yet to run. A helper gives up at a command, an assignment,
// a warning, a fault, or a use of an ans from before its own lines. All its work is then
// dropped, and the Calculator runs those lines itself.
type Helper struct {
	own    Calculator
	line   source.Line
	origin answer.Origin
	main   *Calculator
	join   answer.Join
}

// NewHelper returns a Helper for the lines of a file, or nil if none can work for c as it is
// now. The helper is of use until it gives up, or until c runs a line itself.
func (c *Calculator) NewHelper(file string, origin answer.Origin) *Helper {
	writer, canFork := c.Writer.(answer.Forker)
	// Whether ans is a name must be the same for every line, as it is once there has been a result.
	if !canFork || c.Planner != nil || c.State.Tracing || !c.State.Env.HasVariable(eval.Ans) {
		return nil
	}
	state := c.State.Fork()
	if state == nil {
		return nil
	}
	h := &Helper{
		own: Calculator{State: state, FailFast: true, isHelper: true}, line: source.Line{File: file},
		origin: origin, main: c,
	}
	h.own.Writer, h.join = writer.Fork()
	return h
}

// Run runs text, which is from source.Reader.Lines and follows so many lines. It reports
// false if it gave up.
func (h *Helper) Run(ctx context.Context, linesBefore int, text string) bool {
	if strings.Contains(text, `\`) {
		return false // a line may go on past the end of text
	}
	if !utf8.ValidString(text) {
		return false // only the reader can decode it
	}
	h.own.State.Env.Invalidate(eval.Ans, false)
	h.line.Number = linesBefore
	// Any line that takes long looks at ctx itself.
	for text != "" && !h.own.ended {
		text = h.line.NextIn(text)
		h.own.RunLine(ctx, &h.line, h.origin)
	}
	return !h.own.ended && ctx.Err() == nil
}

// Deliver gives the Calculator what Run has come to, as if it had run those lines itself.
// If that cannot be done it reports false, and the helper has given up.
func (h *Helper) Deliver(ctx context.Context) bool {
	env, own := h.main.State.Env, h.own.State.Env
	if !env.Numbers.Join(&own.Numbers) || !h.join(ctx, env) {
		return false
	}
	if last, ok := own.Variable(eval.Ans); ok {
		env.SetAns(&last)
	}
	if tally := h.main.State.Tally; tally != nil {
		tally.Join(ctx, env, h.own.State.Tally)
	}
	return true
}
