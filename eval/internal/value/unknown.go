package value

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// unknown is the kind of a name without a value, in a statement that is evaluated only to
// show its steps. Whatever is computed from it is unknown too.
type unknown struct{ neverStored }

const unknownRank rank = 1000

// Unknown returns the value that is not known.
func Unknown() Value { return Value{kind: unknown{}} }

// IsUnknown reports whether x is not known.
func IsUnknown(x Value) bool {
	_, is := x.kind.(unknown)
	return is
}

func (unknown) rank() rank { return unknownRank }

func (unknown) noun() string { return "name without a value" }

func (unknown) apply(*Context, number.Op, []Value) (Value, error) { return Unknown(), nil }

func (unknown) show(*Context, []byte, Value) (Shown, error) {
	return Shown{}, fault.Name("the value depends on an unknown name", "")
}
