package grammar

import (
	"context"
	"slices"
)

// onlyProductive drops the rules that derive no string of terminals.
func (g *Grammar) onlyProductive(ctx context.Context) (*Grammar, error) {
	productive := g.deriving(g.Terminals())
	if !productive[g.Start()] {
		return nil, faultf("give it an alternative that ends the recursion", "%s derives no sentence", g.names[g.Start()])
	}
	d := g.draft(ctx)
	for _, rule := range g.rules {
		if all(rule.Right, productive) {
			d.keep(g.production(rule))
		}
	}
	return d.finish()
}

// withoutEmptyRules leaves an empty rule only to a start symbol that no rule uses.
// Every nonterminal must be productive.
func (g *Grammar) withoutEmptyRules(ctx context.Context) (*Grammar, error) {
	solid := make([]bool, len(g.symbols)) // derives something besides the empty string
	for _, s := range g.symbols {
		via := g.explore(s, func(rule *Rule) []Symbol { return rule.Right })
		solid[s] = g.IsTerminal(s) || slices.ContainsFunc(via[:g.end], func(rule *Rule) bool { return rule != nil })
	}
	d := g.draft(ctx)
	for _, rule := range g.rules {
		d.addVariants(rule, solid)
	}
	if start := g.names[g.Start()]; g.nullable[g.Start()] {
		if solid[g.Start()] && slices.ContainsFunc(g.rules, func(rule *Rule) bool { return slices.Contains(rule.Right, g.Start()) }) {
			d.order = slices.Insert(d.order, 0, primed(start, d.used))
			d.add(d.order[0], []string{start})
		}
		d.add(d.order[0])
	}
	return d.finish()
}

// addVariants adds a rule with each choice of its nullable symbols left out.
func (d *draft) addVariants(rule *Rule, solid []bool) {
	g := d.source
	// Prefixes met before are not followed again, or A A A ... would take exponential
	// time to make its few variants.
	type prefix struct {
		next int
		text string
	}
	seen := map[prefix]bool{}
	var extend func(at prefix, right []string)
	extend = func(at prefix, right []string) {
		if d.err != nil || seen[at] {
			return
		}
		seen[at] = true
		if at.next == len(rule.Right) {
			if len(right) > 0 {
				d.add(g.names[rule.Left], right)
			}
			return
		}
		s := rule.Right[at.next]
		if solid[s] {
			extend(prefix{at.next + 1, at.text + string(rune(s))}, append(right, g.names[s]))
		}
		if g.nullable[s] {
			extend(prefix{at.next + 1, at.text}, right)
		}
	}
	extend(prefix{}, nil)
}

// withoutCycles leaves no nonterminal that derives just itself. No nullable symbol
// may be on a right side, so that a cycle consists of rules such as A -> B.
func (g *Grammar) withoutCycles(ctx context.Context) (*Grammar, error) {
	unit := func(rule *Rule) []Symbol {
		if len(rule.Right) == 1 && !g.IsTerminal(rule.Right[0]) {
			return rule.Right
		}
		return nil
	}
	together := g.mutual(unit)
	d := g.draft(ctx)
	for _, a := range g.Nonterminals() {
		for _, rule := range g.rules {
			onCycle := unit(rule) != nil && together(rule.Left, rule.Right[0])
			if d.err == nil && !onCycle && (rule.Left == a || together(a, rule.Left)) {
				p := g.production(rule)
				p.left = g.names[a]
				d.keep(p)
			}
		}
	}
	return d.finish()
}
