// Package bitset holds sets of a grammar's symbols.
package bitset

import (
	"math/bits"
	"slices"

	"opcalc/oppparse/grammar"
)

// A Set holds symbols below a bound that is fixed when it is made.
type Set []uint64

// New returns an empty set for the symbols below bound.
func New(bound int) Set { return make(Set, (bound+63)/64) }

// Table returns an empty set of terminals for each symbol of g.
func Table(g *grammar.Grammar) []Set {
	sets := make([]Set, len(g.Symbols()))
	for i := range sets {
		sets[i] = New(len(g.Terminals()))
	}
	return sets
}

// Add puts a symbol in the set.
func (s Set) Add(x grammar.Symbol) { s[x/64] |= 1 << (x % 64) }

// Has reports whether a symbol is in the set.
func (s Set) Has(x grammar.Symbol) bool { return s[x/64]&(1<<(x%64)) != 0 }

// Empty reports whether the set has no member.
func (s Set) Empty() bool {
	return !slices.ContainsFunc(s, func(word uint64) bool { return word != 0 })
}

// Merge adds the members of t, and reports whether any was new.
func (s Set) Merge(t Set) (grew bool) {
	for i, word := range t {
		grew = grew || word&^s[i] != 0
		s[i] |= word
	}
	return grew
}

// Members returns the symbols in order.
func (s Set) Members() []grammar.Symbol {
	var members []grammar.Symbol
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			members = append(members, grammar.Symbol(64*i+bits.TrailingZeros64(word)))
		}
	}
	return members
}
