package lexer

// percent reads a sign that is modulo before an operand and otherwise percent.
// Before "+" or "-" it could be either, and only these spacings settle it:
//
//	7 % -3    7 %-3     modulo: "%" stands apart and the sign clings to its operand
//	50% - 1   50%- 1    percent: "%" clings to its number and the sign stands apart
//	1%+2%     1 % + 2 % percent: another percentage follows
func (l *Lexer) percent(e *entry) {
	size := len(e.text)
	next, at := l.peek(l.pos + size)
	modulo := l.startsOperand(at)
	if isSign(next) {
		afterSign := at + len(string(next))
		_, operand := l.peek(afterSign)
		apart := len(l.tokens) > 0 && int(l.tokens[len(l.tokens)-1].End) < l.pos
		clings := operand == afterSign
		switch {
		case l.percentageAt(operand, e):
		case apart == clings:
			modulo = apart
		default:
			l.ambiguousPercent(size, string(next), operand)
			return
		}
	}
	if modulo {
		l.emit(Infix, e.infix, size)
	} else {
		l.emit(Postfix, e.postfix, size)
	}
}

// wordEnd returns the end of the number or name at offset i.
func (l *Lexer) wordEnd(i int) int {
	if l.startsNumber(i) {
		return l.numberEnd(i, l.commaJoins())
	}
	return skip(l.src, i, continuesName)
}

// percentageAt reports whether a number or name and its percent sign start at offset i.
func (l *Lexer) percentageAt(i int, e *entry) bool {
	end := l.wordEnd(i)
	_, at := l.peek(end)
	if end == i || l.Vocabulary.symbol(l.src[at:]) != e {
		return false
	}
	_, at = l.peek(at + len(e.text))
	return !l.startsOperand(at)
}

func (l *Lexer) ambiguousPercent(size int, sign string, operand int) {
	left, right := "x", Excerpt(l.src[operand:l.wordEnd(operand)])
	if l.prev == Number || l.prev == Name {
		left = Excerpt(l.tokens[len(l.tokens)-1].In(l.src))
	}
	if right == "" {
		right = "y"
	}
	l.reject(size, "ambiguous '%': it could be modulo, "+left+" % "+sign+right+
		", or percent, "+left+"% "+sign+" "+right, "space it as one of those")
}
