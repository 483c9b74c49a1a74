// Package units is the table of units of measurement, and the algebra of their
// products. Every factor is exact: a fraction, times a power of pi for angles and the
// parsec. Nothing is computed until a word is first looked up.
package units

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A Dimension holds the power of each base unit, in the order of the table. Angles,
// data and calendar months are dimensions of their own, so that they convert to
// nothing by accident.
type Dimension struct {
	base [10]int
	own  string // the powers of the dimensions that are not in the table; see ownPower
}

// A Factor is the exact number Ratio·π^Pi. Its Ratio is never changed.
type Factor struct {
	Ratio *big.Rat
	Pi    int
}

func unity() Factor { return Factor{Ratio: big.NewRat(1, 1)} }

// times returns f·g^power.
func (f Factor) times(g Factor, power int) Factor {
	exponent := big.NewInt(int64(max(power, -power)))
	num := new(big.Int).Exp(g.Ratio.Num(), exponent, nil)
	den := new(big.Int).Exp(g.Ratio.Denom(), exponent, nil)
	if power < 0 {
		num, den = den, num
	}
	ratio := new(big.Rat).SetFrac(num, den)
	return Factor{ratio.Mul(ratio, f.Ratio), f.Pi + g.Pi*power}
}

// An Atom is a unit that is one word, with any prefix. It is never changed.
type Atom struct {
	Name   string // as it was typed, but in ASCII
	Symbol string // what Find knows it by, whatever its Name
	Trails bool   // it is a currency sign that is written after its number

	key       string // of a currency or a declared unit in a Set; "" for a unit of the table
	own       []ownPower
	dimension Dimension
	factor    Factor // in base units
	parts     Unit   // the same unit as a product, if it is a compound

	// A temperature on a scale such as Celsius is a point, and not an amount. offset is
	// its scale's zero above absolute zero, and difference the unit of an interval.
	offset       *big.Rat
	difference   *Atom
	isDifference bool
}

// Renamed returns the same unit under another Name and Symbol.
func (a *Atom) Renamed(name, symbol string) *Atom {
	renamed := *a
	renamed.Name, renamed.Symbol = name, symbol
	return &renamed
}

// A Term is a power of an atom. The power is not zero.
type Term struct {
	*Atom
	Power int
}

// A Unit is a product of terms. The empty Unit is that of a plain number. No method
// changes a Unit.
type Unit []Term

// Of returns the unit that is just a.
func Of(a *Atom) Unit { return Unit{{a, 1}} }

// Dimension returns what u measures.
func (u Unit) Dimension() Dimension {
	var d Dimension
	for _, t := range u {
		for i, power := range t.dimension.base {
			d.base[i] += power * t.Power
		}
	}
	d.own = spellPowers(u.ownPowers())
	return d
}

func (u Unit) factor() Factor {
	f := unity()
	for _, t := range u {
		f = f.times(t.factor, t.Power)
	}
	return f
}

// In returns how many of the target make one u. The two have the same Dimension.
func (u Unit) In(target Unit) Factor { return u.factor().times(target.factor(), -1) }

// Exceeds reports whether u is larger than v, which has the same Dimension.
func (u Unit) Exceeds(v Unit) bool {
	f := u.In(v)
	ratio, _ := f.Ratio.Float64()
	return ratio*math.Pow(math.Pi, float64(f.Pi)) > 1
}

// Same reports whether two units differ in spelling at most.
func (u Unit) Same(v Unit) bool {
	return slices.EqualFunc(u, v, func(a, b Term) bool { return a.Symbol == b.Symbol && a.Power == b.Power })
}

// Equals reports whether u and v are the same amount of the same thing, as K and deltaC are.
func (u Unit) Equals(v Unit) bool {
	if u.Dimension() != v.Dimension() || u.Offset() != nil || v.Offset() != nil {
		return u.Same(v)
	}
	return u.In(v).isUnity()
}

// HighestPower returns the greatest magnitude among the powers of u.
func (u Unit) HighestPower() int {
	highest := 0
	for _, t := range u {
		highest = max(highest, t.Power, -t.Power)
	}
	return highest
}

