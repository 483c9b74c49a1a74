// Package ebnf reads EBNF in the dialects of ISO 14977, of the W3C, of Wirth and of course
// notes, and turns it into plain rules.
package ebnf

import (
	"slices"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// IsDeclared reports whether a line of the text starts with %ebnf.
func IsDeclared(text string) bool {
	for line := range strings.Lines(text) {
		rest, ok := strings.CutPrefix(strings.TrimSpace(line), "%ebnf")
		if ok && (rest == "" || rest[0] == ';' || unicode.IsSpace(rune(rest[0]))) {
			return true
		}
	}
	return false
}

// Evidence says how plainly a text shows that it is EBNF.
type Evidence int

const (
	// None means that the text could as well be in the plain notation.
	None Evidence = iota
	// Signs means that it has terminals in quotes, and signs that touch their items: 'x'+.
	Signs
	// OnlySigns means besides that no punctuation without quotes could be a terminal.
	OnlySigns
	// Equations means that its rules are written with =, and have quotes or terminators
	// but no operator such as that of E = E + T.
	Equations
)

// Read returns the grammar of a text. The evidence holds even if there is an error.
func Read(text string) (*notation.Grammar, Evidence, error) {
	g := &notation.Grammar{Mentions: map[string][]string{}}
	s, err := scan(g, strings.Map(notation.PlainQuote, text))
	evidence := None
	if s.definer == "=" && (s.hasQuotes || s.previous().is("; .")) {
		evidence = Equations
	}
	if err != nil {
		return nil, evidence, err
	}
	definitions, err := divide(s.tokens)
	if err != nil {
		return nil, evidence, err
	}
	if s.isISO() && slices.ContainsFunc(definitions, definition.hasOperator) {
		evidence = None
	}
	dropTerminators(definitions, s.style)
	p := &parser{g: g, style: s.style, isLeft: map[string]bool{}, commasJoin: commasJoin(definitions, s.style)}
	for _, d := range definitions {
		p.isLeft[d.left] = true
		d.note(g)
	}
	for i, d := range definitions {
		definitions[i].expression, err = p.rightSide(d)
		if err != nil {
			return nil, evidence, err
		}
	}
	if p.quotesFreely && p.attachedSigns {
		evidence = max(evidence, Signs)
		if !p.doubtsSigns {
			evidence = max(evidence, OnlySigns)
		}
	}
	if err := lower(g, definitions); err != nil {
		return nil, evidence, err
	}
	g.WarnOfEmptySigns()
	g.WarnOfUndefined(func(name string) bool {
		isToken := name == strings.ToUpper(name) || name == "id" || name == "num"
		return notation.BracketedLength(name) > 0 || s.hasQuotes && !isToken
	})
	return g, evidence, g.Finish()
}

// A definition is one rule of EBNF.
type definition struct {
	left       string // as written, with single spaces
	line       int
	right      []token
	comment    string // that starts the right side, or ""
	expression *expression
}

// note tells g what the plain rules will not show: a right side that is only a comment, and the
// names that an exception uses, which lowering replaces by their terminals.
func (d definition) note(g *notation.Grammar) {
	left := nameOf(d.left)
	if len(d.right) == 0 {
		g.NoteCommentBody(d.line, left, d.comment)
	}
	for _, t := range d.right {
		if t.kind == name {
			g.Mentions[left] = append(g.Mentions[left], nameOf(t.text))
		}
	}
}

// hasOperator reports whether a rule is like E = E + T or E = T + E, where nobody means the sign
// for a repetition.
func (d definition) hasOperator() bool {
	for i := 1; i+1 < len(d.right); i++ {
		before, after := d.right[i-1], d.right[i+1]
		isLeftSide := func(t token) bool { return t.kind == name && t.text == d.left }
		if isInfix(d.right[i], after) && (isLeftSide(before) || isLeftSide(after)) {
			return true
		}
	}
	return false
}

// nameOf returns the name for the words of a left side or an item.
func nameOf(words string) string {
	if strings.Contains(words, " ") && notation.BracketedLength(words) != len(words) {
		return "<" + strings.NewReplacer("<", "", ">", "", "⟨", "", "⟩", "").Replace(words) + ">"
	}
	return notation.Nonterminal(words)
}

const ruleHint = `a rule looks like sum = term, { "+", term }; or sum ::= term ('+' term)*`

// divide finds the rules among the tokens. A left side starts a line or follows a terminator.
func divide(tokens []token) ([]definition, error) {
	var definitions []definition
	start := 0 // of the right side at hand
	for at, t := range tokens {
		if t.kind != definer {
			continue
		}
		from := at
		for from > start && tokens[from-1].kind == name && (from == at || !tokens[from].startsLine) {
			from--
		}
		if from == at || from > 0 && !tokens[from].startsLine && !tokens[from-1].is("; .") {
			return nil, notation.Fault(t.line, "this "+t.text+" does not follow the left side of a new rule",
				"end the rule before it, or put "+t.text+" in quotes if it is a terminal")
		}
		if len(definitions) == 0 && from > 0 {
			break
		}
		if len(definitions) > 0 {
			definitions[len(definitions)-1].right = tokens[start:from]
		}
		var words []string
		for _, word := range tokens[from:at] {
			words = append(words, word.text)
		}
		left := strings.Join(words, " ")
		if strings.Contains(left, "%") {
			return nil, notation.Fault(t.line, "%empty cannot be a left side", "")
		}
		if err := notation.CheckName(t.line, nameOf(left)); err != nil {
			return nil, err
		}
		definitions = append(definitions, definition{left: left, line: tokens[from].line, comment: t.comment})
		start = at + 1
	}
	if len(tokens) > 0 && len(definitions) == 0 {
		return nil, notation.Fault(tokens[0].line, "this is not the start of a rule", ruleHint)
	}
	if len(definitions) > 0 {
		definitions[len(definitions)-1].right = tokens[start:]
	}
	return definitions, nil
}

// dropTerminators drops the ; or . after each rule. In a file with arrows and no quotes
// these may be terminals, unless they end every one of several rules. Of rules on one
// line, the last needs none.
func dropTerminators(definitions []definition, s style) {
	isTerminated := func(d definition) bool { return len(d.right) > 0 && d.right[len(d.right)-1].is("; .") }
	if !s.hasQuotes && s.definer == notation.Arrow {
		if len(definitions) < 2 {
			return
		}
		needed := definitions
		if definitions[0].line == definitions[1].line {
			needed = definitions[:len(definitions)-1]
		}
		if slices.ContainsFunc(needed, func(d definition) bool { return !isTerminated(d) }) {
			return
		}
	}
	for i, d := range definitions {
		if isTerminated(d) {
			definitions[i].right = d.right[:len(d.right)-1]
		}
	}
}

// commasJoin reports whether commas are ISO's concatenation. Outside ISO's own style that
// takes a file in which every comma stands between items, and nothing else does.
func commasJoin(definitions []definition, s style) bool {
	commas, misplaced, missing := 0, 0, 0
	for _, d := range definitions {
		previous := token{}
		for _, t := range d.right {
			if t.is(",") {
				commas++
			}
			if t.is(",") && !previous.endsItem() && !previous.is("* + ? -") {
				misplaced++
			}
			if previous.endsItem() && t.startsItem() && (previous.kind != name || t.kind != name) {
				missing++
			}
			previous = t
		}
	}
	return commas > 0 && (s.isISO() || misplaced+missing == 0 && (s.hasQuotes || s.definer == "="))
}
