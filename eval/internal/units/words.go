package units

import (
	"math/big"
	"strconv"
	"strings"
)

// Raised splits a word such as "cm3" or "cm^3" into a unit's word and its power, which is 2
// or 3. Only lengths, and the "s2" of an acceleration, may go without the "^". In any other
// word, such as "h2" or "m80", the digits more likely start a second part or end a variable's name.
func Raised(word string) (base string, power int, ok bool) {
	base = strings.TrimRight(word, "23")
	if len(base) != len(word)-1 {
		return "", 0, false
	}
	power = int(word[len(base)] - '0')
	base, hasSign := strings.CutSuffix(base, "^")
	a := Find(base)
	return base, power, hasSign || word == "s2" || a != nil && a.dimension == Find("m").dimension
}

// Counted returns the unit that is count of a, such as the "100km" of L/100km. It serves only
// to show a result: a power of it, or a number before it, would not read back.
func Counted(count int64, a *Atom) *Atom {
	digits := strconv.FormatInt(count, 10)
	counted := a.Renamed(digits+a.Name, digits+a.Symbol)
	counted.factor = a.factor.times(Factor{Ratio: big.NewRat(count, 1)}, 1)
	counted.parts = nil
	return counted
}

// IsCompound reports whether a, which may be nil, is one word for a product of units, as kWh is.
func (a *Atom) IsCompound() bool { return a != nil && a.parts != nil }
