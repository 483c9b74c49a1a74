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

// head shortens text to at most width columns, keeping its start.
func head(text string, width int) string {
	if textWidth(text) <= width {
		return text
	}
	runes := []rune(text)
	kept := fit(slices.All(runes), width-len(ellipsis), runeWidth)
	return string(runes[:kept]) + ellipsis[:min(len(ellipsis), width)]
}

// tail shortens text to at most width columns, keeping its end.
func tail(text string, width int) string {
	if textWidth(text) <= width {
		return text
	}
	runes := []rune(text)
	kept := fit(slices.Backward(runes), width-len(ellipsis), runeWidth)
	return ellipsis[:min(len(ellipsis), width)] + string(runes[len(runes)-kept:])
}

// fit counts the runes of text until they cost more than room.
func fit(text iter.Seq2[int, rune], room int, cost func(rune) int) (count int) {
	for _, r := range text {
		room -= cost(r)
		if room < 0 {
			break
		}
		count++
	}
	return count
}
