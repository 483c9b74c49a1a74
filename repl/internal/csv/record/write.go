package record

import (
	"strings"
	"unicode/utf8"

	"opcalc/repl/internal/csv/cell"
)

// AppendField appends text as one field, in quotes if it needs them.
func AppendField(dst []byte, text string, separator byte) []byte {
	if !needsQuotes(text, separator) {
		return append(dst, text...)
	}
	dst = append(dst, '"')
	dst = append(dst, strings.ReplaceAll(text, `"`, `""`)...)
	return append(dst, '"')
}

func needsQuotes(text string, separator byte) bool {
	for i := range len(text) {
		switch text[i] {
		case separator, '"', '\r', '\n':
			return true
		}
	}
	return false
}

// Defuse puts an apostrophe before a text that a spreadsheet would run as a formula.
// A number with a sign is not one, and nor is a sign alone.
func Defuse(text string) string {
	if text == "" || cell.IsAlphanumeric(text[0]) {
		return text
	}
	trimmed := cell.Trim(text)
	first, size := utf8.DecodeRuneInString(trimmed)
	if size == len(trimmed) || !strings.ContainsRune("=+-@＝＋－＠", first) || cell.IsNumber(text) {
		return text
	}
	return "'" + text
}
