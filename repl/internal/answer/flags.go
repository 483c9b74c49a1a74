package answer

import (
	"context"
	"errors"
	"strings"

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
	flag := ""
	switch {
	case errors.Is(fault, context.DeadlineExceeded):
		flag = " (--timeout)"
	case errors.Is(fault, number.ErrTooManyDigits):
		flag = " (--max-digits)"
	}
	if !strings.Contains(fault.Message, flag) {
		fault.Message += flag
	}
	return fault
}

// Locate is eval.Locate followed by NameFlags.
func Locate(err error, at lexer.Span) *lexer.Error { return NameFlags(eval.Locate(err, at)) }
