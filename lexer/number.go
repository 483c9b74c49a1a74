package lexer

import (
	"strings"
)

// A numeralForm says what Token.Numeral has to do to a number's text.
type numeralForm uint8

const (
	plainForm numeralForm = iota // nothing
	pointForm                    // respell it; its mark is the point
	commaForm                    // respell it; its mark is the comma
)

// Numeral returns a Number in the one spelling that later stages read: ASCII
// digits with an optional point and exponent, or digits after 0x, 0b or 0o.
func (t Token) Numeral(src string) string {
	if t.form == plainForm {
		return t.In(src)
	}
	return respell(t.In(src), t.form == commaForm)
}

func respell(text string, comma bool) string {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		switch {
		case '０' <= r && r <= '９':
			out = append(out, byte(r-'０'+'0'))
		case isMinus(r):
			out = append(out, '-')
		case comma && r == ',' || !comma && isPoint(r):
			out = append(out, '.')
		case r != '_' && continuesName(r):
			out = append(out, byte(r))
		}
	}
	return string(out)
}

func isPoint(r rune) bool { return r == '.' || r == '．' }

// isGroupSpace reports whether r is a space that typesetters put inside numbers.
func isGroupSpace(r rune) bool {
	return r == '\u00a0' || r == '\u2007' || r == '\u2009' || r == '\u202f'
}

func (l *Lexer) startsNumber(i int) bool {
	r, size := runeAt(l.src, i)
	if isPoint(r) || r == ',' && l.Mark == MarkComma {
		r, _ = runeAt(l.src, i+size)
	}
	return isDigit(r)
}

// number reads a literal. Nearly all are ASCII digits with at most one point,
// followed by something that cannot continue them.
func (l *Lexer) number() {
	src, i := l.src[l.pos:], 0
	for point := l.Mark != MarkComma; i < len(src); i++ {
		if c := src[i]; c-'0' > 9 {
			if c != '.' || !point {
				break
			}
			point = false
		}
	}
	if i == len(src) || endsNumber(src[i]) || src[i] == ',' && !l.commaJoins() {
		l.emit(Number, 0, i)
		return
	}
	if !l.basedNumber() {
		l.decimalNumber()
	}
}

// endsNumber reports whether c is sure to be no part of the number before it.
func endsNumber(c byte) bool {
	return c <= '@' && c != '.' && c != ',' && c != '\'' || c == '^' || c == '|'
}

func (l *Lexer) emitNumber(end int, form numeralForm) {
	l.emit(Number, 0, end-l.pos)
	l.tokens[len(l.tokens)-1].form = form
}

// basedNumber reads 0xff, 0b101 or 0o17, and reports whether one starts here.
func (l *Lexer) basedNumber() bool {
	text := l.src[l.pos:]
	if len(text) < 2 || text[0] != '0' {
		return false
	}
	var name, digits string
	switch text[1] | 0x20 {
	case 'x':
		name, digits = "hexadecimal", "0123456789abcdefABCDEF"
	case 'b':
		name, digits = "binary", "01"
	case 'o':
		name, digits = "octal", "01234567"
	default:
		return false
	}
	text = text[:skip(text, 2, func(r rune) bool { return continuesName(r) || isDigit(r) || isPoint(r) })]
	for group := range strings.SplitSeq(text[2:], "_") {
		if group == "" || strings.Trim(group, digits) != "" {
			l.reject(len(text), Excerpt(text)+" is not a whole "+name+" number", "")
			return true
		}
	}
	l.emitNumber(l.pos+len(text), pointForm)
	return true
}

// numberEnd returns the end of the run of digits and separators that starts at
// offset i. A separator belongs to the run if a digit follows it; a point always
// does, and a space only before exactly three digits.
func (l *Lexer) numberEnd(i int, commaJoins bool) int {
	for {
		i = skip(l.src, i, isDigit)
		r, size := runeAt(l.src, i)
		digits := 0
		for at := i + size; digits < 4; digits++ {
			next, width := runeAt(l.src, at)
			if !isDigit(next) {
				break
			}
			at += width
		}
		joins := r == '\'' || r == '’' || r == ',' && commaJoins
		if !(isPoint(r) || r == '_' || joins && digits > 0 || isGroupSpace(r) && digits == 3) {
			return i
		}
		i += size
	}
}

// exponentEnd returns the end of the exponent at offset i, or i if there is none.
// Without digits the "e" is a name, as in 2e or 2exp(1).
func (l *Lexer) exponentEnd(i int) int {
	if i == len(l.src) || l.src[i]|0x20 != 'e' {
		return i
	}
	start := i + 1
	if r, size := runeAt(l.src, start); isSign(r) {
		start += size
	}
	if end := skip(l.src, start, isDigit); end > start {
		return end
	}
	return i
}

func (l *Lexer) decimalNumber() {
	digitsEnd := l.numberEnd(l.pos, l.commaJoins())
	end := l.exponentEnd(digitsEnd)
	if rest := l.numberEnd(end, l.commaJoins()); rest > end {
		l.reject(rest-l.pos, "the exponent of "+Excerpt(l.src[l.pos:rest])+" is not plain digits", "for other powers of ten, write 10^x")
		return
	}
	if text := l.src[l.pos:digitsEnd]; !wellFormed(text, l.Mark) {
		message, hint := misgrouped(text, l.Mark)
		l.reject(end-l.pos, message, hint)
	} else if l.Mark == MarkComma {
		l.emitNumber(end, commaForm)
	} else {
		l.emitNumber(end, pointForm)
	}
}
