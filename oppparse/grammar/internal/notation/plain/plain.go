// Package plain reads grammars as books and slides write them: E -> E + T | T.
//
// A text goes through these stages:
//
//   - The commands of LaTeX become the signs that they stand for (latex.go).
//   - Its lines are gathered into statements, one for each arrow (lines.go, statements.go).
//   - Marks that end every statement are dropped (terminators.go).
//   - What stands in for a bar becomes one (separators.go).
//   - Words that hold several symbols are split (spelling.go, split.go).
//   - What remains doubtful is refused (comments.go) or draws a warning (doubts.go, signs.go).
package plain

import (
	"slices"

	"opcalc/oppparse/grammar/internal/notation"
)

// A word is a symbol, several that run together, or a bar.
type word struct {
	text string
	line int
}

// A statement is a left side with all that follows its arrow, on however many lines.
type statement struct {
	left  string
	line  int
	words []word
	// comment is one that stands on its first line, or "".
	comment string
	// looseLine is the first line that is part of the statement only if a terminator
	// comes after it, or 0.
	looseLine int
}

type reader struct {
	*notation.Grammar
	lines      []notation.Line
	statements []statement
	isLeft     map[string]bool
	declared   map[string]bool // the terminals that a declaration names
	// runTogether is set if symbols had to be split, and byLetters if that was done letter
	// by letter.
	runTogether, byLetters bool
}

// A Reading is a grammar, with what its text shows of being meant as EBNF instead.
type Reading struct {
	*notation.Grammar
	// RunTogether is set if some symbols have no space between them, as the signs of EBNF have not.
	RunTogether bool
	// LikeEBNF is set if the text is in a style that often has EBNF, or if a warning says
	// that its signs may be meant so.
	LikeEBNF bool
}

// Read returns the grammar of a file.
func Read(text string) (Reading, error) { return read(text, false) }

// ReadTyped is Read for rules and declarations on one line, apart by semicolons.
func ReadTyped(text string) (Reading, error) { return read(text, true) }

// read takes the text from lines to statements, from statements to rules, and from their words
// to symbols. Doubts about the reading become warnings of the grammar.
func read(text string, typed bool) (Reading, error) {
	r := &reader{Grammar: &notation.Grammar{}, isLeft: map[string]bool{}}
	lines, err := notation.Scan(r.fromLaTeX(text))
	if err != nil {
		return Reading{}, err
	}
	r.divideLines(lines, typed)
	if err := r.gatherStatements(); err != nil {
		return Reading{}, err
	}
	if err := r.dropTerminators(typed); err != nil {
		return Reading{}, err
	}
	if err := r.checkVocabulary(); err != nil {
		return Reading{}, err
	}
	r.takeBarLookalikes()
	r.takeSlashes()
	rules, err := r.rules(r.statements)
	if err != nil {
		return Reading{}, err
	}
	for _, rule := range r.spell(rules) {
		if err := r.Add(rule); err != nil {
			return Reading{}, err
		}
	}
	if err := r.checkComments(); err != nil {
		return Reading{}, err
	}
	r.warnOfDoubts(typed)
	reading := Reading{
		Grammar:     r.Grammar,
		RunTogether: r.runTogether || r.repeatsGroup(),
		LikeEBNF:    r.isLikeEBNF(),
	}
	return reading, r.Finish()
}

// checkVocabulary refuses a text with more words than any grammar within the limits has,
// before time goes into splitting them.
func (r *reader) checkVocabulary() error {
	seen := map[string]bool{}
	size := 0
	for _, s := range r.statements {
		for _, w := range s.words {
			if !seen[w.text] {
				size += len(w.text)
			}
			seen[w.text] = true
			if size > notation.MaxVocabulary {
				return notation.TooLarge(w.line, notation.MaxVocabulary, "bytes in its different words")
			}
		}
	}
	return nil
}

// rules returns a rule for each alternative of the statements. Symbols may still run
// together in them.
func (r *reader) rules(statements []statement) ([]notation.Rule, error) {
	var rules []notation.Rule
	for _, s := range statements {
		rule := notation.Rule{Left: s.left, Line: s.line}
		for _, w := range s.words {
			if w.text == notation.Bar {
				rules = append(rules, rule)
				rule = notation.Rule{Left: s.left, Line: w.line}
			} else {
				rule.Right = append(rule.Right, w.text)
			}
		}
		rules = append(rules, rule)
	}
	emptyWords := r.emptyLookalikes(rules)
	for i := range rules {
		if err := tidy(&rules[i], emptyWords); err != nil {
			return nil, err
		}
	}
	return rules, nil
}

// emptyLookalikes returns the words such as Λ that stand for the empty string here: those
// that the grammar has only as whole alternatives.
func (r *reader) emptyLookalikes(rules []notation.Rule) map[string]bool {
	isEmpty := map[string]bool{}
	for _, rule := range rules {
		for _, w := range rule.Right {
			if !notation.ResemblesEmptyString(w) || r.isWhole(w) {
				continue
			}
			soFar, seen := isEmpty[w]
			isEmpty[w] = (soFar || !seen) && (len(rule.Right) == 1 || rule.Right[1] == "%prec")
		}
	}
	return isEmpty
}

// tidy takes %prec and the words for the empty string out of a right side.
func tidy(rule *notation.Rule, emptyWords map[string]bool) error {
	words := rule.Right
	if at := slices.Index(words, "%prec"); at >= 0 {
		if at != len(words)-2 {
			return notation.Fault(rule.Line, "%prec takes one name and ends its alternative",
				"for example E -> - E %prec UMINUS")
		}
		rule.Prec = words[at+1]
		words = words[:at]
	}
	rule.Right = nil
	for _, w := range words {
		switch {
		case notation.IsEmptyString(w, len(words) == 1) || emptyWords[w]:
		case notation.IsDirective(w):
			return notation.Fault(rule.Line, w+" cannot stand in a rule", notation.QuoteHint)
		default:
			rule.Right = append(rule.Right, w)
		}
	}
	return nil
}

// isWhole reports whether a word is one symbol beyond doubt.
func (r *reader) isWhole(w string) bool { return notation.IsQuoted(w) || r.isLeft[w] || r.declared[w] }

// asWord returns part of a word as a word of its own, in quotes if it would otherwise be
// mistaken for something else.
func asWord(part string) string {
	isOneWord := notation.QuotedLength(part) == len(part) || notation.BracketedLength(part) == len(part)
	if isOneWord || part == notation.End || notation.IsEmptyString(part, true) {
		return part
	}
	return notation.Terminal(part)
}
