package eval

import (
	"cmp"
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// DeclareUnit gives e a unit of the user's own, as the command :unit does. The name is a word or
// a currency sign, and hides any built-in unit that is spelled alike. The size is a text such as
// "500 sheet", "0.92 EUR" or "usgal", or "" for a new dimension. A word in it that is no unit yet
// may be declared later. The spans of the warnings and of an error count from the start of size.
func (e *Env) DeclareUnit(ctx context.Context, name, size string) ([]lexer.Warning, error) {
	sign, length := utf8.DecodeRuneInString(name)
	isSign := length == len(name) && unicode.Is(unicode.Sc, sign)
	if !isSign && !lexer.IsName(name) || name == Ans || strings.HasPrefix(name, "_") {
		return nil, fault.Name("'"+lexer.Excerpt(name)+"' cannot be the name of a unit", "")
	}
	if size == "" {
		return nil, e.machine.Names.DeclareUnit(name, units.Definition{})
	}
	d, warnings, err := e.Clone().definition(ctx, name, size)
	if err != nil {
		return nil, err
	}
	if e.BaseCurrency(name) != "" && len(d.Words) == 0 {
		return nil, fault.Math("the rate of '"+name+"' needs another currency after the number", "")
	}
	return warnings, e.machine.Names.DeclareUnit(name, d)
}

// definition evaluates the size of a unit. It changes e. There the unit itself, and each word
// without a meaning, is a dimension of its own, so that the result still shows where it was used.
func (e *Env) definition(ctx context.Context, name, size string) (units.Definition, []lexer.Warning, error) {
	table := &e.machine.Names
	if err := table.DeclareUnit(name, units.Definition{}); err != nil {
		return units.Definition{}, nil, err
	}
	// In "8 h" the hour is meant, even if there is a variable h.
	table.HideUnitNames()
	scanner := lexer.Lexer{Vocabulary: oppparse.Standard().Vocabulary(), Names: e, Mark: e.decimalMark()}
	tokens, _, _ := scanner.Statement(size)
	for _, token := range tokens {
		word := cmp.Or(token.UnitWord(size), token.In(size))
		if token.Kind == lexer.Name && !table.HasMeaning(word) {
			if err := table.DeclareUnit(word, units.Definition{}); err != nil {
				return units.Definition{}, nil, err
			}
		}
	}
	// A unit needs a number before it.
	lead := ""
	if first, _ := utf8.DecodeRuneInString(size); tokens[0].Kind != lexer.Number &&
		(e.IsUnit(string(first)) && !unicode.IsLetter(first) || e.IsUnit(cmp.Or(tokens[0].UnitWord(size), tokens[0].In(size)))) {
		lead = "1 "
	}
	s := script{env: e}
	if failure := s.run(ctx, lead+size); failure != nil {
		failure.Span = shifted(failure.Span, -min(int32(len(lead)), failure.Start))
		return units.Definition{}, nil, failure
	}
	for i := range s.warnings {
		s.warnings[i].Span = shifted(s.warnings[i].Span, -min(int32(len(lead)), s.warnings[i].Start))
	}
	if s.last.Assumed {
		return units.Definition{}, nil, fault.Math("the size of a unit cannot rest on something unproven", "")
	}
	d, err := e.values(ctx).Definition(s.last.value())
	return d, s.warnings, err
}

// RemoveUnit takes back the declaration of a unit, and reports whether there was one. Values
// that have the unit keep it, as a dimension of its own.
func (e *Env) RemoveUnit(name string) (bool, error) { return e.machine.Names.RemoveUnit(name) }

// OwnUnits returns the units that have been declared, each after those that its definition uses.
// Declaring them again in that order gives the same units.
func (e *Env) OwnUnits() []Unit {
	var all []Unit
	for _, listing := range e.machine.Names.Units().Listings() {
		all = append(all, Unit(listing))
	}
	return all
}

// BaseCurrency returns "" unless word is a currency. Otherwise it returns the currency in which
// the rate of that one is given in the end, so two convert just if this is the same for both.
func (e *Env) BaseCurrency(word string) string { return e.machine.Names.FindUnit(word).BaseCurrency() }
