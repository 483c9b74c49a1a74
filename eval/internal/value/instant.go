package value

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// instant is the kind of a point in time. Its number counts the seconds since 1970 began in UTC,
// without leap seconds. The zone says how it is shown, and what a day later is.
type instant struct{ zone *calendar.Zone }

const instantRank rank = 350

const secondsPerHour = sixty * sixty

func init() {
	declare(
		Function{Name: "now", Summary: "the present instant, to the second, in the computer's time zone",
			Example: "now - now", ReadsClock: true, Call: now},
		Function{Name: "instant", Parameters: "seconds, zone", Least: 2, Most: 2, Internal: true, Call: savedInstant},
	)
}

func now(c *Context, _ []Value) (Value, error) {
	return Value{number.Int(c.Now().Unix()), instant{c.localZone()}}, nil
}

func savedInstant(c *Context, args []Value) (Value, error) {
	key, isText := TextOf(args[1])
	zone := calendar.ZoneOfKey(key)
	if !isText || zone == nil {
		return Value{}, fault.Math("the zone of the saved instant is unknown", "")
	}
	seconds, err := args[0].Number("a saved instant")
	calc := calculation{context: c, err: err}
	return calc.instant(seconds, zone)
}

// IsInstant reports whether x is a point in time.
func IsInstant(x Value) bool {
	_, is := x.Stored().kind.(instant)
	return is
}

// ParseInstant returns the instant of a numeral that the lexer has found to be well formed: a
// date and a "T", a time, and a zone. Without the date it is today there, and without the zone it
// is in the computer's.
func (c *Context) ParseInstant(numeral string) (Value, error) {
	local, zoneName := numeral, ""
	timeStart := strings.IndexByte(numeral, ':')
	if i := strings.IndexAny(numeral[timeStart:], "Z+- "); i >= 0 {
		local, zoneName = numeral[:timeStart+i], strings.TrimPrefix(numeral[timeStart+i:], " ")
	}
	zone, err := c.zoneOfLiteral(zoneName)
	if err != nil {
		return Value{}, err
	}
	dayText, timeText, hasDate := strings.Cut(local, "T")
	if !hasDate {
		dayText, timeText = c.todayIn(zone).String(), local
	}
	day, err := calendar.Parse(dayText)
	if err != nil {
		return dated(day, err)
	}
	hours, err := c.ParseClock(timeText)
	calc := calculation{context: c, err: err}
	return calc.atTimeOfDay(day, calc.do(number.Mul, hours.number, number.Int(secondsPerHour)), zone)
}

// atTimeOfDay returns the instant at which the clocks of a zone show so many seconds past the
// midnight of a day.
func (calc *calculation) atTimeOfDay(day calendar.Day, seconds number.Value, zone *calendar.Zone) (Value, error) {
	whole, fraction := calc.splitSeconds(seconds)
	if calc.err != nil {
		return Value{}, calc.err
	}
	unix, err := zone.Find(day, whole)
	if change, changes := errors.AsType[*calendar.ClockChange](err); changes {
		return Value{}, clockChangeFault(change)
	}
	return calc.instant(calc.do(number.Add, number.Int(unix), fraction), zone)
}

// splitSeconds returns the floor of a count of seconds, and what is left.
func (calc *calculation) splitSeconds(seconds number.Value) (whole int64, fraction number.Value) {
	if whole, isWord := seconds.Word(); isWord && whole == int64(int32(whole)) {
		return whole, number.Int(0)
	}
	if seconds.Varies() {
		calc.smallInteger(seconds) // which refuses it
	}
	floor := calc.do(number.Floor, seconds)
	whole, isSmall := calc.smallInteger(floor)
	if calc.err == nil && !isSmall {
		_, calc.err = dated(0, calendar.ErrRange)
	}
	return whole, calc.do(number.Sub, seconds, floor)
}

