package layout

import (
	"slices"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// This file tells a header of years or dates from a row of data.

// namesPeriods reports whether the values of the row at index are several dates or a series of
// years, and most of those that have any value beneath them stand over amounts.
func (s sample) namesPeriods(index int) bool {
	var years []int
	periods, overAmounts, overOthers := 0, 0, 0
	for i, field := range s.rows[index].Fields {
		switch kind := cell.Read(field).Kind; {
		case kind == cell.Empty || kind == cell.Text:
			continue
		case cell.Year(field) != 0:
			years = append(years, cell.Year(field))
		case kind != cell.Date:
			return false
		}
		periods++
		if hasAmount, hasValue := s.valuesIn(i, index+1); hasAmount {
			overAmounts++
		} else if hasValue {
			overOthers++
		}
	}
	// Beneath years that are counted off, the cells may all be empty, or mostly look like years.
	isCounted := countsYears(&s.rows[index]) && (overAmounts > 0 || overOthers == 0)
	return periods > 1 && (overAmounts > overOthers || isCounted) && isSeries(years)
}

// isSeries reports whether years are likelier headings than amounts. They are if each is near the
// one before it, or if three or more only rise, and are not all round.
func isSeries(years []int) bool {
	const widestStep = 10
	areNear, rise := true, len(years) >= 3 && slices.ContainsFunc(years, func(year int) bool { return !isRound(year) })
	for i := 1; i < len(years); i++ {
		step := years[i] - years[i-1]
		areNear = areNear && step != 0 && max(step, -step) <= widestStep
		rise = rise && step > 0
	}
	return areNear || rise
}

// valuesIn reports whether a column has an amount from a row on, and whether it has any number or date.
func (s sample) valuesIn(column, start int) (hasAmount, hasValue bool) {
	for i := start; i < len(s.rows) && !hasAmount; i++ {
		field := s.rows[i].Field(column)
		kind := cell.Read(field).Kind
		hasAmount, hasValue = isAmount(field), hasValue || kind == cell.Number || kind == cell.Date
	}
	return hasAmount, hasValue
}

// countsYears reports whether three cells of row are years in a row, as amounts hardly ever are.
func countsYears(row *record.Row) bool {
	for i, field := range row.Fields {
		year := cell.Year(field)
		if year != 0 && cell.Year(row.Field(i+1)) == year+1 && cell.Year(row.Field(i+2)) == year+2 {
			return true
		}
	}
	return false
}
