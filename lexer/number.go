package lexer

import (
	"strings"
	"unicode/utf8"
)

// A numeralForm says what Token.Numeral has to do to a number's text, or Token.UnitWord to a name's.
type numeralForm uint8

const (
	plainForm     numeralForm = iota // nothing
	pointForm                        // respell it; its mark is the point
	commaForm                        // respell it; its mark is the comma
	basedForm                        // respell it; it starts with 0x, 0b or 0o
	fractionForm                     // make one fraction of it
	timeForm                         // respell it, with its colons
	dateForm                         // respell it, with its "@" and its dashes
	meridiemForm                     // respell it; it is a time with am or pm
	namedDateForm                    // write it as a dateForm; it has the name of a month
	instantForm                      // see IsInstant
	textForm                         // nothing; it keeps its quotes
	raisedForm                       // lower it; it is a superscript, and no Number

	// These are the forms of a Name.
	rateForm      // the "s" of "20/s"
	wordsForm     // "sq ft", "deg F" or "fl oz"
	footForm      // the signs of 5'11"
	inchForm      //
	arcminuteForm // the signs of 10°45'36"
	arcsecondForm //
	minuteForm    // the "m" of "2h15m"
	scaleForm     // the "K" of "$50K"
	percentForm   // the sign of "to %"
)

// Numeral returns a Number in the one spelling that later stages read: ASCII digits with
// an optional point and exponent; digits after 0x, 0b or 0o; or, for a literal such as
// "½" or "5 3/8", a fraction such as "43/8". For a superscript such as "⁻¹²" it
// returns the exponent, "-12". Times and dates keep their signs; see IsTime and IsDate.
func (t Token) Numeral(src string) string {
	if t.form == plainForm || t.Kind == Name {
		return t.In(src)
	}
	return t.form.spell(t.In(src))
}

func (f numeralForm) spell(text string) string {
	switch f {
	case fractionForm:
		return improperFraction(text)
	case timeForm, dateForm:
		return spellTime(text)
	case meridiemForm, instantForm:
		return spellInstant(text)
	case namedDateForm:
		return spellNamedDate(text)
	case textForm:
		return text
	case raisedForm:
		return lowered(text)
	}
	return respell(text, f == commaForm)
}

