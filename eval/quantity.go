package eval

import (
	"bytes"
	"slices"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A quantity is the kind of an operand that has a unit. The value counts that unit, and
// no base unit, so that "5 km" stays as it was typed and is converted only on demand.
type quantity struct {
	unit units.Unit // not empty
}

// maxUnitPower bounds the powers in a unit, and with them the size of its factor.
const maxUnitPower = 100

// measured returns v in a unit, which may be the empty one.
func measured(v number.Value, unit units.Unit) (operand, error) {
	switch {
	case len(unit) == 0:
		return plain(v), nil
	case unit.HighestPower() > maxUnitPower:
		return operand{}, unitPowerError()
	}
	return operand{v, &quantity{unit}}, nil
}

func unitPowerError() *lexer.Error {
	return limitError("the power of a unit is higher", maxUnitPower, "")
}

// unitOf returns the unit of a quantity, and the empty unit for any other operand.
func unitOf(x operand) units.Unit {
	if q, is := x.kind.(*quantity); is {
		return q.unit
	}
	return nil
}

// isReading reports whether x is a temperature on a scale such as Celsius. That is a
// point, and not an amount: twice 20 degC means nothing.
func isReading(x operand) bool { return unitOf(x).Offset() != nil }

func (*quantity) rank() rank { return quantityRank }

func (q *quantity) stored() kind { return q }

func (q *quantity) show(e *Env, dst []byte, v number.Value) (Shown, error) {
	if isClock(q.unit) && e.writeNumber == nil {
		return e.showClock(dst, v)
	}
	start := len(dst)
	shown, err := e.showNumber(dst, v)
	if err != nil {
		return shown, err
	}
	shown.Unit, shown.number = q.unit.String(), slices.Clone(shown.Text)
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

func (q *quantity) saved(_ number.Value, digits string) string {
	return digits + " " + q.unit.Spell(func(a *units.Atom) string {
		if typed := units.Find(a.Name); typed != nil && typed.Symbol == a.Symbol {
			return ownPrefix + a.Name
		}
		return ownPrefix + a.Symbol
	})
}

// describe names the kind of an operand for a message: "kg (mass)".
func describe(x operand) string {
	unit := unitOf(x)
	switch {
	case isDate(x):
		return "a date"
	case len(unit) == 0:
		return "a plain number"
	case isClock(unit):
		return "a time"
	}
	return describeUnit(unit)
}

func describeUnit(unit units.Unit) string {
	if measures := unit.Measures(); measures != "" {
		return unit.String() + " (" + measures + ")"
	}
	return unit.String()
}

// named returns a unit of the table, by a word that is known to be there.
func named(word string) units.Unit { return units.Of(units.Find(word)) }

// convertToUnit returns x in the unit of the same dimension that "to" names.
func (e *Env) convertToUnit(x operand, target units.Unit) (operand, error) {
	if x.kind == nil && target.Dimension() == named("rad").Dimension() {
		// A plain number is an angle wherever one is wanted, as it is in sin(x).
		x.kind = &quantity{e.angleUnit()}
	}
	_, isQuantity := x.kind.(*quantity)
	if x.kind != nil && !isQuantity || unitOf(x).Dimension() != target.Dimension() {
		message := "cannot convert " + describe(x) + " to " + describeUnit(target)
		return operand{}, mathError(message, mismatchHint(unitOf(x), target))
	}
	if err := checkScales(unitOf(x), target); err != nil {
		return operand{}, err
	}
	c := calculation{env: e}
	return c.result(c.valueIn(x, target), target)
}

// checkScales refuses to take a reading on a scale of temperature for a difference of
// two, or a difference for a reading.
func checkScales(a, b units.Unit) error {
	if b.Offset() != nil {
		a, b = b, a
	}
	if a.Offset() == nil || !b.IsDifference() {
		return nil
	}
	message := "a temperature in " + a.String() +
		" and a difference of temperatures in " + b.String() + " do not mix"
	return mathError(message, "the units for a difference are deltaC and deltaF")
}

// angleUnit returns the unit that a plain number has when it is an angle.
func (e *Env) angleUnit() units.Unit {
	if e.Numbers.Degrees {
		return named("deg")
	}
	return named("rad")
}

// mismatchHint explains, where it can, why two units that look alike do not convert.
func mismatchHint(a, b units.Unit) string {
	differBy := func(ratio units.Unit) bool {
		return a.Join(ratio).Dimension() == b.Dimension() || b.Join(ratio).Dimension() == a.Dimension()
	}
	perSecond, _ := named("s").Pow(-1, 1)
	mayBeDegrees := func(u units.Unit) bool { return isCOrF(u) || u.Dimension() == named("K").Dimension() }
	switch {
	case differBy(named("month").Join(perSecond)):
		return "months and years differ in length, so they convert only to each other; a julianyear is 365.25 days"
	case differBy(named("rad")) && (len(a) == 0 || len(b) == 0):
		return "for an angle with a unit, write 30 deg or 1 rad; 30° is a plain number"
	case differBy(named("rad")):
		return "an angle has a unit of its own: multiply or divide by 1 rev, or by 1 rad"
	case mayBeDegrees(a) && mayBeDegrees(b) && (isCOrF(a) || isCOrF(b)):
		return "C is the coulomb and F the farad; temperatures are degC and degF"
	}
	return ""
}

func isCOrF(u units.Unit) bool { return u.Same(named("C")) || u.Same(named("F")) }