// Pow returns u to the power p/q, and false if that leaves a power that is not whole.
func (u Unit) Pow(p, q int) (Unit, bool) {
	var result Unit
	for _, t := range u {
		if t.Power*p%q != 0 {
			return nil, false
		}
		if p != 0 {
			result = append(result, Term{t.Atom, t.Power * p / q})
		}
	}
	return result, true
}

// Join returns the product of u and v as it is written: only the powers of one and the
// same unit are gathered.
func (u Unit) Join(v Unit) Unit {
	return gather(u, v, func(a, b *Atom) bool { return a.Symbol == b.Symbol })
}

// Times returns the simplest unit for the product of u and v, which has the Dimension
// of their Join. Like units become the first of them, so they cancel, and a product
// without a dimension has the empty Unit.
func (u Unit) Times(v Unit) Unit {
	alike := func(a, b *Atom) bool { return a.dimension == b.dimension }
	product := gather(u, v, alike)
	if product.Dimension() == (Dimension{}) {
		return nil
	}
	if apart := gather(u.takenApart(), v.takenApart(), alike); len(apart) < len(product) {
		return apart
	}
	return product
}

func gather(u, v Unit, alike func(a, b *Atom) bool) Unit {
	var product Unit
	for _, t := range slices.Concat(u, v) {
		i := slices.IndexFunc(product, func(earlier Term) bool { return alike(earlier.Atom, t.Atom) })
		if i < 0 {
			product = append(product, t)
		} else {
			product[i].Power += t.Power
		}
	}
	return slices.DeleteFunc(product, func(t Term) bool { return t.Power == 0 })
}

func (u Unit) takenApart() Unit {
	var apart Unit
	for _, t := range u {
		if t.parts == nil {
			apart = append(apart, t)
			continue
		}
		parts, _ := t.parts.Pow(t.Power, 1)
		apart = append(apart, parts...)
	}
	return apart
}

// Base returns the product of base units that has the Dimension of u.
func (u Unit) Base() Unit {
	var base Unit
	for i, power := range u.Dimension().base {
		if power != 0 {
			base = append(base, Term{index().bases[i], power})
		}
	}
	for _, p := range u.ownPowers() {
		base = append(base, Term{baseAtom(p.key), p.power})
	}
	return base
}

// Measures returns a word for what u measures, such as "speed", or "" if there is none.
func (u Unit) Measures() string { return index().dimensionNames[u.Dimension()] }

// Offset returns, if u is a scale of temperature such as Celsius, how many of its
// degrees its zero lies above absolute zero. Otherwise it returns nil.
func (u Unit) Offset() *big.Rat {
	if len(u) != 1 || u[0].Power != 1 {
		return nil
	}
	return u[0].offset
}

// Differences returns u with each scale of temperature replaced by the unit of an
// interval on it, which is what a degree means within a compound.
func (u Unit) Differences() Unit {
	u = slices.Clone(u)
	for i, t := range u {
		if t.difference != nil {
			u[i].Atom = t.difference
		}
	}
	return u
}

// IsDifference reports whether u measures only intervals of temperature.
func (u Unit) IsDifference() bool { return len(u) == 1 && u[0].isDifference }

// String writes u in ASCII, in a form that reads back after a number: kg*m/s^2.
func (u Unit) String() string { return u.Spell(func(a *Atom) string { return a.Name }) }

// Spell is String with the given word for each atom.
func (u Unit) Spell(word func(*Atom) string) string {
	hasNumerator := slices.ContainsFunc(u, func(t Term) bool { return t.Power > 0 })
	var above, below []string
	for _, t := range u {
		side, power := &above, t.Power
		if hasNumerator && power < 0 {
			side, power = &below, -power
		}
		text := word(t.Atom)
		if power != 1 {
			text += "^" + strconv.Itoa(power)
		}
		*side = append(*side, text)
	}
	numerator := strings.Join(above, "*")
	switch len(below) {
	case 0:
		return numerator
	case 1:
		return numerator + "/" + below[0]
	}
	return numerator + "/(" + strings.Join(below, "*") + ")"
}
