package lexer

import "strings"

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
		case decimals || groups > 0 && digits != 3:
			return false
		case isMark:
			decimals = true
		case groups == 0 && (digits == 0 || digits > 3 || text[0] == '0' || strings.HasPrefix(text, "０")),
			groups > 0 && r != group:
			return false
		default:
			group, groups, digits = r, groups+1, 0
		}
		last = r
	}
	switch {
	case last == '_' || groups > 0 && (underscored || !decimals && digits != 3):
		return false
	case mark == MarkUnset:
		return decimals || group != ',' || groups > 1
	}
	return true
}

// misgrouped explains why text is not wellFormed.
func misgrouped(text string, mark DecimalMark) (message, hint string) {
	point, comma := wellFormed(text, MarkPoint), wellFormed(text, MarkComma)
	shown := Excerpt(text)
	asPoint := Excerpt(respell(text, false)) + " with --decimal-mark point"
	asComma := Excerpt(respell(text, true)) + " with --decimal-mark comma"
	const setIt = "in a session, choose with a command such as :decimal-mark "
	switch {
	case point && comma:
		return shown + " is ambiguous: it is " + asPoint + ", and " + asComma, setIt + "point"
	case point:
		return shown + " is not a number with a decimal comma; it is " + asPoint, ""
	case comma:
		return shown + " is not a number with a decimal point; it is " + asComma, setIt + "comma"
	case strings.Contains(text, "_"):
		return "misplaced '_' in " + shown, "an underscore stands between two digits"
	case mark != MarkComma && !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) && !isPoint(r) }):
		return shown + " has more than one decimal point", ""
	}
	return shown + " is not a number under any --decimal-mark", "thousands are grouped in threes, as in 1,234,567.8"
}
