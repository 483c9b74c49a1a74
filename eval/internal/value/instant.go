package value

import (
	"bytes"
	"errors"
	"strings"
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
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
	return calc.atHours(day, hours.number, zone)
}

// atHours is atTimeOfDay for a time in hours.
func (calc *calculation) atHours(day calendar.Day, hours number.Value, zone *calendar.Zone) (Value, error) {
	return calc.atTimeOfDay(day, calc.do(number.Mul, hours, number.Int(secondsPerHour)), zone)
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
