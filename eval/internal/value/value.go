// Package value holds what the calculator computes with: plain numbers, and the kinds
// built on them, such as quantities and dates. It knows no syntax tree and no variable.
//
// Each kind has a file of its own, in which it computes, shows and saves itself; date.go is
// a short one to follow. Other packages cannot see inside a Value. They reach a number by
// [Value.Number] or by an [Axis], and both refuse a kind by name, so none is lost by accident.
package value

import (
	"strings"

	"opcalc/eval/number"
)

// A Value is a plain number, or a thing of some other kind. It never changes. The zero
// Value is the plain number 0.
type Value struct {
	// number is the whole of a plain number. A kind that has just one real keeps it here
	// too, so that its values can share one Kind. Any other keeps its contents in the Kind.
	number number.Value
	kind   Kind // nil for a plain number
}

// A Kind gives a value its meaning. It never changes, and it must be comparable with ==,
// so one that holds a slice is used by pointer.
//
// These methods are all that a kind must have. What it may have besides is said by the
// interfaces container, temporary, linear and styleable.
type Kind interface {
	// rank says which kind carries out an operation on operands of several kinds.
	rank() rank
	// noun is the word for the kind, such as "date".
	noun() string
	// apply carries out op on operands among which this kind has the highest rank. It may
	// overwrite args. For an operation that it does not know it returns needsPlainNumbers.
	apply(c *Context, op number.Op, args []Value) (Value, error)
	// show appends the text of x to dst, and gives the members of its JSON.
	show(c *Context, dst []byte, x Value) (Shown, error)
	// save returns an expression for x that means the same in any session.
	save(s Saver, x Value) string
}

// A rank orders the kinds. A kind need know only those that rank below it. Each kind's
// file states its own rank, with room left between them.
type rank int

// A container is a kind that holds reals or other values in its Kind.
type container interface {
	// contents returns what the value holds. The caller does not change the slice.
	contents() []Value
}

// A temporary is a kind that wraps another only until the value is given a name, as a
// percentage or a style does.
type temporary interface {
	// stored returns the kind that is left then, which is not temporary.
	stored() Kind
}

// Plain returns n as a value.
func Plain(n number.Value) Value { return Value{number: n} }

// Int returns the plain number n.
func Int(n int64) Value { return Value{number: number.Int(n)} }

// Set gives x the value of y. A Value is too large for the compiler to keep in registers,
// but its two fields are not, so in an inner loop this is much faster than an assignment.
func (x *Value) Set(y *Value) {
	n, kind := y.number, y.kind
	x.number, x.kind = n, kind
}

// SetPlain is Set for the plain number n.
func (x *Value) SetPlain(n number.Value) { x.number, x.kind = n, nil }

// PlainNumber returns x if IsPlain holds. It is for a shortcut, which declines any other value.
func (x *Value) PlainNumber() (number.Value, bool) {
	if x.kind != nil {
		return number.Value{}, false
	}
	return x.number, true
}

// IsPlain reports whether x is a plain number, without even a percent sign or a style.
func (x *Value) IsPlain() bool { return x.kind == nil }

// IsZero reports whether x is the plain and exact 0, which is how a comparison says no.
func (x Value) IsZero() bool { return x == Value{} }

// Word returns x if it is a plain number that is held as a small integer.
func (x *Value) Word() (int64, bool) {
	n, isWord := x.number.Word()
	return n, isWord && x.kind == nil
}

// Number returns x as a plain number, if IsNumber holds. For any other kind the error names it, and the user,
// as in "a plot takes a plain number, not a date".
func (x Value) Number(user string) (number.Value, error) {
	if x.kind != nil && !IsNumber(x.Real()) {
		return number.Value{}, notPlain(user, x)
	}
	return x.number, nil
}

func notPlain(user string, x Value) error {
	return wrongKind(user+" takes a plain number, not "+Describe(x), PlainHint(x))
}

// PlainHint says how to make a plain number of x, or returns "".
func PlainHint(x Value) string {
	switch x = x.Real(); {
	case IsComplex(x):
		return realPartHint
	case isDate(x):
		return "subtract another, and divide by a unit, as in (x - today) / (1 day)"
	case IsReading(x):
		return "write (x to K) / (1 K)"
	case wholeUnit(x) != nil:
		return "to drop the unit, divide by (1 " + wholeUnit(x).String() + ")"
	}
	return ""
}

// Stored returns x as a variable or a parameter holds it.
func (x Value) Stored() Value {
	if t, is := x.kind.(temporary); is {
		x.kind = t.stored()
	}
	return x
}

// Noun returns the word for the kind of x, such as "number" or "date".
func (x Value) Noun() string {
	if _, isTable := x.kind.(*Table); !isTable {
		x = x.Real()
	}
	if x.kind == nil {
		return "number"
	}
	return x.kind.noun()
}

// A describer is a kind that has a better name in a message than "a" and its noun.
type describer interface{ describe() string }

// Describe names the kind of x for a message: "a date", or "kg (mass)".
func Describe(x Value) string {
	x = x.Real()
	if x.kind == nil {
		return "a plain number"
	}
	if d, is := x.kind.(describer); is {
		return d.describe()
	}
	if noun := x.kind.noun(); strings.ContainsRune("aeio", rune(noun[0])) {
		return "an " + noun
	}
	return "a " + x.kind.noun()
}

// Reals appends to all every real that x holds, however deeply.
func Reals(all []number.Value, x Value) []number.Value {
	holder, is := x.Stored().kind.(container)
	if !is {
		return append(all, x.number)
	}
	for _, part := range holder.contents() {
		all = Reals(all, part)
	}
	return all
}

// Varies reports whether x depends on the variable of a solve or a plot.
func (x Value) Varies() bool {
	if x.kind == nil {
		return x.number.Varies()
	}
	for _, n := range Reals(nil, x) {
		if n.Varies() {
			return true
		}
	}
	return false
}

// IsShareable reports whether several goroutines may use x at once. A real or a long number
// caches its digits, so they may not.
func (x Value) IsShareable() bool {
	_, isContainer := x.kind.(container)
	return !isContainer && x.number.IsSmall()
}
