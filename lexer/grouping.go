package lexer

import (
	"cmp"
	"strings"
)

// groupSize is how many digits stand between two signs that group thousands.
const groupSize = 3

// wellFormed reports whether text, a run of digits and separators, is one number
// under the mark. Thousands are grouped by one sign throughout, in threes;
// underscores may stand between any two digits.
func wellFormed(text string, mark DecimalMark) bool {
	var (
		group          rune // the sign between thousands, or 0
		groups, digits int  // closed groups; digits since the last separator
		decimals       bool
		underscored    bool
		last           rune
	)
	for _, r := range text {
		isMark := mark == MarkComma && r == ',' || mark != MarkComma && isPoint(r)
		switch {
		case isDigit(r):
			digits++
		case last == '_' || r == '_' && !isDigit(last):
			return false
		case r == '_':
			underscored = true
		case decimals || groups > 0 && digits != groupSize:
			return false
		case isMark:
			decimals = true
		case groups == 0 && (digits == 0 || digits > groupSize || text[0] == '0' || strings.HasPrefix(text, "０")),
			groups > 0 && r != group:
			return false
		default:
			group, groups, digits = r, groups+1, 0
		}
		last = r
	}
	switch {
	case last == '_' || groups > 0 && (underscored || !decimals && digits != groupSize):
		return false
	case mark == MarkUnset:
		return decimals || group != ',' || groups > 1
	}
	return true
}

// misgrouped explains why text is not wellFormed.
func (l *Lexer) misgrouped(text string) (message, hint string) {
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
	case onlyPoints && l.Mark != MarkComma:
		return shown + " has more than one decimal point", ""
	}
	return shown + " is not a number under any " + cmp.Or(l.MarkSetting, "--decimal-mark"),
		"thousands are grouped in threes, as in 1,234,567.8"
}

// withMark words the condition that the decimal mark is "point" or "comma".
func (l *Lexer) withMark(mark string) string {
	return "with " + cmp.Or(l.MarkSetting, "--decimal-mark") + " " + mark
}
