package eval

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"opcalc/eval/internal/calendar"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// date is the kind of an operand that is a day of the calendar. Its value is a
// calendar.Day.
type date struct{}

// Today is the name of the present date, in the local time zone.
const Today = "today"

// savedDate starts the name by which a saved session writes a date, as in
// __date_2026_12_18. The session that loads it may have declared "@" as an operator.
const savedDate = ownPrefix + "date_"

func isDate(x operand) bool { return x.kind == date{} }

func dated(day calendar.Day, err error) (operand, error) {
	if err != nil {
		return operand{}, mathError(err.Error(), "")
	}
	return operand{number.Int(int64(day)), date{}}, nil
}

// day returns the day that the value of a date counts. Only a solve between two dates
// can find one that is not whole.
func (c *calculation) day(v number.Value) calendar.Day {
	count, isWhole := c.smallInteger(v)
	if c.err == nil && !isWhole {
		c.err = mathError("the result lies between two dates", "")
	}
	return calendar.Day(count)
}

// presentTime is the same throughout a statement, even one that runs past midnight.
func (e *Env) presentTime() time.Time {
	if e.now.IsZero() {
		e.now = time.Now()
	}
	return e.now
}

func (e *Env) today() operand {
	return operand{number.Int(int64(calendar.Of(e.presentTime()))), date{}}
}

// decodeDate decodes a name that the user has not defined, and reports whether it is a date.
func (e *Env) decodeDate(name string, in *instruction) (bool, error) {
	if e.withoutUnits {
		return false, nil
	}
	if strings.EqualFold(name, Today) {
		in.action = pushToday
		return true, nil
	}
	text, isSaved := strings.CutPrefix(name, savedDate)
	if !isSaved {
		return false, nil
	}
	var err error
	in.action = pushConstant
	in.constant, err = dated(calendar.Parse(strings.ReplaceAll(text, "_", "-")))
	return true, err
}

func (date) rank() rank { return dateRank }

func (d date) stored() kind { return d }

func (date) show(e *Env, dst []byte, v number.Value) (Shown, error) {
	c := calculation{env: e}
	day := c.day(v)
	return Shown{Text: append(dst, day.String()...), Exact: true, Remark: day.Weekday()}, c.err
}

func (date) saved(v number.Value, digits string) string {
	day, isWord := v.Word()
	if !isWord || strings.Contains(digits, ownPrefix) {
		// The number has a recipe, or rests on an assumption, which the date must keep.
		return savedDate + "1970_01_01 + " + digits + " " + ownPrefix + "days"
	}
	return savedDate + strings.ReplaceAll(calendar.Day(day).String(), "-", "_")
}

// apply moves a date by a time, and subtracts or compares two dates. It refuses all else.
func (date) apply(e *Env, op number.Op, args []operand) (operand, error) {
	c := &calculation{env: e}
	x, y := args[0], args[len(args)-1]
	other := slices.IndexFunc(args, func(x operand) bool { return !isDate(x) })
	switch op {
	case number.Add, number.Sub:
		switch {
		case isDate(x) && !isDate(y):
			return c.shift(op, x, y)
		case op == number.Add && !isDate(x):
			return c.shift(op, y, x)
		case op == number.Sub && isDate(x):
			return c.result(c.do(op, x.value, y.value), named("days"))
		}
		return operand{}, mismatch(op, x, y)
	case number.Mul, number.Div:
		return operand{}, mismatch(op, x, y)
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual:
		if other >= 0 {
			return operand{}, mismatch(op, x, y)
		}
		return c.result(c.do(op, x.value, y.value), nil)
	case number.Min, number.Max:
		if other >= 0 {
			return operand{}, mismatch(op, operand{kind: date{}}, args[other])
		}
		for _, y := range args[1:] {
			x.value = c.do(op, x.value, y.value)
		}
		return x, c.err
	default:
		return operand{}, needsPlainNumbers(op, args)
	}
}

// shift moves a date by a whole number of days or of months.
func (c *calculation) shift(op number.Op, start, by operand) (operand, error) {
	unit, inMonths := named("days"), unitOf(by).Dimension() == named("months").Dimension()
	if inMonths {
		unit = named("months")
	}
	if unitOf(by).Dimension() != unit.Dimension() {
		fault := asFault(mismatch(op, start, by))
		fault.Hint = "a date moves by days, weeks, months or years"
		return operand{}, fault
	}
	day, amount := c.day(start.value), c.valueIn(by, unit)
	count, isWhole := c.smallInteger(amount)
	switch {
	case c.err != nil:
		return operand{}, c.err
	case !isWhole && c.holds(number.Equal, amount, c.do(number.Floor, amount)):
		return dated(0, calendar.ErrRange)
	case !isWhole:
		return operand{}, mathError("a date moves only by a whole number of "+unit.String(), "")
	case op == number.Sub:
		count = -count
	}
	if !inMonths {
		return dated(day.AddDays(count))
	}
	later, clamped, err := day.AddMonths(count)
	if clamped {
		c.env.warn(lexer.Warning{
			Topic:   "month-end",
			Message: fmt.Sprintf("the month has no day like that of %s, so its last was taken: %s", day, later),
			Hint:    "for a fixed length of time, write days or weeks",
		})
	}
	return dated(later, err)
}
