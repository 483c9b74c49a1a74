package answer

import (
	"context"
	"errors"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// NameFlags adds to a fault the flag that sets the limit it has met, since the packages
// beneath know of no command line. It returns its argument, which may be nil.
func NameFlags(fault *lexer.Error) *lexer.Error {
	if fault == nil || fault.Kind != lexer.LimitError {
		return fault
	}
	if _, isNamed := errors.AsType[flagNamed](fault); isNamed {
		return fault
	}
	switch {
	case errors.Is(fault, context.DeadlineExceeded):
		fault.Message += " (--timeout)"
	case errors.Is(fault, number.ErrTooManyDigits):
		fault.Message += " (--max-digits)"
	default:
		return fault
	}
	fault.Cause = flagNamed{fault.Cause}
	return fault
}

// flagNamed wraps the cause of a fault whose message names its flag, so that it does so once.
type flagNamed struct{ cause error }

func (flagNamed) Error() string   { return "a limit that a flag sets" }
func (f flagNamed) Unwrap() error { return f.cause }

// Locate is eval.Locate followed by NameFlags.
func Locate(err error, at lexer.Span) *lexer.Error { return NameFlags(eval.Locate(err, at)) }
