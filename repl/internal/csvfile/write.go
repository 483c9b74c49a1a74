package csvfile

import (
	"strings"
	"unicode/utf8"

	"opcalc/repl/internal/csvfile/cell"
)

// AppendField appends text as one field, in quotes if it needs them.
func AppendField(dst []byte, text string, separator byte) []byte {
	if !strings.ContainsAny(text, "\"\r\n") && strings.IndexByte(text, separator) < 0 {
		return append(dst, text...)
	}
	dst = append(dst, '"')
	dst = append(dst, strings.ReplaceAll(text, `"`, `""`)...)
	return append(dst, '"')
}

// Defuse puts an apostrophe before a text that a spreadsheet would run as a formula.
// A number with a sign is not one, and nor is a sign alone.
func Defuse(text string) string {
	trimmed := cell.Trim(text)
	first, size := utf8.DecodeRuneInString(trimmed)
	if size == len(trimmed) || !strings.ContainsRune("=+-@＝＋－＠", first) || cell.IsNumber(text) {
		return text
	}
	return "'" + text
}
