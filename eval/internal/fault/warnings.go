package fault

import (
	"slices"

	"opcalc/lexer"
)

// Warnings are those of one statement. The zero value has none. A copy is not changed by
// what is added to the original, and can be compared with ==.
type Warnings struct{ list *[]lexer.Warning }

// All returns the warnings in the order in which they were drawn.
func (w Warnings) All() []lexer.Warning {
	if w.list == nil {
		return nil
	}
	return *w.list
}

// Add adds a warning, unless one on its topic already stands at its place, as it would in
// a loop or a recursion.
func (w *Warnings) Add(warning lexer.Warning) {
	same := func(old lexer.Warning) bool { return old.Topic == warning.Topic && old.Span == warning.Span }
	if slices.ContainsFunc(w.All(), same) {
		return
	}
	all := append(slices.Clip(w.All()), warning)
	w.list = &all
}
