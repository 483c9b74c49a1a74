package units

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// A dictionary is the table, worked out and indexed by spelling.
type dictionary struct {
	symbols, names map[string]entry
	bases          []*Atom // in the order of a Dimension
	dimensionNames map[Dimension]string
}

type entry struct {
	atom   *Atom
	traits traits
}

var index = sync.OnceValue(func() *dictionary {
	d := &dictionary{
		symbols: map[string]entry{}, names: map[string]entry{}, dimensionNames: map[Dimension]string{},
	}
	for _, g := range table {
		for _, r := range g.rows {
			d.add(r)
		}
	}
	for i, base := range d.bases {
		if base.Symbol == "g" {
			d.bases[i] = d.find("kg") // the prefixes go on the gram, but the SI's base is this
		}
	}
	for _, z := range zeros {
		scale, difference := d.symbols[z.symbol].atom, d.symbols[z.difference].atom
		difference.isDifference = true
		scale.offset, _ = new(big.Rat).SetString(z.offset)
		scale.difference = difference
	}
	// The SI gives an interval on the Celsius scale in kelvins.
	celsius := d.symbols["degC"].atom
	celsius.difference = celsius.difference.Renamed("K", celsius.difference.Symbol)
	for _, named := range dimensionNames {
		_, unit := d.read(named.definition)
		d.dimensionNames[unit.Dimension()] = named.name
	}
	return d
})

// spellings returns the symbols of r, and its names with their plurals.
func (r row) spellings() (symbols, names []string) {
	for name := range strings.FieldsSeq(r.names) {
		singular, plural, irregular := strings.Cut(name, "/")
		if !irregular {
			plural = singular + "s"
		}
		names = append(names, singular, plural)
	}
	return strings.Fields(r.symbols), names
}

func (d *dictionary) add(r row) {
	symbols, names := r.spellings()
	symbol := slices.Concat(symbols, names)[0]
	a := &Atom{Name: symbol, Symbol: symbol, factor: unity()}
	if dimension, isBase := strings.CutPrefix(r.definition, "!"); isBase {
		a.dimension.base[len(d.bases)] = 1
		d.dimensionNames[a.dimension] = dimension
		d.bases = append(d.bases, a)
	} else {
		coefficient, unit := d.read(r.definition)
		a.dimension, a.factor = unit.Dimension(), coefficient.times(unit.factor(), 1)
		if r.traits&compound != 0 {
			a.parts = unit
		}
	}
	for _, symbol := range symbols {
		d.symbols[symbol] = entry{a, r.traits}
	}
	for _, name := range names {
		d.names[name] = entry{a, r.traits}
	}
}

// read works out a definition in the table. A test has read them all, so none fails.
func (d *dictionary) read(definition string) (Factor, Unit) {
	coefficient, unit := unity(), Unit{}
	for field := range strings.FieldsSeq(definition) {
		word, exponent, raised := strings.Cut(field, "^")
		power := 1
		if raised {
			power, _ = strconv.Atoi(exponent)
		}
		if ratio, isNumber := new(big.Rat).SetString(word); isNumber {
			coefficient.Ratio = ratio
		} else if word == "pi" {
			coefficient.Pi = power
		} else {
			unit = append(unit, Term{d.find(word), power})
		}
	}
	return coefficient, unit
}

// Find returns the unit that a word spells, or nil. A symbol must be in its own letter
// case, and a name may be in any. A word that has Choices is no unit.
func Find(word string) *Atom {
	const longestWord = 30
	if len(word) > longestWord || Choices(word) != nil {
		return nil
	}
	return index().find(word)
}

// find returns the unit that word spells, or nil. A whole symbol or name outranks a prefixed
// one, so "min" is the minute. Symbols are matched in their own case, and names in any.
func (d *dictionary) find(word string) *Atom {
	if word == "am" {
		return nil // far more often the morning than attometres
	}
	lower := strings.ToLower(word)
	for _, e := range [...]entry{d.symbols[word], d.names[word], d.names[lower]} {
		if e.atom != nil {
			return e.atom.typedAs(word)
		}
	}
	for _, p := range prefixes {
		for symbol := range strings.FieldsSeq(p.symbols) {
			rest, prefixed := strings.CutPrefix(word, symbol)
			if e := d.symbols[rest]; prefixed && e.traits&p.class != 0 {
				return p.on(e.atom).typedAs(word)
			}
		}
		rest, prefixed := strings.CutPrefix(lower, p.name)
		if e := d.names[rest]; prefixed && e.traits&p.class != 0 {
			return p.on(e.atom).typedAs(word)
		}
	}
	for _, v := range variants {
		if hasWord(v.words, word) {
			return d.find(v.unit)
		}
	}
	// The plural of a symbol that is also a name, as in "Mbits" and "kohms".
	if singular, isPlural := strings.CutSuffix(word, "s"); isPlural {
		for _, name := range [...]string{"bit", "byte", "ohm", "bar"} {
			if strings.HasSuffix(singular, name) && d.find(singular) != nil {
				return d.find(singular).typedAs(word)
			}
		}
	}
	return nil
}

// typedAs returns a under the name that was typed for it, if that is ASCII.
func (a *Atom) typedAs(word string) *Atom {
	if utf8.RuneCountInString(word) != len(word) {
		return a
	}
	return a.Renamed(word, a.Symbol)
}

// on returns a with the prefix.
func (p prefix) on(a *Atom) *Atom {
	base := int64(10)
	if p.class == binary {
		base = 2
	}
	first, _, _ := strings.Cut(p.symbols, " ")
	prefixed := a.Renamed(first+a.Symbol, first+a.Symbol)
	prefixed.factor = a.factor.times(Factor{Ratio: big.NewRat(base, 1)}, p.power)
	if a.parts != nil {
		prefixed.parts = slices.Clone(a.parts)
		prefixed.parts[0].Atom = p.on(a.parts[0].Atom)
	}
	if first+a.Symbol == "am" || Choices(first+a.Symbol) != nil {
		// Find does not know this symbol, so the unit goes by its name.
		prefixed.Symbol = p.name + map[string]string{"m": "metre", "S": "siemens"}[a.Symbol]
	}
	return prefixed
}

// Choices returns, for a word with several common meanings, a unit for each. For any
// other word it returns nil.
func Choices(word string) []string {
	for _, a := range ambiguous {
		if hasWord(a.words, word) {
			return strings.Fields(a.choices)
		}
	}
	return nil
}

// Scale returns the numeral of the factor that a word such as "k" or "dozen" stands for.
func Scale(word string) (factor string, ok bool) {
	if len(word) > 1 {
		word = strings.ToLower(word)
	}
	for _, s := range scales {
		if hasWord(s.words, word) {
			return s.factor, true
		}
	}
	return "", false
}

func hasWord(list, word string) bool {
	for candidate := range strings.FieldsSeq(list) {
		if candidate == word {
			return true
		}
	}
	return false
}
