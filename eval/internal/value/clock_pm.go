package value

import (
	"fmt"
	"slices"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// "5 pm" is five picometres, but beside a time it is one too. The lexer cannot tell which, since
// the time may be in a variable. The two kinds here are never results.

// A PMReading says how an hour before "am" or "pm" is to be read.
type PMReading int

// The readings.
const (
	AsTimeOfDay  PMReading = iota
	AsPicometres           // with a warning
	ByOperands             // of the operation that takes the value
)

// An hourWord is the kind of an "am" or a "pm" that waits for its hour, as a unitWord does.
type hourWord struct {
	neverStored
	isPM    bool
	reading PMReading
	at      lexer.Span // of the warning; if it is empty there is none
}

// HourWord returns "am" or "pm", to be joined to a whole hour from 1 to 12. If that makes
// picometres it warns at a place, unless that is empty.
func HourWord(isPM bool, reading PMReading, at lexer.Span) Value {
	return Value{number.Int(1), &hourWord{isPM: isPM, reading: reading, at: at}}
}

func (*hourWord) rank() rank { return unitWordRank }

func (*hourWord) noun() string { return "unit" }

func (w *hourWord) name() string {
	if w.isPM {
		return "pm"
	}
	return "am"
}

func (w *hourWord) show(_ *Context, dst []byte, _ Value) (Shown, error) {
	return Shown{Text: append(dst, w.name()...), Exact: true}, nil
}

func (w *hourWord) apply(c *Context, _ number.Op, args []Value) (Value, error) {
	if w.reading == ByOperands {
		return Value{args[0].number, &lengthOrTime{word: w}}, nil
	}
	return w.join(c, args[0].number, w.reading == AsTimeOfDay)
}

func (w *hourWord) join(c *Context, hour number.Value, isTime bool) (Value, error) {
	n, _ := hour.Word()
	if isTime {
		return c.ParseClock(fmt.Sprintf("%d:00%s", n, w.name()))
	}
	if w.at != (lexer.Span{}) {
		c.Warn(lexer.Warning{
			Span: w.at, Topic: "picometres",
			Message: fmt.Sprintf("%d pm was read as picometres, and not as a time of day", n),
			Hint:    fmt.Sprintf("for the time write %d:00pm; for the length write %[1]d picometres", n),
		})
	}
	return WithUnit(hour, named("pm"))
}

// lengthOrTime is the kind of "5 pm" until it meets the other operands.
type lengthOrTime struct {
	neverStored
	word *hourWord
}

const lengthOrTimeRank rank = 750

func (*lengthOrTime) rank() rank { return lengthOrTimeRank }

func (*lengthOrTime) noun() string { return "quantity" }

func (*lengthOrTime) stored() Kind { return &quantity{unit: named("pm")} }

func (*lengthOrTime) show(c *Context, dst []byte, x Value) (Shown, error) {
	return c.Show(dst, x.Stored())
}

func (*lengthOrTime) apply(c *Context, op number.Op, args []Value) (Value, error) {
	isTime := slices.ContainsFunc(args, IsTime)
	for i, x := range args {
		if k, is := x.kind.(*lengthOrTime); is {
			var err error
			if args[i], err = k.word.join(c, x.number, isTime); err != nil {
				return Value{}, err
			}
		}
	}
	return c.Apply(op, args)
}

// IsTime reports whether x is a length of time, a time of day, a date or an instant.
func IsTime(x Value) bool {
	x = x.Stored()
	return isDate(x) || IsInstant(x) || UnitOf(x).Dimension() == clockUnit().Dimension()
}
