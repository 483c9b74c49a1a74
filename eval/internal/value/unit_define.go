package value

import (
	"bytes"
	"math/big"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// Definition returns x as the size of a declared unit. Like any unit's, that must be an exact
// fraction, perhaps times a power of pi, so that conversions lose nothing.
func (c *Context) Definition(x Value) (units.Definition, error) {
	const mostBits = 1000 // in the numerator or the denominator
	x = x.Stored()
	unit := wholeUnit(x)
	if x.kind != nil && unit == nil {
		return units.Definition{}, fault.Math("a unit cannot be "+Describe(x), "")
	}
	size, err := c.exactSize(x.number)
	switch {
	case err != nil:
		return units.Definition{}, err
	case size.Ratio.Sign() <= 0:
		return units.Definition{}, fault.Math("the size of a unit must be above 0", "")
	case max(size.Ratio.Num().BitLen(), size.Ratio.Denom().BitLen()) > mostBits:
		return units.Definition{}, fault.Limit("the size of the unit has more bits", mostBits, "")
	case IsReading(x) && x.number != number.Int(1):
		return units.Definition{}, refuseReadings(number.Mul, Int(1), x)
	}
	d := units.Definition{Size: size}
	for _, t := range unit {
		word := t.Name
		if !t.IsOwn() && t.Symbol != clockSymbol && SavedWord(t.Atom) != t.Name {
			word = t.Symbol
		}
		d.Words = append(d.Words, units.WordPower{Word: word, Power: t.Power})
	}
	return d, nil
}

// exactSize returns n as a fraction times a power of pi.
func (c *Context) exactSize(n number.Value) (units.Factor, error) {
	const mostDigits = 400
	calc := calculation{context: c}
	for _, power := range [...]int{0, 1, -1, 2, -2} {
		scaled := calc.do(number.Div, n, calc.do(number.Pow, calc.do(number.Pi), number.Int(int64(power))))
		if calc.err != nil {
			return units.Factor{}, calc.err
		}
		exact, isRational, err := c.Numbers.Rational(c.Ctx, scaled)
		if err != nil {
			return units.Factor{}, err
		}
		if !isRational {
			continue
		}
		writer := number.Context{Settings: number.Defaults()}
		writer.Format, writer.MaxDigits = number.Exact, mostDigits
		text, _, err := writer.Append(c.Ctx, nil, exact)
		ratio, isRatio := new(big.Rat).SetString(string(text))
		if err != nil || len(text) > 2*mostDigits || bytes.Contains(text, []byte("e")) || !isRatio {
			return units.Factor{}, fault.Limit("the size of the unit has more digits", mostDigits, "")
		}
		return units.Factor{Ratio: ratio, Pi: power}, nil
	}
	return units.Factor{}, fault.Math("the size of a unit must be a fraction, or a fraction times pi",
		"round it first, as in (round(sqrt(2), 12)) m")
}

// units returns the units that the session has declared, which may be nil.
func (c *Context) units() *units.Set { return c.Host.Units() }

// current returns x with the sizes that its units have now. A declaration may have changed them
// since x was computed, as a new rate of exchange does.
func (c *Context) current(x Value) Value {
	if now, differs := c.units().Current(wholeUnit(x)); differs {
		x.kind = kindOf(now)
	}
	return x
}
