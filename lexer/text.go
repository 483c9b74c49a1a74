package lexer

import (
	"slices"
	"strings"
)

// Text such as "Asia/Tokyo" is a Number to the parser, as every literal is. It has no escapes
// but one: as in a spreadsheet, a quote inside it is written twice.

// IsText reports whether t is a Number such as "tea", whose Numeral then has the quotes.
func (t Token) IsText() bool { return t.form == textForm }

// opensText reports whether the quote that opens a text stands at offset i. One that clings
// to the end of a number, as in 5'11", is a unit.
func opensText(src string, i int) bool {
	if i >= len(src) || src[i] != '"' {
		return false
	}
	before := runeBefore(src, i)
	return !isDigit(before) && !isPoint(before) && vulgarFraction(before) == ""
}

// textEnd returns the end of the text that opens at offset i, and whether it has a closing
// quote. If it has none it ends with the line.
func textEnd(src string, i int) (end int, isClosed bool) {
	for end = i; end < len(src) && src[end] == '"'; {
		length := strings.IndexByte(src[end+1:], '"')
		if length < 0 {
			return len(src), false
		}
		end += length + len(`""`)
	}
	return end, true
}

// startsText reports whether a whole text, with both its quotes, stands at offset i.
func (s *source) startsText(i int) bool {
	if !opensText(s.src, i) {
		return false
	}
	_, isClosed := textEnd(s.src, i)
	return isClosed
}

// quotedText reads the text at the position, and reports whether one starts there. A lone quote
// after a number is left to be a unit.
func (l *Lexer) quotedText() bool {
	if !opensText(l.src, l.pos) {
		return false
	}
	end, isClosed := textEnd(l.src, l.pos)
	switch {
	case isClosed:
		l.emitNumber(end, textForm)
	case l.prev == Number && !l.last().IsText():
		return false
	case strings.Contains(l.src[:end], `\"`):
		l.reject(end-l.pos, "the text has no closing quote", `a quote inside a text is written twice, as in "a ""b"""`)
	case slices.ContainsFunc(l.tokens, l.isTimeBeforeQuote):
		l.reject(end-l.pos, "the text has no closing quote", `put a space between a time and its zone, as in 9:00 "Asia/Tokyo"`)
	default:
		l.reject(end-l.pos, "the text has no closing quote", `end it with " on the same line`)
	}
	return true
}

// isTimeBeforeQuote reports whether t is a time to which a quote clings, so that the quote opens no text.
func (l *Lexer) isTimeBeforeQuote(t Token) bool {
	return (t.IsTime() || t.IsInstant()) && strings.HasPrefix(l.src[t.End:], `"`)
}

// Uncommented returns a line without its comment. A "#" inside a text starts none. It also
// reports whether what is left ends inside a text that lacks its closing quote.
func Uncommented(line string) (code string, endsInText bool) {
	for at := 0; ; {
		length := strings.IndexAny(line[at:], `#"`)
		if length < 0 {
			return line, endsInText
		}
		at += length
		if line[at] == '#' {
			return line[:at], endsInText
		}
		end := at + 1
		if opensText(line, at) {
			if closing, isClosed := textEnd(line, at); isClosed {
				end = closing
			} else {
				endsInText = true
			}
		}
		at = end
	}
}