// respell writes a literal in ASCII, with a point as its mark and no other separator. So
// "1'234,5" with a decimal comma becomes "1234.5".
func respell(text string, comma bool) string {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		switch {
		case isWideDigit(r):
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

// number reads a literal. Nearly all are ASCII digits with at most one point,
// followed by something that cannot continue them, and those take a short cut.
func (l *Lexer) number() {
	text := l.src[l.pos:]
	size := asciiDigitsEnd(text, 0)
	if size < len(text) && text[size] == '.' && l.Mark != MarkComma {
		size = asciiDigitsEnd(text, size+1)
	}
	switch {
	case l.prev == Number && l.mixedNumber():
	case size == len(text) || l.endsNumber(text[size]):
		l.emit(Number, 0, size)
	case text[size] == '-' || text[size] == '/':
		if mayStartDate(text, size) {
			if l.bareInstant() {
				return
			}
			l.checker().checkDate()
		}
		l.emit(Number, 0, size)
	case text[size] == ',' && !l.commaJoins():
		l.emit(Number, 0, size)
	case !l.basedNumber():
		l.checker().checkDate() // its dashes may not be ASCII
		l.decimalNumber()
	}
}

// endsNumber reports whether c is sure to be no part of the number before it, or of a date.
func (s *source) endsNumber(c byte) bool {
	return c == ' ' && s.mark != MarkComma || c == ')' || c == '*' || c == '+' || c == ';' || c == '^'
}

func (l *Lexer) emitNumber(end int, form numeralForm) {
	l.emit(Number, 0, end-l.pos)
	l.tokens[len(l.tokens)-1].form = form
}

// The digits of each base.
const (
	binaryDigits = "01"
	octalDigits  = "01234567"
	hexDigits    = "0123456789abcdefABCDEF"
)

// basedNumber reads 0xff, 0b101 or 0o17, and reports whether one starts here.
func (l *Lexer) basedNumber() bool {
	text := l.src[l.pos:]
	if len(text) < 2 || text[0] != '0' {
		return false
	}
	var name, digits string
	switch text[1] {
	case 'x', 'X':
		name, digits = "hexadecimal", hexDigits
	case 'b', 'B':
		name, digits = "binary", binaryDigits
	case 'o', 'O':
		name, digits = "octal", octalDigits
	default:
		return false
	}
	text = text[:skip(text, 2, func(r rune) bool { return continuesName(r) || isDigit(r) || isPoint(r) })]
	text, _, _ = strings.Cut(text, rangeDots)
	for group := range strings.SplitSeq(text[2:], "_") {
		if group == "" || strings.Trim(group, digits) != "" {
			l.reject(len(text), Excerpt(text)+" is not a whole "+name+" number", "")
			return true
		}
	}
	l.emitNumber(l.pos+len(text), basedForm)
	l.checker().checkBitwise()
	l.checker().checkNot()
	return true
}

// rangeDots end a number, as in 1..10. Three in a row are left to be refused, since
// the third could be a decimal point on either side.
const rangeDots = ".."

// digitsEnd returns the end of the run of digits and separators that starts at
// offset i. A separator belongs to the run if a digit follows it, as in "1,234.5"; a point always
// does, as in "5.", and a space only before exactly three digits. A plain space, as in "1 234,5",
// groups only under MarkComma, whose users write it so; elsewhere an operator is more likely missing.
func (s *source) digitsEnd(i int, commaJoins bool) int {
	hasMark := false // under MarkComma
	for {
		i = skip(s.src, i, isDigit)
		r, size := runeAt(s.src, i)
		var belongs bool
		switch {
		case isPoint(r):
			belongs = !s.dotsAt(i)
		case r == '_':
			belongs = true
		case r == '\'' || r == '’':
			belongs = s.digitsAt(i+size) >= groupSize // with fewer it is the foot of 5'11"
		case r == ',' && commaJoins:
			belongs = s.digitsAt(i+size) > 0
		case isGroupSpace(r):
			belongs = s.digitsAt(i+size) == groupSize
		case r == ' ' && s.mark == MarkComma:
			belongs = !hasMark && s.digitsAt(i+size) == groupSize
		}
		if !belongs {
			return i
		}
		hasMark = hasMark || r == ','
		i += size
	}
}

// dotsAt reports whether exactly two points stand at offset i, after a digit, as in "1..10".
func (s *source) dotsAt(i int) bool {
	rest, found := strings.CutPrefix(s.src[i:], rangeDots)
	return found && !strings.HasPrefix(rest, ".") && i > 0 && s.src[i-1] != '.'
}

// digitsAt counts the digits in a row at offset i.
func (s *source) digitsAt(i int) int {
	return utf8.RuneCountInString(s.src[i:skip(s.src, i, isDigit)])
}

// exponentEnd returns the end of the exponent at offset i, or i if there is none.
// Without digits the "e" is a name, as in 2e or 2exp(1).
func (s *source) exponentEnd(i int) int {
	if i == len(s.src) || s.src[i] != 'e' && s.src[i] != 'E' {
		return i
	}
	start := i + 1
	r, size := runeAt(s.src, start)
	if isSign(r) {
		start += size
	}
	end := skip(s.src, start, isDigit)
	if end == start {
		return i
	}
	return end
}

// decimalNumber reads a literal that may have separators and an exponent, such as "1_000.5e-3".
func (l *Lexer) decimalNumber() {
	digitsEnd := l.digitsEnd(l.pos, l.commaJoins())
	digits := l.src[l.pos:digitsEnd]
	end := l.exponentEnd(digitsEnd)
	runEnd := end
	if end > digitsEnd {
		runEnd = l.digitsEnd(end, l.commaJoins())
	}
	switch {
	case runEnd > end:
		l.reject(runEnd-l.pos, "the exponent of "+Excerpt(l.src[l.pos:runEnd])+" is not plain digits",
			"for other powers of ten, write 10^x")
	case !wellFormed(digits, l.Mark):
		message, hint := l.adviser().misgrouped(digits)
		l.reject(end-l.pos, message, hint)
	case l.Mark == MarkComma:
		l.emitNumber(end, commaForm)
	default:
		l.emitNumber(end, pointForm)
	}
}
