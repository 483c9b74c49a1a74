package value

import (
	"bytes"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A quantity is the kind of a value that has a unit. The value counts that unit, and
// no base unit, so that "5 km" stays as it was typed and is converted only on demand.
type quantity struct {
	unit units.Unit // not empty, and without a currency
	// isJoined says that it came of multiplying SI units, so a short answer may choose another for it.
	isJoined bool
}

const quantityRank rank = 100

// MaxUnitPower bounds the powers in a unit, and with them the size of its factor.
const MaxUnitPower = 100

// WithUnit returns v in a unit, which may be the empty one.
func WithUnit(v number.Value, unit units.Unit) (Value, error) {
	if unit.HighestPower() > MaxUnitPower {
		return Value{}, UnitPowerError()
	}
	return Value{v, kindOf(unit)}, nil
}

// kindOf returns the kind of a value in a unit: a plain number, a quantity or money.
func kindOf(unit units.Unit) Kind {
	switch {
	case len(unit) == 0:
		return nil
	case !unit.HasCurrency():
		return &quantity{unit: unit}
	}
	currency, rest := unit.SplitCurrency()
	return &money{currency: currency, rest: rest}
}

// UnitPowerError is the fault of a unit that passes MaxUnitPower.
func UnitPowerError() *lexer.Error {
	return fault.Limit("the power of a unit is higher", MaxUnitPower, "")
}

// UnitOf returns the unit of a quantity, and the empty unit for any other value.
func UnitOf(x Value) units.Unit {
	if q, is := x.kind.(*quantity); is {
		return q.unit
	}
	return nil
}

// IsReading reports whether x is a temperature on a scale such as Celsius. That is a
// point, and not an amount: twice 20 degC means nothing.
func IsReading(x Value) bool { return UnitOf(x).Offset() != nil }

func (*quantity) rank() rank { return quantityRank }

func (*quantity) noun() string { return "quantity" }

func (*quantity) takesStyles() {}

func (q *quantity) describe() string {
	if isClock(q.unit) {
		return "a time"
	}
	return describeUnit(q.unit)
}

func (q *quantity) position(c *Context, x Value) (number.Value, error) {
	if slices.Equal(UnitOf(x), q.unit) {
		return x.number, nil
	}
	converted, err := c.ConvertToUnit(x, q.unit)
	return converted.number, err
}

func (q *quantity) show(c *Context, dst []byte, x Value) (Shown, error) {
	if q.isJoined && c.Display.Short {
		named, err := c.inNamedUnit(x)
		if err != nil {
			return Shown{}, err
		}
		return c.showWithUnit(dst, named.number, UnitOf(named).String())
	}
	if isClock(q.unit) && c.style == nil {
		return c.showClock(dst, x.number)
	}
	return c.showWithUnit(dst, x.number, q.unit.String())
}

// showWithUnit appends the digits of n, a space and the unit.
func (c *Context) showWithUnit(dst []byte, n number.Value, unit string) (Shown, error) {
	start := len(dst)
	shown, err := c.ShowNumber(dst, n)
	if err != nil {
		return shown, err
	}
	shown.Unit, shown.number = unit, slices.Clone(shown.Text)
	shown.Text = append(bracketCompound(shown.Text, start), ' ')
	shown.Text = append(shown.Text, shown.Unit...)
	return shown, nil
}

// bracketCompound puts brackets round the text from start on, unless that is one number.
// "1/3 km" would not read back.
func bracketCompound(text []byte, start int) []byte {
	digits := bytes.TrimPrefix(text[start:], []byte("-"))
	if len(digits) > 0 && '0' <= digits[0] && digits[0] <= '9' && !bytes.ContainsAny(digits, "/*^( ") {
		return text
	}
	return append(slices.Insert(text, start, '('), ')')
}

func (q *quantity) save(s Saver, x Value) string {
	return "(" + s.Real(x.number) + ") " + q.unit.Spell(func(a *units.Atom) string { return s.Word(SavedWord(a)) })
}

func describeUnit(unit units.Unit) string {
	if measures := unit.Measures(); measures != "" {
		return unit.String() + " (" + measures + ")"
	}
	return unit.String()
}

// named returns a unit of the table, by a word that is known to be there.
func named(word string) units.Unit { return units.Of(units.Find(word)) }
