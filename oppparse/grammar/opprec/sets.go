// Package opprec derives an operator-precedence table from a grammar, and runs the
// calculator's own shift/reduce loop on it.
package opprec

import (
	"context"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/record"
)

// Offender returns the first rule that keeps g from being an operator grammar, because
// it is empty or has two nonterminals side by side. It returns nil if none does.
func Offender(g *grammar.Grammar) *grammar.Rule {
	for _, rule := range g.Rules() {
		if len(rule.Right) == 0 {
			return rule
		}
		for i, s := range rule.Right[1:] {
			if !g.IsTerminal(rule.Right[i]) && !g.IsTerminal(s) {
				return rule
			}
		}
	}
	return nil
}

// Sets holds LEADING and TRAILING of each nonterminal.
type Sets struct{ leading, trailing []bitset.Set }

// NewSets returns the sets of g, or an error if it is no operator grammar.
func NewSets(ctx context.Context, g *grammar.Grammar) (*Sets, error) {
	if err := record.CheckGrammar(g); err != nil {
		return nil, err
	}
	if rule := Offender(g); rule != nil {
		fault := "has two nonterminals side by side"
		if len(rule.Right) == 0 {
			fault = "is empty"
		}
		message := "this is not an operator grammar: a rule of " + g.Name(rule.Left) + " " + fault
		return nil, &grammar.Error{Message: message}
	}
	s := &Sets{bitset.Table(g), bitset.Table(g)}
	var flows []bitset.Flow
	for _, rule := range g.Rules() {
		// The sets of a terminal stay empty, so a flow from one does nothing.
		head, tail := rule.Right[0], rule.Right[len(rule.Right)-1]
		flows = append(flows,
			bitset.Flow{From: s.leading[head], To: s.leading[rule.Left]},
			bitset.Flow{From: s.trailing[tail], To: s.trailing[rule.Left]})
		first, last := terminalSpan(g, rule)
		if first <= last {
			s.leading[rule.Left].Add(rule.Right[first])
			s.trailing[rule.Left].Add(rule.Right[last])
		}
	}
	return s, bitset.Spread(ctx, flows)
}

// terminalSpan returns the indexes of the first and last terminal in a rule of an
// operator grammar. If it has none, first is the greater.
func terminalSpan(g *grammar.Grammar, rule *grammar.Rule) (first, last int) {
	last = len(rule.Right) - 1
	if !g.IsTerminal(rule.Right[last]) {
		last--
	}
	if !g.IsTerminal(rule.Right[0]) {
		first++
	}
	return first, last
}

// Leading returns the terminals that can be the first terminal in what a derives.
func (s *Sets) Leading(a grammar.Symbol) []grammar.Symbol { return s.leading[a].Members() }

// Trailing returns the terminals that can be the last terminal in what a derives.
func (s *Sets) Trailing(a grammar.Symbol) []grammar.Symbol { return s.trailing[a].Members() }
