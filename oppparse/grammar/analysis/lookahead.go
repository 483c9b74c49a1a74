package analysis

import (
	"cmp"
	"context"
	"encoding/binary"
	"maps"
	"slices"

	"opcalc/oppparse/grammar"
)

const (
	// MaxLookahead is the largest k for which IsLL and IsLR decide.
	MaxLookahead = 3
	// maxLookaheadWork is in units of one lookahead handled.
	maxLookaheadWork = 3000000
)

func lookaheadMeter(ctx context.Context) *meter {
	return &meter{ctx: ctx, search: "the search for the lookahead", limit: maxLookaheadWork}
}

// IsLL reports whether g is LL(k), for a k from 1 to MaxLookahead. Useless rules are in no
// parse, and so make no difference.
//
// This is the full test, and not the strong one by FOLLOW sets: the rules of a nonterminal
// are compared once for each set of lookaheads that can follow it in a leftmost derivation.
func IsLL(ctx context.Context, g *grammar.Grammar, k int) (bool, error) {
	type use struct {
		nonterminal grammar.Symbol
		follow      lookaheadSet
	}
	rules, m := useful(g), lookaheadMeter(ctx)
	first := newFirstSets(rules, m, k)
	seen := map[string]bool{}
	for queue := []use{{g.Start(), onlyEmpty}}; len(queue) > 0 && m.err == nil; queue = queue[1:] {
		u := queue[0]
		var choices []lookaheadSet
		for _, rule := range rules.alternatives[u.nonterminal] {
			choices = append(choices, first.ahead(Item{rule, 0}, u.follow))
			for i, s := range rule.Right {
				if g.IsTerminal(s) {
					continue
				}
				follow := first.ahead(Item{rule, i + 1}, u.follow)
				key := string(follow.appendTo([]byte(pack(s))))
				if !seen[key] {
					seen[key] = true
					queue = append(queue, use{s, follow})
				}
			}
		}
		if !disjoint(choices) {
			return false, m.err
		}
	}
	return m.err == nil, m.err
}

// IsLR is IsLL for LR(k). It builds Knuth's canonical collection until a state has a conflict.
func IsLR(ctx context.Context, g *grammar.Grammar, k int) (bool, error) {
	return isLR(ctx, useful(g), k)
}

// HasDeterministicParser is IsLR with a repeated rule counted once, as it is in parse trees.
// If it holds, the grammar is unambiguous.
func HasDeterministicParser(ctx context.Context, g *grammar.Grammar, k int) (bool, error) {
	return isLR(ctx, useful(g).distinct(), k)
}

// An lrItem is an item with the lookaheads that can follow its rule.
type lrItem struct {
	Item
	follow lookaheadSet
}

func isLR(ctx context.Context, rules ruleSet, k int) (bool, error) {
	m := lookaheadMeter(ctx)
	first := newFirstSets(rules, m, k)
	seen := map[string]bool{}
	start := []lrItem{{Item{rules.g.Augmenting(), 0}, onlyEmpty}}
	for queue := [][]lrItem{start}; len(queue) > 0 && m.err == nil; queue = queue[1:] {
		items := first.closure(queue[0])
		if first.hasConflict(items) {
			return false, m.err
		}
		for _, kernel := range successors(items) {
			key := kernelKey(kernel)
			m.spend(len(key))
			if !seen[key] {
				seen[key] = true
				queue = append(queue, kernel)
			}
		}
	}
	return m.err == nil, m.err
}

// closure returns a kernel and the items that it implies.
func (f *firstSets) closure(kernel []lrItem) []lrItem {
	follow := map[grammar.Symbol]lookaheadSet{} // shared by the new items of each nonterminal
	var grown []grammar.Symbol
	pass := func(it Item, from lookaheadSet) {
		if it.Complete() || f.rules.g.IsTerminal(it.Next()) {
			return
		}
		set := follow[it.Next()]
		if f.merge(&set, f.ahead(it.advanced(), from)) {
			follow[it.Next()] = set
			grown = append(grown, it.Next())
		}
	}
	for _, it := range kernel {
		pass(it.Item, it.follow)
	}
	for i := 0; i < len(grown); i++ {
		for _, rule := range f.rules.alternatives[grown[i]] {
			pass(Item{rule, 0}, follow[grown[i]])
		}
	}
	items := slices.Clone(kernel)
	for _, a := range slices.Sorted(maps.Keys(follow)) {
		for _, rule := range f.rules.alternatives[a] {
			items = append(items, lrItem{Item{rule, 0}, follow[a]})
		}
	}
	return items
}

// hasConflict reports whether some lookahead calls for a reduction and for another move.
func (f *firstSets) hasConflict(items []lrItem) bool {
	var moves []lookaheadSet
	for _, it := range items {
		if it.Complete() {
			moves = append(moves, it.follow)
		}
	}
	if moves == nil {
		return false
	}
	var shifts []lookahead
	for _, it := range items {
		if !it.Complete() && f.rules.g.IsTerminal(it.Next()) {
			shifts = append(shifts, f.ahead(it.Item, it.follow)...)
		}
	}
	return !disjoint(append(moves, sortedSet(shifts)))
}

// successors returns the kernel to which each symbol leads from a state, with its items sorted.
func successors(items []lrItem) [][]lrItem {
	bySymbol := map[grammar.Symbol][]lrItem{}
	for _, it := range items {
		if !it.Complete() {
			bySymbol[it.Next()] = append(bySymbol[it.Next()], lrItem{it.advanced(), it.follow})
		}
	}
	var kernels [][]lrItem
	for _, s := range slices.Sorted(maps.Keys(bySymbol)) {
		slices.SortFunc(bySymbol[s], func(a, b lrItem) int {
			return cmp.Or(a.Rule.Number-b.Rule.Number, a.Dot-b.Dot)
		})
		kernels = append(kernels, bySymbol[s])
	}
	return kernels
}

func kernelKey(kernel []lrItem) string {
	var key []byte
	for _, it := range kernel {
		key = binary.AppendUvarint(key, uint64(it.Rule.Number))
		key = binary.AppendUvarint(key, uint64(it.Dot))
		key = it.follow.appendTo(key)
	}
	return string(key)
}
