package lexer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// An adviser words the message or the hint of a fault that the Lexer has found. It changes nothing.
type adviser struct{ *Lexer }

func (l *Lexer) adviser() adviser { return adviser{l} }

// unexpected rejects the character r, which has no meaning.
func (l *Lexer) unexpected(r rune, size int) {
	switch {
	case l.err != nil:
		// Only the first fault is told, so there is no need to word this one.
		l.emit(Bad, 0, size)
	case r == utf8.RuneError && size == 1:
		l.reject(size, "a byte that is not UTF-8 text", "save the input as UTF-8")
	case strconv.IsGraphic(r):
		l.reject(size, fmt.Sprintf("unexpected character '%c' (%U)", r, r), l.adviser().characterHint(r))
	default:
		l.reject(size, fmt.Sprintf("unexpected character %U", r), l.adviser().characterHint(r))
	}
}

// characterHint says what the unexpected character r at the position is likely to be
// part of, or where it came from. It returns "" if nothing is likely.
func (l adviser) characterHint(r rune) string {
	next, _ := runeAt(l.src, l.pos+utf8.RuneLen(r))
	switch r {
	case '—', '‐', '‑', '‒', '―':
		return "for a minus, write -"
	case '⁄':
		return "for a fraction, write /"
	case '?':
		if strings.Contains(l.src[l.pos:], ":") {
			return "for a choice, write if(condition, a, b)"
		}
	case '“', '„', '\'', '‘':
		if !l.prev.EndsOperand() || l.spaceBefore() {
			return `text stands in straight double quotes, as in "tea"`
		}
	case '.':
		if around := strings.ToLower(l.src[max(l.pos-1, 0):min(l.pos+2, len(l.src))]); around == "a.m" || around == "p.m" {
			return "write am and pm without points, as in 9am or 5:30pm"
		}
		return l.moduleHint()
	case '…':
		if l.prev == Number {
			return "for a repeating decimal, write a fraction such as 1/3"
		}
	case '∛':
		return "write cbrt(x)"
	case '∜':
		return "write root(x, 4)"
	case '⌊':
		return "write floor(x)"
	case '⌈':
		return "write ceil(x)"
	case '∑':
		return "write a sum as in sum(k^2 for k = 1..10)"
	case '∫':
		return "write an integral as in integral(x^2 for x = 0..1)"
	case '∞':
		return "as an end of the range of an integral or a solve, write inf"
	case '‰':
		return "write /1000"
	case '\\':
		if l.endsAt(l.pos + 1) {
			return "a backslash joins lines only as the last character before another line"
		}
	case ':':
		return l.colonHint(next)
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

// moduleHint is characterHint for a point, which may follow a module as in "math.sqrt(2)".
func (l adviser) moduleHint() string {
	if l.prev != Name {
		return ""
	}
	module := l.last().In(l.src)
	switch {
	case !slices.Contains([]string{"math", "Math", "np", "numpy"}, module):
		return ""
	case l.src[l.pos+1:l.nameEnd(l.pos+1)] == "log":
		return "for the natural logarithm write ln(x), since log(x) has base 10 here"
	}
	return "leave out '" + module + ".'"
}

// colonHint is characterHint for a colon before the character next, as in "x := 2", "6 : 3"
// and "A1:A9".
func (l adviser) colonHint(next rune) string {
	switch {
	case next == '=':
		return "to assign, write ="
	case len(l.tokens) > 0 && (l.text(0) == "def" || l.text(0) == "lambda"),
		len(l.tokens) > 2 && l.text(2) == "lambda":
		return "define a function as in f(x) = x^2"
	case l.prev == Number && l.spaceBefore() && isSpace(next):
		return "to divide, write /"
	case !startsName(next):
		return ""
	case l.prev == Name && !l.spaceBefore():
		return "there are no cells or ranges of cells; list the values, as in sum(1, 2, 3)"
	}
	return "a command such as :help takes a whole line"
}
