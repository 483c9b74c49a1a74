package lexer

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// runeAt returns the character at src[i:] and its size, or -1 and 0 at the end.
func runeAt(src string, i int) (rune, int) {
	if i >= len(src) {
		return -1, 0
	}
	if c := src[i]; c < utf8.RuneSelf {
		return rune(c), 1
	}
	return utf8.DecodeRuneInString(src[i:])
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' || '０' <= r && r <= '９' }

func isMinus(r rune) bool { return r == '-' || r == '−' || r == '–' || r == '－' }

func isSign(r rune) bool { return r == '+' || r == '＋' || isMinus(r) }

func isCurrency(r rune) bool { return r == '$' || r == '€' || r == '£' }

func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r)
}

func startsName(r rune) bool {
	return 'a' <= r|0x20 && r|0x20 <= 'z' || r == '_' || r >= utf8.RuneSelf && unicode.IsLetter(r)
}

func continuesName(r rune) bool {
	return startsName(r) || '0' <= r && r <= '9' || r >= utf8.RuneSelf && unicode.IsMark(r)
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

// IsName reports whether s is spelled as a variable or function is.
func IsName(s string) bool {
	first, _ := runeAt(s, 0)
	return startsName(first) && skip(s, 0, continuesName) == len(s)
}

// IsSymbol reports whether s consists of signs that are free for operators.
func IsSymbol(s string) bool {
	free := func(r rune) bool {
		return (unicode.IsSymbol(r) || unicode.IsPunct(r) || unicode.Is(unicode.No, r)) &&
			!isCurrency(r) && !strings.ContainsRune("()（）.．,;#\\_'’\"\ufffd", r)
	}
	return s != "" && s[0] != ':' && skip(s, 0, free) == len(s)
}
