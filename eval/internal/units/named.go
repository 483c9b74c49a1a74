package units

import (
	"slices"
	"strings"
)

// A namedUnit is one that a short answer may be shown in, with the powers of ten of the
// smallest and the largest prefix that people use on it. Nobody writes kiloseconds.
type namedUnit struct {
	symbol            string
	smallest, largest int
}

// namedUnits has at most one unit for each dimension. The gray, the sievert and the becquerel
// are left out, since most values in J/kg or 1/s have nothing to do with radiation.
var namedUnits = [...]namedUnit{
	{"m", -12, 3}, {"g", -12, 3}, {"s", -15, 0}, {"A", -15, 6}, {"K", 0, 0}, {"mol", -15, 3}, {"cd", -3, 0},
	{"L", -12, 0}, {"Hz", -3, 12}, {"N", -12, 9}, {"Pa", -6, 9}, {"J", -15, 18}, {"W", -15, 15},
	{"C", -15, 3}, {"V", -12, 6}, {"ohm", -6, 12}, {"S", -12, 3}, {"F", -15, 0}, {"Wb", -9, 0},
	{"H", -12, 0}, {"T", -12, 0}, {"lm", 0, 0}, {"lx", 0, 0},
}

// Named returns the SI unit, without a prefix, in which to show a result that arithmetic
// has left in u: W for A*V, and g for mg. It reports false if u is best left as it is. That is
// so if any part of u is no SI unit, as in km/h, or if its dimension has no named unit.
func Named(u Unit) (Unit, bool) {
	if len(u) == 0 || !IsSI(u) || saysMoreThanItsDimension(u) {
		return nil, false
	}
	for _, candidate := range namedUnits {
		if named := Of(index().symbols[candidate.symbol].atom); named.Dimension() == u.Dimension() {
			return named, true
		}
	}
	return nil, false
}

// IsSI reports whether every part of u is a named SI unit, with or without a prefix.
func IsSI(u Unit) bool {
	return !slices.ContainsFunc(u, func(t Term) bool { return unprefixed(t.Atom) == nil })
}

// saysMoreThanItsDimension reports whether a named unit would mislead. A torque in N*m is no
// energy, nor is J/m a force or J/L a pressure, and one who multiplies lengths wants m^3.
func saysMoreThanItsDimension(u Unit) bool {
	has := func(symbol string) bool {
		return slices.ContainsFunc(u, func(t Term) bool { return unprefixed(t.Atom).symbol == symbol })
	}
	measures := u.Measures()
	return measures == "energy" && has("N") ||
		(measures == "force" || measures == "pressure") && has("J") ||
		measures == "volume" && !has("L")
}

// unprefixed returns the named unit that a is, with or without a prefix, or nil.
func unprefixed(a *Atom) *namedUnit {
	for i, named := range namedUnits {
		lead, found := strings.CutSuffix(a.Symbol, named.symbol)
		isLead := func(p prefix) bool { return p.class&metric != 0 && hasWord(p.symbols, lead) }
		// The dimension rules out a symbol that only looks like a prefix on another.
		if found && (lead == "" || slices.ContainsFunc(prefixes[:], isLead)) &&
			a.dimension == index().symbols[named.symbol].atom.dimension {
			return &namedUnits[i]
		}
	}
	return nil
}

// Prefixed returns named, a result of Named, with the prefix that suits a value whose first
// digit stands for 10^exponent of it. So 0.0227 A, whose exponent is -2, gets mA. The value
// then lies between 1 and 1000, unless that would take a prefix which is not in use.
func Prefixed(named Unit, exponent int) Unit {
	const step = 3
	limits := unprefixed(named[0].Atom)
	power := min(max(exponent, limits.smallest), limits.largest)
	power -= (power%step + step) % step
	for _, p := range prefixes {
		if p.class&metric != 0 && p.power == power {
			return Of(p.on(named[0].Atom))
		}
	}
	return named
}
