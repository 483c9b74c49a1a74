package lexer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A dateShape is three runs of digits with one sign between them, as in 2026-03-02.
type dateShape struct {
	parts [3]string
	sign  rune
	end   int
}

// dateShapeAt returns the dateShape at offset i, and whether there is one. "2026-03/02" has
// two signs and "1/2/3.5" has decimals, so neither is one.
func (s *source) dateShapeAt(i int) (shape dateShape, found bool) {
	const longestPart = len("2026")
	for part := range shape.parts {
		if part > 0 {
			r, size := runeAt(s.src, i)
			if r != '/' && !isMinus(r) || part > 1 && r != shape.sign {
				return shape, false
			}
			shape.sign = r
			i += size
		}
		shape.end = asciiDigitsEnd(s.src, i)
		if shape.end == i || shape.end-i > longestPart {
			return shape, false
		}
		shape.parts[part] = s.src[i:shape.end]
		i = shape.end
	}
	return shape, s.digitsEnd(i, false) == i
}

// isISO reports whether the shape is a year, a month and a day, with dashes.
func (d dateShape) isISO() bool {
	return d.sign != '/' && len(d.parts[0]) == len("2026") && len(d.parts[1]) <= 2 && len(d.parts[2]) <= 2
}

// padded reports whether a part has a leading zero, as in 3/04/26. Nobody writes that in
// arithmetic.
func (d dateShape) padded() bool {
	for _, part := range d.parts {
		if len(part) == 2 && part[0] == '0' && part != "00" {
			return true
		}
	}
	return false
}

// date returns the shape as year-month-day, or "" if it is no likely date. Where the day
// and the month could be either way round, it returns the pattern to follow.
func (d dateShape) date() string {
	const pattern = "YYYY-MM-DD"
	yearFirst := len(d.parts[0]) == len("2026")
	year, month, day := d.parts[2], d.parts[0], d.parts[1]
	if yearFirst {
		year, month, day = d.parts[0], d.parts[1], d.parts[2]
	}
	y, _ := strconv.Atoi(year)
	m, _ := strconv.Atoi(month)
	n, _ := strconv.Atoi(day)
	if !yearFirst && m > 12 {
		m, n = n, m
	}
	switch {
	case len(month) > 2 || len(day) > 2 || m < 1 || m > 12 || n < 1 || n > 31:
		return "" // no calendar has such a day
	case len(year) == 2 && (d.padded() || year == "00" || d.likelyShortDate()):
		return pattern // the century is unknown, as in 12/25/26
	case !d.likelyYear(y, yearFirst, len(month) == 2 && len(day) == 2):
		return ""
	case !yearFirst && n <= 12 && n != m:
		return pattern // 3/4/2026 is in March or in April
	}
	return fmt.Sprintf("%d-%02d-%02d", y, m, n)
}

// likelyYear asks the more of the year, the less the rest looks like a date. So
// 2000/10/2, 1500-10-20 and 1/2/2048 pass as arithmetic.
func (d dateShape) likelyYear(year int, yearFirst, twoDigitParts bool) bool {
	switch {
	case d.padded():
		return year >= 1000
	case yearFirst && year%100 == 0 && (d.sign == '/' || !twoDigitParts):
		return false // a round amount, as in 2000/10/2
	case yearFirst && !twoDigitParts:
		return 1900 <= year && year <= 2045
	case 1900 <= year && year <= 2100:
		return twoDigitParts || year != 2048 // a usual divisor
	}
	// A distant year must not be a round number: 1492-10-12 is a date, and 1500-10-20 is not.
	return 1400 <= year && year < 2200 && year%5 != 0
}

// likelyShortDate judges a shape whose year has two digits. 12/25/26 is likely a date.
// 3/4/16 is not, and nor is 1/24/60, whose divisors are both ones that people often use.
func (d dateShape) likelyShortDate() bool {
	usual := []string{"10", "12", "20", "24", "30", "50", "52", "60"}
	return !isMinus(d.sign) && len(d.parts[1]) == 2 &&
		!(slices.Contains(usual, d.parts[1]) && slices.Contains(usual, d.parts[2]))
}

// mayStartDate is a quick test of text that has a minus or a slash at offset first: whether
// that sign comes again after one or two characters.
func mayStartDate(text string, first int) bool {
	sign := text[first]
	return first+2 < len(text) && text[first+2] == sign || first+3 < len(text) && text[first+3] == sign
}

// checkDate warns if the number about to be read starts what looks like a date, as in
// "2026-03-02" or "12/25/2000".
func (l checker) checkDate() {
	shape, found := l.dateShapeAt(l.pos)
	if !found || l.pos < l.dateEnd {
		return
	}
	date := shape.date()
	if date == "" || !shape.padded() && l.inLongerChain(shape) {
		return
	}
	l.dateEnd = shape.end
	operation := "subtraction"
	if shape.sign == '/' {
		operation = "division"
	}
	l.warn(span(l.pos, shape.end), "date", l.src[l.pos:shape.end]+" looks like a date, but was read as "+
		operation,
		"for the date write @"+date+"; for "+operation+" write "+
			strings.Join(shape.parts[:], " "+string(shape.sign)+" "))
}

// inLongerChain reports whether the shape at the position is only a stretch of a longer
// piece of arithmetic without spaces, as in 5000-2000-10-20 or 2000-10-20*3.
func (l checker) inLongerChain(shape dateShape) bool {
	if l.prev == Infix && !l.spaceBefore() && l.text(len(l.tokens)-1) != "=" {
		return true
	}
	next, size := runeAt(l.src, shape.end)
	if next == shape.sign {
		following, found := l.dateShapeAt(shape.end + size)
		return !found || following.date() == ""
	}
	return startsName(next) || strings.ContainsRune("*/^%!(", next)
}
