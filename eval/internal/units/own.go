package units

import (
	"fmt"
	"slices"
	"strings"
)

// Beyond the dimensions of the table there is one for each currency that has no rate, and for
// each unit that the user has declared without a size. Such a dimension goes by the key of its unit.

// An ownPower is the power of such a dimension in a unit.
type ownPower struct {
	key        string
	power      int
	isCurrency bool
}

// ownPowers returns those of u in the order of their keys, or nil if it has none.
func (u Unit) ownPowers() []ownPower {
	var all []ownPower
	for _, t := range u {
		for _, p := range t.own {
			p.power *= t.Power
			i, found := slices.BinarySearchFunc(all, p.key, func(q ownPower, key string) int {
				return strings.Compare(q.key, key)
			})
			if found {
				all[i].power += p.power
			} else {
				all = slices.Insert(all, i, p)
			}
		}
	}
	return slices.DeleteFunc(all, func(p ownPower) bool { return p.power == 0 })
}

// spellPowers returns a text that is the same just for the same powers.
func spellPowers(powers []ownPower) string {
	text := ""
	for _, p := range powers {
		text += fmt.Sprint(p.key, "^", p.power, " ")
	}
	return text
}

// ownSymbol starts the Symbol of a currency or a declared unit, so that it is never that of a
// unit in the table which the user has hidden.
const ownSymbol = "own "

// baseAtom returns the unit that is a dimension of its own.
func baseAtom(key string) *Atom {
	own := []ownPower{{key, 1, currencyKey(key) == key}}
	return &Atom{
		Name: key, Symbol: ownSymbol + key, key: key,
		own: own, dimension: Dimension{own: spellPowers(own)}, factor: unity(),
	}
}

// IsOwn reports whether a is a currency or a declared unit, whose size a session can change.
func (a *Atom) IsOwn() bool { return a.key != "" }
