package ebnf

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// maxClass is the most characters that a class or a range is spelled out into.
const maxClass = 128

// codeLength measures the character code such as #x20 that starts text, if one does.
func codeLength(text string) int {
	digits, ok := strings.CutPrefix(text, "#x")
	count := len(digits) - len(strings.TrimLeft(digits, "0123456789abcdefABCDEF"))
	if !ok || count == 0 {
		return 0
	}
	return len("#x") + count
}

func codePoint(code string) rune {
	value, err := strconv.ParseInt(code[len("#x"):], 16, 32)
	if err != nil || value > unicode.MaxRune {
		return utf8.RuneError
	}
	return rune(value)
}

// A span is the characters from one to another.
type span struct{ low, high rune }

// spansOf returns what the inside of a character class lists.
func spansOf(inside string) (spans []span) {
	next := func() rune {
		c, size := utf8.DecodeRuneInString(inside)
		if codeLength(inside) > 0 {
			size = codeLength(inside)
			c = codePoint(inside[:size])
		}
		inside = inside[size:]
		return c
	}
	for inside != "" {
		low := next()
		high := low
		if len(inside) > 1 && inside[0] == '-' {
			inside = inside[1:]
			high = next()
		}
		spans = append(spans, span{low, high})
	}
	return spans
}

// hasRange reports whether text is like a-z0-9_ or #x20, and unlike the name else-part.
func hasRange(text string) bool {
	ranges, letters := 0, 0
	for _, s := range spansOf(text) {
		if s.low < s.high {
			ranges++
		} else if unicode.IsLetter(s.low) {
			letters++
		}
	}
	const lettersOfAName = 3
	isOption := letters >= lettersOfAName || strings.Contains(text, `"-"`)
	return ranges > 0 && !isOption || strings.Contains(text, "#x")
}

// characters returns the choice among the characters of some spans. If they are too many,
// or the class lists those that it lacks, it is one terminal that is spelled as written.
func (p *parser) characters(spans []span, written string, line int) (*expression, error) {
	count := 0
	for _, s := range spans {
		if s.low > s.high {
			return nil, notation.Fault(line, "a range of characters runs backwards",
				"write the lower end first")
		}
		count += int(s.high-s.low) + 1
	}
	if count > maxClass || strings.HasPrefix(written, "[^") {
		const longest = 60
		if len(written) > longest {
			written = strings.ToValidUTF8(written[:longest], "") + "...]"
		}
		terminal := notation.Quote(written)
		p.g.Warn(line, terminal+" is read as one terminal, since its characters are too many to list",
			"put it in quotes to say so; the tables treat it as unlike every other terminal")
		return &expression{form: symbol, name: terminal, isClass: true, line: line}, nil
	}
	p.listed += count
	if p.listed > notation.MaxWords {
		return nil, notation.TooLarge(line, notation.MaxWords, "characters in classes")
	}
	e := &expression{form: choice, line: line}
	seen := map[rune]bool{}
	for _, s := range spans {
		for c := s.low; c <= s.high; c++ {
			if !seen[c] {
				terminal := &expression{form: symbol, name: notation.Quote(string(c)), line: line}
				e.parts = append(e.parts, terminal)
			}
			seen[c] = true
		}
	}
	return e, nil
}

// character returns the one character that a terminal stands for, if it does.
func (e *expression) character() (c rune, ok bool) {
	for e.form == sequence && len(e.parts) == 1 {
		e = e.parts[0]
	}
	if e.form != symbol {
		return 0, false
	}
	text := notation.Unquote(e.name)
	c, size := utf8.DecodeRuneInString(text)
	return c, size == len(text)
}
