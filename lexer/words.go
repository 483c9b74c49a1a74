package lexer

import "strings"

// word reads what starts with a letter: an operator such as "mod", a notation such as the
// "x480" of "640x480" or the bare call "sqrt 16", or else a name.
func (l *Lexer) word() {
	end := l.restOfNameEnd(l.pos)
	e := l.vocabulary.word(l.src[l.pos:end])
	switch {
	case e == nil:
	case e.keyword && l.keyword(e, end):
		return
	case !e.keyword && l.wordIsOperator(e, end):
		l.operator(e)
		return
	}
	if l.prev == Number {
		if e == nil && l.clingingTimes(end) {
			return
		}
		if l.scaleOfAmount(end) || l.firstPart(end) || l.hourWithWord(end) {
			return
		}
		l.checker().checkExponent()
	} else if l.hasUnitSigns && l.last().isUnitSign() && e == nil && l.clingingTimes(end) {
		return
	}
	next, at := l.peek(end)
	if at > end && l.mayStartOperand(next, at) {
		if l.dateWithMonth(end) || l.bareCall(end) || l.unitOfWords(end) {
			return
		}
		l.checker().checkMissingBrackets(end)
	}
	l.name(end)
}

// mayStartOperand is a quick test that what follows a name nearly always fails: whether the
// character r at offset i may start an operand, with or without a sign.
func (s *source) mayStartOperand(r rune, i int) bool {
	if r == '-' || r == '+' {
		return !strings.HasPrefix(s.src[i+1:], " ")
	}
	return r != '*' && r != '/' && r != '='
}

// name reads the variable or the call whose name ends at offset end. After a number, as in
// "2pi", it implies a product.
func (l *Lexer) name(end int) {
	if !l.mayHaveUnits && (l.prev.EndsOperand() || l.prev == Infix && l.mayStartRate(end)) {
		l.mayHaveUnits = l.mayBeUnit(l.src[l.pos:end])
	}
	l.implyProduct()
	if l.prev == Name && l.startsTarget(len(l.tokens)-1) && isCounted(l.src[l.pos:end]) {
		l.emit(Implied, 0, 0) // "to n places" is read as "to 2 places" is
	}
	if next, at := l.peek(end); isOpening(next) && l.opensAt(at) && !l.isIndexed(end) {
		l.emit(Call, 0, end-l.pos)
	} else {
		l.emit(Name, 0, end-l.pos)
	}
}

// startsTarget reports whether token i, which may be the next, follows a keyword such as "to" or "->".
func (l *Lexer) startsTarget(i int) bool {
	if i == 0 || l.tokens[i-1].Kind != Infix {
		return false
	}
	return l.vocabulary.spelled(l.text(i - 1)).converts()
}

func isCounted(word string) bool {
	return strings.EqualFold(word, "places") || strings.EqualFold(word, "digits")
}

// wordIsOperator decides about an ordinary operator word that ends at offset end. An
// infix or postfix word is an operator only where one could stand, which leaves the word
// free to be a name, as in "mod = 3". Before an operand, as in "mod 3", it can be neither, and
// is best reported as an operator that lacks its left side.
func (l *Lexer) wordIsOperator(e *entry, end int) bool {
	if e.prefix != 0 || l.prev.EndsOperand() {
		return true
	}
	_, at := l.peek(end)
	return !l.opensAt(at) && l.startsOperand(at)
}

// keyword reads the word that ends at offset end as the Keyword e, and reports whether
// it did. It does so only where the word cannot be a name of the user's: "off" is an operator
// in "20% off 80", and a name in "2 off + 1".
func (l *Lexer) keyword(e *entry, end int) bool {
	if e.prefix == 0 && !l.prev.EndsOperand() {
		return false
	}
	word := l.src[l.pos:end]
	_, at := l.peek(end)
	var isOperator bool
	switch {
	case !l.prev.EndsOperand():
		isOperator = !l.opensAt(at) && l.startsOperand(at)
	case e.postfix != 0:
		isOperator = !l.opensAt(at) && !l.mayBeVariable(word)
	case e.infix == 0:
	case l.usedKeyword && l.spaceBefore() && e.place == BeforeOperand && at > end && l.signClingsAt(at):
		// As after "%", spacing decides: in "9..1 step -step" the sign belongs to what follows it.
		isOperator = true
	case l.usedKeyword && l.prevTakesFactor() && l.spaceBefore() && l.checker().hasTwoReadings(e, word, at):
		// The statement needs keywords, so the user's name has no earlier claim to the word.
		l.reject(len(word), "ambiguous '"+word+"': it could be the operator, or your own name",
			"for your name write * before it; for the operator, give yours another name")
		return true
	default:
		isOperator = l.isInfixKeyword(e, l.pos, l.prevTakesFactor())
	}
	if isOperator {
		if e.place == BeforeNumber {
			l.checker().checkFlatPower(len(word))
		}
		l.usedKeyword = true
		l.operator(e)
	}
	return isOperator
}

// signClingsAt reports whether a sign stands at offset i, with no space after it.
func (s *source) signClingsAt(i int) bool {
	sign, size := runeAt(s.src, i)
	next, _ := runeAt(s.src, i+size)
	return isSign(sign) && !isSpace(next)
}

// hasTwoReadings reports whether an infix keyword after a number is also a name of the
// user's that fits before what starts at offset at, as in "1..9 step - 2" with a variable step.
func (l checker) hasTwoReadings(e *entry, word string, at int) bool {
	next, _ := runeAt(l.src, at)
	return e.place == BeforeOperand && isSign(next) && l.isVariable(word) ||
		e.place != BeforeNumber && l.opensAt(at) && l.isFunction(word)
}

// isInfixKeyword reports whether the keyword e at offset i, which follows an operand, is
// an infix operator there. nameFits says that a name could stand there as well, as it could
// in "5 in", but not in "x in".
func (l *Lexer) isInfixKeyword(e *entry, i int, nameFits bool) bool {
	end := i + len(e.text)
	word := l.src[i:end]
	next, at := l.peek(end)
	switch {
	case e.place == BeforeNumber:
		return l.startsAmount(at) && !l.isVariable(word) // 12 x 3
	case !nameFits:
		return true
	case l.opensAt(at):
		return !l.isFunction(word) && !l.namesAreOpen() // 20% off (a + b)
	case isSign(next):
		return e.place == BeforeOperand && !l.mayBeVariable(word) // 1 step -2, but not 5 in - 2 in
	case startsName(next):
		return l.wordsEndInOperand(at)
	case e.converts() && l.lonePercentAt(at):
		return !l.isVariable(word) // 0.25 to %
	}
	return l.startsOperand(at)
}

// wordsEndInOperand reports whether the word at offset i is an operand, if it follows a
// keyword. Names and keywords alternate, so a run of them is counted from its end: in
// "5 in to cm" the first word is a name, and in "5 to in" it is the operator.
func (s *source) wordsEndInOperand(i int) bool {
	const longestRun = 8 // no statement has a use for more, and a hostile one is not searched
	keywords := 0
	for keywords < longestRun {
		e := s.wordAt(i)
		if e == nil || !e.keyword || e.infix == 0 {
			break
		}
		_, next := s.peek(i + len(e.text))
		if e.place == BeforeNumber && !s.startsAmount(next) {
			break
		}
		keywords++
		i = next
	}
	if keywords == 0 {
		return s.startsOperand(i)
	}
	return s.startsOperand(i) == (keywords%2 == 0)
}
