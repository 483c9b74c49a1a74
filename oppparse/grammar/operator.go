package grammar

import (
	"context"
	"slices"
	"strings"
)

// InOperatorForm returns a grammar of the same language with no two nonterminals side by
// side and no empty rule; g itself if it is one. If the language has the empty string, one
// empty rule has to stay, for a start symbol that no rule uses.
//
// As books do, it puts the alternatives of a nonterminal in its place. That can go on for
// ever, as it would on S -> S S | a, so the pairs that remain are parted by new nonterminals.
func (g *Grammar) InOperatorForm(ctx context.Context) (*Grammar, error) {
	if !g.hasAdjacent() && !g.hasAvoidableEmptyRule() {
		return g, nil
	}
	// Each round substitutes for one nonterminal in each rule.
	const maxRounds = 20
	result, err := g.onlyProductive(ctx)
	if err == nil {
		result, err = result.withoutEmptyRules(ctx)
	}
	for round := 0; err == nil && round < maxRounds; round++ {
		before := result
		result, err = result.substituted(ctx)
		if result == before {
			break
		}
	}
	if err == nil && result.hasAdjacent() {
		result, err = result.parted(ctx)
	}
	if err != nil {
		return nil, err
	}
	return result.withoutOrphans(ctx, g)
}

// adjacentPairs counts the places where two nonterminals stand side by side.
func (g *Grammar) adjacentPairs(symbols []Symbol) int {
	pairs := 0
	for i := 1; i < len(symbols); i++ {
		if !g.IsTerminal(symbols[i-1]) && !g.IsTerminal(symbols[i]) {
			pairs++
		}
	}
	return pairs
}

func (g *Grammar) hasAdjacent() bool {
	return slices.ContainsFunc(g.rules, func(rule *Rule) bool { return g.adjacentPairs(rule.Right) > 0 })
}

func (g *Grammar) hasAvoidableEmptyRule() bool {
	startIsUsed := slices.ContainsFunc(g.rules, func(rule *Rule) bool {
		return slices.Contains(rule.Right, g.Start())
	})
	return slices.ContainsFunc(g.rules, func(rule *Rule) bool {
		return len(rule.Right) == 0 && (rule.Left != g.Start() || startIsUsed)
	})
}

// substituted does one round of substitution. It returns g itself if none would help.
func (g *Grammar) substituted(ctx context.Context) (*Grammar, error) {
	shareCycle := g.mutuallyReachable(func(rule *Rule) []Symbol { return rule.Right })
	isRecursive := func(a Symbol) bool { return shareCycle(a, a) }
	d := g.emptyDraft(ctx)
	changed := false
	for _, a := range g.Nonterminals() {
		var replaced []string
		for _, rule := range g.alternatives[a] {
			if d.err != nil {
				return nil, d.err
			}
			p := g.production(rule)
			at := g.bestSubstitution(rule.Right, isRecursive)
			if at < 0 {
				d.keep(p)
				continue
			}
			for _, inner := range g.alternatives[rule.Right[at]] {
				d.add(p.left, p.right[:at], g.production(inner).right, p.right[at+1:])
			}
			if !slices.Contains(replaced, p.right[at]) {
				replaced = append(replaced, p.right[at])
			}
		}
		if replaced != nil {
			changed = true
			d.report("Substitute for "+strings.Join(replaced, " and ")+" in "+g.names[a]+".", g.names[a])
		}
	}
	if !changed {
		return g, d.err
	}
	return d.finish()
}

// bestSubstitution returns the index of the nonterminal whose alternatives leave the fewest
// adjacent pairs in a right side, or -1 if none is worth putting in. One that leaves no
// fewer than there are is worth it only if it is not recursive, for then that comes to an end.
func (g *Grammar) bestSubstitution(right []Symbol, isRecursive func(Symbol) bool) int {
	best, mostGained := -1, 0
	for i, s := range right {
		before, after := right[max(i-1, 0):i], right[i+1:min(i+2, len(right))]
		pairs := g.adjacentPairs(slices.Concat(before, right[i:i+1], after))
		if pairs == 0 {
			continue
		}
		gained := pairs
		for _, rule := range g.alternatives[s] {
			gained = min(gained, pairs-g.adjacentPairs(slices.Concat(before, rule.Right, after)))
		}
		if (gained > 0 || !isRecursive(s)) && (best < 0 || gained > mostGained) {
			best, mostGained = i, gained
		}
	}
	return best
}

// withoutOrphans drops the nonterminals that a rewrite of original has left unused. Those
// that were unreachable in original are kept.
func (g *Grammar) withoutOrphans(ctx context.Context, original *Grammar) (*Grammar, error) {
	_, unreachable := original.Useless()
	kept := map[string]bool{g.names[g.Start()]: true}
	for _, s := range unreachable {
		kept[original.names[s]] = true
	}
	for grew := true; grew && ctx.Err() == nil; {
		count := len(kept)
		for _, rule := range g.rules {
			if kept[g.names[rule.Left]] {
				for _, s := range rule.Right {
					kept[g.names[s]] = true
				}
			}
		}
		grew = len(kept) > count
	}
	d := g.fullDraft(ctx)
	var orphans []string
	for _, left := range d.order {
		if !kept[left] {
			d.take(left)
			orphans = append(orphans, left)
		}
	}
	if orphans != nil {
		d.report("Drop what is no longer used: " + strings.Join(orphans, " ") + ".")
	}
	return d.finish()
}
