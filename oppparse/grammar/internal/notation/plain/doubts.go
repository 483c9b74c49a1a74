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
	if r.Spelling == "" && !r.byLetters {
		r.warnOfWholeWords()
	}
	r.warnOfEBNF()
	r.warnOfEmptyWords()
	for i, rule := range r.Rules {
		isAmongOthers := i > 0 && i+1 < len(r.Rules) && r.Rules[i-1].Left == rule.Left && r.Rules[i+1].Left == rule.Left
		right := strings.Join(rule.Right, "")
		if isAmongOthers && (right == "..." || right == "…") && !r.isWhole(right) {
			r.Warn(rule.Line, right+" is read as it stands, and not as the alternatives that it leaves out",
				"write them out, add a line %ebnf to have them filled in, or put it in quotes")
		}
		if typed && slices.Contains(rule.Right, ";") && !r.isWhole(";") {
			r.Warn(rule.Line, "a ; that no rule follows is read as a terminal", semicolonHint)
		}
	}
	hasBracketedNames := slices.ContainsFunc(r.Rules, func(rule notation.Rule) bool { return isBracketed(rule.Left) })
	r.WarnOfUndefined(func(name string) bool {
		return hasBracketedNames && isBracketed(name) || r.byLetters && isLetterName(name)
	})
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
		if at >= 0 && !r.isWhole(w) && !slices.ContainsFunc(r.Rules, speaksAgainst) && r.Spelling == "" {
			r.Warn(r.Rules[at].Line, w+" is read as a terminal",
				"write eps for the empty string, or declare the terminal with %token")
		}
	}
}

// warnOfWholeWords warns of a terminal that may be several symbols.
func (r *reader) warnOfWholeWords() {
	s := r.newSplitter(r.Rules)
	// A grammar of one-letter nonterminals without any space is from a slide.
	hasLongName := slices.ContainsFunc(r.Rules, func(rule notation.Rule) bool { return !isLetterName(rule.Left) })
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
	isUnknownName := func(piece string) bool { return notation.IsWord(piece) && !s.words[piece] && !s.isKnown(piece) }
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

// warnOfEBNF warns of brackets and stars that were read as terminals, but may be EBNF.
func (r *reader) warnOfEBNF() {
	const hint = "add a line %ebnf to read the rules as EBNF, or put terminals in quotes"
	isBNF := slices.ContainsFunc(r.lines, func(l notation.Line) bool { return l.BNF })
	quotesSigns := r.quotesSigns()
	s := r.newSplitter(r.Rules)
	for _, st := range r.statements {
		var symbols []string
		for _, w := range st.words {
			pieces := []string{w.text}
			if !r.isWhole(w.text) {
				pieces = s.pieces(w.text)
			}
			symbols = append(symbols, pieces...)
			if sign := r.postfixSign(pieces); sign != "" {
				r.Warn(w.line, "the "+sign+" of "+w.text+" is not read as EBNF, but as a terminal or part of one", hint)
			}
		}
		for _, pair := range []string{"{}", "[]", "()"} {
			opening, closing := pair[:1], pair[1:]
			from := slices.Index(symbols, opening)
			length := slices.Index(symbols[from+1:], closing)
			if from < 0 || length <= 0 || r.declared[opening] {
				continue
			}
			inside := symbols[from+1:][:length]
			// The alternative before a bar may have a terminal ( of its own: S -> ( A | b ).
			holdsBar := slices.Contains(inside, notation.Bar) && (isBNF || quotesSigns || pair != "()")
			repeatsItem := pair == "{}" && from > 0 && length > 1 && symbols[from-1] == inside[length-1]
			if holdsBar || repeatsItem || pair != "()" && (isBNF || quotesSigns) {
				r.Warn(st.line, opening+" and "+closing+" are read as terminals", hint)
			}
		}
		if at := slices.IndexFunc(symbols, isPostfixSign); quotesSigns && at > 0 && !r.declared[symbols[at]] {
			r.Warn(st.line, symbols[at]+" is read as a terminal", hint)
		}
	}
}

func isPostfixSign(symbol string) bool { return symbol == "*" || symbol == "+" || symbol == "?" }

// postfixSign returns the sign that ends a word such as item* or )+, or "". After one
// letter it is more likely a terminal, as in the postfix notation SS+.
func (r *reader) postfixSign(pieces []string) string {
	last := len(pieces) - 1
	if last < 1 || !isPostfixSign(pieces[last]) || r.declared[pieces[last]] {
		return ""
	}
	item := pieces[last-1]
	if item == ")" || item == "]" || notation.IsWord(item) && !r.byLetters || r.isLeft[item] && !isLetterName(item) {
		return pieces[last]
	}
	return ""
}

// quotesSigns reports whether the writer puts punctuation in quotes where nothing forces
// that, so that punctuation without quotes is likely meant otherwise.
func (r *reader) quotesSigns() bool {
	for _, rule := range r.Rules {
		for _, w := range rule.Right {
			text := notation.Unquote(w)
			if text != w && !notation.IsWord(text) && notation.Terminal(text) == text {
				return true
			}
		}
	}
	return false
}
