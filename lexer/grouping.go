package lexer

import (
	"cmp"
	"strings"
)

// groupSize is how many digits stand between two signs that group thousands.
const groupSize = 3

// wellFormed reports whether text, a run of digits and separators, is one number
// under the mark: "1,234.5" is with a decimal point, and "1.234,5" with a decimal comma.
func wellFormed(text string, mark DecimalMark) bool {
	return isGroupedInThrees(text, mark) || mark != MarkComma && isLakhGrouped(text)
}

// isGroupedInThrees is wellFormed for thousands that are grouped by one sign throughout,
// in threes, as in "1'234'567", or not at all. Underscores may stand between any two digits.
func isGroupedInThrees(text string, mark DecimalMark) bool {
	var (
		groupSign   rune // between the thousands, or 0
		groups      int  // that are closed
		digits      int  // since the last separator
		inDecimals  bool
		underscored bool
		last        rune
	)
	startsWithZero := strings.HasPrefix(text, "0") || strings.HasPrefix(text, "０")
	for _, r := range text {
		isMark := mark == MarkComma && r == ',' || mark != MarkComma && isPoint(r)
		switch {
		case isDigit(r):
			digits++
		case last == '_' || r == '_' && !isDigit(last):
			return false // 1__0, 1._5
		case r == '_':
			underscored = true
		case inDecimals || groups > 0 && digits != groupSize:
			return false // 1.234,5 or 1,23,4
		case isMark:
			inDecimals = true
		case groups == 0 && (digits == 0 || digits > groupSize || startsWithZero):
			return false // 1234,567 or 0,123
		case groups > 0 && r != groupSign:
			return false // 1,234'567
		default:
			groupSign = r
			groups++
			digits = 0
		}
		last = r
	}
	// The last group must be whole too, and underscores do not mix with other separators.
	if last == '_' || groups > 0 && (underscored || !inDecimals && digits != groupSize) {
		return false
	}
	// With no mark chosen, the one comma of 1,234 could be a decimal comma as well.
	return mark != MarkUnset || inDecimals || groupSign != ',' || groups > 1
}

// isLakhGrouped reports whether text is grouped as in India: commas set off the last three
// digits of the whole part, and pairs before them, as in 1,23,45,678.90.
func isLakhGrouped(text string) bool {
	const pair = 2
	whole, decimals, _ := strings.Cut(text, ".")
	if strings.Count(whole, ",") < 2 || whole[0] == '0' || decimals != "" && !allDigits(decimals) {
		return false
	}
	groups := strings.Split(whole, ",")
	for i, group := range groups {
		fits := len(group) == pair || i == 0 && len(group) == 1
		if i == len(groups)-1 {
			fits = len(group) == groupSize
		}
		if !fits || !allDigits(group) {
			return false
		}
	}
	return true
}

// misgrouped explains why text, such as "1,234" or "1.2.3", is not wellFormed.
func (l adviser) misgrouped(text string) (message, hint string) {
	point, comma := wellFormed(text, MarkPoint), wellFormed(text, MarkComma)
	shown := Excerpt(text)
	asPoint := Excerpt(respell(text, false)) + " " + l.withMark("point")
	asComma := Excerpt(respell(text, true)) + " " + l.withMark("comma")
	onlyPoints := !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) && !isPoint(r) })
	switch {
	case point && comma:
		return shown + " is ambiguous: it is " + asPoint + ", and " + asComma,
			"write it without the comma, or set the decimal mark"
	case point:
		return shown + " is not a number with a decimal comma; it is " + asPoint, ""
	case comma:
		return shown + " is not a number with a decimal point; it is " + asComma, ""
	case strings.Contains(text, "_"):
		return "misplaced '_' in " + shown, "an underscore stands between two digits"
	case onlyPoints && dottedDateHint(text) != "" && l.Mark == MarkComma:
		return shown + " is not a number", dottedDateHint(text)
	case onlyPoints && l.Mark != MarkComma:
		return shown + " has more than one decimal point", dottedDateHint(text)
	}
	return shown + " is not a number under any " + cmp.Or(l.MarkSetting, "decimal mark"),
		"thousands are grouped in threes, as in 1,234,567.8"
}

// dottedDateHint says how a date such as 25.12.2026 is written, if text looks like one.
func dottedDateHint(text string) string {
	parts := strings.Split(text, ".")
	if len(parts) != len(dateShape{}.parts) {
		return ""
	}
	date := dateShape{parts: [3]string(parts), sign: '.'}.date()
	if date == "" {
		return ""
	}
	return "for a date write @" + date
}

// withMark words the condition that the decimal mark is "point" or "comma".
func (l adviser) withMark(mark string) string {
	return "with " + cmp.Or(l.MarkSetting, "the decimal mark set to") + " " + mark
}
