package workbench

import (
	"errors"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
)

// sentenceOrForm is sentence for symbols that may be nonterminals. Whatever can be read as a
// sentence and its options is, since a nonterminal may have the name of an option.
func (c *call) sentenceOrForm(options ...string) (sentence, error) {
	asForm := *c
	s, err := c.sentence(options...)
	if err == nil {
		return s, nil
	}
	form, formErr := asForm.symbolsWithOptions(c.formTokens, options)
	first, _ := errors.AsType[*Error](err)
	second, _ := errors.AsType[*Error](formErr)
	if formErr != nil && (first == nil || second == nil || second.Offset <= first.Offset) {
		return s, err
	}
	*c = asForm
	return form, formErr
}

// formTokens is Tokens for a text that may have nonterminals.
func (c *call) formTokens(text string) ([]grammar.Token, error) {
	symbols, err := c.g.Form(text)
	if err != nil {
		return nil, err
	}
	var tokens []grammar.Token
	end := 0
	for i, s := range symbols {
		// A symbol that is spelled otherwise than by its name is placed after the one before.
		before, after, found := strings.Cut(text[end:], c.g.Name(s))
		start := end
		if found {
			start, end = end+len(before), len(text)-len(after)
		}
		if s != c.g.End() || i > 0 && i < len(symbols)-1 {
			tokens = append(tokens, grammar.Token{Symbol: s, Offset: start})
		}
	}
	return append(tokens, grammar.Token{Symbol: c.g.End(), Offset: end}), nil
}

func hasNonterminal(g *grammar.Grammar, symbols []grammar.Symbol) bool {
	return slices.ContainsFunc(symbols, func(s grammar.Symbol) bool { return !g.IsTerminal(s) })
}

// describeForm says what kind of form has been derived, and what its handle is.
func (d derivations) describeForm(s sheet) {
	last := d.lastStep(s.g, d.Trees[0])
	switch {
	case last == nil:
		s.Prose("This is the start symbol, which is derived in no steps and has no handle.")
	case d.Loose && d.leftmost:
		s.Prose("This is a sentential form, but no leftmost derivation gives it. " +
			"The derivation below passes over the nonterminals that stay.")
	case d.Loose:
		s.Prose("This is a sentential form, but no rightmost derivation gives it, so strictly it has no handle. " +
			"The derivation below passes over the nonterminals that stay, and ends with its leftmost simple phrase.")
	case d.leftmost:
		s.Prose("This is a left sentential form.")
	default:
		s.Prose("This is a right sentential form. Its handle is " + s.form(last.Right) +
			", by " + s.rule(last) + ".")
	}
	s.Line("")
}

// lastStep returns the rule that a tree's derivation applies last, or nil if it has no steps.
func (d derivations) lastStep(g *grammar.Grammar, tree analysis.Tree) (rule *grammar.Rule) {
	for form := range tree.Derivation(g, d.leftmost, 0) {
		rule = form.Rule
	}
	return rule
}
