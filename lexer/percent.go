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
//
// In "to %" it is the name of a form.
func (l *Lexer) percent(e *entry) {
	size := len(e.text)
	if l.startsTarget(len(l.tokens)) {
		l.emitUnit(l.pos+size, percentForm)
		return
	}
	next, at := l.peek(l.pos + size)
	modulo := l.startsOperand(at) && !l.startsKeyword(at)
	if isSign(next) && !l.arrowAt(at) {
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
		l.checker().checkSharesOfOne()
	}
}

// checkSharesOfOne warns if the percent sign just read ends "1 - 20% - 30%". Each percentage is
// taken of what is left, but one who starts from 1 more likely means shares of a whole.
func (l checker) checkSharesOfOne() {
	const tokensOfShare = 3 // a sign, an operand and the percent sign
	one := len(l.tokens) - 2*tokensOfShare - 1
	if one < 0 || l.text(one) != "1" && l.text(one) != "1.0" || int(l.tokens[one].Start) == l.amountStart {
		return
	}
	for sign := one + 1; sign < len(l.tokens); sign += tokensOfShare {
		if l.tokens[sign].Kind != Infix || !isSign(l.firstRune(sign)) || l.tokens[sign+2].Op != l.last().Op {
			return
		}
	}
	// The 1 must start its sum, which it does not in "x + 1 - 20% - 30%".
	if one > 0 && l.tokens[one-1].Kind != Open && l.tokens[one-1].Kind != Comma && l.text(one-1) != "=" {
		return
	}
	first := Excerpt(l.src[l.tokens[one].End:l.tokens[one+tokensOfShare].End])
	second := Excerpt(l.src[l.tokens[one+tokensOfShare].End:l.pos])
	l.warn(span(int(l.tokens[one].Start), l.pos), "shares",
		"each percentage was taken of the result before it, and not of 1",
		"for shares of the whole write 100%"+first+second+"; for one after the other write (1"+first+")"+second)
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

// arrowAt reports whether the sign at offset i starts "->", as in "50% -> fraction".
func (s *source) arrowAt(i int) bool {
	return strings.HasPrefix(s.src[i:], "->") && s.vocabulary.symbol(s.src[i:]).converts()
}

// lonePercentAt reports whether a percent sign stands at offset i with nothing to apply to
// after it: the statement or the argument ends there, or another conversion follows.
func (l *Lexer) lonePercentAt(i int) bool {
	e := l.vocabulary.symbol(l.src[i:])
	if e == nil || e.infix == 0 || e.postfix == 0 {
		return false
	}
	next, at := l.peek(i + len(e.text))
	convertsAgain := l.wordAt(at).converts() && l.startsKeyword(at) || l.vocabulary.symbol(l.src[at:]).converts()
	return l.endsAt(at) || isClosing(next) || next == ',' || convertsAgain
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
