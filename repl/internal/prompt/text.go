package prompt

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

const ellipsis = "..."

// sanitize makes outside text fit for a line. A tab becomes a space. Any other
// control character or invalid byte becomes U+FFFD, so that it neither acts on
// the terminal nor vanishes and joins its neighbours.
func sanitize(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case unicode.IsControl(r):
			return utf8.RuneError
		}
		return r
	}, s)
}

// visible returns what to draw for r. Characters such as a zero-width space or
// a direction override stay in the line, but show as U+FFFD.
func visible(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return utf8.RuneError
}

// runeWidth returns the columns that visible(r) takes.
func runeWidth(r rune) int {
	if r < utf8.RuneSelf {
		return 1
	}
	return min(uniseg.StringWidth(string(visible(r))), 2)
}

func textWidth(s string) (width int) {
	for _, r := range s {
		width += runeWidth(r)
	}
	return width
}

// fitAfter returns how many runes from the start of text fit in room columns.
func fitAfter(text []rune, room int) int { return fit(slices.All(text), room) }

// fitBefore returns how many runes from the end of text fit in room columns.
func fitBefore(text []rune, room int) int { return fit(slices.Backward(text), room) }

// fit counts the runes of text until they take more than room columns.
func fit(text iter.Seq2[int, rune], room int) (count int) {
	for _, r := range text {
		room -= runeWidth(r)
		if room < 0 {
			break
		}
		count++
	}
	return count
}
