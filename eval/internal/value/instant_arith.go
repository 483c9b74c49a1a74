package value

import (
	"slices"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file says what each operation does to instants.

// apply moves an instant by a time, and subtracts or compares it with another, or with a date.
func (k instant) apply(c *Context, op number.Op, args []Value) (Value, error) {
	calc := &calculation{context: c}
	x, y := args[0], args[len(args)-1]
	other := slices.IndexFunc(args, func(x Value) bool { return !IsInstant(x) && !isDate(x) })
	switch op {
	case number.Add, number.Sub:
		switch {
		case other == 1:
			return calc.move(op, x, y)
		case other == 0 && op == number.Add:
			return calc.move(op, y, x)
		case other < 0 && op == number.Sub:
			elapsed := calc.do(op, calc.positions(k, args)...)
			return calc.result(calc.do(number.Div, elapsed, number.Int(secondsPerHour)), clockUnit())
		}
		return Value{}, instantMismatch(op, x, y)
	case number.Mul, number.Div:
		return Value{}, mismatch(op, x, y)
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual:
		if other >= 0 {
			return Value{}, instantMismatch(op, x, y)
		}
		calc.checkWithinDay(op, x, y)
		return calc.result(calc.do(op, calc.positions(k, args)...), nil)
	case number.Min, number.Max:
		if other >= 0 {
			return Value{}, instantMismatch(op, Value{kind: k}, args[other])
		}
		return calc.instant(calc.do(op, calc.positions(k, args)...), k.zone)
	default:
		return Value{}, needsPlainNumbers(op, args)
	}
}

func (calc *calculation) positions(k instant, args []Value) []number.Value {
	seconds := make([]number.Value, len(args))
	for i := 0; i < len(args) && calc.err == nil; i++ {
		seconds[i], calc.err = k.position(calc.context, args[i])
	}
	return seconds
}

const timeOfDayHint = "for the time of day of an instant write 'to time', as in (now to time) - 9am"

func instantMismatch(op number.Op, x, y Value) error {
	failure := fault.Of(mismatch(op, x, y))
	if isClock(UnitOf(x)) || isClock(UnitOf(y)) {
		failure.Hint = timeOfDayHint
	}
	return failure
}

// checkWithinDay warns of a comparison between an instant and the date that it falls on, if taking
// the date for the whole day would give the other answer. That is so for x <= d, but not for x < d.
func (calc *calculation) checkWithinDay(op number.Op, x, y Value) {
	alike := [...]number.Op{number.Less, number.GreaterEqual}
	if isDate(x) {
		x, y, alike = y, x, [...]number.Op{number.Greater, number.LessEqual}
	}
	if !isDate(y) || slices.Contains(alike[:], op) || x.Varies() || y.Varies() {
		return
	}
	t, _ := calc.clocksAt(x)
	day := calc.day(y.number)
	if calendar.Of(t) == day && calc.holds(number.Greater, x.number, number.Int(x.kind.(instant).zone.StartOf(day))) {
		calc.context.Warn(lexer.Warning{
			Topic:   "midnight",
			Message: day.String() + " was read as the start of that day, since it is compared with an instant",
			Hint:    "to compare the days, convert the instant, as in (now to date)",
		})
	}
}

// move adds a time to an instant, or subtracts it. Months and whole days go by the calendar, and
// keep the time of day. All else is time that elapses.
func (calc *calculation) move(op number.Op, start, by Value) (Value, error) {
	unit, zone := UnitOf(by), start.kind.(instant).zone
	switch {
	case writingOf(by) == withAMOrPM:
		calc.checkMoveByTimeOfDay(op, start)
	case unit.Dimension() == named("month").Dimension():
		return calc.moveByCalendar(op, start, by)
	case unit.Dimension() != named("s").Dimension():
		failure := fault.Of(mismatch(op, start, by))
		failure.Hint = "an instant moves by a time such as 90 min or 2 days; an offset is written as in 14:30+01:00"
		return Value{}, failure
	case countsDays(unit):
		days := Value{calc.valueIn(by, named("days")), &quantity{unit: named("days")}}
		whole := Value{calc.do(number.Trunc, days.number), days.kind}
		by = Value{calc.do(number.Sub, days.number, whole.number), days.kind}
		var err error
		if start, err = calc.moveByCalendar(op, start, whole); err != nil {
			return Value{}, err
		}
	}
	return calc.instant(calc.do(op, start.number, calc.valueIn(by, named("s"))), zone)
}

// checkMoveByTimeOfDay warns of now - 9am, which goes nine hours back. Added to a midnight, a time
// of day does what it seems to.
func (calc *calculation) checkMoveByTimeOfDay(op number.Op, start Value) {
	if t, _ := calc.clocksAt(start); op == number.Sub || calendar.SecondOfDay(t) != 0 {
		calc.context.Warn(lexer.Warning{
			Topic:   "time of day",
			Message: "the time of day was read as a length of time, by which the instant moves",
			Hint:    timeOfDayHint,
		})
	}
}

// countsDays reports whether a unit of time is a whole number of days, as a week is.
func countsDays(unit units.Unit) bool {
	factor := unit.In(named("days"))
	return factor.Pi == 0 && factor.Ratio.IsInt()
}

// moveByCalendar returns the instant that has the time of day of start, on the date so far from its own.
func (calc *calculation) moveByCalendar(op number.Op, start, by Value) (Value, error) {
	t, fraction := calc.clocksAt(start)
	from, _ := dated(calendar.Of(t), nil)
	to, err := calc.shift(op, from, by)
	if err != nil || to == from {
		return start, err // its time may be one that happens twice
	}
	seconds := calc.do(number.Add, number.Int(calendar.SecondOfDay(t)), fraction)
	return calc.atTimeOfDay(calc.day(to.number), seconds, start.kind.(instant).zone)
}
