package lexer

import "strings"

// fromSuperscript returns the ASCII digit or sign that r is the raised form of, or 0.
func fromSuperscript(r rune) byte {
	switch r {
	case '¹':
		return '1'
	case '²', '³':
		return byte('2' + r - '²')
	case '⁰', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹':
		return byte('0' + r - '⁰')
	case '⁺':
		return '+'
	case '⁻':
		return '-'
	}
	return 0
}

// superscript reads a run of raised digits, with its sign, as one postfix operator, as in
// "10⁻¹²". It reports false for a lone "²" or "³", which is an operator of its own, and where
// the user has declared the character.
func (l *Lexer) superscript() bool {
	end, digits := l.pos, 0
	for {
		r, size := runeAt(l.src, end)
		c := fromSuperscript(r)
		isDigit := isASCIIDigit(rune(c))
		if c == 0 || !isDigit && end > l.pos || l.isDeclaredAt(end, r) {
			break
		}
		if isDigit {
			digits++
		}
		end += size
	}
	text := l.src[l.pos:end]
	switch {
	case text == "" || text == "²" || text == "³" || l.vocabulary.superscript == 0:
		return false
	case digits == 0:
		l.reject(len(text), "the raised sign '"+text+"' has no raised digits after it",
			"write the power with ^")
	default:
		l.emit(Postfix, l.vocabulary.superscript, len(text))
		l.tokens[len(l.tokens)-1].form = raisedForm
	}
	return true
}

// isDeclaredAt reports whether the raised character r at offset i starts an operator of
// the user's.
func (s *source) isDeclaredAt(i int, r rune) bool {
	e := s.vocabulary.symbol(s.src[i:])
	return e != nil && !e.keyword && (r != '²' && r != '³' || e.text != string(r))
}

// lowered spells a superscript in ASCII.
func lowered(text string) string {
	ascii := strings.Map(func(r rune) rune { return rune(fromSuperscript(r)) }, text)
	return strings.TrimPrefix(ascii, "+")
}
