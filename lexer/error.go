package lexer

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// An ErrorKind classifies an Error.
type ErrorKind string

// The kinds of Error.
const (
	SyntaxError ErrorKind = "syntax" // the text cannot be read, or has two readings
	NameError   ErrorKind = "name"   // a name has no meaning, or not this one
	MathError   ErrorKind = "math"   // the operation has no value
	LimitError  ErrorKind = "limit"  // the work is too large, or was stopped
)

// An Error is a fault at a place in a statement. The later stages report theirs
// with this type too.
type Error struct {
	Span
	Kind    ErrorKind
	Message string
	Hint    string // what to try instead; may be empty
}

func (e *Error) Error() string { return e.Message }

// Excerpt shortens text that is to be quoted in a message.
func Excerpt(text string) string {
	const keep = 20
	if len(text) <= 3*keep {
		return text
	}
	head, tail := keep, len(text)-keep
	for head > 0 && !utf8.RuneStart(text[head]) {
		head--
	}
	for tail < len(text) && !utf8.RuneStart(text[tail]) {
		tail++
	}
	return text[:head] + "..." + text[tail:]
}

// unexpected describes a character that has no meaning.
func unexpected(r rune, size int) (message, hint string) {
	if r == utf8.RuneError && size == 1 {
		return "a byte that is not UTF-8 text", "save the input as UTF-8"
	}
	name := fmt.Sprintf("%U", r)
	if strconv.IsGraphic(r) {
		name = "'" + string(r) + "' (" + name + ")"
	}
	switch r {
	case '[', ']', '{', '}':
		hint = "only round brackets group"
	case '—', '‐', '‑', '‒', '―':
		hint = "for a minus, write -"
	case '⁰', '¹', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻':
		hint = "write the power with ^"
	case '\\':
		hint = "a backslash joins lines only as the last character before another line"
	case ':':
		hint = "a command such as :help takes a whole line"
	case '\r':
		hint = "this carriage return is left over from a Windows line end; tr -d '\\r' removes them"
	case 0:
		hint = "if this is UTF-16, save it with a byte-order mark or as UTF-8"
	case '\ufeff':
		hint = "this is a byte-order mark, which belongs only at the start of a file"
	case '\u200b', '\u200c', '\u200d', '\u200e', '\u200f', '\u2060', '\u00ad':
		hint = "it is invisible, and often comes with pasted text"
	}
	return "unexpected character " + name, hint
}
