package eval

import (
	"errors"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// A statement rests on an assumption if package number made one for it, or if it read a
// variable whose own statement rested on one. This file tells the user so.

const unprovenPrefix = "unproven: this assumes "

// A placedAssumption is the assumption of a statement, and the operation or the variable
// that brought it in.
type placedAssumption struct {
	what  *number.Assumption
	where lexer.Span
}

// placeAssumption records that the assumption now in force was made at a span.
func (e *Env) placeAssumption(at lexer.Span) { e.assumed = placedAssumption{e.Numbers.Assumption, at} }

// warnUnproven is warnUnprovenAt for an assumption that belongs to the statement as a whole.
func (r *Result) warnUnproven(a *number.Assumption) { r.warnUnprovenAt(lexer.Span{}, a) }

// warnUnprovenAt adds the warning for an assumption, unless r has one already.
func (r *Result) warnUnprovenAt(at lexer.Span, a *number.Assumption) {
	const topic = "unproven"
	for _, w := range r.Warnings() {
		if w.Topic == topic {
			return
		}
	}
	r.warn(lexer.Warning{Span: at, Topic: topic, Message: unprovenPrefix + a.String()})
}

// withAssumption returns err, and adds to its message if it is a failure of the arithmetic
// that came after an assumption.
func (e *Env) withAssumption(err error) *lexer.Error {
	fault := asFault(err)
	a := e.Numbers.Assumption
	arithmetic := fault.Kind == lexer.MathError || fault.Kind == lexer.LimitError && errors.Unwrap(fault) == nil
	if a != nil && arithmetic {
		fault.Message += " (" + unprovenPrefix + a.String() + ")"
	}
	return fault
}

// Unproven reports whether a fault rests on an assumption, as its message then says.
func Unproven(fault *lexer.Error) bool { return strings.Contains(fault.Message, "("+unprovenPrefix) }

// oldSavedMark ends the line of an unproven variable in a session saved by the first
// release. Its equality is proved now, so the text itself has to carry the mark.
const oldSavedMark = " * ((√2)^2 == 2)  # not proven exact"

// oldAssumption is the least that the first release checked before it took values to be equal.
var oldAssumption = number.Assumption{Claim: "two values are equal", Places: 1000}
