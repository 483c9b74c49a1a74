package value

import (
	"bytes"
	"slices"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A quantity is the kind of a value that has a unit. The value counts that unit, and
// no base unit, so that "5 km" stays as it was typed and is converted only on demand.
type quantity struct {
	unit units.Unit // not empty
}

const quantityRank rank = 100

// MaxUnitPower bounds the powers in a unit, and with them the size of its factor.
const MaxUnitPower = 100

// WithUnit returns v in a unit, which may be the empty one.
func WithUnit(v number.Value, unit units.Unit) (Value, error) {
	switch {
	case len(unit) == 0:
		return Plain(v), nil
	case unit.HighestPower() > MaxUnitPower:
		return Value{}, UnitPowerError()
	}
	return Value{v, &quantity{unit}}, nil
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
	return "(" + s.Real(x.number) + ") " + q.unit.Spell(func(a *units.Atom) string { return s.Word(savedWord(a)) })
}

// shownAs joins the symbol of a unit to another's name, by which it is shown, in a saved
// session. An interval on the Celsius scale is __deltaC_as_K.
const shownAs = "_as_"

// savedWord returns the word by which a saved session knows a unit.
func savedWord(a *units.Atom) string {
	switch typed := units.Find(a.Name); {
	case typed == nil || a.Symbol == clockSymbol:
		return a.Symbol
	case typed.Symbol != a.Symbol:
		return a.Symbol + shownAs + a.Name
	}
	return a.Name
}

// SavedUnit is the reverse of savedWord, for the words that units.Find does not know. It
// returns nil for any other.
func SavedUnit(word string) *units.Atom {
	if word == clockSymbol {
		return clockUnit()[0].Atom
	}
	symbol, name, _ := strings.Cut(word, shownAs)
	unit, shown := units.Find(symbol), units.Find(name)
	if unit == nil || shown == nil || !units.Of(unit).Equals(units.Of(shown)) {
		return nil
	}
	return unit.Renamed(name, unit.Symbol)
}

func describeUnit(unit units.Unit) string {
	if measures := unit.Measures(); measures != "" {
		return unit.String() + " (" + measures + ")"
	}
	return unit.String()
}

// named returns a unit of the table, by a word that is known to be there.
func named(word string) units.Unit { return units.Of(units.Find(word)) }
