package evidence

import (
	"fmt"
	"iter"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// Moment returns a cell that looks like a date or a time as the language writes one: @2026-01-31,
// @2026-01-31T14:30Z or 01:16:00. The column's own cells settle the order of day and month.
func (c *Cells) Moment(row *record.Row, index int) (literal string, err error) {
	if c.Holds(index) == cell.Number && !cell.IsNumber(row.Field(index)) {
		return "", c.NotANumber(row, index)
	}
	m, ok := cell.ReadMoment(row.Field(index))
	if !ok {
		return "", c.Fault(row, index, "is not a date or a time that can be read",
			"write it as 2026-01-31, 31.01.2026, 12-Dec-2019, 14:30 or 2026-01-31 14:30:00+01:00")
	}
	if m.IsOnlyTime() {
		return m.Time, nil
	}
	date, fault := c.date(row, index, m)
	switch {
	case fault != nil:
		return "", fault
	case m.Time == "":
		return "@" + date, nil
	}
	return "@" + date + "T" + m.Time + m.Zone, nil
}

// date chooses between the two readings of m.
func (c *Cells) date(row *record.Row, index int, m cell.Moment) (string, *record.Fault) {
	order := c.columns[index].order
	switch {
	case c.options.Order != cell.OrderOpen:
	case m.MayStartWithYear:
		return "", c.Fault(row, index, "is ambiguous: its year could be first or last",
			"if it is last, give --date-order dmy or --date-order mdy")
	case m.HasPoints:
		order = finding[cell.Order]{cell.DayFirst, "it is written with points"}
	case order.answer == cell.OrderOpen && m.DayFirst != m.MonthFirst:
		order = c.findOrder(row, index)
		c.columns[index].order = order
		c.learned++
	}
	date, first := m.DayFirst, "day"
	if order.answer == cell.MonthFirst {
		date, first = m.MonthFirst, "month"
	}
	switch {
	case order.answer == cell.OrderOpen && m.DayFirst != m.MonthFirst:
		readings := fmt.Sprintf("%s with --date-order dmy, and %s with --date-order mdy", m.DayFirst, m.MonthFirst)
		return "", c.Fault(row, index, "is ambiguous: it is "+readings,
			"no cell of its column shows whether the day or the month comes first")
	case date == "":
		return "", c.Fault(row, index, fmt.Sprintf("is no date with its %s first, as it must be: %s", first, order.why),
			"a column has one order; --date-order names it")
	}
	return date, nil
}

// findOrder returns what the first cell of a column that can be read in only one way shows. It
// looks in the file that is being read, and then in the first rows of the others.
func (c *Cells) findOrder(current *record.Row, index int) finding[cell.Order] {
	for _, rows := range [...]iter.Seq[*record.Row]{c.rowsAround(current), c.rowsOfOtherFiles} {
		for row := range rows {
			if m, ok := cell.ReadMoment(row.Field(index)); ok && !m.HasPoints && m.Shown() != cell.OrderOpen {
				return finding[cell.Order]{m.Shown(), shownBy(row, index, c.file.Layout.File)}
			}
		}
	}
	return finding[cell.Order]{}
}
