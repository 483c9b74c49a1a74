package plain

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// warnOfDoubts warns of each reading that the writer may well not have meant.
func (r *reader) warnOfDoubts(typed bool) {
	for _, l := range r.lines {
		if l.Stray {
			r.Warn(l.Number, "a quote that stands alone is read as a terminal", `write it as "'" or '"'`)
		}
	}
	if r.Spelling == "" && !r.byLetters && !r.warnOfWholeWords() {
		r.warnOfJoinedTerminals()
	}
	for _, s := range r.statements {
		if len(s.words) == 0 {
			r.NoteCommentBody(s.line, s.left, s.comment)
		}
	}
	r.warnOfLaTeX()
	r.WarnOfEmptySigns()
	r.warnOfEBNF()
	r.warnOfEmptyWords()
	r.warnOfEllipses()
	if typed {
		r.warnOfSemicolons()
	}
	hasBracketedNames := r.anyLeft(isBracketed)
	r.WarnOfUndefined(func(name string) bool {
		return hasBracketedNames && isBracketed(name) || r.byLetters && isLetterName(name)
	})
}

// anyLeft reports whether a test holds for some nonterminal.
func (r *reader) anyLeft(holds func(name string) bool) bool {
	return slices.ContainsFunc(r.Rules, func(rule notation.Rule) bool { return holds(rule.Left) })
}

// warnOfEllipses warns of the dots in D -> 0 | 1 | ... | 9.
func (r *reader) warnOfEllipses() {
	for i := 1; i+1 < len(r.Rules); i++ {
		rule := r.Rules[i]
		isAmongOthers := r.Rules[i-1].Left == rule.Left && r.Rules[i+1].Left == rule.Left
		right := strings.Join(rule.Right, "")
		if isAmongOthers && (right == "..." || right == "…") && !r.isWhole(right) {
			r.Warn(rule.Line, right+" is read as it stands, and not as the alternatives that it leaves out",
				"write them out, add a line %ebnf to have them filled in, or put it in quotes")
		}
	}
}

// warnOfSemicolons warns of one in typed text that divides no rules, perhaps for a missing arrow.
func (r *reader) warnOfSemicolons() {
	hasSemicolon := func(w string) bool { return strings.Contains(w, ";") && !r.isWhole(w) }
	for _, rule := range r.Rules {
		if slices.ContainsFunc(rule.Right, hasSemicolon) {
			r.Warn(rule.Line, "a ; that no rule follows is read as a terminal", semicolonHint)
		}
	}
}

func isBracketed(name string) bool { return notation.BracketedLength(name) == len(name) }

// warnOfEmptyWords warns of a terminal that some writers use for ε, if it stands only as a
// whole alternative and no rule is empty.
func (r *reader) warnOfEmptyWords() {
	words := []string{"€", "lambda", "empty", "Epsilon", "EPSILON"}
	if r.byLetters && !r.Uses("d") {
		words = append(words, "e")
	}
	for _, w := range words {
		isAlone := func(rule notation.Rule) bool { return slices.Equal(rule.Right, []string{w}) }
		speaksAgainst := func(rule notation.Rule) bool {
			return len(rule.Right) == 0 || len(rule.Right) > 1 && slices.Contains(rule.Right, w)
		}
		at := slices.IndexFunc(r.Rules, isAlone)
		if at >= 0 && !r.isWhole(w) && !slices.ContainsFunc(r.Rules, speaksAgainst) && r.Spelling != notation.Words {
			r.Warn(r.Rules[at].Line, w+" is read as a terminal",
				"write eps for the empty string, or declare the terminal with %token")
		}
	}
}

// warnOfWholeWords warns of a terminal that may be several symbols, and reports whether it has.
func (r *reader) warnOfWholeWords() bool {
	s := r.newSplitter(r.Rules)
	// A grammar of one-letter nonterminals without any space is from a slide.
	hasLongName := r.anyLeft(func(name string) bool { return !isLetterName(name) })
	likeSlide := !hasLongName && !anySpaced(r.Rules)
	seen := map[string]bool{}
	for _, rule := range r.Rules {
		for _, w := range rule.Right {
			if seen[w] || r.isWhole(w) || w == "..." {
				continue
			}
			seen[w] = true
			if likeSlide && len(s.letters(w)) > 1 || s.mayJoinLetters(w) || s.mayJoinPieces(w) {
				r.Warn(rule.Line, w+" is read as one terminal",
					"add %spelling letters to split words into letters, or %spelling words to keep them; "+
						"spaces or quotes settle one word")
				return true
			}
		}
	}
	return false
}

