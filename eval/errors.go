package eval

import (
	"errors"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/lexer"
)

// Unproven reports whether a fault rests on an assumption, as its message then says.
func Unproven(failure *lexer.Error) bool { return errors.Is(failure, fault.ErrUnproven) }

// Locate returns err, from this package or from package number, as a fault at a
// place in a statement.
//
// Deprecated: It serves the calculator's commands. The errors of [Calculate] have their places.
func Locate(err error, at lexer.Span) *lexer.Error { return fault.At(err, at) }

// DidYouMean returns a hint that offers the candidate nearest to a misspelled
// word, or "" if none is near.
//
// Deprecated: It serves the calculator's commands. A fault has its hint in its field Hint.
func DidYouMean(word string, candidates []string) string { return hint.DidYouMean(word, candidates) }
