package lexer

import (
	"unicode/utf8"
)

// A source is the text of a statement, with the settings that say how it is spelled. Its
// methods tell what stands at an offset. They know nothing of tokens or of the user's
// names, and change nothing, so a rule may look ahead with them freely.
type source struct {
	src        string
	vocabulary *Vocabulary // never nil during a statement
	mark       DecimalMark
}

// peek returns the first character at or after i that is not a space, and its offset.
func (s *source) peek(i int) (rune, int) {
	for ; i < len(s.src) && s.src[i] < utf8.RuneSelf; i++ {
		if s.src[i] != ' ' && s.src[i] != '\t' {
			return rune(s.src[i]), i
		}
	}
	if i >= len(s.src) {
		return endOfText, i
	}
	i = skip(s.src, i, isSpace)
	r, _ := runeAt(s.src, i)
	return r, i
}

// startsNumber reports whether a literal such as "5" or ".5" starts at offset i.
func (s *source) startsNumber(i int) bool {
	if i < len(s.src) && isASCIIDigit(rune(s.src[i])) {
		return true
	}
	r, size := runeAt(s.src, i)
	if isPoint(r) || r == ',' && s.mark == MarkComma {
		r, _ = runeAt(s.src, i+size)
	}
	return isDigit(r)
}

// startsLiteral is startsNumber, but true of a sign such as "½" too.
func (s *source) startsLiteral(i int) bool {
	if s.startsNumber(i) {
		return true
	}
	r, _ := runeAt(s.src, i)
	return vulgarFraction(r) != "" && s.vocabulary.symbol(s.src[i:]) == nil
}

// opensAt reports whether an opening bracket stands at offset i.
func (s *source) opensAt(i int) bool {
	r, _ := runeAt(s.src, i)
	return r == '(' || isOpening(r) && s.vocabulary.symbol(s.src[i:]) == nil
}

// nameEnd returns the end of the word at offset i, or i if none starts there.
func (s *source) nameEnd(i int) int {
	r, _ := runeAt(s.src, i)
	if !startsName(r) {
		return i
	}
	return s.restOfNameEnd(i)
}

// restOfNameEnd is nameEnd where a word is known to start at offset i.
func (s *source) restOfNameEnd(i int) int {
	// Calling the test directly, for as long as the name is ASCII, is much faster than skip.
	for ; i < len(s.src); i++ {
		c := rune(s.src[i])
		if c >= utf8.RuneSelf {
			return skip(s.src, i, continuesName)
		}
		if !isASCIILetter(c) && !isASCIIDigit(c) && c != '_' {
			break
		}
	}
	return i
}

// wordAt returns the operator that the word at offset i spells, or nil.
func (s *source) wordAt(i int) *entry { return s.vocabulary.word(s.src[i:s.nameEnd(i)]) }

// sameInfix reports whether two symbols are spellings of one infix operator, as "÷" and "/" are.
func (s *source) sameInfix(a, b string) bool {
	first, second := s.vocabulary.symbol(a), s.vocabulary.symbol(b)
	return first != nil && second != nil && first.infix == second.infix
}

// startsAmount reports whether a literal, or a currency sign, starts at offset i.
func (s *source) startsAmount(i int) bool {
	r, _ := runeAt(s.src, i)
	return isCurrency(r) || s.startsLiteral(i)
}

// startsOperand reports whether an operand without a sign starts at offset i, such as "5",
// "$5", "x", "(" or "√2". A keyword counts as one, since it may be a name.
func (s *source) startsOperand(i int) bool {
	r, _ := runeAt(s.src, i)
	if startsName(r) {
		e := s.wordAt(i)
		return e == nil || e.keyword || e.prefix != 0
	}
	if s.degreesEnd(i) > i || s.startsDate(i) || s.startsText(i) {
		return true
	}
	e := s.vocabulary.symbol(s.src[i:])
	if e != nil {
		return e.prefix != 0 && e.infix == 0
	}
	return isOpening(r) || s.startsAmount(i)
}
