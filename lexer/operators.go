package lexer

import (
	"strings"
	"unicode/utf8"
)

// sign reads what starts with r, which is no letter and no digit. An operator that the
// user has declared comes before any other meaning of the character.
func (l *Lexer) sign(r rune, size int) {
	switch {
	case fromSuperscript(r) != 0 && l.superscript():
	case r >= utf8.RuneSelf && l.degrees(r, size):
	case l.vocabulary.symbol(l.src[l.pos:]) != nil:
		if r == '×' {
			l.checker().checkFlatPower(size)
		}
		l.symbol(r, size)
	case isCurrency(r):
		l.currencySign(r, size)
	case r == ':' && l.clock():
	case l.startsDate(l.pos):
		l.date()
	case l.quotedText():
	case isOpening(r):
		l.open(r, size)
	case isClosing(r):
		l.close(r, size)
	case vulgarFraction(r) != "":
		l.fractionSign(size)
	case l.unitSign(r, size):
	default:
		l.unexpected(r, size)
	}
}

// arithmeticSign is symbol for one of + - * /. A space or a digit is no part of any symbol,
// so before one of those there is no need to look for a longer one.
func (l *Lexer) arithmeticSign(r rune) {
	e, next := l.vocabulary.oneByte[r], l.pos+1
	if e != nil && next < len(l.src) && (l.src[next] == ' ' || isASCIIDigit(rune(l.src[next]))) {
		l.operator(e)
	} else {
		l.symbol(r, 1)
	}
}

// symbol reads the operator that starts with the character r, which is no letter.
func (l *Lexer) symbol(r rune, size int) {
	e := l.vocabulary.symbol(l.src[l.pos:])
	switch {
	case e == nil:
		l.unexpected(r, size)
	case e.text[len(e.text)-1] == '=':
		l.symbolWithEquals(e)
	default:
		l.usedKeyword = l.usedKeyword || e.keyword
		l.operator(e)
	}
}

// symbolWithEquals reads a symbol that ends in "=". At the end of a statement that sign
// only asks for the result, as in "2 + 2 =" and "5!=". A lone "x =" is left as it is,
// since it may be an assignment whose value went missing. At the start of a statement
// the sign marks a formula, as in a spreadsheet, and is passed over too.
func (l *Lexer) symbolWithEquals(e *entry) {
	loneName := l.prev == Name && len(l.tokens) == 1
	isLast := l.endsAt(l.pos + len(e.text))
	switch {
	case isLast && l.prev.EndsOperand() && !loneName:
		if e.text == "=" {
			l.pos++
			return
		}
		short := l.vocabulary.symbol(strings.TrimSuffix(e.text, "="))
		if short != nil && short.postfix != 0 {
			e = short
		}
	case e.text == "!=":
		l.checker().checkFactorial()
	case e.text != "=":
	case l.equates():
		l.emit(Infix, l.vocabulary.symbol("==").infix, len(e.text))
		return
	case l.prev == End && !isLast && !l.isFormula:
		l.isFormula = true
		l.pos++
		return
	case l.isFormula && l.prev.EndsOperand() && !l.usedKeyword:
		l.reject(1, "ambiguous '=': in a formula it could compare, or assign",
			"to compare write ==; to assign leave out the first =")
		return
	case loneName:
		l.checker().checkBCSetting()
	default:
		l.checker().checkCondition()
	}
	l.operator(e)
}

// operator picks among the meanings of e. A sign is binary after an operand, as in "2 - 1",
// and otherwise unary, as in "2 * -1".
func (l *Lexer) operator(e *entry) {
	switch {
	case e.infix != 0 && e.postfix != 0:
		l.percent(e)
	case e.infix != 0 && (e.prefix == 0 || l.prev.EndsOperand()):
		l.emit(Infix, e.infix, len(e.text))
	case e.postfix != 0:
		l.emit(Postfix, e.postfix, len(e.text))
	default:
		if e.factor {
			l.implyProduct()
		}
		l.emit(Prefix, e.prefix, len(e.text))
	}
}
