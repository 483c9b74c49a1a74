package value

import (
	"bytes"
	"fmt"
	"math/big"
	"strings"
	"sync"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// A time such as 1:30 is a quantity like any other. Its unit is an hour that differs
// only in being shown with colons, so it is added, scaled and converted by the same
// rules, and within a compound it is plain "h".

const clockSymbol = "clock"

// ClockHint says how to write a time of day.
const ClockHint = "write a time of day as in 9am, 5:30pm or 17:30"

var clockUnit = sync.OnceValue(func() units.Unit {
	return units.Of(units.Find("h").Renamed("h", clockSymbol))
})

func isClock(u units.Unit) bool { return len(u) == 1 && u[0].Power == 1 && u[0].Symbol == clockSymbol }

const sixty = 60 // seconds in a minute, and minutes in an hour

// ParseClock returns the time of a numeral that the lexer has found to be well formed.
func (c *Context) ParseClock(numeral string) (Value, error) {
	calc := calculation{context: c}
	numeral, isAM := strings.CutSuffix(numeral, "am")
	numeral, isPM := strings.CutSuffix(numeral, "pm")
	var hours number.Value
	parts := int64(1) // of the field's unit, in an hour
	for field := range strings.SplitSeq(numeral, ":") {
		v, err := c.Numbers.Parse(c.Ctx, field)
		if err != nil {
			return Value{}, err
		}
		hours = calc.do(number.Add, hours, calc.do(number.Div, v, number.Int(parts)))
		parts *= sixty
	}
	written := inTwoParts
	switch {
	case isAM || isPM:
		const noon = 12
		written, hours = withAMOrPM, calc.do(number.Mod, hours, number.Int(noon))
		if isPM {
			hours = calc.do(number.Add, hours, number.Int(noon))
		}
	case strings.Count(numeral, ":") > 1:
		written = inThreeParts
	}
	return Value{hours, writtenKinds()[written]}, calc.err
}

// AsClock returns the length of time x, to be shown with colons, or the time of day of an instant.
func (c *Context) AsClock(x Value) (Value, error) {
	if IsInstant(x) {
		hours, err := c.timeOfDay(x)
		return Styled(hours, Style{AsClock: true}), err
	}
	calc := calculation{context: c}
	length := calc.byMeanYear(x.Real(), clockUnit())
	if calc.err != nil {
		return Value{}, calc.err
	}
	if UnitOf(length).Dimension() != clockUnit().Dimension() {
		hint := mismatchHint(UnitOf(length), clockUnit())
		if length.kind == nil {
			hint = "give it a unit, as in 5000 s to time"
		}
		return Value{}, cannotConvert(length, "a time", hint)
	}
	return Styled(x, Style{AsClock: true}), nil
}

// showClock writes so many hours as 1:30, or as 1:30:05.5 if there are seconds. The
// total of seconds is rounded once, so that a carry reaches the minutes and the hours.
func (c *Context) showClock(dst []byte, hours number.Value) (Shown, error) {
	const longestCount = 1000 // digits, of the whole seconds
	calc := calculation{context: c}
	seconds := calc.do(number.Mul, hours, number.Int(sixty*sixty))
	limit := calc.do(number.Pow, number.Int(10), number.Int(longestCount))
	if calc.holds(number.GreaterEqual, calc.do(number.Abs, seconds), limit) {
		return Shown{}, fault.Limit("the time has more digits", longestCount, "write to h")
	}
	if calc.err != nil {
		return Shown{}, calc.err
	}
	text, exact, err := c.plainDigits(seconds)
	if err != nil {
		return Shown{}, err
	}
	text, negative := bytes.CutPrefix(text, []byte("-"))
	whole, decimals := cutDecimals(text, exact)
	wholeHours, rest := whole.QuoRem(whole, big.NewInt(sixty*sixty), new(big.Int))
	if negative {
		dst = append(dst, '-')
	}
	dst = fmt.Appendf(dst, "%d:%02d", wholeHours, rest.Int64()/sixty)
	if rest.Int64()%sixty != 0 || len(decimals) > 0 || !exact {
		dst = fmt.Appendf(dst, ":%02d%s", rest.Int64()%sixty, decimals)
	}
	return Shown{Text: dst, Exact: exact}, nil
}

// cutDecimals parts the digits of a count of seconds at the decimal mark, which stays with the
// decimals. An exact count keeps none that are all zeros.
func cutDecimals(text []byte, exact bool) (whole *big.Int, decimals []byte) {
	decimals = bytes.TrimLeft(text, "0123456789")
	whole, _ = new(big.Int).SetString(string(text[:len(text)-len(decimals)]), 10)
	if exact && len(bytes.Trim(decimals, ".,0")) == 0 {
		decimals = nil
	}
	return whole, decimals
}

// plainDigits writes v without an exponent or groups. However low the precision, it
// rounds no digit before the decimal mark away.
func (c *Context) plainDigits(v number.Value) (text []byte, exact bool, err error) {
	settings := c.Numbers.Settings
	defer func() { c.Numbers.Settings = settings }()
	c.Numbers.Settings = settings.OrDefaults()
	s := &c.Numbers.Settings
	s.Format, s.Group = number.Plain, false
	places := s.Places
	s.Places = 0
	whole, _, err := c.Numbers.Append(c.Ctx, nil, v)
	if err != nil {
		return nil, false, err
	}
	s.Places, s.Precision = places, max(s.Precision, len(bytes.TrimPrefix(whole, []byte("-"))))
	text, exact, err = c.Numbers.Append(c.Ctx, nil, v)
	if err == nil && !exact && c.Display.Digits != 0 && !c.isRounded {
		s.Precision = max(min(s.Precision, c.Display.Digits), len(whole))
		return c.Numbers.Append(c.Ctx, nil, v)
	}
	return text, exact, err
}
