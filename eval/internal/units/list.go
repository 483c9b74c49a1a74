package units

import (
	"slices"
	"strings"
	"unicode"
)

// A Listing describes one row of the table.
type Listing struct {
	Heading    string
	Symbols    []string
	Names      []string // in the singular
	Definition string   // "" for a base unit
	Prefixes   string   // which it takes, or ""
	Lacks      string   // the word in the definition of a declared unit that is no unit yet, or ""
}

// List returns, in the table's order, the rows under a heading that has the given word,
// or else those with the dimension of the unit that it spells. For "" it returns all.
func List(word string) []Listing {
	if choices := Choices(word); choices != nil {
		word = choices[0]
	}
	like := Find(word)
	var all []Listing
	for _, g := range table {
		underHeading := word == "" || word == g.heading ||
			word != "and" && hasWord(strings.ReplaceAll(g.heading, ",", ""), word)
		for _, r := range g.rows {
			symbols, names := r.spellings()
			isAlike := like != nil && Find(slices.Concat(symbols, names)[0]).dimension == like.dimension
			if !underHeading && !isAlike {
				continue
			}
			l := Listing{Heading: g.heading, Symbols: symbols, Definition: r.describe()}
			for name := range strings.FieldsSeq(r.names) {
				singular, _, _ := strings.Cut(name, "/")
				l.Names = append(l.Names, singular)
			}
			switch {
			case r.traits&binary != 0:
				l.Prefixes = "k, M, ..., Ki, Mi, ..."
			case r.traits&large != 0:
				l.Prefixes = "k, M, ..."
			case r.traits&metric != 0:
				l.Prefixes = "SI"
			}
			all = append(all, l)
		}
	}
	return all
}

// describe writes the definition of r as a user would.
func (r row) describe() string {
	if strings.HasPrefix(r.definition, "!") {
		return ""
	}
	coefficient, unit := index().read(r.definition)
	number, _, _ := strings.Cut(r.definition, " ")
	if number[0] > '9' {
		number = "1"
	}
	number += map[int]string{1: "*pi", -1: "/pi"}[coefficient.Pi]
	if strings.ContainsAny(number, "/*") {
		number = "(" + number + ")"
	}
	text := number + " " + unit.String()
	for _, z := range zeros {
		if hasWord(r.symbols, z.symbol) {
			text += ", with absolute zero at -" + z.offset
		}
	}
	return text
}

// Words returns the ASCII spellings that are worth offering: those in the table, the
// scales, and the units with the prefixes that are in everyday use.
func Words() []string {
	var words []string
	for _, g := range table {
		for _, r := range g.rows {
			symbols, names := r.spellings()
			words = append(append(words, symbols...), names...)
			for _, p := range prefixes {
				everyday := -9 <= p.power && p.power <= 12 && p.power%3 == 0 || p.class == binary && p.power <= 40
				if r.traits&p.class == 0 || !everyday && !(p.name == "centi" && hasWord("m L", symbols[0])) {
					continue
				}
				words = append(words, strings.Fields(p.symbols)[0]+symbols[0])
				for _, name := range names {
					words = append(words, p.name+name)
				}
			}
		}
	}
	for _, s := range scales {
		words = append(words, strings.Fields(s.words)...)
	}
	words = slices.DeleteFunc(words, func(word string) bool {
		return strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII })
	})
	slices.Sort(words)
	return slices.Compact(words)
}

// OtherSpelling returns a word for the same unit as a, other than its Name.
func OtherSpelling(a *Atom) string {
	for _, word := range Words() {
		if other := Find(word); other != nil && other.Symbol == a.Symbol && word != a.Name {
			return word
		}
	}
	return ""
}

// Singular returns u with each plural name, such as "days", in the singular.
func (u Unit) Singular() Unit {
	u = slices.Clone(u)
	for i, t := range u {
		name := strings.TrimSuffix(t.Name, "s")
		if one := Find(name); one != nil && one.Symbol == t.Symbol {
			u[i].Atom = t.Renamed(name, t.Symbol)
		}
	}
	return u
}
