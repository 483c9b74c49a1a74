package lexer

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// unexpected rejects the character r, which has no meaning.
func (l *Lexer) unexpected(r rune, size int) {
	switch {
	case l.err != nil:
		// Only the first fault is told, so there is no need to word this one.
		l.emit(Bad, 0, size)
	case r == utf8.RuneError && size == 1:
		l.reject(size, "a byte that is not UTF-8 text", "save the input as UTF-8")
	case strconv.IsGraphic(r):
		l.reject(size, fmt.Sprintf("unexpected character '%c' (%U)", r, r), characterHint(r))
	default:
		l.reject(size, fmt.Sprintf("unexpected character %U", r), characterHint(r))
	}
}

// characterHint says where an unexpected character is likely to have come from.
func characterHint(r rune) string {
	switch r {
	case '[', ']', '{', '}':
		return "only round brackets group"
	case '—', '‐', '‑', '‒', '―':
		return "for a minus, write -"
	case '⁰', '¹', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻':
		return "write the power with ^"
	case '\\':
		return "a backslash joins lines only as the last character before another line"
	case ':':
		return "a command such as :help takes a whole line"
	case '\r':
		return "this carriage return is left over from a Windows line end; tr -d '\\r' removes them"
	case 0:
		return "if this is UTF-16, save it with a byte-order mark or as UTF-8"
	case '\ufeff':
		return "this is a byte-order mark, which belongs only at the start of a file"
	case '\u200b', '\u200c', '\u200d', '\u200e', '\u200f', '\u2060', '\u00ad':
		return "it is invisible, and often comes with pasted text"
	}
	return ""
}
