package units

import (
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A Set is the units that a session has declared, together with the currencies and the table.
// It never changes. The nil Set has no declarations.
type Set struct {
	definitions map[string]Definition
	order       []string // of the keys, each after those that its definition uses
	atoms       map[string]*Atom
	lacks       map[string]string // for a unit that cannot be used yet, the word that is no unit
}

// A Definition gives the size of a declared unit. Its words are looked up anew after each
// declaration, so definitions may come in any order. The zero Definition is a new dimension.
type Definition struct {
	Size  Factor
	Words []WordPower
}

// A WordPower is a power of the unit that a word spells.
type WordPower struct {
	Word  string
	Power int
}

// A DefinitionError says why a declaration is refused.
type DefinitionError struct {
	Key string
	// Circle lists the units through which that of Key is defined by itself, if it is.
	Circle []string
	// IsPrice says that it has a currency in it, but is no amount of money.
	IsPrice bool
}

func (e *DefinitionError) Error() string {
	switch {
	case e.IsPrice:
		return "'" + e.Key + "' would be a price for each of something, which no unit can be"
	case e.Circle == nil:
		return "'" + e.Key + "' has a currency sign, so it must be an amount of another currency"
	}
	return "the definitions would run in a circle: " + strings.Join(append(e.Circle, e.Key), ", ")
}

// Key returns the name under which a declaration of word is kept. That of "€" is "EUR".
func Key(word string) string {
	if key := currencyKey(word); key != "" && (isSign(word) || strings.EqualFold(key, word)) {
		return key
	}
	return word
}

// With returns s with a declaration, in place of any earlier one of that key.
func (s *Set) With(key string, d Definition) (*Set, *DefinitionError) {
	definitions := map[string]Definition{}
	if s != nil {
		maps.Copy(definitions, s.definitions)
	}
	definitions[key] = d
	return newSet(definitions, key)
}

// Without returns s without the declaration of a key, which it has.
func (s *Set) Without(key string) (*Set, *DefinitionError) {
	definitions := maps.Clone(s.definitions)
	delete(definitions, key)
	return newSet(definitions, key)
}

// newSet works out the definitions. It starts at the one that has changed, so that an error names that.
func newSet(definitions map[string]Definition, changed string) (*Set, *DefinitionError) {
	s := &Set{definitions: definitions, atoms: map[string]*Atom{}, lacks: map[string]string{}}
	if s.Declares(changed) {
		if err := s.resolve(changed, nil); err != nil {
			return nil, err
		}
		// The order must not depend on which came last.
		clear(s.atoms)
		s.order = nil
	}
	for _, key := range s.keys() {
		if err := s.resolve(key, nil); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// resolve makes the atom of a key, after those that it uses. path has the keys that wait for it.
func (s *Set) resolve(key string, path []string) *DefinitionError {
	if s.atoms[key] != nil {
		return nil
	}
	if i := slices.Index(path, key); i >= 0 {
		return &DefinitionError{Key: key, Circle: slices.Clone(path[i:])}
	}
	d := s.definitions[key]
	var unit Unit
	for _, w := range d.Words {
		used := s.keyOf(w.Word)
		if s.Declares(used) {
			if err := s.resolve(used, append(path, key)); err != nil {
				return err
			}
		}
		atom := s.Find(w.Word)
		if atom == nil {
			atom, s.lacks[key] = baseAtom(w.Word), w.Word
		} else if lacking := s.lacks[used]; lacking != "" {
			s.lacks[key] = lacking
		}
		unit = append(unit, Term{atom, w.Power})
	}
	atom := definedAtom(key, d.Size, unit)
	if !atom.IsCurrency() && slices.ContainsFunc(atom.own, func(p ownPower) bool { return p.isCurrency }) {
		return &DefinitionError{Key: key, IsPrice: true}
	}
	if !atom.IsCurrency() && (isSign(key) || key == currencyKey("€")) {
		return &DefinitionError{Key: key}
	}
	s.atoms[key], s.order = atom, append(s.order, key)
	return nil
}

// definedAtom returns the atom that is size times a unit, or a dimension of its own if there is no size.
func definedAtom(key string, size Factor, unit Unit) *Atom {
	if size.Ratio == nil {
		return baseAtom(key)
	}
	atom := &Atom{dimension: unit.Dimension(), own: unit.ownPowers(), factor: size.times(unit.factor(), 1)}
	if len(unit) == 1 && unit[0].Power == 1 && size.isUnity() {
		*atom = *unit[0].Atom // another name keeps all else, such as the zero of a scale
	}
	atom.Name, atom.Symbol, atom.key, atom.Trails = key, ownSymbol+key, key, false
	return atom
}

// Declares reports whether s has a declaration of that key.
func (s *Set) Declares(key string) bool {
	if s == nil {
		return false
	}
	_, has := s.definitions[key]
	return has
}

// Keys returns those of the declarations, each after the ones that its definition uses.
func (s *Set) Keys() []string {
	if s == nil {
		return nil
	}
	return s.order
}

// keyOf returns the key of the declared unit or the currency that word spells, or "". A declared
// unit has a plural in "s", unless that is a unit of its own, as "ms" is.
func (s *Set) keyOf(word string) string {
	if s.Declares(word) {
		return word
	}
	if singular, isPlural := strings.CutSuffix(word, "s"); isPlural && s.Declares(singular) {
		one, many := Find(singular), Find(word)
		if many == nil || one != nil && one.Symbol == many.Symbol {
			return singular
		}
	}
	if choices := Choices(word); choices != nil {
		// Settling "gal" settles "gallons" too.
		for _, key := range s.keys() {
			if slices.Equal(Choices(key), choices) && s.isOneOf(key, choices) {
				return key
			}
		}
	}
	if key := currencyKey(word); key != "" && Find(word) == nil {
		return key
	}
	return ""
}

// keys returns those of the definitions, in the order of their names.
func (s *Set) keys() []string {
	if s == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(s.definitions))
}

// isOneOf reports whether a key is declared as just another name for one of the choices.
func (s *Set) isOneOf(key string, choices []string) bool {
	d := s.definitions[key]
	if len(d.Words) != 1 || d.Words[0].Power != 1 || !d.Size.isUnity() {
		return false
	}
	meant := Find(d.Words[0].Word)
	return meant != nil && slices.ContainsFunc(choices, func(choice string) bool { return Find(choice).Symbol == meant.Symbol })
}

// IsDeclared reports whether word spells one of the user's own units.
func (s *Set) IsDeclared(word string) bool { return s != nil && s.Declares(s.keyOf(word)) }

// Find returns the unit that a word spells, or nil. The user's own come first.
func (s *Set) Find(word string) *Atom {
	if s.keyOf(word) == "" {
		return Find(word)
	}
	return s.Own(word)
}

// Own returns the declared unit or the currency that word spells. If there is none, as after
// its declaration has been removed, the word is a dimension of its own.
func (s *Set) Own(word string) *Atom {
	key := s.keyOf(word)
	if key == "" {
		return baseAtom(word)
	}
	atom := baseAtom(key)
	if s.Declares(key) {
		atom = s.atoms[key]
	}
	if strings.EqualFold(key, word) {
		return atom // "usd" is shown as USD
	}
	return atom.Renamed(word, atom.Symbol)
}

// Sign is Own for a currency sign. It needs no table of units.
func (s *Set) Sign(sign rune) *Atom {
	key := currencyKey(string(sign))
	if s.Declares(key) {
		return s.atoms[key].Renamed(string(sign), ownSymbol+key)
	}
	return baseAtom(key).Renamed(string(sign), ownSymbol+key)
}

// Lacks returns the word that is no unit, and for want of which a cannot be used, or "".
func (s *Set) Lacks(a *Atom) string {
	if s == nil {
		return ""
	}
	return s.lacks[a.key]
}

// Current returns u with the sizes that its declared units and currencies have in s. It
// reports whether that differs from u.
func (s *Set) Current(u Unit) (Unit, bool) {
	if s == nil || !slices.ContainsFunc(u, func(t Term) bool { return t.IsOwn() }) {
		return u, false
	}
	u = slices.Clone(u)
	for i, t := range u {
		if !t.IsOwn() {
			continue
		}
		now := baseAtom(t.key)
		if s.Declares(t.key) {
			now = s.atoms[t.key]
		}
		u[i].Atom = now.Renamed(t.Name, t.Symbol)
		u[i].Trails = t.Trails
	}
	return u, true
}

// Scale returns the numeral of the factor that a declared unit stands for, if it is a mere number.
func (s *Set) Scale(word string) (factor string, ok bool) {
	if !s.IsDeclared(word) {
		return "", false
	}
	atom := s.Own(word)
	return atom.factor.Ratio.String(), atom.dimension == Dimension{} && atom.factor.Pi == 0
}

// Text returns the definition of a key as it can be typed, or "" for a new dimension.
func (s *Set) Text(key string) string {
	d := s.definitions[key]
	if d.Size.Ratio == nil {
		return ""
	}
	var unit Unit
	for _, w := range d.Words {
		unit = append(unit, Term{&Atom{Name: w.Word}, w.Power})
	}
	return strings.TrimSpace(d.Size.text() + " " + unit.String())
}

// Listings describes the declared units.
func (s *Set) Listings() []Listing {
	var all []Listing
	for _, key := range s.Keys() {
		all = append(all, Listing{Heading: "your own", Symbols: []string{key}, Definition: s.Text(key), Lacks: s.lacks[key]})
	}
	return all
}

func (f Factor) isUnity() bool { return f.Pi == 0 && f.Ratio.Cmp(big.NewRat(1, 1)) == 0 }

// text writes f as an operand. The second name of pi is used, since the user may have taken the first.
func (f Factor) text() string {
	places, ends := f.Ratio.FloatPrec()
	switch {
	case f.Pi != 0:
		return "(" + f.Ratio.RatString() + "*__pi^" + strconv.Itoa(f.Pi) + ")"
	case ends:
		return f.Ratio.FloatString(places)
	}
	return "(" + f.Ratio.RatString() + ")"
}
