package names

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
)

// Units returns the units that the user has declared, which may be nil.
func (t *Table) Units() *units.Set { return t.units }

// SetUnits replaces the units that the user has declared.
func (t *Table) SetUnits(set *units.Set) {
	t.units = set
	t.changes++
}

// DeclareUnit gives the unit of that name a definition, in place of any that it had.
func (t *Table) DeclareUnit(name string, d units.Definition) error {
	const mostUnits = 1000 // since each declaration works them all out again
	if len(t.units.Keys()) >= mostUnits && !t.units.Declares(units.Key(name)) {
		return fault.Limit("there are more units of your own", mostUnits, "")
	}
	return t.changeUnits(t.units.With(units.Key(name), d))
}

// RemoveUnit takes back the declaration of a unit, and reports whether there was one.
func (t *Table) RemoveUnit(name string) (bool, error) {
	if !t.units.Declares(units.Key(name)) {
		return false, nil
	}
	return true, t.changeUnits(t.units.Without(units.Key(name)))
}

func (t *Table) changeUnits(set *units.Set, refusal *units.DefinitionError) error {
	switch {
	case refusal == nil:
		t.SetUnits(set)
		return nil
	case len(refusal.Circle) > 1:
		return fault.Name(refusal.Error(), "remove one of the others first, as by :unset "+refusal.Circle[1])
	case refusal.IsPrice:
		return fault.Name(refusal.Error(), "keep a price in a variable, as in wage = $25/h")
	}
	return fault.Name(refusal.Error(), "")
}

// HideUnitNames removes the variables whose names are also those of units.
func (t *Table) HideUnitNames() {
	for name := range t.variables {
		if t.IsUnit(name) {
			t.Store(name, Variable{})
		}
	}
}

// HasMeaning reports whether word is a variable, a built-in, or a unit that is not ambiguous.
func (t *Table) HasMeaning(word string) bool {
	return t.HasVariable(word) || FindBuiltin(word) != nil || t.IsUnit(word) && units.Choices(word) == nil || t.units.IsDeclared(word)
}
