package analysis

import (
	"slices"

	"opcalc/oppparse/grammar"
)

// A ruleSet is some of the rules of a grammar.
type ruleSet struct {
	g            *grammar.Grammar
	all          []*grammar.Rule
	alternatives [][]*grammar.Rule // by left side
}

func newRuleSet(g *grammar.Grammar, rules []*grammar.Rule) ruleSet {
	set := ruleSet{g, rules, make([][]*grammar.Rule, len(g.Symbols()))}
	for _, rule := range rules {
		set.alternatives[rule.Left] = append(set.alternatives[rule.Left], rule)
	}
	return set
}

// useful returns the rules that are in the derivation of some sentence.
func useful(g *grammar.Grammar) ruleSet {
	isUseless := among(g, slices.Concat(g.Useless()))
	var rules []*grammar.Rule
	for _, rule := range g.Rules() {
		if !isUseless(rule.Left) && !slices.ContainsFunc(rule.Right, isUseless) {
			rules = append(rules, rule)
		}
	}
	return newRuleSet(g, rules)
}

// distinct leaves out the repeats of a rule, which give no other parse tree.
func (set ruleSet) distinct() ruleSet {
	seen := map[string]bool{}
	var rules []*grammar.Rule
	for _, rule := range set.all {
		key := pack(rule.Left) + pack(rule.Right...)
		if !seen[key] {
			seen[key] = true
			rules = append(rules, rule)
		}
	}
	return newRuleSet(set.g, rules)
}

// among returns a test of whether a symbol is one of those given.
func among(g *grammar.Grammar, symbols []grammar.Symbol) func(grammar.Symbol) bool {
	member := make([]bool, len(g.Symbols()))
	for _, s := range symbols {
		member[s] = true
	}
	return func(s grammar.Symbol) bool { return member[s] }
}

// pack makes a string with a rune for each symbol, which can be the key of a map.
func pack(symbols ...grammar.Symbol) string {
	runes := make([]rune, len(symbols))
	for i, s := range symbols {
		runes[i] = rune(s)
	}
	return string(runes)
}

func unpack(packed string) []grammar.Symbol {
	var symbols []grammar.Symbol
	for _, r := range packed {
		symbols = append(symbols, grammar.Symbol(r))
	}
	return symbols
}
