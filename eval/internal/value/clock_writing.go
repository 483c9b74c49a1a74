package value

import (
	"fmt"
	"slices"
	"sync"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// A writing says how a time was typed. It changes no result. It lets 10:37 draw a warning
// wherever it meets 1:05:26, be that through a variable or in a total.
type writing int

const (
	notWritten writing = iota // the value is no time, or does not come from one that was typed
	withAMOrPM
	inTwoParts
	inThreeParts
)

// writtenKinds are alike but for their addresses, which tell the writing.
var writtenKinds = sync.OnceValue(func() (kinds [inThreeParts + 1]Kind) {
	for w := range kinds {
		kinds[w] = &quantity{unit: clockUnit()}
	}
	return kinds
})

func writingOf(x Value) writing {
	if !isClock(UnitOf(x)) {
		return notWritten
	}
	kinds := writtenKinds()
	return max(writing(slices.Index(kinds[:], x.kind)), notWritten)
}

// checkWritings warns if a time in two parts is among args with one in three. It returns the
// writing that a time made of them has, which is that with the most parts. The hours of
// 9am + 0:30 are in no doubt, so it has none.
func (c *Context) checkWritings(args []Value) writing {
	most, hasAMOrPM := notWritten, false
	for _, x := range args {
		w := writingOf(x)
		most, hasAMOrPM = max(most, w), hasAMOrPM || w == withAMOrPM
	}
	switch {
	case most == inThreeParts:
	case hasAMOrPM:
		return notWritten
	default:
		return most
	}
	if short := slices.IndexFunc(args, func(x Value) bool { return writingOf(x) == inTwoParts }); short >= 0 {
		c.warnOfTwoParts(args[short].number, "though it meets one with seconds")
	}
	return most
}

// checkPace warns of a time in two parts over a distance, as in 26:30 / 5 km. Runners
// write minutes and seconds so.
func (c *Context) checkPace(time, distance Value) {
	if writingOf(time) == inTwoParts && UnitOf(distance).Dimension() == named("m").Dimension() {
		c.warnOfTwoParts(time.number, "though a pace is usually in minutes and seconds")
	}
}

func (c *Context) warnOfTwoParts(hours number.Value, doubt string) {
	const example = 10*sixty + 37
	calc := calculation{context: c}
	minutes, isWhole := calc.smallInteger(calc.do(number.Mul, calc.do(number.Abs, hours), number.Int(sixty)))
	if !isWhole {
		minutes = example
	}
	first, second := minutes/sixty, minutes%sixty
	c.Warn(lexer.Warning{
		Topic:   "time",
		Message: "a time in two parts was read as hours and minutes, " + doubt,
		Hint: fmt.Sprintf("for minutes and seconds write %d:%02d:%02d; for hours and minutes write %d:%02d:00",
			first/sixty, first%sixty, second, first, second),
	})
}

// writtenAs returns x with a writing, if it is a time.
func writtenAs(w writing, x Value) Value {
	if w != notWritten && isClock(UnitOf(x)) {
		x.kind = writtenKinds()[w]
	}
	return x
}
