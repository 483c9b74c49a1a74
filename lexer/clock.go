package lexer

import "strings"

// Times such as 1:30 and dates such as @2026-12-18 are Numbers. Both signs are free for
// the user to declare as operators, and then they are read as those.

// IsTime reports whether t is a Number such as 1:30:05 or 5:30pm, which is then its Numeral.
func (t Token) IsTime() bool { return t.form == timeForm || t.form == meridiemForm }

// IsDate reports whether t is a Number such as @2026-12-18, which is then its Numeral.
// That of 18 Dec 2026 is the same. The calendar may not have such a day.
func (t Token) IsDate() bool { return t.form == dateForm || t.form == namedDateForm }

// clock reads the colon at the position as the rest of a time whose hours are the last
// token, as in "1:30" or "1:30:05.5", and reports whether it did.
func (l *Lexer) clock() bool {
	if l.prev != Number || l.spaceBefore() || l.digitsAt(l.pos+1) == 0 {
		return false
	}
	start := int(l.last().Start)
	end := l.pos
	for strings.HasPrefix(l.src[end:], ":") && l.digitsAt(end+1) > 0 {
		end = skip(l.src, end+1, isDigit)
	}
	mark := "."
	if l.Mark == MarkComma {
		mark = ","
	}
	if strings.HasPrefix(l.src[end:], mark) && l.digitsAt(end+1) > 0 {
		end = skip(l.src, end+1, isDigit)
	}

	l.retract()
	if l.timeWithWords(end) {
		return true
	}
	if !isWellFormedTime(l.src[start:end]) {
		l.reject(end-start, "'"+Excerpt(l.src[start:end])+"' is not a time",
			"write hours and two digits each of minutes and seconds, as in 1:05 or 0:01:30"+mark+"5; "+
				"for a ratio, write /")
		return true
	}
	l.emitNumber(end, timeForm)
	return true
}

// retract takes the last token back, to read it again as the start of a longer one.
func (l *Lexer) retract() {
	l.pos = int(l.last().Start)
	l.tokens = l.tokens[:len(l.tokens)-1]
}

// isWellFormedTime reports whether each field after the hours has two digits and is below 60,
// and whether nothing but seconds has decimals.
func isWellFormedTime(text string) bool {
	const mostFields = 3
	whole := text
	if mark := strings.IndexAny(text, ".,"); mark > strings.LastIndexByte(text, ':') {
		whole = text[:mark]
	}
	fields := strings.Split(whole, ":")
	wellFormed := len(fields) == mostFields || len(fields) < mostFields && whole == text
	for i, field := range fields {
		wellFormed = wellFormed && allDigits(field) && (i == 0 || len(field) == 2 && field < "60")
	}
	return wellFormed
}

// startsDate reports whether an "@" that is no operator stands before a digit at offset i.
func (s *source) startsDate(i int) bool {
	return strings.HasPrefix(s.src[i:], "@") && s.digitsAt(i+1) > 0 && s.vocabulary.symbol(s.src[i:]) == nil
}

// date reads the date that starts at the position, such as "@2026-12-18". It refuses any other
// order of the parts, as in "@12/18/2026".
func (l *Lexer) date() {
	shape, found := l.dateShapeAt(l.pos + 1)
	if found && shape.isISO() {
		l.endDate(shape.end, dateForm)
		return
	}
	end := skip(l.src, l.pos+1, func(r rune) bool { return isDigit(r) || strings.ContainsRune("-/.", r) })
	l.reject(end-l.pos, "'"+Excerpt(l.src[l.pos:end])+"' is not a date",
		"write year, month and day, as in @2026-12-18")
}

// spellTime writes a time or a date in ASCII, with a point as its decimal mark.
func spellTime(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ',':
			return '.'
		case isMinus(r):
			return '-'
		}
		return r
	}, text)
}
