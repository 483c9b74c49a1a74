package value

import (
	"slices"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// Months and years differ in length, so they are a dimension of their own. Where they must be
// compared with days or hours all the same, the mean Gregorian year bridges the two, with a warning.

// secondsInMeanMonth is a twelfth of 365.2425 days.
const secondsInMeanMonth = 2_629_746

func isCalendarTime(u units.Unit) bool { return u.Dimension() == named("mo").Dimension() }

func isFixedTime(u units.Unit) bool { return u.Dimension() == named("s").Dimension() }

// byMeanYear returns x in the target unit if their dimensions differ by months against days,
// and otherwise x as it is.
func (calc *calculation) byMeanYear(x Value, target units.Unit) Value {
	unit := UnitOf(x)
	if unit.Dimension() == target.Dimension() || x.kind != nil && unit == nil {
		return x
	}
	perMonth, _ := named("mo").Pow(-1, 1)
	for _, power := range [...]int{1, -1, 2, -2} {
		bridge, _ := named("s").Join(perMonth).Pow(power, 1)
		if unit.Join(bridge).Dimension() != target.Dimension() {
			continue
		}
		calc.context.Warn(lexer.Warning{
			Topic:   "mean-year",
			Message: "a year was taken as its mean of 365.2425 days, and a month as a twelfth of that",
			Hint:    "for a fixed length of time, write days or weeks; for a real month, subtract two dates",
		})
		factor := calc.do(number.Pow, number.Int(secondsInMeanMonth), number.Int(int64(power)))
		amount := calc.rescale(calc.do(number.Mul, x.number, factor), unit.Join(bridge), target)
		x, calc.err = calc.result(amount, target)
		break
	}
	return x
}

// CancelTimes returns x as a plain number if its units cancel by the mean year, as those of
// 5%/yr * 30 days do, and otherwise as it is.
func (c *Context) CancelTimes(x Value) (Value, error) {
	calc := calculation{context: c}
	if cancelled := calc.byMeanYear(x.Stored(), nil); cancelled != x.Stored() {
		x = cancelled
	}
	return x, calc.err
}

// alignTimes brings args to one dimension, if only months against days keep them apart. That is
// the dimension of the first, unless one is a plain number, as in 1 + 5%/yr * 30 days.
func (calc *calculation) alignTimes(args []Value) {
	target := UnitOf(args[0])
	if slices.ContainsFunc(args, func(x Value) bool { return x.kind == nil }) {
		target = nil
	}
	for i := range args {
		args[i] = calc.byMeanYear(args[i], target)
	}
}

// checkUncancelledTimes warns of a statement's result such as 3 km*month/day, in which the user
// expects the times to cancel. Units such as days/yr and kW*h/month are meant as they stand.
func (c *Context) checkUncancelledTimes(x Value) (warned bool) {
	unit := wholeUnit(x)
	if len(unit) < 2 {
		return false
	}
	var rest units.Unit
	var months, days units.Term
	for _, t := range unit {
		switch one := units.Of(t.Atom); {
		case isCalendarTime(one):
			months = t
		case isFixedTime(one):
			days = t
		default:
			rest = append(rest, t)
		}
	}
	switch {
	case len(rest) == 0 || months.Power == 0:
		return false
	case months.Power == 1 && days.Power == 0 && slices.Contains([]string{"power", "speed", "data rate"}, rest.Measures()):
		rest = rest.Join(named("h")) // kW*month, whose hours have cancelled the days of kWh/day
	case months.Power != -days.Power || days.Power > 0 && named("d").Exceeds(units.Of(days.Atom)):
		return false
	}
	c.Warn(lexer.Warning{
		Topic:   "uncancelled",
		Message: months.Name + " was left in the unit, since months and years differ in length",
		Hint:    "to take the mean year of 365.2425 days, write to " + rest.String(),
	})
	return true
}
