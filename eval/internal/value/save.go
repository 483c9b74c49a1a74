package value

import (
	"strings"

	"opcalc/eval/number"
)

// OwnPrefix gives each built-in and unit a second name that users do not take by chance.
// Saved sessions use it, to mean the same in whatever session loads them.
const OwnPrefix = "__"

// A Saver writes the parts of which a kind makes its expression in a saved session. It
// keeps any error to itself.
type Saver interface {
	// Real returns an expression for n, which must be among the Reals of the value.
	Real(n number.Value) string
	// Word returns the second name of a built-in or a unit.
	Word(name string) string
}

// SaveCall returns a call of a built-in function by its second name.
func SaveCall(s Saver, function string, arguments ...string) string {
	return s.Word(function) + "(" + strings.Join(arguments, ", ") + ")"
}

// Save returns an expression for x that means the same in any session.
func Save(s Saver, x Value) string {
	if x = x.Stored(); x.kind == nil {
		return s.Real(x.number)
	}
	return x.kind.save(s, x)
}

// neverStored is embedded by the kinds that no variable can hold.
type neverStored struct{}

func (neverStored) save(_ Saver, x Value) string {
	panic("value: a variable holds a " + x.kind.noun())
}
