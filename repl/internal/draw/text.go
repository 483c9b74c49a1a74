package draw

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"opcalc/lexer"
)

// Clean makes users' text safe to show: a tab becomes a space, and anything
// else that a terminal could act on or hide is spelled out, as in <U+001B>.
func Clean(s string) string {
	if printableASCII(s) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		switch {
		case r == '\t':
			b.WriteByte(' ')
		case unicode.IsGraphic(r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "<U+%04X>", r)
		}
	}
	return b.String()
}

func printableASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// Width returns the columns that s takes on a terminal. Inks take none.
func Width(s string) int {
	if printableASCII(s) {
		return len(s)
	}
	width := 0
	for s != "" {
		var text string
		text, s, _ = strings.Cut(s, "\x1b[")
		_, s, _ = strings.Cut(s, "m")
		width += uniseg.StringWidth(text)
	}
	return width
}

// Head shortens s, which has no ink, to at most width columns, keeping its start.
func (p *Page) Head(s string, width int) string {
	if p.uncut || fits(s, width) {
		return s
	}
	end := 0
	for room := width - Width(p.Ellipsis()); end < len(s); {
		_, size := utf8.DecodeRuneInString(s[end:])
		room -= Width(s[end : end+size])
		if room < 0 {
			break
		}
		end += size
	}
	return s[:end] + p.Ellipsis()
}

// Tail shortens s, which has no ink, to at most width columns, keeping its end.
func (p *Page) Tail(s string, width int) string {
	if p.uncut || fits(s, width) {
		return s
	}
	start := len(s)
	for room := width - Width(p.Ellipsis()); start > 0; {
		_, size := utf8.DecodeLastRuneInString(s[:start])
		room -= Width(s[start-size : start])
		if room < 0 {
			break
		}
		start -= size
	}
	return p.Ellipsis() + s[start:]
}

// Brief returns a name or a number as a message would quote it, and in an export whole.
func (p *Page) Brief(s string) string {
	if p.uncut {
		return s
	}
	return lexer.Excerpt(s)
}

// fits reports whether s is at most width wide, without measuring a huge s.
func fits(s string, width int) bool { return len(s) <= 16*max(width, 0) && Width(s) <= width }

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

func padRight(s string, width int) string { return s + spaces(width-Width(s)) }

func padLeft(s string, width int) string { return spaces(width-Width(s)) + s }

// wrap breaks s at spaces into lines of at most width columns, where its words
// allow. A width of 0 means any.
func wrap(s string, width int) []string {
	if width <= 0 || Width(s) <= width {
		return []string{s}
	}
	var lines []string
	start, used := 0, 0
	for at := 0; at < len(s); {
		word, _, _ := strings.Cut(s[at:], " ")
		if used > 0 && word != "" && used+Width(word) > width {
			lines = append(lines, strings.TrimRight(s[start:at], " "))
			start, used = at, 0
		}
		used += Width(word) + 1
		at += len(word) + 1
	}
	return append(lines, s[start:])
}

// Count writes a count with its thousands grouped.
func Count(n int) string { return lexer.Grouped(n) }

// OneOf writes one or more words as "a, b or c".
func OneOf(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
