package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// checkIntent refuses text that has a reading, but hardly the one its writer meant.
// Every table made from that reading would be right and of no use.
func (r *reader) checkIntent(lines []line) *Error {
	uses := map[string]int{}
	for _, l := range lines {
		for _, word := range l.words {
			uses[word]++
		}
	}
	for _, l := range lines {
		if readsAsComment(l.words, uses) {
			return &Error{Line: l.number, Message: "this // could be a terminal or start a comment",
				Hint: "write '//' for a terminal, or # for a comment"}
		}
		if r.readsAsSymbols(l.comment) {
			return &Error{Line: l.number, Message: "this # could be a terminal or start a comment",
				Hint: "write '#' for a terminal, or ## for a comment"}
		}
	}
	spaced := slices.ContainsFunc(r.productions, func(p production) bool { return len(p.right) > 1 })
	seen := map[string]bool{}
	for i, p := range r.productions {
		for _, word := range p.right {
			if seen[word] || r.isLeft[word] || isQuoted(word) {
				continue
			}
			seen[word] = true
			if r.punctuatesNonterminal(word) || r.joinsLetters(word, spaced) {
				return faultf("put spaces between symbols, as in ( E ); quote the word if it is one terminal",
					"%s looks like several symbols run together", word).onLine(r.ruleLines[i])
			}
		}
	}
	return nil
}

// readsAsSymbols reports whether a comment is a lone # and then only the grammar's
// own symbols, as in S -> a S a | # and S -> A # B.
func (r *reader) readsAsSymbols(comment string) bool {
	first := true
	for word := range strings.FieldsSeq(comment) {
		if first && word != "#" || !first && word != bar && word != "#" && !r.tally.names[word] {
			return false
		}
		first = false
	}
	return !first
}

// readsAsComment reports whether a // is followed by a word that the grammar has nowhere else.
func readsAsComment(words []string, uses map[string]int) bool {
	for i, word := range words {
		text, slashes := strings.CutPrefix(word, "//")
		if slashes && text == "" && i+1 < len(words) {
			word, text = words[i+1], words[i+1]
		}
		if initial, _ := utf8.DecodeRuneInString(text); slashes && unicode.IsLetter(initial) && uses[word] == 1 {
			return true
		}
	}
	return false
}

// punctuatesNonterminal reports whether only punctuation joins a nonterminal to the
// rest of the word, as in (E) and expr+term, but not in if-stmt.
func (r *reader) punctuatesNonterminal(word string) bool {
	inName := func(c rune) bool { return isWordy(c) || c == '<' || c == '>' }
	parts := slices.Concat(
		strings.FieldsFunc(word, func(c rune) bool { return !inName(c) && c != '-' }),
		slices.DeleteFunc(strings.Split(word, "-"), func(part string) bool { return !isCapital(part) }))
	return slices.ContainsFunc(parts, func(part string) bool { return r.isLeft[part] })
}

func isCapital(s string) bool {
	c, size := utf8.DecodeRuneInString(s)
	return size == len(s) && unicode.IsUpper(c)
}

// joinsLetters reports whether a word such as aSb holds a one-letter nonterminal. Where
// other rules have spaces it takes more evidence, so that True and ELSE may stand.
func (r *reader) joinsLetters(word string, spaced bool) bool {
	letters := strings.Split(word, "")
	if strings.TrimRight(word, "'") == letters[0] ||
		!slices.ContainsFunc(letters, func(s string) bool { return isCapital(s) && r.isLeft[s] }) {
		return false
	}
	if !spaced {
		return !slices.ContainsFunc(letters, func(s string) bool { return isCapital(s) && !r.isLeft[s] })
	}
	return word != strings.ToUpper(word) && !slices.ContainsFunc(letters, func(s string) bool { return !r.tally.names[s] })
}