// instant returns so many seconds as an instant, or else the error of the calculation.
func (calc *calculation) instant(seconds number.Value, zone *calendar.Zone) (Value, error) {
	x := Value{seconds, instant{zone}}
	if seconds.Varies() {
		return x, calc.err
	}
	t, _ := calc.clocksAt(x)
	if calc.err != nil {
		return Value{}, calc.err
	}
	if err := calendar.CheckRange(t); err != nil {
		return dated(0, err)
	}
	return x, nil
}

// clocksAt returns what the clocks show at the instant x, to the second, and the rest of that second.
func (calc *calculation) clocksAt(x Value) (t time.Time, fraction number.Value) {
	whole, fraction := calc.splitSeconds(x.number)
	return x.kind.(instant).zone.At(whole), fraction
}

// TimeOf returns the instant x in its zone, rounded down to a nanosecond.
func (c *Context) TimeOf(x Value) (time.Time, error) {
	calc := calculation{context: c}
	t, fraction := calc.clocksAt(x.Stored())
	nanoseconds, _ := calc.splitSeconds(calc.do(number.Mul, fraction, number.Int(int64(time.Second))))
	return t.Add(time.Duration(nanoseconds)), calc.err
}

func (instant) rank() rank { return instantRank }

func (instant) noun() string { return "instant" }

func (instant) describe() string { return "an instant" }

// position takes a date for the start of that day in the zone of the instant.
func (k instant) position(c *Context, x Value) (number.Value, error) {
	switch x.kind.(type) {
	case instant:
		return x.number, nil
	case date:
		calc := calculation{context: c}
		return number.Int(k.zone.StartOf(calc.day(x.number))), calc.err
	}
	return number.Value{}, cannotConvert(x, "an instant", "")
}

func (k instant) save(s Saver, x Value) string {
	return SaveCall(s, "instant", s.Real(x.number), quote(k.zone.Key()))
}

// show writes RFC 3339. The seconds are rounded once, so that a carry reaches the minutes.
func (k instant) show(c *Context, dst []byte, x Value) (Shown, error) {
	// With this added, the count has twelve digits in every year, and no sign.
	const bias = 200_000_000_000
	calc := calculation{context: c}
	biased := calc.do(number.Add, x.number, number.Int(bias))
	if calc.err != nil {
		return Shown{}, calc.err
	}
	digits, exact, err := c.plainDigits(biased)
	if err != nil {
		return Shown{}, err
	}
	whole, decimals := cutDecimals(digits, exact)
	decimals = bytes.Replace(decimals, []byte(","), []byte("."), 1)
	t := k.zone.At(whole.Int64() - bias)
	if err := calendar.CheckRange(t); err != nil {
		return Shown{}, fault.Math(err.Error(), "")
	}
	portable := calendar.Portable(t)
	dst = append(portable.AppendFormat(dst, "2006-01-02T15:04:05"), decimals...)
	shown := Shown{Text: portable.AppendFormat(dst, "Z07:00"), Exact: exact, Remark: t.Weekday().String()}
	shown.other = &spellings{forPeople: k.forPeople(t, string(decimals))}
	if k.zone.IsPlace() {
		shown.Remark += ", UTC" + calendar.Offset(t)
		shown.Members = []Member{{Name: "zone", Text: k.zone.Name}}
	}
	return shown, nil
}

// forPeople writes an instant as 18 Dec 2026 14:30 "Europe/London", which can be typed in again.
func (k instant) forPeople(t time.Time, decimals string) string {
	clock := calendar.TimeOfDay(t)
	if decimals != "" {
		clock = t.Format(time.TimeOnly) + decimals
	}
	local := t.Format("2 Jan 2006 ") + clock
	switch {
	case k.zone.IsPlace():
		return local + " " + quote(k.zone.Name)
	case k.zone == calendar.UTC:
		return local + " UTC"
	}
	return local + calendar.Offset(t)
}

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
