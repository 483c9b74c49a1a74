package value

import (
	"bytes"
	"strconv"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// A Display says how values are shown, beyond the settings of their numbers. It changes no value.
// The zero Display is that of a script.
type Display struct {
	// Short rounds money to its cents, and shows a product of SI units by its name, with a prefix.
	Short bool
	// Digits, unless it is 0, is how many are shown of a number that must be rounded anyway.
	Digits int
	// Signs shows the currency sign of a bare amount.
	Signs bool
}

// appendDigits appends n under the settings, with fewer digits if the Display asks for that.
func (c *Context) appendDigits(dst []byte, n number.Value) (text []byte, exact bool, err error) {
	text, exact, err = c.Numbers.Append(c.Ctx, dst, n)
	if err != nil || exact || c.Display.Digits == 0 || c.isRounded {
		return text, exact, err
	}
	settings := c.Numbers.Settings
	defer func() { c.Numbers.Settings = settings }()
	c.Numbers.Settings = settings.OrDefaults()
	c.Numbers.Precision = min(c.Numbers.Precision, c.Display.Digits)
	return c.Numbers.Append(c.Ctx, dst, n)
}

// leadingExponent returns the power of ten that the first digit of n stands for, once that is
// rounded as a short answer is. That of 0 is 0.
func (c *Context) leadingExponent(n number.Value) (int, error) {
	const digits = 12
	settings := c.Numbers.Settings
	defer func() { c.Numbers.Settings = settings }()
	c.Numbers.Settings = settings.OrDefaults()
	c.Numbers.Format, c.Numbers.Precision, c.Numbers.Places = number.Scientific, digits, number.NoPlaces
	text, _, err := c.Numbers.Append(c.Ctx, nil, n)
	_, exponent, hasExponent := bytes.Cut(text, []byte("e"))
	if err != nil || !hasExponent {
		return 0, err
	}
	return strconv.Atoi(string(exponent))
}

// A joining says which units the statement has multiplied or divided by one another so far.
// It belongs to the statement, since the "mg/kg" of "10 mg/kg * 70 kg" cancels before it meets the kg.
type joining uint8

const (
	joinedNone joining = iota
	joinedSI
	joinedOther // such as h or kcal, so the user thinks in those
)

// noteJoining is called before op is applied to args, of which some have a kind.
func (c *Context) noteJoining(op number.Op, args []Value) {
	count, outcome := 0, joinedSI
	for _, x := range args {
		unit := UnitOf(x)
		if word, isWord := x.kind.(*unitWord); isWord {
			unit = word.unit
		}
		if q, isQuantity := x.kind.(*quantity); isQuantity && q.isJoined {
			c.joined = max(c.joined, joinedSI)
		}
		if unit != nil {
			count++
		}
		if unit != nil && !units.IsSI(unit) {
			outcome = joinedOther
		}
	}
	if count > 1 && (op == number.Mul || op == number.Div || op == number.Product) {
		c.joined = max(c.joined, outcome)
	}
}

// markJoined returns the result of an operation, marked if it comes of joining SI units.
func (c *Context) markJoined(x Value) Value {
	if q, isQuantity := x.kind.(*quantity); isQuantity && c.joined == joinedSI && !q.isJoined {
		x.kind = &quantity{unit: q.unit, isJoined: true}
	}
	return x
}

// inNamedUnit returns a quantity in the named SI unit and the prefix that suit it, such as mA
// for 0.02 V/ohm. It returns any other as it is.
func (c *Context) inNamedUnit(x Value) (Value, error) {
	unit, hasName := units.Named(UnitOf(x))
	if !hasName {
		return x, nil
	}
	x, err := c.ConvertToUnit(x, unit)
	if err != nil {
		return x, err
	}
	exponent, err := c.leadingExponent(x.number)
	if err != nil {
		return x, err
	}
	return c.ConvertToUnit(x, units.Prefixed(unit, exponent))
}
