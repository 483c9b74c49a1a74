package lexer

import "unicode/utf8"

// currencySign passes over a sign that stands beside a number.
func (l *Lexer) currencySign(sign rune, size int) {
	next, at := l.peek(l.pos + size)
	if isSign(next) {
		at += utf8.RuneLen(next)
	}
	followsNumber := l.prev == Number && skip(l.src, int(l.last().End), isSpace) == l.pos
	switch {
	case !followsNumber && !l.startsLiteral(at):
		l.reject(size, "the currency sign '"+string(sign)+"' is not beside a number", "")
	case l.currency != 0 && l.currency != narrowed(sign):
		l.reject(size, "two currencies in one statement: "+string(l.currency)+" and "+string(sign),
			"convert one of them with a rate of your own")
	default:
		l.currency, l.amountStart = narrowed(sign), at
		l.pos += size
	}
}

// narrowed returns the ordinary form of a full-width currency sign, and any other as it is.
func narrowed(sign rune) rune {
	switch sign {
	case '＄', '﹩':
		return '$'
	case '￠':
		return '¢'
	case '￡':
		return '£'
	case '￥':
		return '¥'
	case '￦':
		return '₩'
	}
	return sign
}
