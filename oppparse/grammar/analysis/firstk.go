package analysis

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"opcalc/oppparse/grammar"
)

// A lookahead is a string of at most MaxLookahead terminals. Each is stored as its number
// plus one, with the first in the lowest bits. Where a lookahead stands for the rest of the
// input, one that is shorter than k reaches the end of the input.
type lookahead uint64

const terminalBits = 16

func (l lookahead) length() int { return (bits.Len64(uint64(l)) + terminalBits - 1) / terminalBits }

// terminal returns the one terminal of a lookahead for k = 1, which is $ if it is empty.
func (l lookahead) terminal(g *grammar.Grammar) grammar.Symbol {
	if l == 0 {
		return g.End()
	}
	return grammar.Symbol(l - 1)
}

// A lookaheadSet is sorted, has no repeats, and never changes.
type lookaheadSet []lookahead

// onlyEmpty holds just the empty string.
var onlyEmpty = lookaheadSet{0}

func sortedSet(members []lookahead) lookaheadSet {
	slices.Sort(members)
	return slices.Compact(members)
}

// appendTo adds the set to the key of a map.
func (set lookaheadSet) appendTo(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(set)))
	for _, l := range set {
		key = binary.AppendUvarint(key, uint64(l))
	}
	return key
}

// firstSets holds FIRST_k of each symbol: the strings that it derives, cut to k terminals.
// Once the meter has run out, its results are meaningless.
type firstSets struct {
	rules    ruleSet // All of them must be useful.
	meter    *meter
	k        int
	ofSymbol []lookaheadSet
	ofRest   map[Item]lookaheadSet
}

func newFirstSets(rules ruleSet, m *meter, k int) *firstSets {
	f := &firstSets{rules: rules, meter: m, k: k, ofRest: map[Item]lookaheadSet{}}
	f.ofSymbol = make([]lookaheadSet, len(rules.g.Symbols()))
	for _, t := range rules.g.Terminals() {
		f.ofSymbol[t] = lookaheadSet{lookahead(t + 1)}
	}
	for grew := true; grew && m.err == nil; {
		grew = false
		// Rules tend to use later ones, so this order needs the fewer rounds.
		for _, rule := range slices.Backward(rules.all) {
			if f.merge(&f.ofSymbol[rule.Left], f.of(rule.Right)) {
				grew = true
			}
		}
	}
	return f
}

// of returns FIRST_k of a string of symbols.
func (f *firstSets) of(symbols []grammar.Symbol) lookaheadSet {
	set := onlyEmpty
	for _, s := range symbols {
		set = f.concat(set, f.ofSymbol[s])
	}
	return set
}

// ahead returns the lookaheads at an item's dot, given those that follow its rule.
func (f *firstSets) ahead(it Item, follow lookaheadSet) lookaheadSet {
	rest, ok := f.ofRest[it]
	if !ok {
		rest = f.of(it.Rule.Right[it.Dot:])
		f.ofRest[it] = rest
	}
	return f.concat(rest, follow)
}

// concat returns each head followed by each tail, cut to k terminals.
func (f *firstSets) concat(heads, tails lookaheadSet) lookaheadSet {
	if !f.meter.spend(1 + len(heads)) {
		return nil
	}
	mask := lookahead(1)<<(f.k*terminalBits) - 1
	var joined []lookahead
	for _, head := range heads {
		if head.length() == f.k {
			joined = append(joined, head)
			continue
		}
		if !f.meter.spend(len(tails)) {
			return nil
		}
		for _, tail := range tails {
			joined = append(joined, (head|tail<<(head.length()*terminalBits))&mask)
		}
	}
	return sortedSet(joined)
}

// merge replaces a set by its union with more, and reports whether that is larger.
func (f *firstSets) merge(set *lookaheadSet, more lookaheadSet) bool {
	if !f.meter.spend(len(*set) + len(more)) {
		return false
	}
	size := len(*set)
	*set = sortedSet(slices.Concat(*set, more))
	return len(*set) > size
}

// disjoint reports whether no lookahead is in two of the sets.
func disjoint(sets []lookaheadSet) bool {
	all := slices.Concat(sets...)
	return len(sortedSet(all)) == len(all)
}
