package lexer

// word reads a name, or an operator that is spelled as one.
func (l *Lexer) word() {
	end := skip(l.src, l.pos, continuesName)
	e := l.vocabulary.word(l.src[l.pos:end])
	switch {
	case e == nil:
	case e.keyword && l.keyword(e, end):
		return
	case !e.keyword && l.wordIsOperator(e, end):
		l.operator(e)
		return
	}
	l.name(end)
}

// name reads the variable or the call whose name ends at offset end.
func (l *Lexer) name(end int) {
	l.implyProduct()
	next, _ := l.peek(end)
	if isOpening(next) {
		l.emit(Call, 0, end-l.pos)
	} else {
		l.emit(Name, 0, end-l.pos)
	}
}

// wordIsOperator decides about an ordinary operator word that ends at offset end. An
// infix or postfix word is an operator only where one could stand, which leaves the word
// free to be a name. Before an operand it can be neither, and is best reported as an
// operator that lacks its left side.
func (l *Lexer) wordIsOperator(e *entry, end int) bool {
	if e.prefix != 0 || l.prev.EndsOperand() {
		return true
	}
	next, at := l.peek(end)
	return !isOpening(next) && l.startsOperand(at)
}

// keyword reads the word that ends at offset end as the Keyword e, and reports whether
// it did. It does so only where the word cannot be a name of the user's.
func (l *Lexer) keyword(e *entry, end int) bool {
	word := l.src[l.pos:end]
	next, at := l.peek(end)
	var isOperator bool
	switch {
	case !l.prev.EndsOperand():
		isOperator = e.prefix != 0 && !isOpening(next) && l.startsOperand(at)
	case e.postfix != 0:
		isOperator = !isOpening(next) && !l.mayBeVariable(word)
	case e.infix == 0:
	case l.usedKeyword && l.prevTakesFactor() && l.spaceBefore() && l.hasTwoReadings(e, word, next):
		l.reject(len(word), "ambiguous '"+word+"': it could be the operator, or your own name",
			"for your name write * before it; for the operator, give yours another name")
		return true
	default:
		isOperator = l.isInfixKeyword(e, l.pos, l.prevTakesFactor())
	}
	if isOperator {
		l.usedKeyword = true
		l.operator(e)
	}
	return isOperator
}

// hasTwoReadings reports whether an infix keyword after a number is also a name of the
// user's that fits before the character next, as in "1..9 step -2" with a variable step.
func (l *Lexer) hasTwoReadings(e *entry, word string, next rune) bool {
	return e.place == BeforeOperand && isSign(next) && l.isVariable(word) ||
		e.place != BeforeNumber && isOpening(next) && l.isFunction(word)
}

// isInfixKeyword reports whether the keyword e at offset i, which follows an operand, is
// an infix operator there. nameFits says that a name could stand there as well.
func (l *Lexer) isInfixKeyword(e *entry, i int, nameFits bool) bool {
	end := i + len(e.text)
	word := l.src[i:end]
	next, at := l.peek(end)
	switch {
	case e.place == BeforeNumber:
		return l.startsAmount(at) && !l.isVariable(word)
	case !nameFits:
		return true
	case isOpening(next):
		return !l.isFunction(word) && !l.namesAreOpen()
	case isSign(next):
		return e.place == BeforeOperand && !l.mayBeVariable(word)
	case startsName(next):
		return l.wordsEndInOperand(at)
	}
	return l.startsOperand(at)
}

// wordsEndInOperand reports whether the word at offset i is an operand, if it follows a
// keyword. Names and keywords alternate, so a run of them is counted from its end: in
// "5 in to cm" the first word is a name, and in "5 to in" it is the operator.
func (l *Lexer) wordsEndInOperand(i int) bool {
	keywords := 0
	for {
		e := l.vocabulary.word(l.src[i:skip(l.src, i, continuesName)])
		if e == nil || !e.keyword || e.infix == 0 {
			break
		}
		keywords++
		_, i = l.peek(i + len(e.text))
	}
	if keywords == 0 {
		return l.startsOperand(i)
	}
	return l.startsOperand(i) == (keywords%2 == 0)
}
