package names

import (
	"cmp"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/oppparse"
)

// IsUnit reports whether word can stand for a unit or a scale, such as "km" or "million",
// wherever the user has no name like it. Built-in constants come first, but after the units that
// the user has declared.
func (t *Table) IsUnit(word string) bool {
	if t.units.IsDeclared(word) {
		return true
	}
	if b := FindBuiltin(word); b != nil && b.IsConstant() {
		return false
	}
	_, isScale := t.FindScale(word)
	base, _, isRaised := units.Raised(strings.TrimPrefix(word, value.OwnPrefix))
	return isScale || t.isPlainUnit(word) || isRaised && t.isPlainUnit(base)
}

// isPlainUnit reports whether word is a unit without a power, or has several meanings that are.
func (t *Table) isPlainUnit(word string) bool {
	return t.FindUnit(word) != nil || units.Choices(word) != nil
}

// FindUnit returns the unit that a name spells, or nil. Like a built-in, a unit has a
// second name that users do not take by chance, and saved sessions use that.
func (t *Table) FindUnit(name string) *units.Atom {
	word, isSaved := strings.CutPrefix(name, value.OwnPrefix)
	word = strings.Join(strings.Fields(word), "") // "° C" is one token
	if !isSaved {
		return t.units.Find(word)
	}
	return cmp.Or(units.Find(word), value.SavedUnit(word, t.units), t.units.Find(word))
}

// SavedWord returns what to write after value.OwnPrefix for a word for which IsUnit holds.
func (t *Table) SavedWord(word string) string {
	if atom := t.FindUnit(word); atom != nil && atom.IsOwn() {
		return value.SavedWord(atom)
	}
	return strings.TrimPrefix(word, value.OwnPrefix)
}

// FindScale is FindUnit for a scale. It returns the numeral of its factor.
func (t *Table) FindScale(name string) (factor string, ok bool) {
	if t.units != nil {
		if atom := t.FindUnit(name); atom != nil && atom.IsOwn() {
			return t.units.Scale(atom.Name)
		}
	}
	return units.Scale(strings.TrimPrefix(name, value.OwnPrefix))
}

// Unit returns the unit of a word for which IsUnit holds, and that is no scale.
func (t *Table) Unit(word string) (units.Unit, error) {
	if atom := t.FindUnit(word); atom != nil {
		if lacking := t.units.Lacks(atom); lacking != "" {
			return nil, fault.Name("'"+atom.Name+"' is defined by '"+lacking+"', which is not a known unit",
				"declare that with :unit "+lacking)
		}
		return units.Of(atom), nil
	}
	if base, power, isRaised := units.Raised(strings.TrimPrefix(word, value.OwnPrefix)); isRaised {
		unit, err := t.Unit(base)
		unit, _ = unit.Differences().Pow(power, 1)
		return unit, err
	}
	choices := units.Choices(word)
	last := len(choices) - 1
	list := strings.Join(choices[:last], ", ") + " or " + choices[last]
	return nil, fault.Name("ambiguous unit '"+word+"': it could be "+list, "write the one you mean; to settle it for good, declare :unit "+word+" = "+choices[0])
}

// UnitWordAt returns the word that the name at node i stands for as a unit: "ft^2" for "sq ft",
// and for most names the name itself. A declared unit is always itself, even as the K of $5K.
func (t *Table) UnitWordAt(tree *oppparse.Tree, i int) string {
	if t.units.IsDeclared(tree.Text(i)) {
		return tree.Text(i)
	}
	return cmp.Or(tree.Token(i).UnitWord(tree.Source), tree.Text(i))
}
