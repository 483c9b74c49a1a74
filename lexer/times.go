package lexer

import "strings"

// clingingTimes reads a word such as the "x480" of "640x480", which ends at offset end,
// and reports whether it did. Each "x" becomes an implied product, so that
// "1920x1080/640x480" is refused as "1/2x" is. The spaced "12 x 3" is a Keyword. The last
// token is a number, or the inch sign of 2"x4".
func (l *Lexer) clingingTimes(end int) bool {
	word := l.src[l.pos:end]
	if !isTimesRun(word) {
		return false
	}
	_, next := l.peek(end)
	times := l.vocabulary.word(word[:1])
	// The word is left alone if "x" is a declared operator, or if the word or "x" is the user's name.
	if times == nil || !times.keyword || l.opensAt(next) || l.mayBeVariable(word) || l.isVariable(word[:1]) {
		return false
	}
	l.checker().checkFlatPower(len("x"))
	for l.pos < end && l.prev != Bad {
		l.emit(Implied, 0, len("x"))
		l.number()
	}
	return true
}

// isTimesRun reports whether word is one or more times an "x" and digits. A zero between
// two of them is left out, since "0x5" is a hexadecimal number.
func isTimesRun(word string) bool {
	if word[0] != 'x' && word[0] != 'X' {
		return false
	}
	factors := strings.Split(word[1:], word[:1])
	for i, factor := range factors {
		if !allDigits(factor) || factor == "0" && i < len(factors)-1 {
			return false
		}
	}
	return true
}
