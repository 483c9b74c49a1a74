package yacc

import "strings"

// The functions here measure the code in a grammar file, which is C or a language like it.
// Each returns 0 if the text does not start with a whole one of its kind.

// bracedLength measures an action, to the brace that matches its first.
func bracedLength(source string) int {
	depth := 0
	for at := 0; at < len(source); at += stepLength(source[at:]) {
		switch source[at] {
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}

// prologueLength measures the code from %{ to %}.
func prologueLength(source string) int {
	for at := len("%{"); at < len(source); at += stepLength(source[at:]) {
		if strings.HasPrefix(source[at:], "%}") {
			return at + len("%}")
		}
	}
	return 0
}

// stepLength measures the comment or the literal that starts code, in which braces do not
// count, or else one byte.
func stepLength(code string) int {
	switch code[0] {
	case '/':
		size := commentLength(code)
		if size == 0 && strings.HasPrefix(code, "/*") {
			return len(code)
		}
		return max(size, 1)
	case '"', '`':
		if size := literalLength(code); size > 0 {
			return size
		}
		return lineLength(code)
	case '\'':
		// A quote also divides the digits of 1'000, so only a short literal counts.
		const longest = len(`'\U0010FFFF'`)
		return max(literalLength(code[:min(len(code), longest)]), 1)
	}
	return 1
}

func commentLength(source string) int {
	if strings.HasPrefix(source, "//") {
		return lineLength(source)
	}
	inside, ok := strings.CutPrefix(source, "/*")
	if !ok {
		return 0
	}
	_, after, closed := strings.Cut(inside, "*/")
	if !closed {
		return 0
	}
	return len(source) - len(after)
}

// literalLength measures a literal in quotes. Only Go's raw strings, in back quotes, have
// no escapes and may hold a line end.
func literalLength(source string) int {
	quote := source[0]
	for at := 1; at < len(source); at++ {
		switch {
		case source[at] == quote:
			return at + 1
		case quote == '`':
		case source[at] == '\n':
			return 0
		case source[at] == '\\':
			at++
		}
	}
	return 0
}
