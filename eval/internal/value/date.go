package value

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// date is the kind of a day of the calendar. Its number is a calendar.Day.
type date struct{}

const dateRank rank = 300

func init() {
	declare(Function{Name: "date", Parameters: "days", Least: 1, Most: 1, Internal: true, Call: dateAt})
}

// dateAt returns the date so many days into 1970. The count may be any real, as a root is.
func dateAt(_ *Context, args []Value) (Value, error) {
	days, err := args[0].Number("a saved date")
	return Value{days, date{}}, err
}

// savedDate starts the name by which a saved session writes a date, as in
// __date_2026_12_18. The session that loads it may have declared "@" as an operator.
const savedDate = "date_"

// ParseDate returns the date that is written as 2026-12-18.
func ParseDate(text string) (Value, error) { return dated(calendar.Parse(text)) }

// SavedDate returns the date that a name spells, and reports whether it is such a name.
func SavedDate(name string) (x Value, isDate bool, err error) {
	text, isDate := strings.CutPrefix(name, OwnPrefix+savedDate)
	if isDate {
		x, err = ParseDate(strings.ReplaceAll(text, "_", "-"))
	}
	return x, isDate, err
}

// Midnight returns the start of a date in UTC, and reports whether x is a date.
func Midnight(x Value) (time.Time, bool) {
	day, isWhole := x.number.Word()
	return calendar.Day(day).Midnight(), isWhole && isDate(x.Stored())
}

func isDate(x Value) bool { return x.kind == date{} }

func dated(day calendar.Day, err error) (Value, error) {
	if err != nil {
		return Value{}, fault.Math(err.Error(), "")
	}
	return Value{number.Int(int64(day)), date{}}, nil
}

// day returns the day that the value of a date counts. Only a solve between two dates
// can find one that is not whole.
func (calc *calculation) day(v number.Value) calendar.Day {
	count, isWhole := calc.smallInteger(v)
	if calc.err == nil && !isWhole {
		calc.err = fault.Math("the result lies between two dates", "")
	}
	return calendar.Day(count)
}

func (date) rank() rank { return dateRank }

func (date) noun() string { return "date" }

func (date) position(_ *Context, x Value) (number.Value, error) {
	if !isDate(x) {
		return number.Value{}, cannotConvert(x, "a date", "")
	}
	return x.number, nil
}

func (date) show(c *Context, dst []byte, x Value) (Shown, error) {
	calc := calculation{context: c}
	day := calc.day(x.number)
	return Shown{Text: append(dst, day.String()...), Exact: true, Remark: day.Weekday()}, calc.err
}

func (date) save(s Saver, x Value) string {
	day, isWord := x.number.Word()
	if digits := s.Real(x.number); !isWord || digits != strconv.FormatInt(day, 10) {
		// The number has a recipe, or rests on an assumption, which the date must keep.
		return SaveCall(s, "date", digits)
	}
	return s.Word(savedDate + strings.ReplaceAll(calendar.Day(day).String(), "-", "_"))
}

// apply moves a date by a time, and subtracts or compares two dates. It refuses all else.
func (date) apply(c *Context, op number.Op, args []Value) (Value, error) {
	calc := &calculation{context: c}
	x, y := args[0], args[len(args)-1]
	other := slices.IndexFunc(args, func(x Value) bool { return !isDate(x) })
	switch op {
	case number.Add, number.Sub:
		switch {
		case isDate(x) && !isDate(y):
			return calc.shift(op, x, y)
		case op == number.Add && !isDate(x):
			return calc.shift(op, y, x)
		case op == number.Sub && isDate(x):
			return calc.result(calc.do(op, x.number, y.number), named("days"))
		}
		return Value{}, mismatch(op, x, y)
	case number.Mul, number.Div:
		return Value{}, mismatch(op, x, y)
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual:
		if other >= 0 {
			return Value{}, mismatch(op, x, y)
		}
		return calc.result(calc.do(op, x.number, y.number), nil)
	case number.Min, number.Max:
		if other >= 0 {
			return Value{}, mismatch(op, Value{kind: date{}}, args[other])
		}
		for _, y := range args[1:] {
			x.number = calc.do(op, x.number, y.number)
		}
		return x, calc.err
	default:
		return Value{}, needsPlainNumbers(op, args)
	}
}

// shift moves a date by a whole number of days or of months. With a time of day added, as in
// tomorrow + 9am, it gives that instant in the computer's zone.
func (calc *calculation) shift(op number.Op, start, by Value) (Value, error) {
	if op == number.Add && calc.isTimeOfDay(by) && calc.holds(number.Greater, by.number, number.Int(0)) {
		return calc.atHours(calc.day(start.number), by.number, calc.context.localZone())
	}
	unit, inMonths := named("days"), UnitOf(by).Dimension() == named("months").Dimension()
	if inMonths {
		unit = named("months")
	}
	if UnitOf(by).Dimension() != unit.Dimension() {
		failure := fault.Of(mismatch(op, start, by))
		failure.Hint = "a date moves by days, weeks, months or years"
		return Value{}, failure
	}
	day, amount := calc.day(start.number), calc.valueIn(by, unit)
	count, isWhole := calc.smallInteger(amount)
	switch {
	case calc.err != nil:
		return Value{}, calc.err
	case !isWhole && calc.holds(number.Equal, amount, calc.do(number.Floor, amount)):
		return dated(0, calendar.ErrRange)
	case !isWhole && !inMonths && !countsDays(UnitOf(by)):
		return Value{}, fault.Math("a date moves only by a whole number of days",
			"hours and minutes move an instant, such as now or @"+day.String()+" 14:30")
	case !isWhole:
		return Value{}, fault.Math("a date moves only by a whole number of "+unit.String(),
			"for months and days, add each part to the date in turn: + 2 months + 3 days")
	case op == number.Sub:
		count = -count
	}
	if !inMonths {
		return dated(day.AddDays(count))
	}
	later, clamped, err := day.AddMonths(count)
	if clamped {
		calc.context.Warn(lexer.Warning{
			Topic:   "month-end",
			Message: fmt.Sprintf("the month has no day like that of %s, so its last was taken: %s", day, later),
			Hint:    "for a fixed length of time, write days or weeks",
		})
	}
	return dated(later, err)
}
