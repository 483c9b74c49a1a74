package lexer

import (
	"strings"
)

// An instant such as @2026-12-18 14:30 "Asia/Tokyo" is one Number: a date, a time of day and a
// zone, of which either the date or the zone may be missing.

// IsInstant reports whether t is a Number that is a point in time. Its Numeral is then like
// 2026-12-18T14:30:05.5Z. The part up to the T may be missing, and the time may end in am or pm. In
// place of the Z there may be an offset such as +01:00, a space and a text, or nothing.
func (t Token) IsInstant() bool { return t.form == instantForm }

// bareInstant reads an instant such as 2026-12-18T14:30, whose T stands in for the "@", and reports
// whether one starts at the position.
func (l *Lexer) bareInstant() bool {
	shape, found := l.dateShapeAt(l.pos)
	if !found || !shape.isISO() {
		return false
	}
	t, hasTime := l.timeAfterDate(shape.end)
	switch {
	case l.joinsTime(shape.end):
		l.endDate(shape.end, dateForm)
	case hasTime:
		l.reject(t.end-l.pos, "an instant needs an @ before its date, or a T before its time",
			"write @"+l.src[l.pos:t.end])
	}
	return hasTime
}

// joinsTime reports whether a T and a time stand at offset i.
func (s *source) joinsTime(i int) bool {
	r, size := runeAt(s.src, i)
	if r != 'T' && r != 't' {
		return false
	}
	t, _ := s.timeOfDayAt(i + size)
	return strings.Contains(t.digits, ":")
}

// timeAfterDate returns the time that goes with a date which ends at offset i, and whether one does.
func (s *source) timeAfterDate(i int) (timeOfDay, bool) {
	if s.joinsTime(i) {
		return s.timeOfDayAt(i + len("T"))
	}
	_, start := s.peek(i)
	return s.timeOfDayAt(start)
}

// endDate reads the date from the position to offset end, and with it any time that follows.
func (l *Lexer) endDate(end int, form numeralForm) {
	if t, found := l.timeAfterDate(end); found {
		l.endInstant(t, l.zoneEnd(t.end, true))
		return
	}
	l.emitNumber(end, form)
	if _, next := l.peek(end); l.startsText(next) {
		zoneEnd, _ := textEnd(l.src, next)
		l.fail(span(next, zoneEnd), "a date takes no zone without a time",
			"write "+l.last().In(l.src)+" 0:00 "+Excerpt(l.src[next:zoneEnd]))
	}
}

// zoneEnd returns the end of the zone after a time that ends at offset i, or i if there is none.
// Only after a date is there an offset, since 14:30+01:00 is a sum.
func (l *Lexer) zoneEnd(i int, hasDate bool) int {
	word, wordEnd := l.wordAfter(i)
	sign, size := runeAt(l.src, i)
	_, start := l.peek(i)
	switch {
	case l.startsText(start):
		end, _ := textEnd(l.src, start)
		return end
	case word == "UTC", word == "Z" && hasDate, start == i && (word == "Z" || word == "z" && hasDate):
		if hasDate && start == i || l.isFreeWord(word, wordEnd) {
			return wordEnd
		}
	case hasDate && isSign(sign):
		t, _ := l.timeOfDayAt(i + size)
		if len(t.digits) == len("01:00") && t.digits[2] == ':' && t.meridiem == "" && t.isValid() {
			return t.end
		}
	}
	return i
}

// isFreeWord reports whether a word that ends at offset end is no operator, variable, call or
// unit of the user's.
func (l *Lexer) isFreeWord(word string, end int) bool {
	_, next := l.peek(end)
	isOwnUnit := word != "pm" && l.units() != nil && l.units().IsUnit(word)
	return !isOwnUnit && l.vocabulary.word(word) == nil && !l.isVariable(word) && !l.opensAt(next)
}

// endInstant reads the instant from the position to offset end, whose time is t.
func (l *Lexer) endInstant(t timeOfDay, end int) {
	if !t.isValid() {
		l.rejectTimeOfDay(t, end)
		return
	}
	l.emitNumber(end, instantForm)
	l.checker().checkOffset(end > t.end)
	l.checker().checkSizeOfOffset(span(t.end, end))
}

// checkSizeOfOffset warns if the zone of an instant is an offset that no place has. In
// "@2026-12-18 9:00-17:00" it is more likely the end of a stretch of time.
func (l checker) checkSizeOfOffset(zone Span) {
	const farthestWest, farthestEast = "12:00", "14:00"
	text := zone.In(l.src)
	sign, size := runeAt(text, 0)
	if isMinus(sign) && text[size:] > farthestWest || isSign(sign) && text[size:] > farthestEast {
		l.warn(zone, "offset", text+" was read as an offset from UTC, though no place has it",
			"for arithmetic put a space on each side of the sign")
	}
}

// checkOffset refuses a sign and a time after the instant just read, unless the sign has a space on
// each side. In "14:30 +01:00" it could be an offset, or add an hour.
func (l checker) checkOffset(hasZone bool) {
	sign, at := l.peek(l.pos)
	if hasZone && l.startsText(at) {
		end, _ := textEnd(l.src, at)
		l.fail(span(at, end), "the instant has its zone already", "to convert it, write to "+Excerpt(l.src[at:end]))
	}
	if !isSign(sign) {
		return
	}
	signEnd := at + len(string(sign))
	_, start := l.peek(signEnd)
	t, found := l.timeOfDayAt(start)
	if !found || t.meridiem != "" || at > l.pos && start > signEnd || l.zoneEnd(t.end, false) > t.end {
		return
	}
	hint := "for arithmetic put a space on each side of the sign"
	if !hasZone {
		hint = "an offset clings to the time and is exactly ±hh:mm, as in 14:30+01:00; " + hint
	}
	l.fail(span(at, t.end), "ambiguous '"+Excerpt(l.src[at:t.end])+"': it could be an offset, or arithmetic", hint)
}

// spellInstant returns the Numeral of an instant, or of a time that has am or pm.
func spellInstant(text string) string {
	s := source{src: text, mark: MarkComma}
	var date string
	t, _ := s.timeOfDayAt(0)
	if named, isNamed := s.namedDateAt(0); isNamed {
		date = named.spelled() + "T"
		t, _ = s.timeAfterDate(named.end)
	} else if shape, isDate := s.dateShapeAt(len(text) - len(strings.TrimPrefix(text, "@"))); isDate {
		date = strings.Join(shape.parts[:], "-") + "T"
		t, _ = s.timeAfterDate(shape.end)
	}
	first, start := s.peek(t.end)
	zone := text[start:]
	switch {
	case first == '"':
		zone = " " + zone
	case isMinus(first):
		zone = "-" + zone[len(string(first)):]
	case isSign(first):
		zone = "+" + zone[len(string(first)):]
	case zone != "" && date == "":
		zone = ` "UTC"` // after a bare time, Z could be a variable
	case zone != "":
		zone = "Z"
	}
	return date + t.spelled() + zone
}
