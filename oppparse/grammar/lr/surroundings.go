package lr

import (
	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// A slot is a nonterminal that is pushed on a state.
type slot struct {
	state  int
	symbol grammar.Symbol
}

// A placement is the shortest way to have a slot in a sentence: at an index of a rule that
// fills an outer slot.
type placement struct {
	length int // of the rest of the sentence
	outer  slot
	rule   *grammar.Rule // nil for the slot of the start symbol
	index  int
}

// surround returns the tree of a shortest sentence in which a tree fills a slot, or nil.
func (s *unifier) surround(at slot, tree *shortest.Tree) *shortest.Tree {
	if s.placements == nil {
		s.placeSlots()
	}
	place, ok := s.placements[at]
	if !ok {
		return nil
	}
	for ; place.rule != nil; place = s.placements[place.outer] {
		children := shortest.Leaves(place.rule.Right)
		children[place.index] = tree
		tree = &shortest.Tree{Symbol: place.rule.Left, Rule: place.rule, Children: children}
	}
	return tree
}

// placeSlots finds the placements by Dijkstra's algorithm, with a bucket of slots for each length.
func (s *unifier) placeSlots() {
	start := slot{0, s.g.Start()}
	s.placements = map[slot]placement{start: {}}
	buckets := [longestExample + 1][]slot{{start}}
	for length := range buckets {
		for i := 0; i < len(buckets[length]); i++ {
			outer := buckets[length][i]
			if s.placements[outer].length < length {
				continue // A shorter way has been found since the slot was put here.
			}
			s.eachInner(outer, func(inner slot, place placement) {
				place.length += length
				old, isPlaced := s.placements[inner]
				if place.length <= longestExample && (!isPlaced || place.length < old.length) {
					s.placements[inner] = place
					buckets[place.length] = append(buckets[place.length], inner)
				}
			})
		}
	}
}

// eachInner visits the slots of the nonterminals in the rules that fill a slot.
func (s *unifier) eachInner(outer slot, visit func(slot, placement)) {
	for _, rule := range s.g.Alternatives(outer.symbol) {
		total, canFollow := s.yields.Length(rule.Right...)
		state := outer.state
		for index := 0; index < len(rule.Right) && canFollow; index++ {
			symbol := rule.Right[index]
			if !s.g.IsTerminal(symbol) {
				own, _ := s.yields.Length(symbol)
				visit(slot{state, symbol}, placement{total - own, outer, rule, index})
			}
			state, canFollow = s.Goto(state, symbol)
		}
	}
}
