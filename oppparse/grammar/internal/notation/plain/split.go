package plain

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// A splitter divides words into symbols.
type splitter struct {
	*reader
	words map[string]bool // as they were written, on either side of a rule
	// The results of letters and pieces are kept, since a long word is slow to divide.
	lettersOf, piecesOf map[string][]string
}

func (r *reader) newSplitter(rules []notation.Rule) *splitter {
	return &splitter{r, wordsOf(rules), map[string][]string{}, map[string][]string{}}
}

// split returns the symbols of a word, by the spelling that the reader has chosen.
func (s *splitter) split(w string) []string {
	if s.isWhole(w) {
		return []string{w}
	}
	if s.byLetters {
		return s.letters(w)
	}
	var symbols []string
	for _, piece := range s.pieces(w) {
		if s.Spelling == "" && !s.isWhole(piece) && (s.joinsKnownLetters(piece) || s.joinsPrimed(piece)) {
			symbols = append(symbols, s.letters(piece)...)
		} else {
			symbols = append(symbols, piece)
		}
	}
	return symbols
}

// isKnown reports whether a name stays whole even among letters.
func (s *splitter) isKnown(name string) bool {
	return s.isLeft[name] || s.declared[name] || name == "id" || name == "num"
}

// divideBy cuts a word into the lengths that measure gives. Names in quotes or angle
// brackets are one symbol in any spelling.
func (s *splitter) divideBy(whole string, memo map[string][]string, measure func(text string) int) []string {
	if memo[whole] != nil {
		return memo[whole]
	}
	var symbols []string
	w := whole
	for w != "" {
		size := max(notation.QuotedLength(w), s.bracketedLength(w))
		if size == 0 {
			size = measure(w)
		}
		if s.isLeft[w[:size]] {
			symbols = append(symbols, w[:size])
		} else {
			symbols = append(symbols, asWord(w[:size]))
		}
		w = w[size:]
	}
	memo[whole] = symbols
	return symbols
}

// bracketedLength measures a name such as <term>. But <T> is three symbols if T is a
// nonterminal or is declared.
func (s *splitter) bracketedLength(text string) int {
	size := notation.BracketedLength(text)
	_, inside, _ := notation.Unbracket(text[:size])
	if !s.isWhole(text[:size]) && s.isWhole(inside) {
		return 0
	}
	return size
}

// knownLength measures the longest known name that starts text and for whose length fits holds.
func (s *splitter) knownLength(text string, fits func(size int) bool) int {
	for size := len(text); size > 0; size-- {
		if s.isKnown(text[:size]) && fits(size) {
			return size
		}
	}
	return 0
}

// letters splits a word letter by letter, keeping known names whole. A capital keeps its
// primes, and any letter its accents and its index.
func (s *splitter) letters(w string) []string {
	return s.divideBy(w, s.lettersOf, func(text string) int {
		size := s.knownLength(text, func(int) bool { return true })
		if size == 0 {
			_, size = utf8.DecodeRuneInString(text)
		}
		size = len(text) - len(strings.TrimLeftFunc(text[size:], unicode.IsMark))
		size += indexLength(text[:size], text[size:])
		if isLetterName(text[:size]) {
			size += primesLength(text[size:])
		}
		return size
	})
}

// indexLength measures the index that starts text and belongs to the name before it, as in id₁
// and α1. After a Latin letter a plain digit is more likely a terminal, as in a0.
func indexLength(name, text string) int {
	last, _ := utf8.DecodeLastRuneInString(name)
	if !unicode.IsLetter(last) || notation.IsEmptyString(name, false) {
		return 0
	}
	rest := strings.TrimLeft(text, "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ")
	if rest == text && unicode.Is(unicode.Greek, last) {
		digits := strings.TrimPrefix(text, "_")
		if after := strings.TrimLeft(digits, "0123456789"); after != digits {
			rest = after
		}
	}
	return len(text) - len(rest)
}

// primesLength measures the primes that start text, unless they open a quotation.
func primesLength(text string) int {
	const shortestQuotation = len("'+'")
	if notation.QuotedLength(text) >= shortestQuotation && !notation.IsWord(text[1:2]) {
		inside := text[1 : notation.QuotedLength(text)-1]
		if !strings.ContainsFunc(inside, notation.IsWordy) {
			return 0
		}
	}
	return len(text) - len(strings.TrimLeft(text, "'"))
}

// pieces splits a word at its punctuation, keeping words and operators whole.
func (s *splitter) pieces(w string) []string {
	if !strings.ContainsFunc(w, notation.IsWordy) && !strings.ContainsAny(w, "()[]{},;") {
		return []string{w}
	}
	return s.divideBy(w, s.piecesOf, func(text string) int {
		endsPiece := func(size int) bool {
			return nameLength(text[:size]) < size || nameLength(text[size:]) == 0
		}
		size := max(s.knownLength(text, endsPiece), s.hyphenatedLength(text), notation.OperatorLength(text))
		if size == 0 {
			_, size = utf8.DecodeRuneInString(text)
		}
		return size
	})
}

// nameLength measures the letters and digits that start text.
func nameLength(text string) int {
	return len(text) - len(strings.TrimLeftFunc(text, notation.IsNamePart))
}

// hyphenatedLength measures a name with any primes. A hyphen is part of it, as in if-stmt,
// unless it is a minus sign between symbols, as in expr-term and E-1.
func (s *splitter) hyphenatedLength(text string) int {
	size := nameLength(text)
	if size == 0 {
		return 0
	}
	for strings.HasPrefix(text[size:], "-") {
		before, after := text[:size], text[size+1:]
		after = after[:nameLength(after)]
		isMinus := s.isKnown(before) && s.isKnown(after) ||
			isCapital(before) && s.isLeft[before] || isCapital(after) && s.isLeft[after]
		if after == "" || isMinus {
			break
		}
		size += len("-") + len(after)
	}
	return size + primesLength(text[size:])
}
