package plain

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// spell returns the rules with one symbol in each word. It splits words only if %spelling
// asks for that, or some word plainly holds several symbols. Until then a word such as
// sq) or ab is one terminal.
func (r *reader) spell(rules []notation.Rule) []notation.Rule {
	glued := slices.ContainsFunc(r.lines, func(l notation.Line) bool { return l.Glued })
	r.runTogether = r.Spelling != "" || glued || r.runsTogether(rules)
	if !r.runTogether {
		return rules
	}
	r.byLetters = r.Spelling == notation.Letters || r.Spelling == "" && !glued && !anySpaced(rules)
	if r.Spelling == "" && len(r.Levels) == 0 && r.Start == "" {
		rules = r.withoutMathAlphabets(rules)
	}
	s := r.newSplitter(rules)
	isEmpty := func(w string) bool { return notation.IsEmptyString(w, false) }
	var spelled []notation.Rule
	for _, rule := range rules {
		var right []string
		for _, w := range rule.Right {
			// A rule that is too long is refused later, whatever else it has.
			if len(right) <= notation.MaxRuleLength {
				right = append(right, slices.DeleteFunc(slices.Clone(s.split(w)), isEmpty)...)
			}
		}
		rule.Right = right
		spelled = append(spelled, rule)
	}
	if r.byLetters && r.Spelling == "" {
		r.warnOfSplitWords(rules, s)
	}
	return spelled
}

// anySpaced reports whether some alternative has a space in it.
func anySpaced(rules []notation.Rule) bool {
	return slices.ContainsFunc(rules, func(rule notation.Rule) bool { return len(rule.Right) > 1 })
}

// wordsOf returns the set of the words on both sides of the rules.
func wordsOf(rules []notation.Rule) map[string]bool {
	words := map[string]bool{}
	for _, rule := range rules {
		words[rule.Left] = true
		for _, w := range rule.Right {
			words[w] = true
		}
	}
	return words
}

// runsTogether reports whether some word plainly holds several symbols.
func (r *reader) runsTogether(rules []notation.Rule) bool {
	s := r.newSplitter(rules)
	spaced := anySpaced(rules)
	for w := range s.words {
		if r.isWhole(w) {
			continue
		}
		if r.punctuatesNonterminal(w) || s.joinsPrimed(w) {
			return true
		}
		if spaced && s.joinsKnownLetters(w) || !spaced && s.joinsLetters(w) {
			return true
		}
	}
	return false
}

// punctuatesNonterminal reports whether only punctuation joins a nonterminal to the
// rest of the word, as in (E) and expr+term, but not in if-stmt.
func (r *reader) punctuatesNonterminal(w string) bool {
	endsName := func(c rune) bool { return !notation.IsWordy(c) && !strings.ContainsRune("<>-", c) }
	for _, part := range strings.FieldsFunc(w, endsName) {
		if r.isLeft[part] {
			return true
		}
	}
	for part := range strings.SplitSeq(w, "-") {
		if isCapital(part) && r.isLeft[part] {
			return true
		}
	}
	// In <a><b> the brackets are the punctuation.
	for at := range len(w) {
		if size := notation.BracketedLength(w[at:]); size > 0 && r.isLeft[w[at:at+size]] {
			return true
		}
	}
	return false
}

// isCapital reports whether s is one capital letter.
func isCapital(s string) bool {
	c, size := utf8.DecodeRuneInString(s)
	return size == len(s) && unicode.IsUpper(c)
}

// isLetterName reports whether a name is a capital with any primes or index: E, E' or A1.
func isLetterName(name string) bool {
	isSuffix := func(c rune) bool { return c == '\'' || c == '_' || unicode.IsNumber(c) }
	return isCapital(strings.TrimRightFunc(name, isSuffix))
}

// joinsLetters reports whether a word such as aSb has capitals, all of them nonterminals.
func (s *splitter) joinsLetters(w string) bool {
	letters := s.letters(w)
	isNonterminal := func(l string) bool { return isLetterName(l) && s.isLeft[l] }
	isOtherCapital := func(l string) bool { return isLetterName(l) && !s.isLeft[l] }
	return len(letters) > 1 && slices.ContainsFunc(letters, isNonterminal) &&
		!slices.ContainsFunc(letters, isOtherCapital)
}

// joinsKnownLetters is joinsLetters where other rules have spaces. That takes more
// evidence, so that True and ELSE may stand: a small letter, and each letter a symbol.
func (s *splitter) joinsKnownLetters(w string) bool {
	isUnknown := func(l string) bool { return !s.words[l] || utf8.RuneCountInString(l) > 1 && !isLetterName(l) }
	return w != strings.ToUpper(w) && s.joinsLetters(w) && !slices.ContainsFunc(s.letters(w), isUnknown)
}

// joinsPrimed reports whether a word such as +TE' ends in a nonterminal with a prime, after
// other nonterminals or punctuation. No terminal is spelled like that.
func (s *splitter) joinsPrimed(w string) bool {
	if !strings.HasSuffix(w, "'") {
		return false
	}
	letters := s.letters(w)
	isOther := func(l string) bool { return notation.IsWord(l) && !(isLetterName(l) && s.isLeft[l]) }
	return len(letters) > 1 && !slices.ContainsFunc(letters, isOther) && s.isLeft[letters[len(letters)-1]]
}

// withoutMathAlphabets spells the 𝐸 and 𝑖𝑑 of equation editors as a keyboard does, so that
// id is known and sentences can be typed.
func (r *reader) withoutMathAlphabets(rules []notation.Rule) []notation.Rule {
	const (
		alphabet    = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
		first, last = '𝐀', '𝚣' // thirteen styles of the alphabet, one after another
	)
	keyboard := func(c rune) rune {
		switch {
		case first <= c && c <= last:
			return rune(alphabet[int(c-first)%len(alphabet)])
		case c == '∗':
			return '*'
		case c == '−':
			return '-'
		}
		return c
	}
	isLeft := map[string]bool{}
	respell := func(w string) string {
		typed := strings.Map(keyboard, w)
		if notation.IsQuoted(w) || r.declared[w] || notation.Terminal(typed) != typed {
			return w
		}
		return typed
	}
	var respelled []notation.Rule
	for _, rule := range rules {
		rule.Left = respell(rule.Left)
		rule.Right = slices.Clone(rule.Right)
		for i, w := range rule.Right {
			rule.Right[i] = respell(w)
		}
		isLeft[rule.Left] = true
		respelled = append(respelled, rule)
	}
	r.isLeft = isLeft
	return respelled
}
