package value

import (
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file has what "to" does with instants.

// InZone returns the instant x in the zone of that name. A time of day is today's, in the
// computer's zone.
func (c *Context) InZone(x Value, name string) (Value, error) {
	zone, err := findZone(name)
	if err != nil {
		return Value{}, err
	}
	return c.inZone(x, zone)
}

// InLocalZone is InZone for the computer's zone.
func (c *Context) InLocalZone(x Value) (Value, error) { return c.inZone(x, c.localZone()) }

func (c *Context) inZone(x Value, zone *calendar.Zone) (Value, error) {
	x, err := c.asInstant(x.Stored(), "a time zone")
	calc := calculation{context: c, err: err}
	return calc.instant(x.number, zone)
}

// asInstant returns x if it is an instant, and today's if it is a time of day. target is what the
// error says that any other value cannot be converted to.
func (c *Context) asInstant(x Value, target string) (Value, error) {
	calc := calculation{context: c}
	switch {
	case IsInstant(x):
		return x, nil
	case isDate(x):
		return Value{}, cannotConvert(x, target, "a date is the same everywhere; write now, or add a time as in @2026-12-18 14:30")
	case x.kind == nil:
		return Value{}, cannotConvert(x, target, "for a Unix time write 'to date' first; for a time of day write 9:00")
	case !isClock(UnitOf(x)):
		return Value{}, cannotConvert(x, target, "")
	case !calc.isTimeOfDay(x):
		return Value{}, cannotConvert(x, target, "a time of day is from 0:00 to before 24:00")
	}
	zone := c.localZone()
	return calc.atHours(c.todayIn(zone), x.number, zone)
}

// isTimeOfDay reports whether x is a time with colons, from 0:00 to before 24:00.
func (calc *calculation) isTimeOfDay(x Value) bool {
	const hoursPerDay = 24
	return isClock(UnitOf(x)) &&
		calc.holds(number.GreaterEqual, x.number, number.Int(0)) && calc.holds(number.Less, x.number, number.Int(hoursPerDay))
}

// AsUnix returns the seconds from the start of 1970 in UTC to x. A date starts in the computer's zone.
func (c *Context) AsUnix(x Value) (Value, error) {
	if x = x.Stored(); isDate(x) {
		seconds, err := instant{c.localZone()}.position(c, x)
		return Plain(seconds), err
	}
	x, err := c.asInstant(x, "a Unix time")
	return Plain(x.number), err
}

// AsDate returns the instant of a Unix time, in the computer's zone. For an instant it returns the
// date on which that falls.
func (c *Context) AsDate(x Value) (Value, error) {
	calc := calculation{context: c}
	switch x = x.Real(); {
	case isDate(x) || IsInstant(x):
		return dated(c.dayOf(x, ""))
	case x.kind == nil:
		calc.checkUnixTime(x.number)
		return calc.instant(x.number, c.localZone())
	case UnitOf(x).Dimension() != named("s").Dimension() || isClock(UnitOf(x)):
		return Value{}, cannotConvert(x, "a date", "")
	}
	return calc.instant(calc.valueIn(x, named("s")), c.localZone())
}

// checkUnixTime refuses a count that is too large to be likely in seconds. The least such is in
// the year 5138, and as milliseconds it is in 1973.
func (calc *calculation) checkUnixTime(count number.Value) {
	if count.Varies() {
		return
	}
	size := calc.do(number.Abs, count)
	for _, finer := range [...]struct {
		least        int64
		name, symbol string
	}{{1e17, "nanoseconds", "ns"}, {1e14, "microseconds", "us"}, {1e11, "milliseconds", "ms"}} {
		if calc.holds(number.GreaterEqual, size, number.Int(finer.least)) {
			calc.err = fault.Math("the count looks like "+finer.name+", but a Unix time is in seconds",
				"give it its unit: write "+finer.symbol+" to date")
		}
	}
	if n, isWord := count.Word(); isWord && calc.err == nil {
		calc.context.checkPackedDate(n)
	}
}

// checkPackedDate warns of a count such as 20261218, which as a Unix time is in 1970.
func (c *Context) checkPackedDate(n int64) {
	const first, last = 1900_01_01, 2099_12_31
	if n < first || n > last {
		return
	}
	if day, err := calendar.New(int(n/1_00_00), time.Month(n/1_00%1_00), int(n%1_00)); err == nil {
		c.Warn(lexer.Warning{
			Topic:   "date",
			Message: "the count looks like a date, but was read as seconds since 1970",
			Hint:    "for the date write @" + day.String() + "; for seconds write s to date",
		})
	}
}

// timeOfDay returns what the clocks show at the instant x.
func (c *Context) timeOfDay(x Value) (Value, error) {
	calc := calculation{context: c}
	t, fraction := calc.clocksAt(x.Stored())
	seconds := calc.do(number.Add, number.Int(calendar.SecondOfDay(t)), fraction)
	return calc.result(calc.do(number.Div, seconds, number.Int(secondsPerHour)), clockUnit())
}
