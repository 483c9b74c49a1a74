package grammar

import (
	"context"
	"slices"
)

// onlyProductive drops the rules that derive no string of terminals.
func (g *Grammar) onlyProductive(ctx context.Context) (*Grammar, error) {
	productive := g.deriving(g.Terminals())
	if !productive[g.Start()] {
		return nil, &Error{
			Message: g.names[g.Start()] + " derives no sentence",
			Hint:    "give it an alternative that ends the recursion",
		}
	}
	d := g.emptyDraft(ctx)
	for _, rule := range g.rules {
		if allMarked(rule.Right, productive) {
			d.keep(g.production(rule))
		}
	}
	return d.finishAs("Drop the rules that derive no string of terminals.")
}

// withoutEmptyRules leaves an empty rule only to a start symbol that no rule uses.
// Every nonterminal must be productive.
func (g *Grammar) withoutEmptyRules(ctx context.Context) (*Grammar, error) {
	const why = "Remove the empty rules, by writing each rule with and without its nullable symbols."
	nonempty := g.derivingNonempty()
	d := g.emptyDraft(ctx)
	for _, rule := range g.rules {
		d.addVariants(rule, nonempty)
	}
	if !g.nullable[g.Start()] {
		return d.finishAs(why)
	}
	start := g.names[g.Start()]
	usesStart := func(rule *Rule) bool { return slices.Contains(rule.Right, g.Start()) }
	if nonempty[g.Start()] && slices.ContainsFunc(g.rules, usesStart) {
		newStart := primed(start, d.used)
		d.order = slices.Insert(d.order, 0, newStart)
		d.add(newStart, []string{start})
		start = newStart
	}
	d.add(start)
	return d.finishAs(why)
}

// derivingNonempty marks the symbols that derive something besides the empty string.
// Every nonterminal must be productive.
func (g *Grammar) derivingNonempty() []bool {
	marked := make([]bool, len(g.symbols))
	for _, t := range g.Terminals() {
		marked[t] = true
	}
	g.markLeftSides(marked, func(right []Symbol) bool {
		return slices.ContainsFunc(right, func(s Symbol) bool { return marked[s] })
	})
	return marked
}

// addVariants adds a rule with each choice of its nullable symbols left out.
func (d *draft) addVariants(rule *Rule, nonempty []bool) {
	g := d.source
	// A choice is the symbols kept of the first few. One that was met before is not
	// followed again, or A A A ... would take exponential time to make its few variants.
	type choice struct {
		decided int
		kept    string // a rune for each symbol, so that a choice can be a key
	}
	seen := map[choice]bool{}
	var extend func(c choice, right []string)
	extend = func(c choice, right []string) {
		if d.err != nil || seen[c] {
			return
		}
		seen[c] = true
		if c.decided == len(rule.Right) {
			if len(right) > 0 {
				d.add(g.names[rule.Left], right)
			}
			return
		}
		s := rule.Right[c.decided]
		if nonempty[s] {
			extend(choice{c.decided + 1, c.kept + string(rune(s))}, append(right, g.names[s]))
		}
		if g.nullable[s] {
			extend(choice{c.decided + 1, c.kept}, right)
		}
	}
	extend(choice{}, nil)
}

// withoutCycles leaves no nonterminal that derives just itself. No nullable symbol
// may be on a right side, so that a cycle consists of unit rules such as A -> B.
func (g *Grammar) withoutCycles(ctx context.Context) (*Grammar, error) {
	isUnit := func(rule *Rule) bool { return len(rule.Right) == 1 && !g.IsTerminal(rule.Right[0]) }
	shareCycle := g.mutuallyReachable(func(rule *Rule) []Symbol {
		if isUnit(rule) {
			return rule.Right
		}
		return nil
	})
	d := g.emptyDraft(ctx)
	for _, a := range g.Nonterminals() {
		for _, rule := range g.rules {
			onCycle := isUnit(rule) && shareCycle(rule.Left, rule.Right[0])
			inherited := rule.Left == a || shareCycle(a, rule.Left)
			if d.err == nil && inherited && !onCycle {
				p := g.production(rule)
				p.left = g.names[a]
				d.keep(p)
			}
		}
	}
	return d.finishAs("Remove the cycles, by giving each nonterminal on one the rules of the others.")
}
