package grammar

import "slices"

// deriving marks the symbols that derive a string, perhaps empty, of the given ones.
func (g *Grammar) deriving(given []Symbol) []bool {
	marked := make([]bool, len(g.symbols))
	for _, s := range given {
		marked[s] = true
	}
	g.markLeftSides(marked, func(right []Symbol) bool { return allMarked(right, marked) })
	return marked
}

// markLeftSides marks the left side of each rule whose right side qualifies, again and
// again until that marks nothing new.
func (g *Grammar) markLeftSides(marked []bool, qualifies func(right []Symbol) bool) {
	for changed := true; changed; {
		changed = false
		for _, rule := range g.rules {
			if !marked[rule.Left] && qualifies(rule.Right) {
				marked[rule.Left] = true
				changed = true
			}
		}
	}
}

func allMarked(symbols []Symbol, marked []bool) bool {
	return !slices.ContainsFunc(symbols, func(s Symbol) bool { return !marked[s] })
}

// Nullable reports whether s derives the empty string.
func (g *Grammar) Nullable(s Symbol) bool { return g.nullable[s] }

// A relation gives the symbols on a rule's right side that its left side leads to.
type relation func(*Rule) []Symbol

// explore returns for each symbol the last rule of a shortest chain of one or more
// rules that leads to it from start, or nil if there is no chain.
func (g *Grammar) explore(start Symbol, leadsTo relation) []*Rule {
	via := make([]*Rule, len(g.symbols))
	for queue := []Symbol{start}; len(queue) > 0; queue = queue[1:] {
		for _, rule := range g.alternatives[queue[0]] {
			for _, s := range leadsTo(rule) {
				if via[s] == nil {
					via[s] = rule
					queue = append(queue, s)
				}
			}
		}
	}
	return via
}

// mutuallyReachable returns a test of whether two nonterminals each lead to the other.
func (g *Grammar) mutuallyReachable(leadsTo relation) func(a, b Symbol) bool {
	reaches := make([][]bool, len(g.symbols))
	for _, a := range g.Nonterminals() {
		reaches[a] = make([]bool, len(g.symbols))
		for s, rule := range g.explore(a, leadsTo) {
			reaches[a][s] = rule != nil
		}
	}
	return func(a, b Symbol) bool { return reaches[a][b] && reaches[b][a] }
}

// leftCorners relates a rule to the symbols that can come to stand first in it.
func (g *Grammar) leftCorners(rule *Rule) []Symbol {
	for i, s := range rule.Right {
		if !g.nullable[s] {
			return rule.Right[:i+1]
		}
	}
	return rule.Right
}

// LeftRecursion returns a chain of rules by which a nonterminal derives a string
// that starts with itself, or nil if none does.
func (g *Grammar) LeftRecursion() []*Rule {
	for _, a := range g.Nonterminals() {
		via := g.explore(a, g.leftCorners)
		if via[a] == nil {
			continue
		}
		chain := []*Rule{via[a]}
		for chain[0].Left != a {
			chain = slices.Insert(chain, 0, via[chain[0].Left])
		}
		return chain
	}
	return nil
}

// Useless returns the symbols that are in no derivation of a sentence: the
// nonterminals that derive no string of terminals, and the symbols that cannot be
// reached from the start symbol once those are gone.
func (g *Grammar) Useless() (unproductive, unreachable []Symbol) {
	if len(g.rules) == 0 {
		return nil, nil
	}
	productive := g.deriving(g.Terminals())
	via := g.explore(g.Start(), func(rule *Rule) []Symbol {
		if allMarked(rule.Right, productive) {
			return rule.Right
		}
		return nil
	})
	for _, s := range g.symbols {
		if !productive[s] {
			unproductive = append(unproductive, s)
		} else if via[s] == nil && s != g.Start() && s != g.end {
			unreachable = append(unreachable, s)
		}
	}
	return unproductive, unreachable
}
