package plain

import (
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// FromEquations returns a text with arrows for one whose rules are like E = E + T | T. Only
// the = after a left side changes, since others are terminals. The arrow is that of BNF, whose
// brackets are as likely to be EBNF.
func FromEquations(text string) string {
	var (
		result strings.Builder
		isOpen bool // The last line ended in a bar.
	)
	for line := range strings.Lines(text) {
		goesOn := isOpen && strings.TrimLeftFunc(line, unicode.IsSpace) != line
		for part := range strings.SplitAfterSeq(line, ";") {
			left, right, found := strings.Cut(part, "=")
			isLongerSign := strings.HasPrefix(right, "=") || strings.HasPrefix(right, ">")
			if found && !goesOn && !isLongerSign && isLeftSide(left) {
				part = left + " ::= " + right
			}
			result.WriteString(part)
		}
		isOpen = strings.HasSuffix(strings.TrimSpace(line), notation.Bar)
	}
	return result.String()
}

// isLeftSide reports whether a text is one name, perhaps after the number of a rule.
func isLeftSide(text string) bool {
	name := strings.TrimSpace(strings.TrimLeft(strings.Map(notation.PlainQuote, text), " \t0123456789()[].:"))
	isWord := notation.IsWord(strings.ReplaceAll(name, "-", "")) && !notation.IsQuoted(name)
	return name != "" && (isWord || isBracketed(name))
}
