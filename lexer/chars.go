package lexer

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// endOfText is what runeAt finds after the last character.
const endOfText rune = -1

// runeAt returns the character at src[i:] and its size, or endOfText and 0.
func runeAt(src string, i int) (rune, int) {
	if i >= len(src) {
		return endOfText, 0
	}
	if src[i] < utf8.RuneSelf {
		return rune(src[i]), 1
	}
	return utf8.DecodeRuneInString(src[i:])
}

// runeBefore returns the character that ends at offset i.
func runeBefore(src string, i int) rune {
	r, _ := utf8.DecodeLastRuneInString(src[:i])
	return r
}

func isASCIIDigit(r rune) bool { return '0' <= r && r <= '9' }

func isWideDigit(r rune) bool { return '０' <= r && r <= '９' }

func isDigit(r rune) bool { return isASCIIDigit(r) || isWideDigit(r) }

func isASCIILetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func isPoint(r rune) bool { return r == '.' || r == '．' }

func isOpening(r rune) bool { return r == '(' || r == '[' || r == '{' || r == '（' }

func isClosing(r rune) bool { return r == ')' || r == ']' || r == '}' || r == '）' }

// closerOf returns the ASCII closing bracket of the pair that r belongs to.
func closerOf(r rune) rune {
	switch r {
	case '[', ']':
		return ']'
	case '{', '}':
		return '}'
	}
	return ')'
}

func isMinus(r rune) bool { return r == '-' || r == '−' || r == '–' || r == '－' }

func isSign(r rune) bool { return r == '+' || r == '＋' || isMinus(r) }

func isCurrency(r rune) bool { return r == '$' || r >= utf8.RuneSelf && unicode.Is(unicode.Sc, r) }

func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r)
}

// isGroupSpace reports whether r is a space that typesetters put inside numbers.
func isGroupSpace(r rune) bool {
	return r == '\u00a0' || r == '\u2007' || r == '\u2009' || r == '\u202f'
}

func startsName(r rune) bool {
	return isASCIILetter(r) || r == '_' || r >= utf8.RuneSelf && unicode.IsLetter(r)
}

func continuesName(r rune) bool {
	return startsName(r) || isASCIIDigit(r) || r >= utf8.RuneSelf && unicode.IsMark(r)
}

// skip returns the offset of the first character at or after i that is not in the class.
func skip(src string, i int, class func(rune) bool) int {
	for {
		r, size := runeAt(src, i)
		if !class(r) {
			return i
		}
		i += size
	}
}

// asciiDigitsEnd is skip for ASCII digits, in a form that the compiler inlines and need not
// check for bounds. A byte below '0' wraps round to above 9.
func asciiDigitsEnd(src string, i int) int {
	for uint(i) < uint(len(src)) && src[i]-'0' <= 9 {
		i++
	}
	return i
}

// allDigits reports whether text is one or more ASCII digits.
func allDigits(text string) bool { return text != "" && asciiDigitsEnd(text, 0) == len(text) }

// IsName reports whether s is spelled as a variable or function is.
func IsName(s string) bool {
	first, _ := runeAt(s, 0)
	return startsName(first) && skip(s, 0, continuesName) == len(s)
}

// IsSymbol reports whether s consists of signs that are free for operators.
//
// Deprecated: It only connects this package to oppparse, whose Language.Declare checks a symbol.
func IsSymbol(s string) bool {
	const taken = "$€£()（）.．,;#\\_'’\"\ufffd"
	free := func(r rune) bool {
		return unicode.In(r, unicode.Symbol, unicode.Punct, unicode.No) && !strings.ContainsRune(taken, r)
	}
	return s != "" && s[0] != ':' && skip(s, 0, free) == len(s)
}
