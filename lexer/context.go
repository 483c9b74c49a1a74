package lexer

import "strings"

// This file holds the questions that the lexer asks about the tokens that it has read, and
// those about the text that depend on them. None of them changes its state.

// last returns the token before the position. There must be one.
func (l *Lexer) last() Token { return l.tokens[len(l.tokens)-1] }

// lastWritten returns the last token that has text. There must be one.
func (l *Lexer) lastWritten() Token {
	i := len(l.tokens) - 1
	for l.tokens[i].Start == l.tokens[i].End {
		i--
	}
	return l.tokens[i]
}

// firstRune returns the first character of token i.
func (l *Lexer) firstRune(i int) rune {
	r, _ := runeAt(l.text(i), 0)
	return r
}

// text returns the source of token i.
func (l *Lexer) text(i int) string { return l.tokens[i].In(l.src) }

// prevTakesFactor reports whether a name or a bracket here would be an implied product.
func (l *Lexer) prevTakesFactor() bool { return l.prev == Number || l.prev == Close }

// spaceBefore reports whether the position stands apart from a token before it.
func (l *Lexer) spaceBefore() bool { return len(l.tokens) > 0 && int(l.last().End) < l.pos }

// endsAt reports whether nothing of the statement is left at offset i.
func (l *Lexer) endsAt(i int) bool {
	r, _ := l.peek(i)
	return r == endOfText || r == '#' || r == ';' && !l.inItems()
}

// assignsAt reports whether an "=" with something to assign follows offset i. That is so
// after the x of "x = 1", but not in "x == 1" or "x =".
func (l *Lexer) assignsAt(i int) bool {
	r, at := l.peek(i)
	return r == '=' && !strings.HasPrefix(l.src[at:], "==") && !l.endsAt(at+1)
}

// operandEnd returns the end of the number or name at offset i.
func (l *Lexer) operandEnd(i int) int {
	if l.startsNumber(i) {
		return l.digitsEnd(i, l.commaJoins())
	}
	return skip(l.src, i, continuesName)
}
