package save

import (
	"slices"
	"strings"

	"opcalc/eval/internal/units"
)

// useUnits adds the commands that change the declared units to those of set. A range is run
// again under the units that it froze, such as a rate of exchange that has changed since.
func (w *writer) useUnits(set *units.Set) {
	isSame := func(key string) bool {
		return w.units.Declares(key) && set.Declares(key) && w.units.Text(key) == set.Text(key)
	}
	// The old ones go first, so that no circle arises on the way.
	for _, key := range slices.Backward(w.units.Keys()) {
		switch {
		case isSame(key):
		case w.table.IsTaken(key):
			w.statements = append(w.statements, ":unit "+key) // :unset would take a function of that name too
		default:
			w.statements = append(w.statements, ":unset "+key)
		}
	}
	for _, key := range set.Keys() {
		if !isSame(key) {
			w.statements = append(w.statements, strings.TrimSuffix(":unit "+key+" = "+set.Text(key), " = "))
		}
	}
	w.units = set
}
