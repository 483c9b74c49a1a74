package plain

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// checkComments refuses a # or // that could as well be a terminal as start a comment.
// Every table made from the wrong reading would be right and of no use.
func (r *reader) checkComments() error {
	uses := map[string]int{}
	for _, l := range r.lines {
		for _, w := range l.Words {
			uses[w]++
		}
	}
	for _, l := range r.lines {
		if r.readsAsComment(l.Words, uses) {
			return notation.Fault(l.Number, "this // could be a terminal or start a comment",
				"write '//' for a terminal, or # for a comment")
		}
		// Some courses end the augmenting rule with #, and either reading drops it.
		isEndMarker := r.IsAugmented() && len(r.Rules) > 0 && l.Number == r.Rules[0].Line
		if r.readsAsSymbols(l.Comment) && !isEndMarker {
			return notation.Fault(l.Number, "this # could be a terminal or start a comment",
				"write '#' for a terminal, or ## for a comment")
		}
	}
	return nil
}

// readsAsSymbols reports whether a comment is a lone # and then only the grammar's
// own symbols, as in S -> a S a | # and S -> A # B. Among symbols that run together the
// spaces are not needed: S -> aS | #S.
func (r *reader) readsAsSymbols(comment string) bool {
	const shortComment = 30
	words := strings.Fields(comment)
	if len(words) > 0 && len(comment) < shortComment && r.byLetters && !strings.HasPrefix(comment, "##") {
		words = r.newSplitter(nil).letters(strings.Join(words, ""))
	}
	isHash := func(w string) bool { return w == "#" || r.byLetters && w == "'#'" }
	for _, w := range words {
		isBar := w == notation.Bar || r.byLetters && w == "'|'"
		if !isHash(w) && !isBar && !r.Uses(w) {
			return false
		}
	}
	return len(words) > 0 && isHash(words[0])
}

// readsAsComment reports whether a // is followed by a word that the grammar has nowhere else.
func (r *reader) readsAsComment(words []string, uses map[string]int) bool {
	for i, w := range words {
		text, slashes := strings.CutPrefix(w, "//")
		if !slashes || r.Tokens[w] {
			continue
		}
		if text == "" && i+1 < len(words) {
			w = words[i+1]
			text = w
		}
		initial, _ := utf8.DecodeRuneInString(text)
		if unicode.IsLetter(initial) && uses[w] == 1 {
			return true
		}
	}
	return false
}
