package hint

import (
	"strings"
	"unicode/utf8"
)

// DidYouMean returns a hint that offers the candidate nearest to a misspelled
// word, or "" if none is near.
func DidYouMean(word string, candidates []string) string {
	if nearest := Nearest(word, candidates); nearest != "" {
		return "did you mean " + nearest + "?"
	}
	return ""
}

// Nearest returns the candidate that DidYouMean offers, or "".
func Nearest(word string, candidates []string) string {
	const longest = 40
	if len(word) > longest {
		return ""
	}
	best, least := "", min(utf8.RuneCountInString(word)/3, 2)
	for _, candidate := range candidates {
		if len(candidate) > longest {
			continue
		}
		d := distance([]rune(strings.ToLower(word)), []rune(strings.ToLower(candidate)))
		if d < least || d == least && (best == "" || candidate < best) {
			best, least = candidate, d
		}
	}
	return best
}

// distance counts the insertions, deletions, substitutions and swaps of neighbours
// that turn a into b.
func distance(a, b []rune) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(last[j+1], row[j], last[j]) + 1
			if a[i] == b[j] {
				row[j+1] = last[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}

// MayBeSlipFor reports whether a word that is near the name of a built-in is likely to be
// a slip of the fingers. Short names lie close together, and a letter before or after a
// name makes another function, so "bin" is no slip for min, nor "sinc" for sin.
func MayBeSlipFor(word, builtin string) bool {
	const longestShort = 4
	length := utf8.RuneCountInString(word)
	switch {
	case strings.Contains(word, builtin):
		return word == builtin+builtin[len(builtin)-1:] || word == builtin[:1]+builtin
	case length > longestShort:
		return true
	case length < len(builtin):
		return strings.HasPrefix(word, builtin[:1])
	}
	// A short word may have two letters swapped, or one doubled, but no other letters.
	return strings.Trim(word, builtin) == "" && strings.Trim(builtin, word) == ""
}
