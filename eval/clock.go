package eval

import (
	"bytes"
	"fmt"
	"math/big"
	"strings"
	"sync"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A time such as 1:30 is a quantity like any other. Its unit is an hour that differs
// only in being shown with colons, so it is added, scaled and converted by the same
// rules, and within a compound it is plain "h".

const clockSymbol = "clock"

var clockUnit = sync.OnceValue(func() units.Unit {
	return units.Of(units.Find("h").Renamed("h", clockSymbol))
})

func isClock(u units.Unit) bool { return len(u) == 1 && u[0].Power == 1 && u[0].Symbol == clockSymbol }

const sixty = 60 // seconds in a minute, and minutes in an hour

// readTime returns the value of a literal that is a time or a date.
func (e *Env) readTime(token lexer.Token, source string) (operand, error) {
	numeral := token.Numeral(source)
	if token.IsDate() {
		return dated(calendar.Parse(strings.TrimPrefix(numeral, "@")))
	}
	return e.readClock(numeral)
}

// readClock returns the time of a numeral that the lexer has found to be well formed.
func (e *Env) readClock(numeral string) (operand, error) {
	c := calculation{env: e}
	var hours number.Value
	parts := int64(1) // of the field's unit, in an hour
	for field := range strings.SplitSeq(numeral, ":") {
		v, err := e.Numbers.Parse(e.ctx, field)
		if err != nil {
			return operand{}, err
		}
		hours = c.do(number.Add, hours, c.do(number.Div, v, number.Int(parts)))
		parts *= sixty
	}
	return c.result(hours, clockUnit())
}

// toTime is the form "time".
func toTime(e *Env, x, _ operand) (operand, error) {
	length := x.stored()
	if unitOf(length).Dimension() != clockUnit().Dimension() {
		hint := mismatchHint(unitOf(length), clockUnit())
		if length.kind == nil {
			hint = "give it a unit, as in 5000 s to time"
		}
		return operand{}, mathError("cannot convert "+describe(length)+" to a time", hint)
	}
	return styled(x, style{asClock: true}), nil
}

// showClock writes so many hours as 1:30, or as 1:30:05.5 if there are seconds. The
// total of seconds is rounded once, so that a carry reaches the minutes and the hours.
func (e *Env) showClock(dst []byte, hours number.Value) (Shown, error) {
	const longestCount = 1000 // digits, of the whole seconds
	c := calculation{env: e}
	seconds := c.do(number.Mul, hours, number.Int(sixty*sixty))
	limit := c.do(number.Pow, number.Int(10), number.Int(longestCount))
	if c.holds(number.GreaterEqual, c.do(number.Abs, seconds), limit) {
		return Shown{}, limitError("the time has more digits", longestCount, "write to h")
	}
	if c.err != nil {
		return Shown{}, c.err
	}
	text, exact, err := e.plainDigits(seconds)
	if err != nil {
		return Shown{}, err
	}
	text, negative := bytes.CutPrefix(text, []byte("-"))
	decimals := bytes.TrimLeft(text, "0123456789")
	whole, _ := new(big.Int).SetString(string(text[:len(text)-len(decimals)]), 10)
	if exact && len(bytes.Trim(decimals, ".,0")) == 0 {
		decimals = nil
	}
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

// plainDigits writes v without an exponent or groups. However low the precision, it
// rounds no digit before the decimal mark away.
func (e *Env) plainDigits(v number.Value) (text []byte, exact bool, err error) {
	settings := e.Numbers.Settings
	defer func() { e.Numbers.Settings = settings }()
	e.Numbers.Settings = settings.OrDefaults()
	s := &e.Numbers.Settings
	s.Format, s.Group = number.Plain, false
	places := s.Places
	s.Places = 0
	whole, _, err := e.Numbers.Append(e.ctx, nil, v)
	if err != nil {
		return nil, false, err
	}
	s.Places, s.Precision = places, max(s.Precision, len(bytes.TrimPrefix(whole, []byte("-"))))
	return e.Numbers.Append(e.ctx, nil, v)
}
