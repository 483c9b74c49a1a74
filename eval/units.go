package eval

import (
	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/units"
)

// A Unit describes a unit of measurement, for a listing.
type Unit struct {
	Heading    string // what it measures, such as "length"
	Symbols    []string
	Names      []string // in the singular
	Definition string   // exact, in other units; "" for a base unit
	Prefixes   string   // which it takes, or ""
	Lacks      string   // the word in the definition of a declared unit that is no unit yet, or ""
}

// Units returns the units under a heading that has the given word, or else those that
// measure what the unit of that name does. For "" it returns them all.
func Units(word string) []Unit {
	var all []Unit
	for _, listing := range units.List(word) {
		all = append(all, Unit(listing))
	}
	return all
}

// UnitWords returns the usual spellings of the units and scales, for completion.
//
// Deprecated: It serves the completion at the prompt. Use [Units].
func UnitWords() []string { return units.Words() }

// TargetWords returns the words that can follow "to": the forms and the units.
//
// Deprecated: It serves the completion at the prompt. Use [Forms] and [Units].
func TargetWords() []string {
	words := append(forms.Names(), units.CurrencyWords()...)
	for _, word := range units.Words() {
		if _, isScale := units.Scale(word); !isScale {
			words = append(words, word)
		}
	}
	return words
}

// IsUnit reports whether word can stand for a unit or a scale, such as "km" or
// "million", wherever the user has no name like it. Built-in constants come first.
func (e *Env) IsUnit(word string) bool { return e.machine.Names.IsUnit(word) }
