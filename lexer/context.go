package lexer

// This file holds the questions that the lexer asks about the neighbours of the text
// that it is about to read. None of them changes its state.

// last returns the token before the position. There must be one.
func (l *Lexer) last() Token { return l.tokens[len(l.tokens)-1] }

// text returns the source of token i.
func (l *Lexer) text(i int) string { return l.tokens[i].In(l.src) }

// prevTakesFactor reports whether a name or a bracket here would be an implied product.
func (l *Lexer) prevTakesFactor() bool { return l.prev == Number || l.prev == Close }

// spaceBefore reports whether the position stands apart from a token before it.
func (l *Lexer) spaceBefore() bool { return len(l.tokens) > 0 && int(l.last().End) < l.pos }

// peek returns the first character at or after i that is not a space, and its offset.
func (l *Lexer) peek(i int) (rune, int) {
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

// startsAmount reports whether a literal, or a currency sign, starts at offset i.
func (l *Lexer) startsAmount(i int) bool {
	r, _ := runeAt(l.src, i)
	return isCurrency(r) || l.startsNumber(i)
}

// startsOperand reports whether an operand without a sign starts at offset i. A keyword
// counts as one, since it may be a name.
func (l *Lexer) startsOperand(i int) bool {
	r, _ := runeAt(l.src, i)
	if startsName(r) {
		e := l.vocabulary.word(l.src[i:skip(l.src, i, continuesName)])
		return e == nil || e.keyword || e.prefix != 0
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
