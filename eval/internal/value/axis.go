package value

import (
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// A linear kind has its values along a line, each at the one real that it keeps in
// Value.number. Only such a kind, or a plain number, can be solved for or totalled as it streams by.
type linear interface {
	Kind
	// position returns where x lies on the line of this kind, or an error if it is not on it.
	position(c *Context, x Value) (number.Value, error)
}

// An Axis is a line of values of one kind, such as lengths in kilometres. It is how work
// that is done on plain numbers keeps the kind. The zero Axis is that of plain numbers.
type Axis struct{ kind linear }

// AxisOf returns the axis on which x lies. If its kind has none, the error names that and
// the user, as in "solve cannot take a list".
func AxisOf(x Value, user string) (Axis, error) {
	x = x.Real()
	kind, isLinear := x.kind.(linear)
	if x.kind != nil && !isLinear {
		return Axis{}, wrongKind(user+" cannot take "+Describe(x), PlainHint(x))
	}
	return Axis{kind}, nil
}

// Coordinate returns the axis on which x lies, and where. The error is that of AxisOf.
func Coordinate(x Value, user string) (Axis, number.Value, error) {
	axis, err := AxisOf(x, user)
	if err != nil {
		return Axis{}, number.Value{}, err
	}
	return axis, x.number, nil
}

// ZeroBeside returns x, but a bare 0 in the unit of other if that has one.
func ZeroBeside(x, other Value) Value {
	if !x.IsZero() || other.kind == nil {
		return x
	}
	if axis, err := AxisOf(other, ""); err == nil && axis.Unit() != nil {
		return axis.At(number.Value{})
	}
	return x
}

// IsPlain reports whether a is the axis of plain numbers.
func (a Axis) IsPlain() bool { return a.kind == nil }

// Unit returns the unit in which a counts, which may be the empty one.
// A currency sign is no part of it.
func (a Axis) Unit() units.Unit {
	x := a.At(number.Value{})
	if m, isMoney := x.kind.(*money); isMoney && allSigns(m.currency) && len(m.rest) == 0 {
		return nil
	}
	return wholeUnit(x)
}

// At returns the value that lies at n.
func (a Axis) At(n number.Value) Value {
	if a.kind == nil {
		return Plain(n)
	}
	return Value{n, a.kind}
}

// Position returns where x lies on a, converting it if need be.
func (a Axis) Position(c *Context, x Value) (number.Value, error) {
	x = x.Real()
	switch {
	case a.kind != nil:
		return a.kind.position(c, x)
	case !IsNumber(x):
		return number.Value{}, cannotConvert(x, "a plain number", "")
	}
	return x.number, nil
}

func cannotConvert(x Value, target, hint string) error {
	return wrongKind("cannot convert "+Describe(x)+" to "+target, hint)
}

// Same reports whether a and b are one axis, though their units may be spelled otherwise.
func (a Axis) Same(b Axis) bool {
	mine, theirs := wholeUnit(a.At(number.Value{})), wholeUnit(b.At(number.Value{}))
	return a == b || mine != nil && mine.Equals(theirs)
}
