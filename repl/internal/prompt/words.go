package prompt

import (
	"strings"
	"unicode"
)

// inWord reports whether line[i] is part of a name or a number, in any script.
// readline's own words are of ASCII letters and digits only.
func inWord(line []rune, i int) bool {
	if line[i] == '.' {
		return i+1 < len(line) && unicode.IsDigit(line[i+1]) && (i == 0 || line[i-1] != '.')
	}
	return inName(line[i]) || signsExponent(line, i)
}

func inName(r rune) bool {
	return r == '_' || unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
}

// signsExponent reports whether line[i] is the sign in a number such as 1.5e-3. If that
// ended a word, cutting the number would leave a subtraction behind.
func signsExponent(line []rune, i int) bool {
	if i < 2 || i+1 == len(line) || !strings.ContainsRune("+-−", line[i]) {
		return false
	}
	if unicode.ToLower(line[i-1]) != 'e' || !unicode.IsDigit(line[i+1]) {
		return false
	}
	start := i - 1
	for start > 0 && (unicode.IsDigit(line[start-1]) || line[start-1] == '.') {
		start--
	}
	return start < i-1 && (start == 0 || !inName(line[start-1]))
}

// previousWordStart returns the last start of a word before cursor, or 0.
func previousWordStart(line []rune, cursor int) int {
	i := cursor
	for i > 0 && !inWord(line, i-1) {
		i--
	}
	for i > 0 && inWord(line, i-1) {
		i--
	}
	return i
}

// nextWordStart returns the first start of a word after cursor, or the end of the line.
func nextWordStart(line []rune, cursor int) int {
	return skip(line, skip(line, cursor, true), false)
}

// nextWordEnd returns the first end of a word after cursor, or the end of the line.
func nextWordEnd(line []rune, cursor int) int {
	return skip(line, skip(line, cursor, false), true)
}

// skip returns the end of the run from i that is a word, or that is between words.
func skip(line []rune, i int, word bool) int {
	for i < len(line) && inWord(line, i) == word {
		i++
	}
	return i
}
