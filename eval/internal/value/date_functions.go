package value

import (
	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
)

// This file has the built-ins of the calendar. Each takes an instant for the date that it falls on.

func init() {
	declare(
		Function{Name: "today", Summary: "the present date, in the computer's time zone",
			Example: "today - today", ReadsClock: true, Call: daysFromToday(0)},
		Function{Name: "tomorrow", Summary: "the date after today",
			Example: "tomorrow - yesterday", ReadsClock: true, Call: daysFromToday(1)},
		Function{Name: "yesterday", Summary: "the date before today",
			Example: "tomorrow - yesterday", ReadsClock: true, Call: daysFromToday(-1)},
		Function{Name: "year", Parameters: "date", Least: 1, Most: 1, Call: year,
			Summary: "the year of a date", Example: "year(@2026-12-18)"},
		Function{Name: "month", Parameters: "date", Least: 1, Most: 1, Call: month,
			Summary: "the month of a date, from 1 to 12", Example: "month(@2026-12-18)"},
		Function{Name: "day", Parameters: "date", Least: 1, Most: 1, Call: dayOfMonth,
			Summary: "the day of the month", Example: "day(@2026-12-18)"},
		Function{Name: "weekday", Parameters: "date", Least: 1, Most: 1, Call: weekday,
			Summary: "the day of the week: 1 for Monday, 7 for Sunday", Example: "weekday(@2026-12-18)"},
		Function{Name: "age", Parameters: "born[, on]", Least: 1, Most: 2, ReadsClock: true, Call: age,
			Summary: "the whole years from a date to another, or to today", Example: "age(@1990-05-01, @2026-04-30)"},
		Function{Name: "workdays", Parameters: "first, last", Least: 2, Most: 2, Call: workdays,
			Summary: "the Mondays to Fridays, with both ends; it knows no holidays",
			Example: "workdays(@2026-12-14, @2026-12-27)"},
	)
}

func daysFromToday(count int64) func(*Context, []Value) (Value, error) {
	return func(c *Context, _ []Value) (Value, error) { return dated(c.todayIn(c.localZone()).AddDays(count)) }
}

// dayOf returns the day of a date or an instant. For any other value the error names the user.
func (c *Context) dayOf(x Value, user string) (calendar.Day, error) {
	calc := calculation{context: c}
	switch x.kind.(type) {
	case date:
		day := calc.day(x.number)
		return day, calc.err
	case instant:
		t, _ := calc.clocksAt(x)
		return calendar.Of(t), calc.err
	}
	return 0, fault.Math(user+" takes a date, not "+Describe(x), "write a date as in @2026-12-18 or 18 Dec 2026")
}

func year(c *Context, args []Value) (Value, error) {
	day, err := c.dayOf(args[0], "year")
	return Int(int64(day.Midnight().Year())), err
}

func month(c *Context, args []Value) (Value, error) {
	day, err := c.dayOf(args[0], "month")
	return Int(int64(day.Midnight().Month())), err
}

func dayOfMonth(c *Context, args []Value) (Value, error) {
	day, err := c.dayOf(args[0], "day")
	return Int(int64(day.Midnight().Day())), err
}

func weekday(c *Context, args []Value) (Value, error) {
	day, err := c.dayOf(args[0], "weekday")
	return Int(int64(day.WeekdayNumber())), err
}

func age(c *Context, args []Value) (Value, error) {
	if len(args) == 1 {
		today, _ := dated(c.todayIn(c.localZone()), nil)
		args = []Value{args[0], today}
	}
	born, on, err := c.daysInOrder(args, "age")
	if err != nil {
		return Value{}, err
	}
	return Int(int64(born.YearsUntil(on))), nil
}

func workdays(c *Context, args []Value) (Value, error) {
	first, last, err := c.daysInOrder(args, "workdays")
	if err != nil {
		return Value{}, err
	}
	return Int(first.WorkdaysThrough(last)), nil
}

// daysInOrder returns the days of two arguments, of which the second may not be the earlier.
func (c *Context) daysInOrder(args []Value, user string) (first, last calendar.Day, err error) {
	if first, err = c.dayOf(args[0], user); err != nil {
		return 0, 0, err
	}
	if last, err = c.dayOf(args[1], user); err != nil {
		return 0, 0, err
	}
	if last < first {
		return 0, 0, fault.Math(user+" counts forwards, but "+first.String()+" is after "+last.String(),
			"write the earlier date first")
	}
	return first, last, nil
}
