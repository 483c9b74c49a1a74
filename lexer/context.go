package lexer

import (
	"strings"
	"unicode/utf8"
)

// This file holds the questions that the lexer asks about the neighbours of the text
// that it is about to read. None of them changes its state.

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

// peek returns the first character at or after i that is not a space, and its offset.
func (l *Lexer) peek(i int) (rune, int) {
	for ; i < len(l.src) && l.src[i] < utf8.RuneSelf; i++ {
		if l.src[i] != ' ' && l.src[i] != '\t' {
			return rune(l.src[i]), i
		}
	}
	i = skip(l.src, i, isSpace)
	r, _ := runeAt(l.src, i)
	return r, i
}

// endsAt reports whether nothing of the statement is left at offset i.
func (l *Lexer) endsAt(i int) bool {
	r, _ := l.peek(i)
	return r == endOfText || r == '#' || r == ';' && !l.inCall()
}

// startsNumber reports whether a literal starts at offset i.
func (l *Lexer) startsNumber(i int) bool {
	r, size := runeAt(l.src, i)
	if isPoint(r) || r == ',' && l.Mark == MarkComma {
		r, _ = runeAt(l.src, i+size)
	}
	return isDigit(r)
}

// startsLiteral is startsNumber, but true of a sign such as "½" too.
func (l *Lexer) startsLiteral(i int) bool {
	r, _ := runeAt(l.src, i)
	return l.startsNumber(i) || vulgarFraction(r) != "" && l.vocabulary.symbol(l.src[i:]) == nil
}

// opensAt reports whether an opening bracket stands at offset i.
func (l *Lexer) opensAt(i int) bool {
	r, _ := runeAt(l.src, i)
	return r == '(' || isOpening(r) && l.vocabulary.symbol(l.src[i:]) == nil
}

// assignsAt reports whether an "=" with something to assign follows offset i.
func (l *Lexer) assignsAt(i int) bool {
	r, at := l.peek(i)
	return r == '=' && !strings.HasPrefix(l.src[at:], "==") && !l.endsAt(at+1)
}

// nameEnd returns the end of the word at offset i, or i if none starts there.
func (l *Lexer) nameEnd(i int) int {
	r, _ := runeAt(l.src, i)
	if !startsName(r) {
		return i
	}
	// Calling the test directly, for as long as the name is ASCII, is much faster than skip.
	for ; i < len(l.src) && l.src[i] < utf8.RuneSelf; i++ {
		c := rune(l.src[i])
		if !isASCIILetter(c) && !isASCIIDigit(c) && c != '_' {
			return i
		}
	}
	return skip(l.src, i, continuesName)
}

// wordAt returns the operator that the word at offset i spells, or nil.
func (l *Lexer) wordAt(i int) *entry { return l.vocabulary.word(l.src[i:l.nameEnd(i)]) }

// sameInfix reports whether two symbols are spellings of one infix operator.
func (l *Lexer) sameInfix(a, b string) bool {
	first, second := l.vocabulary.symbol(a), l.vocabulary.symbol(b)
	return first != nil && second != nil && first.infix == second.infix
}

// startsAmount reports whether a literal, or a currency sign, starts at offset i.
func (l *Lexer) startsAmount(i int) bool {
	r, _ := runeAt(l.src, i)
	return isCurrency(r) || l.startsLiteral(i)
}

// startsOperand reports whether an operand without a sign starts at offset i. A keyword
// counts as one, since it may be a name.
func (l *Lexer) startsOperand(i int) bool {
	r, _ := runeAt(l.src, i)
	if startsName(r) {
		e := l.wordAt(i)
		return e == nil || e.keyword || e.prefix != 0
	}
	if l.degreesEnd(i) > i || l.startsDate(i) {
		return true
	}
	e := l.vocabulary.symbol(l.src[i:])
	if e != nil {
		return e.prefix != 0 && e.infix == 0
	}
	return isOpening(r) || l.startsAmount(i)
}

// operandEnd returns the end of the number or name at offset i.
func (l *Lexer) operandEnd(i int) int {
	if l.startsNumber(i) {
		return l.digitsEnd(i, l.commaJoins())
	}
	return skip(l.src, i, continuesName)
}
