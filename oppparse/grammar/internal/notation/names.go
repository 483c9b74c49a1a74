package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These words have a meaning of their own in the plain notation.
const (
	End   = "$"
	Bar   = "|"
	Arrow = "->"
)

// IsWordy reports whether a character can be part of a name such as E' or if_stmt.
func IsWordy(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\'' }

// IsNamePart reports whether a character is a letter, an accent, a digit, an index or _.
func IsNamePart(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.M, unicode.N) }

// IsWord reports whether every character of text is wordy.
func IsWord(text string) bool { return strings.TrimLeftFunc(text, IsWordy) == "" }

// IsQuoted reports whether a word starts with a quote.
func IsQuoted(word string) bool { return strings.HasPrefix(word, "'") || strings.HasPrefix(word, `"`) }

// Unquote returns the text that a name stands for.
func Unquote(name string) string {
	if IsQuoted(name) {
		return name[1 : len(name)-1]
	}
	return name
}

// Quote returns the name of the terminal whose text, which is not empty, is given. The
// plain notation has no escapes, so what it cannot hold in quotes is spelled by its code.
func Quote(text string) string {
	hasBothQuotes := strings.Contains(text, "'") && strings.Contains(text, `"`)
	hasLooseSpace := strings.TrimSpace(text) != text && strings.TrimSpace(text) != ""
	var spelled strings.Builder
	for _, r := range text {
		switch {
		case !isVisible(r), PlainQuote(r) != r, r == '\'' && hasBothQuotes, unicode.IsSpace(r) && hasLooseSpace:
			fmt.Fprintf(&spelled, "%U", r)
		default:
			spelled.WriteRune(r)
		}
	}
	if strings.Contains(spelled.String(), "'") {
		return `"` + spelled.String() + `"`
	}
	return "'" + spelled.String() + "'"
}

// Terminal returns the name of the terminal with a text: the text itself, unless the plain
// notation would take that for something else.
func Terminal(text string) string {
	reserved := text == Bar || text == End || IsEmptyString(text, true) || IsDirective(text)
	startsComment := strings.HasPrefix(text, "#") || strings.HasPrefix(text, "/*")
	garbled := strings.ContainsFunc(text, func(r rune) bool { return !isVisible(r) || PlainQuote(r) != r })
	if reserved || startsComment || garbled || IsQuoted(text) || bareLength(text) != len(text) {
		return Quote(text)
	}
	return text
}

// Nonterminal returns the name of the nonterminal that another notation calls text.
func Nonterminal(text string) string {
	if text == End {
		return "<dollar>"
	}
	if IsEmptyString(text, true) || strings.Contains(text, " ") && BracketedLength(text) == 0 {
		return "<" + text + ">"
	}
	return text
}

// CheckName returns an error if a name is too long, or has a character that cannot be shown.
func CheckName(line int, name string) error {
	if len(name) > maxName {
		return TooLarge(line, maxName, "bytes in a name")
	}
	for _, r := range name {
		if !isVisible(r) {
			return Fault(line, fmt.Sprintf("the character %U cannot be part of a symbol", r), "")
		}
	}
	return nil
}

func isVisible(r rune) bool { return unicode.IsGraphic(r) && r != utf8.RuneError }

// PlainQuote undoes what word processors and slides make of primes and quotes.
func PlainQuote(r rune) rune {
	switch r {
	case '‘', '’', '′':
		return '\''
	case '“', '”':
		return '"'
	}
	return r
}

// IsDirective tells %left and its kin from operators such as % and %=.
func IsDirective(word string) bool {
	name, ok := strings.CutPrefix(word, "%")
	initial, _ := utf8.DecodeRuneInString(name)
	return ok && unicode.IsLetter(initial)
}

// IsEmptyString reports whether a word stands for the empty string in every grammar. The
// words that are also likely terminals do so only when they are alone in an alternative.
func IsEmptyString(word string, alone bool) bool {
	switch word {
	case "ε", "ϵ", "ɛ", "eps", "%empty", "''", `""`:
		return true
	case "λ", "epsilon", "∈", "Є":
		return alone
	}
	return false
}

// ResemblesEmptyString reports whether a word stands for the empty string in a grammar that
// has no other use for it. Most of these are what equation editors make of ε and λ.
func ResemblesEmptyString(word string) bool {
	return utf8.RuneCountInString(word) == 1 && strings.Contains("𝜀𝜖𝛆𝛜𝜺𝝐∊єƐℇΛ𝛬𝜆𝝀", word)
}

// List joins the first few of some names, for a message.
func List(names []string) string {
	const listed = 5
	if len(names) > listed {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:listed], ", "), len(names)-listed)
	}
	return Join(names, "and")
}

// Join returns "a, b or c" for some words and the conjunction "or".
func Join(words []string, conjunction string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
