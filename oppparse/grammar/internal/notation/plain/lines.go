package plain

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

const semicolonHint = "write ';' in quotes where it is a terminal"

func isDeclaration(l notation.Line) bool {
	return notation.IsDirective(l.Words[0]) || l.Words[0] == "%%"
}

// divideLines gives each rule and declaration a line of its own in r.lines.
func (r *reader) divideLines(lines []notation.Line, typed bool) {
	hasArrow := func(l notation.Line) bool { return slices.Contains(l.Words, notation.Arrow) }
	if !slices.ContainsFunc(lines, hasArrow) {
		takeArrowLookalikes(lines, typed)
	}
	var numbers numbering
	for _, l := range lines {
		if !typed && isDeclaration(l) {
			r.lines = append(r.lines, l)
			continue
		}
		l.Words = numbers.drop(l.Words)
		if rest, ok := strings.CutPrefix(l.Comment, "#epsilon"); ok && strings.TrimSpace(rest) == "." {
			// This is how Grammophone writes an empty rule.
			l.Words = append(l.Words, ".")
			l.Comment = ""
		}
		// In a file, semicolons that also end the line may be terminators.
		endsInSemicolon := endsWith(l.Words[len(l.Words)-1], ";")
		parts := divide(l.Words, typed, !typed && endsInSemicolon)
		if typed && endsInSemicolon {
			parts[len(parts)-1] = withoutLastByte(parts[len(parts)-1])
			r.Warn(l.Number, "the last ; is read as the end of the rule", semicolonHint)
		}
		parts = slices.DeleteFunc(parts, func(words []string) bool { return len(words) == 0 })
		for i, words := range parts {
			part := l
			part.Words = words
			if i < len(parts)-1 {
				part.Comment = ""
			}
			r.lines = append(r.lines, part)
		}
	}
}

// takeArrowLookalikes finds the arrows of a text that has none of the usual ones. These
// are likely terminals too, so in a file only the first on a line counts. The last is
// what becomes of the Symbol font's arrow when it is copied.
func takeArrowLookalikes(lines []notation.Line, typed bool) {
	for _, arrow := range []string{"==>", "=>", "⇒", "⟹", "➔", "➝", "➞", "⭢", "—>", "–>", "−>", ":=", "®"} {
		found := false
		for i, l := range lines {
			if l.Words[0] != notation.Bar && (typed || !isDeclaration(l)) {
				lines[i].Words = withArrow(l.Words, arrow, typed)
				found = found || slices.Contains(lines[i].Words, notation.Arrow)
			}
		}
		if found {
			return
		}
	}
}

// withArrow returns words in which the first use of a lookalike, or every use, is an arrow.
func withArrow(words []string, lookalike string, every bool) []string {
	var result []string
	wanted := true
	for _, w := range words {
		for wanted && !notation.IsQuoted(w) && strings.Contains(w, lookalike) {
			before, after, _ := strings.Cut(w, lookalike)
			result = append(appendWord(result, before), notation.Arrow)
			w = after
			wanted = every
		}
		result = appendWord(result, w)
	}
	return result
}

// appendWord appends part of a word, unless it is empty.
func appendWord(words []string, part string) []string {
	switch {
	case part == "":
		return words
	case part == notation.Bar || notation.IsDirective(part):
		return append(words, part)
	}
	return append(words, asWord(part))
}

// A numbering follows the numbers that a book puts before the lines of a grammar.
type numbering struct {
	started bool
	last    int
}

// drop takes the 1. or (1) off a line. Before a left side a number can be nothing else. Before a
// bar it could be a terminal, so there it must follow a numbered rule, and have punctuation or
// be the next number. Some books repeat the arrow in place of that bar.
func (n *numbering) drop(words []string) []string {
	const leftSideOfTwoWords = 2
	digits := strings.Trim(words[0], "()[].:")
	if digits == "" || strings.Trim(digits, "0123456789") != "" || len(words) == 1 {
		return words
	}
	number, _ := strconv.Atoi(digits) // One that is too large is followed by no other.
	goesOn := n.started && (digits != words[0] || number == n.last+1)
	switch {
	case slices.Index(words, notation.Arrow) == leftSideOfTwoWords:
	case goesOn && words[1] == notation.Arrow:
		words[1] = notation.Bar
	case !goesOn || words[1] != notation.Bar && !startsWithSeparator(words[1]):
		return words
	}
	n.started, n.last = true, number
	return words[1:]
}

// divide cuts a line at each semicolon, comma or full stop before a new left side, and in
// typed text before a declaration too. A full stop stays with its rule, and so does a
// semicolon if keepSemicolons is set.
func divide(words []string, typed, keepSemicolons bool) [][]string {
	words = unjoin(words, typed)
	var (
		parts    [][]string
		start    int  // of the part at hand
		hasArrow bool // in that part
	)
	for i, w := range words {
		startsPart := precedesArrow(words, i) || typed && notation.IsKeyword(w)
		if startsPart && (hasArrow || typed && i > 0) && endsWith(words[i-1], ";,.") {
			part := slices.Clone(words[start:i])
			if !endsWith(words[i-1], ".") && !(keepSemicolons && endsWith(words[i-1], ";")) {
				part = withoutLastByte(part)
			}
			parts = append(parts, part)
			start = i
			hasArrow = false
		}
		hasArrow = hasArrow || w == notation.Arrow
	}
	return append(parts, words[start:])
}

func precedesArrow(words []string, i int) bool {
	return i+1 < len(words) && words[i+1] == notation.Arrow
}

// unjoin makes two words of one that holds the end of a rule, a mark, and the start of the
// next, as in E->T;T->id.
func unjoin(words []string, typed bool) []string {
	// A line that ends like this was written by a program, which spaces its semicolons.
	isSpacedOut := slices.Equal(words[max(len(words)-3, 0):], []string{";", "%spelling", "words"})
	mayEnd := typed && isDeclaration(notation.Line{Words: words})
	var result []string
	for i, w := range words {
		cut := strings.LastIndexAny(w, ";,") + 1
		followsMark := i > 0 && endsWith(words[i-1], ";,.")
		hasKeyword := typed && !isSpacedOut && notation.IsKeyword(w[cut:])
		startsPart := hasKeyword || precedesArrow(words, i) && !followsMark
		if mayEnd && startsPart && cut > 0 && cut < len(w) && !notation.IsQuoted(w) {
			result = appendWord(append(result, w[:cut]), w[cut:])
		} else {
			result = append(result, w)
		}
		mayEnd = mayEnd || w == notation.Arrow
	}
	return result
}

// endsWith reports whether a word without quotes ends with one of the marks.
func endsWith(w, marks string) bool {
	return !notation.IsQuoted(w) && strings.Contains(marks, w[len(w)-1:])
}

// withoutLastByte drops the mark that ends the last word.
func withoutLastByte(words []string) []string {
	last := len(words) - 1
	return appendWord(words[:last], words[last][:len(words[last])-1])
}
