package cell

import (
	"slices"
	"strings"
	"unicode"
)

// The limits on what Patterns keeps. A cell beyond them is left to Read.
const (
	maxPatterns    = 16
	maxAffixes     = 16 // bytes before and after the digits, together
	longestNumeral = 18 // in bytes; so many digits always fit an int64
)

// Patterns are the ways in which the amounts of one column have been written, such as 1.50,
// -1.50 and ($1.50). A column has few, and a cell that differs from an earlier one only in its
// digits can be read many times faster than Read does it. The zero Patterns has none.
type Patterns struct {
	known   []pattern
	hasBare bool // one of them has nothing round the digits
}

// A pattern is the text round the digits of an amount, and what it does to them.
type pattern struct {
	before, after string
	sign          int64
	exponent      int32
	tag           uint8
}

// Learn adds the pattern of text, which Read has found to be the number c. Read gives the tag back
// for each text of that pattern. That of bare digits must be 0.
func (p *Patterns) Learn(text string, c Cell, tag uint8) {
	if len(p.known) == maxPatterns {
		return
	}
	before, digits, after := cutDigits(text)
	if digits == "" || len(before)+len(after) > maxAffixes || p.find(before, after) != nil {
		return
	}
	// The numeral must be no more than its digits. An exponent, the mark of .5 or 5., and a
	// full-width digit would each mean something else beside other digits.
	if isMark(digits[0]) || isMark(digits[len(digits)-1]) || strings.ContainsFunc(before+after, unicode.IsDigit) {
		return
	}
	if _, tidyDigits, _ := cutDigits(tidy(text)); tidyDigits != digits {
		return
	}
	// The text may be a slice of a large block, which a pattern would keep alive.
	learned := pattern{before: strings.Clone(before), after: strings.Clone(after), sign: 1, tag: tag}
	if c.Negative {
		learned.sign = -1
	}
	if c.Percent {
		learned.exponent = -2
	}
	p.known = append(p.known, learned)
	p.hasBare = p.hasBare || digits == text
}

// Clone returns a copy of p that learns apart from it.
func (p *Patterns) Clone() Patterns { return Patterns{slices.Clone(p.known), p.hasBare} }

// Read returns the value of text as coefficient·10^exponent, if it has a known pattern and a
// short numeral, which may be grouped in thousands. The decimal mark is '.' or ',', or 0 while
// it is not known.
func (p *Patterns) Read(text string, mark byte) (coefficient int64, exponent int32, tag uint8, ok bool) {
	if p.hasBare {
		if plain := ReadPlain(text, mark); plain.IsPlain {
			return plain.Digits, -plain.Decimals, 0, true
		}
	}
	return p.readAny(text, mark)
}

// HasBare reports whether one of the patterns has nothing round the digits.
func (p *Patterns) HasBare() bool { return p.hasBare }

// readAny is Read for any pattern.
func (p *Patterns) readAny(text string, mark byte) (coefficient int64, exponent int32, tag uint8, ok bool) {
	start := 0
	for start < len(text) && !IsDigit(text[start]) {
		start++
	}
	coefficient, end := scanDigits(0, text, start)
	if mark != 0 && joinsDigits(text, end) && text[end] != mark {
		coefficient, end = scanThousands(coefficient, text, start, end)
	}
	decimals := 0
	if joinsDigits(text, end) && text[end] == mark && mark != 0 {
		first := end + 1
		coefficient, end = scanDigits(coefficient, text, first)
		decimals = end - first
	}
	// What is left of a numeral that is not so simple has a digit, and so ends no pattern.
	known := p.find(text[:start], text[end:])
	if known == nil || end == start || end-start > longestNumeral {
		return 0, 0, 0, false
	}
	return known.sign * coefficient, known.exponent - int32(decimals), known.tag, true
}

func (p *Patterns) find(before, after string) *pattern {
	for i := range p.known {
		known := &p.known[i]
		if isSame(known.before, before) && isSame(known.after, after) {
			return known
		}
	}
	return nil
}

// isSame is ==, without its call for the empty texts that most patterns have.
func isSame(a, b string) bool { return len(a) == len(b) && (a == "" || a == b) }

// joinsDigits reports whether a digit follows the byte at i.
func joinsDigits(text string, i int) bool { return i+1 < len(text) && IsDigit(text[i+1]) }

// scanDigits writes after n the digits of text from start on, and returns where they end.
func scanDigits(n int64, text string, start int) (int64, int) {
	for i := start; i < len(text); i++ {
		digit := text[i] - '0' // a byte below '0' wraps round to above 9
		if digit > 9 {
			return n, i
		}
		n = n*10 + int64(digit)
	}
	return n, len(text)
}

// scanThousands is scanDigits for the groups of three that follow a first group, text[start:end].
func scanThousands(n int64, text string, start, end int) (int64, int) {
	const size = len(",000")
	sign := text[end]
	if end-start >= size || text[start] == '0' || strings.IndexByte(numeralSigns, sign) < 0 {
		return n, end
	}
	for end < len(text) && text[end] == sign {
		longer, groupEnd := scanDigits(n, text, end+1)
		if groupEnd-end != size {
			break
		}
		n, end = longer, groupEnd
	}
	return n, end
}
