package grammar

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// Declarations returns the lines that must come before WrittenRules in a file, for Read
// to give this grammar again.
func (g *Grammar) Declarations() []string {
	lines := g.ownDeclarations()
	again, err := Read(strings.Join(slices.Concat(lines, g.ruleTexts()), "\n"))
	if err != nil || !slices.Equal(again.ruleTexts(), g.ruleTexts()) {
		lines = slices.Concat([]string{spellingOfWords}, g.tokenDeclarations(), lines)
	}
	return lines
}

// WrittenRules returns the Rules, after the Augmenting one if the grammar's text had that.
func (g *Grammar) WrittenRules() []*Rule {
	if g.augmented {
		return append([]*Rule{g.Augmenting()}, g.rules...)
	}
	return g.rules
}

// Line returns a text from which ReadLine gives this grammar again, with no doubt about
// how it is spelled.
func (g *Grammar) Line() string {
	statements := slices.Concat(g.tokenDeclarations(), g.ownDeclarations(), g.ruleTexts())
	for _, alias := range g.aliases {
		statements = append(statements, "%token "+alias.Name+" "+notation.Quote(alias.Text))
	}
	if e := g.expected; e != nil {
		statements = append(statements, fmt.Sprintf("%%expect %d ; %%expect-rr %d", e.ShiftReduce, e.ReduceReduce))
	}
	// With this at the end, a ; that is the last rule's last terminal is not the line's.
	return strings.Join(append(statements, spellingOfWords), " ; ")
}

const spellingOfWords = "%spelling words"

// ownDeclarations returns the declarations that are part of the grammar, and not of its spelling.
func (g *Grammar) ownDeclarations() []string {
	var lines []string
	if g.augmented {
		lines = append(lines, "%augmented")
	} else if len(g.rules) > 0 && g.rules[0].Left != g.Start() {
		lines = append(lines, "%start "+g.names[g.Start()])
	}
	for _, level := range g.levels {
		lines = append(lines, level.Keyword+" "+strings.Join(level.Names, " "))
	}
	return lines
}

// tokenDeclarations returns a %token line, if one is needed, for the names that a reader
// could take for something other than one terminal.
func (g *Grammar) tokenDeclarations() []string {
	var names []string
	isOdd := func(c rune) bool { return c > unicode.MaxASCII || !notation.IsWordy(c) || c == '\'' }
	for _, name := range g.names[:g.end] {
		if !notation.IsQuoted(name) && strings.ContainsFunc(name, isOdd) {
			names = append(names, name)
		}
	}
	for _, rule := range g.rules {
		_, hasLevel := g.level[rule.Prec]
		if rule.Prec != "" && !hasLevel && !slices.Contains(names, rule.Prec) {
			names = append(names, rule.Prec)
		}
	}
	if names == nil {
		return nil
	}
	return []string{"%token " + strings.Join(names, " ")}
}

// ruleTexts returns WrittenRules in the plain notation, with neighbouring rules of one
// nonterminal in one text.
func (g *Grammar) ruleTexts() []string {
	var (
		texts        []string
		alternatives []string
	)
	rules := g.WrittenRules()
	for i, rule := range rules {
		p := g.production(rule)
		alternatives = append(alternatives, notation.Rule{Right: p.right, Prec: p.prec}.RightSide())
		if i+1 == len(rules) || rules[i+1].Left != rule.Left {
			texts = append(texts, p.left+" -> "+strings.Join(alternatives, " | "))
			alternatives = nil
		}
	}
	return texts
}
