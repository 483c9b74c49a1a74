package lexer

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// percent reads a sign that is modulo before an operand and otherwise percent.
// Before "+" or "-" it could be either, and only these spacings settle it:
//
//	7 % -3    7 %-3     modulo: "%" stands apart and the sign clings to its operand
//	50% - 1   50%- 1    percent: "%" clings to its number and the sign stands apart
//	1%+2%     1 % + 2 % percent: another percentage follows
func (l *Lexer) percent(e *entry) {
	size := len(e.text)
	next, at := l.peek(l.pos + size)
	modulo := l.startsOperand(at) && !l.startsKeyword(at)
	if isSign(next) {
		afterSign := at + utf8.RuneLen(next)
		_, operand := l.peek(afterSign)
		apart := l.spaceBefore()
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
		l.checker().checkModulo(size, at)
		l.emit(Infix, e.infix, size)
	} else {
		l.emit(Postfix, e.postfix, size)
	}
}

// checkModulo looks at a "%" of that size, which is read as modulo of the operand at
// offset operand, for signs that a percentage of that operand was meant: "15% price" and
// "25%(60+20)" draw a warning, and "15% $200" is refused.
func (l checker) checkModulo(size, operand int) {
	if l.prev == Postfix && !l.spaceBefore() && l.last().In(l.src) == "%" {
		l.warn(span(l.pos-1, l.pos+size), "percent", "'%%' was read as percent and then modulo",
			"for the remainder write mod; for that of a percentage write % mod")
	}
	if l.prev != Number {
		return
	}
	next, _ := runeAt(l.src, operand)
	end := l.operandEnd(operand)
	if isCurrency(next) {
		_, digits := l.peek(operand + utf8.RuneLen(next))
		end = l.operandEnd(digits)
	}
	after, afterStart := l.peek(end)
	hasSign := func(r rune, i int) bool { return isCurrency(r) && l.vocabulary.symbol(l.src[i:]) == nil }
	// A remainder of two amounts is fair, as in "$100 % $30".
	ofAmount := (hasSign(next, operand) || hasSign(after, afterStart)) &&
		int(l.last().Start) != l.amountStart &&
		!strings.ContainsFunc(l.src[l.last().End:l.pos], isCurrency)
	clings := !l.spaceBefore()
	// A "%" with spaces on both sides or on neither, as in "7 % 3" and "7%3", is plainly modulo.
	if !ofAmount && !(clings && (operand > l.pos+size || isOpening(next))) {
		return
	}
	left, right := Excerpt(l.last().In(l.src)), cmp.Or(Excerpt(l.src[operand:end]), "(...)")
	if startsName(next) && l.opensAt(afterStart) {
		right += "(...)"
	}
	at := span(l.pos, l.pos+size)
	hint := "for the percentage write " + left + "% of " + right + "; for the remainder write " + left +
		" mod " + right
	if ofAmount && clings && !l.Lenient {
		l.fail(at, "ambiguous '%': it could be a percentage of the amount, or modulo", hint)
	} else {
		l.warn(at, "percent", "'%' was read as modulo, and not as a percentage of "+right, hint)
	}
}

// percentageAt reports whether a number or name and its percent sign, such as the "2%" of
// "1%+2%", start at offset i.
func (l *Lexer) percentageAt(i int, e *entry) bool {
	end := l.operandEnd(i)
	_, at := l.peek(end)
	if end == i || l.vocabulary.symbol(l.src[at:]) != e {
		return false
	}
	_, at = l.peek(at + len(e.text))
	return !l.startsOperand(at) || l.startsKeyword(at)
}

// startsKeyword reports whether the word at offset i, after a "%", is an infix keyword
// and not the divisor, as in "20% off 80".
func (l *Lexer) startsKeyword(i int) bool {
	e := l.wordAt(i)
	return e != nil && e.keyword && e.infix != 0 && l.isInfixKeyword(e, i, true)
}

// ambiguousPercent refuses a "%" whose spacing settles nothing, as in "7%-3".
func (l *Lexer) ambiguousPercent(size int, sign string, operand int) {
	left, right := "x", Excerpt(l.src[operand:l.operandEnd(operand)])
	if l.prev == Number || l.prev == Name {
		left = Excerpt(l.last().In(l.src))
	}
	if right == "" {
		right = "y"
	}
	l.reject(size, "ambiguous '%': it could be modulo, "+left+" % "+sign+right+
		", or percent, "+left+"% "+sign+" "+right, "space it as one of those")
}
