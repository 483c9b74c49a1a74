package fault

import (
	"context"
	"errors"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// A statement rests on an assumption if package number made one for it, or if it read a
// variable whose own statement rested on one. This file tells the user so.

const unprovenPrefix = "unproven: this assumes "

// ErrUnproven is among the causes of a fault that rests on an assumption.
var ErrUnproven = errors.New("the fault rests on an assumption")

// AddUnproven adds the warning for an assumption, unless there is one already. The zero
// span stands for the statement as a whole.
func (w *Warnings) AddUnproven(at lexer.Span, a *number.Assumption) {
	const topic = "unproven"
	for _, old := range w.All() {
		if old.Topic == topic {
			return
		}
	}
	w.Add(lexer.Warning{Span: at, Topic: topic, Message: unprovenPrefix + a.String()})
}

// After returns err as a fault. If it is a failure of the arithmetic that came after the
// assumption a, which may be nil, it says so.
func After(err error, a *number.Assumption) *lexer.Error {
	failure := Of(err)
	arithmetic := failure.Kind == lexer.MathError || failure.Kind == lexer.LimitError && !isStop(failure)
	if a != nil && arithmetic {
		failure.Message += " (" + unprovenPrefix + a.String() + ")"
		failure.Cause = errors.Join(failure.Cause, ErrUnproven)
	}
	return failure
}

// isStop reports whether err comes from a context that has ended.
func isStop(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}
