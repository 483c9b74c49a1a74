// Package cell reads the text of one spreadsheet cell as data. A cell is never an
// expression: 2026-03-02 is a date, and 1/2 is not a number.
package cell

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Kind says what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Empty   Kind = iota
	Number       // under at least one of the decimal marks
	Date         // or a time of day
	Failure      // what a program writes where it has no value, such as #N/A or NaN
	Text
)

// A Cell is what the text of a field was found to be. Only a Number has more than a Kind.
type Cell struct {
	Kind Kind
	// WithPoint and WithComma are the numeral, as number.Context.Parse takes it, under
	// each decimal mark. One of them is "" if the cell is no number under that mark.
	WithPoint, WithComma string
	Negative             bool
	Percent              bool
	Unit                 string // the currency or unit beside the digits, or ""
	Currency             bool   // Unit is a currency
}

// IsMeasure reports whether c is a number with a unit that is no currency.
func (c Cell) IsMeasure() bool { return c.Unit != "" && !c.Currency }

// Read returns what text holds.
func Read(text string) Cell {
	text = tidy(text)
	if text == "" {
		return Cell{Kind: Empty}
	}
	if number, ok := readNumber(text); ok {
		return number
	}
	switch {
	case IsFailure(text):
		return Cell{Kind: Failure}
	case isDate(text):
		return Cell{Kind: Date}
	}
	return Cell{Kind: Text}
}

// IsNumber reports whether text is a number. It is quick to say no to a word or a date.
func IsNumber(text string) bool {
	if end := countDigits(text); end > 0 && joinsDigits(text, end) && strings.IndexByte("-/:", text[end]) >= 0 {
		return false
	}
	return strings.ContainsFunc(text, unicode.IsDigit) && Read(text).Kind == Number
}

// Trim removes the spaces and the invisible padding that exports leave round a cell.
func Trim(text string) string {
	if text != "" && isVisibleASCII(text[0]) && isVisibleASCII(text[len(text)-1]) {
		return text
	}
	const endOfFile = 0x1a // with which DOS programs close a text
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == 0 || r == endOfFile || unicode.Is(unicode.Cf, r)
	})
}

func isVisibleASCII(b byte) bool { return ' ' < b && b <= '~' }

// tidy trims text, and gives the signs that have several spellings their ASCII one.
func tidy(text string) string {
	const fullWidthOffset = '！' - '!'
	return strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
			return r
		case '！' <= r && r <= '～':
			return r - fullWidthOffset
		case strings.ContainsRune("−–‐‑‒", r):
			return '-'
		case r == '’' || r == 'ʼ':
			return '\''
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return r
	}, Trim(text))
}

// IsFailure reports whether text, which is not empty, is a spreadsheet's error, or a usual word for "no value".
func IsFailure(text string) bool {
	switch strings.ToLower(text) {
	case "n/a", "na", "n.a.", "nan", "null", "none", `\n`, "inf", "-inf", "infinity", "-infinity", "#n/a", "#nv":
		return true
	}
	if strings.HasPrefix(text, "###") {
		return true
	}
	isOneWord := !strings.Contains(text, " ")
	return text[0] == '#' && isOneWord && (strings.HasSuffix(text, "!") || strings.HasSuffix(text, "?"))
}

// isDate reports whether text, which is no number, starts like a date or a time. It
// is lenient, since ReadMoment decides wherever the value is needed.
func isDate(text string) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune("-/.:, ", r) })
	if len(words) < 2 {
		return false
	}
	first, second := words[0], words[1]
	if isDigits(first) && isDigits(second) {
		const longest = len("2026")
		return len(first) <= longest && len(second) <= longest &&
			!strings.HasPrefix(text, first+" ") && hasDateSigns(text)
	}
	return isDigits(first) && isCalendarWord(second) || isCalendarWord(first) && isDigits(second)
}

// hasDateSigns tells 2.3.2026 and 12:30 from a badly grouped number such as 1,23.4.
func hasDateSigns(text string) bool {
	return strings.ContainsAny(text, "-/:") || strings.Count(text, ".") == 2 && !strings.Contains(text, ",")
}

var months = [...]string{
	"january", "february", "march", "april", "may", "june", "july", "august", "september", "october",
	"november", "december",
}

// IsMonth reports whether word, in lower case, is the name of a month or the start of one.
func IsMonth(word string) bool {
	const shortest = len("jan")
	return len(word) >= shortest &&
		slices.ContainsFunc(months[:], func(month string) bool { return strings.HasPrefix(month, word) })
}

// isCalendarWord reports whether word, in lower case, names a month or a half of the day.
func isCalendarWord(word string) bool { return IsMonth(word) || word == "am" || word == "pm" }

// IsDigit reports whether b is an ASCII digit.
func IsDigit(b byte) bool { return '0' <= b && b <= '9' }

// IsAlphanumeric reports whether b is an ASCII letter or digit.
func IsAlphanumeric(b byte) bool { return IsDigit(b) || 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' }

// Year returns the year that text may be, or 0.
func Year(text string) int {
	year, err := strconv.Atoi(Trim(text))
	if err != nil || year < 1900 || year > 2100 {
		return 0
	}
	return year
}

func isDigits(text string) bool { return text != "" && countDigits(text) == len(text) }

// countDigits returns how many digits text starts with.
func countDigits(text string) int {
	n := 0
	for n < len(text) && IsDigit(text[n]) {
		n++
	}
	return n
}
