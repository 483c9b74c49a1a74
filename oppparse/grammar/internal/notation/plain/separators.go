package plain

import (
	"slices"
	"strings"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// barLookalikes are what typesetting makes of |.
const barLookalikes = "∣│｜¦⏐"

// startsWithSeparator reports whether a line that starts with a word may continue a rule
// as one that starts with | does.
func startsWithSeparator(w string) bool {
	first, _ := utf8.DecodeRuneInString(w)
	return w == "/" || strings.ContainsRune(barLookalikes, first)
}

// separated returns the statements with a bar for each of the marks. Marks inside words
// count only if inWords is set.
func (r *reader) separated(marks string, inWords bool) []statement {
	statements := slices.Clone(r.statements)
	for i, s := range statements {
		var words []word
		for _, w := range s.words {
			mayDivide := w.text == marks || inWords && !isSlashOperator(w.text)
			if r.isWhole(w.text) || !strings.ContainsAny(w.text, marks) || !mayDivide {
				words = append(words, w)
				continue
			}
			for _, text := range splitAtMarks(w.text, marks) {
				words = append(words, word{text, w.line})
			}
		}
		statements[i].words = words
	}
	return statements
}

// isSlashOperator reports whether a word is like // or /=.
func isSlashOperator(w string) bool { return strings.Trim(w, "/=<>\\") == "" }

func splitAtMarks(text, marks string) (words []string) {
	start := 0
	for at, c := range text {
		if strings.ContainsRune(marks, c) {
			words = append(appendWord(words, text[start:at]), notation.Bar)
			start = at + utf8.RuneLen(c)
		}
	}
	return appendWord(words, text[start:])
}

// takeBarLookalikes reads ∣ and its kin as |. But a grammar may mean them as terminals, as in
// E -> E ∣ E and F -> ∣ E ∣. Where there is any sign of that, either reading draws a warning.
func (r *reader) takeBarLookalikes() {
	separated := r.separated(barLookalikes, true)
	var (
		line        int // of the first statement that has one
		hasBars     bool
		likeSymbols bool
		alwaysPairs = true
	)
	for i, s := range r.statements {
		lookalikes := separated[i].count(notation.Bar) - s.count(notation.Bar)
		if lookalikes > 0 && line == 0 {
			line = s.line
		}
		hasBars = hasBars || s.hasBar()
		likeSymbols = likeSymbols || lookalikes > 0 && (s.hasBar() || separated[i].hasIdleBar())
		alwaysPairs = alwaysPairs && lookalikes%2 == 0
	}
	const hint = "write | between alternatives, and put the other sign in quotes where it is a terminal"
	switch {
	case line == 0:
	case !hasBars && !likeSymbols:
		r.statements = separated
	case likeSymbols || alwaysPairs:
		r.Warn(line, "a sign that resembles | is read as a terminal", hint)
	default:
		r.Warn(line, "a sign that resembles | is read as |", hint)
		r.statements = separated
	}
}

// hasIdleBar reports whether a statement is E -> E | ... or F -> | ... |, which nobody writes.
func (s statement) hasIdleBar() bool {
	first, last := s.words[0].text, s.words[len(s.words)-1].text
	if len(s.words) == 1 {
		return false
	}
	return first == s.left && s.words[1].text == notation.Bar || first == notation.Bar && last == notation.Bar
}

// takeSlashes reads / as | in a grammar that has no |, if it cannot be a terminal. Where
// some slashes have spaces round them, the others are terminals: E -> E/T / T.
func (r *reader) takeSlashes() {
	spaced := slices.ContainsFunc(r.statements, func(s statement) bool { return s.count("/") > 0 })
	hasBars := slices.ContainsFunc(r.statements, statement.hasBar)
	if hasBars && !spaced {
		return
	}
	separated := r.separated("/", !spaced)
	first := 0
	for first < len(separated) && separated[first].count(notation.Bar) == r.statements[first].count(notation.Bar) {
		first++
	}
	if first == len(separated) {
		return
	}
	// An error here is met again when the rules are made for good.
	asTerminal, _ := r.rules(r.statements)
	asSeparator, _ := r.rules(separated)
	someDivide := countPointless(asSeparator) > countPointless(asTerminal)
	setApart := spaced && !anySpaced(asSeparator) && (r.runsTogether(asSeparator) || r.spellsLetters(asSeparator))
	warn := func() {
		r.Warn(r.statements[first].line, "/ is read as a terminal",
			"write | between alternatives, or '/' in quotes for a terminal")
	}
	if hasBars {
		if setApart && !someDivide {
			warn()
		}
		return
	}
	needed := !r.isProductive(asTerminal) && r.isProductive(asSeparator)
	// It is unlike a grammar that no nonterminal has two alternatives.
	hasNoChoice := len(r.statements) == len(r.isLeft)
	switch {
	case slices.ContainsFunc(separated, hasEmptyWordBesideBar), r.slashStartsLine():
		r.statements = separated
	case !someDivide && (needed || setApart):
		r.statements = separated
	case needed, !someDivide && hasNoChoice:
		warn()
	}
}

// spellsLetters reports whether %spelling letters splits some word of the rules.
func (r *reader) spellsLetters(rules []notation.Rule) bool {
	s := r.newSplitter(rules)
	isSplit := func(w string) bool { return !r.isWhole(w) && len(s.letters(w)) > 1 }
	return r.Spelling == notation.Letters &&
		slices.ContainsFunc(rules, func(rule notation.Rule) bool { return slices.ContainsFunc(rule.Right, isSplit) })
}

// hasEmptyWordBesideBar reports whether one of several alternatives is a word such as ε.
func hasEmptyWordBesideBar(s statement) bool {
	isEdge := func(i int) bool { return i < 0 || i == len(s.words) || s.words[i].text == notation.Bar }
	for i, w := range s.words {
		isEmpty := notation.IsEmptyString(w.text, true) || notation.ResemblesEmptyString(w.text)
		if isEmpty && len(s.words) > 1 && isEdge(i-1) && isEdge(i+1) {
			return true
		}
	}
	return false
}

func (r *reader) slashStartsLine() bool {
	return slices.ContainsFunc(r.lines, func(l notation.Line) bool {
		return l.Words[0] == "/" && !slices.Contains(l.Words, notation.Arrow)
	})
}

// countPointless counts the rules that are E -> E or empty. More of those come of taking the
// sign of division for a separator.
func countPointless(rules []notation.Rule) (count int) {
	for _, rule := range rules {
		if len(rule.Right) == 0 || slices.Equal(rule.Right, []string{rule.Left}) {
			count++
		}
	}
	return count
}

// isProductive reports whether every nonterminal would derive a sentence by these rules.
func (r *reader) isProductive(rules []notation.Rule) bool {
	trial := *r
	trial.Grammar = &notation.Grammar{Spelling: r.Spelling}
	trial.Rules = trial.spell(rules)
	return len(trial.Unproductive()) == 0
}