// warnOfJoinedTerminals warns of a terminal such as 01 or () whose every character is a terminal
// too. Operators such as <= are left alone, and so are the words of a grammar that lists an alphabet.
func (r *reader) warnOfJoinedTerminals() {
	const smallAlphabet = 10
	isTerminal := func(c rune) bool { return r.Uses(string(c)) && !r.isLeft[string(c)] }
	letters := 0
	for c := 'a'; c <= 'z'; c++ {
		if isTerminal(c) {
			letters++
		}
	}
	mayJoin := func(c rune) bool {
		isLetter := unicode.IsLetter(c) && letters <= smallAlphabet
		return isTerminal(c) && (isLetter || unicode.IsDigit(c) || strings.ContainsRune("()[]{}", c))
	}
	for _, rule := range r.Rules {
		for _, w := range rule.Right {
			isJoined := utf8.RuneCountInString(w) > 1 && strings.TrimLeftFunc(w, mayJoin) == ""
			if isJoined && !r.isWhole(w) {
				spaced := strings.Join(strings.Split(w, ""), " ")
				r.Warn(rule.Line, w+" is read as one terminal, though each of its characters is one too",
					"write "+spaced+" for several, or '"+w+"' for one")
				return
			}
		}
	}
}

// mayJoinLetters reports whether a word is like AB or aSb, and unlike True or leftParen.
func (s *splitter) mayJoinLetters(w string) bool {
	const longestRun = 2
	for _, run := range strings.FieldsFunc(w, func(c rune) bool { return !unicode.IsLower(c) }) {
		if utf8.RuneCountInString(run) > longestRun {
			return false
		}
	}
	return s.joinsLetters(w)
}

// mayJoinPieces reports whether a word is like id+id or (x): names of the grammar with
// punctuation between them, or a name between brackets.
func (s *splitter) mayJoinPieces(w string) bool {
	pieces := s.pieces(w)
	if len(pieces) < 2 || !slices.ContainsFunc(pieces, notation.IsWord) {
		return false
	}
	isUnknownName := func(piece string) bool {
		return notation.IsWord(piece) && !s.words[piece] && !s.isKnown(piece)
	}
	return !slices.ContainsFunc(pieces, isUnknownName) || strings.HasPrefix(w, "(") && strings.HasSuffix(w, ")")
}

// warnOfSplitWords warns if splitting the rules letter by letter took a word apart, or
// kept id whole where i and d are symbols too.
func (r *reader) warnOfSplitWords(rules []notation.Rule, s *splitter) {
	const hint = "declare a word with %token to keep it whole, or add %spelling letters or %spelling words"
	symbols := map[string]bool{}
	idLine := 0
	for _, rule := range rules {
		for _, w := range rule.Right {
			if r.isWhole(w) {
				continue
			}
			letters := s.letters(w)
			for _, l := range letters {
				symbols[l] = true
			}
			if idLine == 0 && symbols["id"] {
				idLine = rule.Line
			}
			if run := s.wordAmong(letters); run != "" {
				r.Warn(rule.Line, run+" is read as several terminals", hint)
			}
		}
	}
	if symbols["id"] && symbols["i"] && symbols["d"] && !r.declared["id"] {
		r.Warn(idLine, "id is read as one terminal, though i and d are terminals too",
			"write i d with a space and add %spelling letters, or declare %token id")
	}
}

// wordAmong returns a run of small letters that reads like a word, or "". Letters that are
// neighbours in the alphabet, as in abba and xyz, do not.
func (s *splitter) wordAmong(letters []string) string {
	const shortest, neighbourhood = 3, 5
	isBoundary := func(l string) bool { return s.isLeft[l] || s.declared[l] || l[0] < 'a' || l[0] > 'z' }
	for len(letters) > 0 {
		end := slices.IndexFunc(letters, isBoundary)
		if end < 0 {
			end = len(letters)
		}
		run := strings.Join(letters[:end], "")
		if end > 1 {
			spread := slices.Max([]byte(run)) - slices.Min([]byte(run))
			isWordLike := len(run) >= shortest && spread > neighbourhood && strings.ContainsAny(run, "aeiou")
			if isWordLike || run == "if" || run == "or" || run == "do" {
				return run
			}
		}
		letters = letters[min(end+1, len(letters)):]
	}
	return ""
}
