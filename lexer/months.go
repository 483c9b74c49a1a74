package lexer

import (
	"fmt"
	"strings"
	"time"
)

// A namedDate is a date with the English name of its month, as in 25 Dec 2026 or December 25, 2026.
type namedDate struct {
	day, year string // digits; the year may be missing or short
	word      string
	month     time.Month
	end       int
}

// monthNamed returns the month that a word names, in full or by three letters, or 0.
func monthNamed(word string) time.Month {
	const short, caseBit = len("Dec"), 'a' - 'A' // a look at one letter spares most comparisons
	if len(word) < short || len(word) > len("September") {
		return 0
	}
	for month := time.January; month <= time.December; month++ {
		name := month.String()
		if word[1]|caseBit == name[1] && (strings.EqualFold(word, name[:short]) || strings.EqualFold(word, name)) {
			return month
		}
	}
	if strings.EqualFold(word, "Sept") {
		return time.September
	}
	return 0
}

// namedDateAt returns the namedDate at offset i, and whether there is one.
func (s *source) namedDateAt(i int) (d namedDate, found bool) {
	digitsAfter := func(i int) (string, int) {
		_, start := s.peek(i)
		end := asciiDigitsEnd(s.src, start)
		return s.src[start:end], end
	}
	d.day, d.end = digitsAfter(i)
	d.word, d.end = s.wordAfter(d.end)
	if d.month = monthNamed(d.word); d.month == 0 {
		return d, false
	}
	yearAfter := d.end
	if d.day == "" {
		d.day, d.end = digitsAfter(d.end)
		yearAfter = len(s.src) - len(strings.TrimPrefix(s.src[d.end:], ", "))
	}
	if year, end := digitsAfter(yearAfter); year != "" {
		d.year, d.end = year, end
	}
	return d, d.day != "" && len(d.day) <= 2
}

// spelled writes d as 2026-12-25.
func (d namedDate) spelled() string { return fmt.Sprintf("%s-%02d-%02s", d.year, d.month, d.day) }

// dateWithMonth reads a date whose month is the word at the position, and reports whether there is
// one. The day may be the last token. The word ends at offset end.
func (l *Lexer) dateWithMonth(end int) bool {
	word, start := l.src[l.pos:end], l.pos
	if l.prev == Number {
		start = int(l.last().Start)
	}
	d, found := l.namedDateAt(start)
	// "255 to dec" is no date, and in the body of a function "2 jan" may be a product.
	found = found && d.end >= end && (d.year != "" || !l.prev.EndsOperand() && !l.startsTarget(len(l.tokens)))
	if !found || !l.isFreeWord(word, end) || l.isFunction(word) {
		return false
	}
	if l.prev == Number {
		l.retract()
	}
	if len(d.year) == len("2026") {
		l.endDate(d.end, namedDateForm)
	} else {
		l.reject(d.end-l.pos, "'"+Excerpt(l.src[l.pos:d.end])+"' is not a date",
			"write the day, the month and the year in four digits, as in "+d.day+" "+word+" 2026")
	}
	return true
}

// spellNamedDate returns the Numeral of a namedDate.
func spellNamedDate(text string) string {
	s := source{src: text}
	d, _ := s.namedDateAt(0)
	return "@" + d.spelled()
}
