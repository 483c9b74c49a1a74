package grammar

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	endName = "$"
	bar     = "|"
	arrow   = "->"

	maxName = 100 // bytes
	// maxWords leaves room for the arrows, bars and declarations of the largest grammar.
	maxWords = 4 * maxSize
)

// A line is the words of one line of a grammar's text. Every kind of arrow has
// become the word arrow, and quoted words keep their quotes.
type line struct {
	number  int
	words   []string
	comment string // from its # on, if it follows words
}

// scan returns the lines of text that hold words.
func scan(text string) ([]line, *Error) {
	var (
		lines         []line
		number, words int
		openComment   int // the line of a /* that is not yet closed, or 0
	)
	for rest := range strings.Lines(strings.Map(plainQuote, text)) {
		number++
		l := line{number: number}
		for {
			if openComment > 0 {
				var closed bool
				if _, rest, closed = strings.Cut(rest, "*/"); closed {
					openComment = 0
				}
			}
			rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
			// After a word, // is an operator that a grammar may well have.
			if rest == "" || rest[0] == '#' || len(l.words) == 0 && strings.HasPrefix(rest, "//") {
				break
			}
			if after, ok := strings.CutPrefix(rest, "/*"); ok {
				rest, openComment = after, number
				continue
			}
			word, size, err := firstWord(rest)
			if words++; words > maxWords {
				err = tooLarge(maxWords, "words")
			}
			if err != nil {
				return nil, err.onLine(number)
			}
			l.words, rest = append(l.words, word), rest[size:]
		}
		if len(l.words) > 0 {
			l.comment = rest
			lines = append(lines, l)
		}
	}
	if openComment > 0 {
		return nil, &Error{Line: openComment, Message: "this /* comment is never closed", Hint: "end it with */, or write '/*' for a terminal"}
	}
	return lines, nil
}

// plainQuote undoes what word processors and slides make of primes and quotes.
func plainQuote(r rune) rune {
	switch r {
	case '‘', '’', '′':
		return '\''
	case '“', '”':
		return '"'
	}
	return r
}

// firstWord returns the word that starts text, and how many bytes it takes there.
func firstWord(text string) (word string, size int, err *Error) {
	if size = arrowLength(text); size > 0 {
		return arrow, size, nil
	}
	if isQuoted(text) {
		size, err = quotedLength(text)
	} else {
		size = max(bareLength(text), len(bar))
	}
	if err != nil {
		return "", 0, err
	}
	if size > maxName {
		return "", 0, tooLarge(maxName, "bytes in a name")
	}
	for _, r := range text[:size] {
		if !unicode.IsGraphic(r) || r == utf8.RuneError {
			return "", 0, &Error{Message: fmt.Sprintf("the character %U cannot be part of a symbol", r)}
		}
	}
	return text[:size], size, nil
}

func arrowLength(text string) int {
	for _, spelling := range [...]string{arrow, "-->", "→", "⟶", "::="} {
		if strings.HasPrefix(text, spelling) {
			return len(spelling)
		}
	}
	return 0
}

// bareLength measures a word without quotes. An arrow or a lone bar ends it, but ||
// does not, and neither do the spaces in a name such as <if statement>.
func bareLength(text string) int {
	at := bracketedLength(text)
	for at < len(text) {
		r, size := utf8.DecodeRuneInString(text[at:])
		if strings.HasPrefix(text[at:], bar+bar) {
			size++
		} else if r == '|' || unicode.IsSpace(r) || arrowLength(text[at:]) > 0 {
			break
		}
		at += size
	}
	return at
}

func bracketedLength(text string) int {
	inside, ok := strings.CutPrefix(text, "<")
	if !ok {
		return 0
	}
	end := strings.IndexFunc(inside, func(r rune) bool { return !isWordy(r) && r != ' ' && r != '-' })
	if end <= 0 || inside[end] != '>' || strings.Trim(inside[:end], " -") != inside[:end] {
		return 0
	}
	return end + len("<>")
}

func isWordy(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\'' }

// quotedLength measures a word in quotes. There are no escapes: a quote is written
// inside quotes of the other kind.
func quotedLength(text string) (int, *Error) {
	quote := text[:1]
	inside, after, closed := strings.Cut(text[1:], quote)
	if trimmed := strings.TrimSpace(inside); !closed || trimmed != inside && trimmed != "" {
		return 0, faultf(`as terminals, the quotes are written "'" and '"'`, "the quote %s is not closed at the end of its symbol", quote)
	}
	if bareLength(after) > 0 {
		return 0, &Error{Message: "a space must follow a closing quote", Hint: `as terminals, the quotes are written "'" and '"'`}
	}
	return len(text) - len(after), nil
}

func isQuoted(word string) bool { return word[0] == '\'' || word[0] == '"' }

// unquote returns the text that a scanned word stands for.
func unquote(word string) string {
	if isQuoted(word) {
		return word[1 : len(word)-1]
	}
	return word
}

// isEmptyString reports whether a word stands for the empty string. The words that
// are also likely terminals do so only alone.
func isEmptyString(word string, alone bool) bool {
	switch word {
	case "ε", "ϵ", "ɛ", "eps", "%empty", "''", `""`:
		return true
	case "λ", "epsilon", "∈", "Є":
		return alone
	}
	return false
}
