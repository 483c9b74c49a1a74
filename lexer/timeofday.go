package lexer

import (
	"strconv"
	"strings"
)

// A timeOfDay is digits and colons, as in 14:30:05.5, with any am or pm after them.
type timeOfDay struct {
	digits   string
	meridiem string // as it was written
	end      int
}

// timeOfDayAt returns the timeOfDay at offset i, and whether there is one. A bare hour is one
// only before am or pm. A point always marks the decimals, since that is how an instant is printed.
func (s *source) timeOfDayAt(i int) (t timeOfDay, found bool) {
	end := asciiDigitsEnd(s.src, i)
	if end == i {
		return t, false
	}
	digitsFollow := func(signs string) bool {
		return end < len(s.src) && strings.Contains(signs, s.src[end:end+1]) && asciiDigitsEnd(s.src, end+1) > end+1
	}
	for digitsFollow(":") {
		end = asciiDigitsEnd(s.src, end+1)
	}
	if digitsFollow(".") || s.mark == MarkComma && digitsFollow(",") {
		end = asciiDigitsEnd(s.src, end+1)
	}
	t = timeOfDay{digits: s.src[i:end], end: end}
	if word, wordEnd := s.wordAfter(end); isMeridiem(word) {
		t.meridiem, t.end = word, wordEnd
	}
	return t, t.meridiem != "" || strings.Contains(t.digits, ":")
}

// wordAfter returns the word that is next after offset i, and its end.
func (s *source) wordAfter(i int) (word string, end int) {
	_, start := s.peek(i)
	end = s.nameEnd(start)
	return s.src[start:end], end
}

func isMeridiem(word string) bool {
	return word == "am" || word == "pm" || word == "AM" || word == "PM"
}

// isValid reports whether a clock can show t.
func (t timeOfDay) isValid() bool {
	hourText, _, _ := strings.Cut(t.digits, ":")
	hour, err := strconv.Atoi(hourText)
	first, last := 0, 23
	if t.meridiem != "" {
		first, last = 1, 12
	}
	return err == nil && len(hourText) <= 2 && first <= hour && hour <= last && isWellFormedTime(t.digits)
}

// spelled writes t with its minutes, as in 9:00am.
func (t timeOfDay) spelled() string {
	digits := strings.Replace(t.digits, ",", ".", 1)
	if !strings.Contains(digits, ":") {
		digits += ":00"
	}
	return digits + strings.ToLower(t.meridiem)
}

// timeWithWords reads the time at the position if am, pm or a zone follows it, and reports whether
// one does. Its digits end at offset end.
func (l *Lexer) timeWithWords(end int) bool {
	t := timeOfDay{digits: l.src[l.pos:end], end: end}
	if word, wordEnd := l.wordAfter(end); isMeridiem(word) && l.isFreeWord(word, wordEnd) {
		t.meridiem, t.end = word, wordEnd
	}
	switch zoneEnd := l.zoneEnd(t.end, false); {
	case zoneEnd > t.end:
		l.endInstant(t, zoneEnd)
	case t.meridiem == "":
		return false
	case t.isValid():
		l.emitNumber(t.end, meridiemForm)
	default:
		l.rejectTimeOfDay(t, t.end)
	}
	return true
}

// hourWithWord reads the word that ends at offset end as the rest of a time whose hour is the last
// token, as in 9am, and reports whether it did. Unless a zone follows, it leaves "pm" to the
// evaluator, since that is a unit too, and likewise a word that may yet become a variable.
func (l *Lexer) hourWithWord(end int) bool {
	word := l.src[l.pos:end]
	if !isMeridiem(word) || !l.isFreeWord(word, end) {
		return false
	}
	hour := l.last()
	t := timeOfDay{digits: hour.In(l.src), meridiem: word}
	if !allDigits(t.digits) || !t.isValid() {
		l.checker().checkPointInTime(t, end)
		return false
	}
	if (word == "pm" || l.namesAreOpen()) && l.zoneEnd(end, false) == end {
		return false
	}
	l.retract()
	return l.timeWithWords(int(hour.End))
}

// checkPointInTime warns of 5.30pm, which is how some write a time. The word ends at offset end.
func (l checker) checkPointInTime(t timeOfDay, end int) {
	written := t.digits
	t.digits = strings.Replace(written, ".", ":", 1)
	isRound := strings.HasSuffix(written, "0") || strings.HasSuffix(written, "5")
	if t.meridiem == "pm" && t.digits != written && isRound && t.isValid() && !l.spaceBefore() {
		l.warn(span(int(l.last().Start), end), "picometres",
			written+"pm was read as picometres, and not as a time of day",
			"for the time write "+t.digits+"pm; for the length write "+written+" pm")
	}
}

func (l *Lexer) rejectTimeOfDay(t timeOfDay, end int) {
	hint := "it lies from 0:00 to 23:59:59, with two digits each of minutes and seconds"
	if t.meridiem != "" {
		hint = "before am or pm the hour is from 1 to 12, as in 12:15am or 5:30pm"
	}
	l.reject(end-l.pos, "'"+Excerpt(t.digits+t.meridiem)+"' is not a time of day", hint)
}
