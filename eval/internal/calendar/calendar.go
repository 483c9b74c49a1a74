// Package calendar counts days in the Gregorian calendar, which it extends back to the
// year 1, and finds what the clocks show in a time zone. A date is a whole day, the same everywhere.
package calendar

import (
	"errors"
	"fmt"
	"time"
)

// A Day is a date, as a count of days from 1970-01-01.
type Day int64

// The years that a date can have, which are those that four digits write.
const (
	firstYear = 1
	lastYear  = 9999
)

// ErrRange is the error for a date that cannot be written.
var ErrRange error = rangeError{}

// A rangeError words its message on demand, so that start-up does not pay for it.
type rangeError struct{}

func (rangeError) Error() string {
	return fmt.Sprintf("the date is outside the years %d to %d", firstYear, lastYear)
}

const (
	secondsPerMinute = 60
	secondsPerHour   = 60 * secondsPerMinute
	secondsPerDay    = 24 * secondsPerHour
	daysPerWeek      = 7
)

// Of returns the day on which t falls, in its own location.
func Of(t time.Time) Day { return fromDate(t.Date()) }

func fromDate(year int, month time.Month, day int) Day {
	return Day(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// Midnight returns the start of the day in UTC.
func (d Day) Midnight() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

func daysIn(year int, month time.Month) int {
	return int(fromDate(year, month+1, 1) - fromDate(year, month, 1))
}

// Parse reads a date that is written as 2026-12-18.
func Parse(text string) (Day, error) {
	var year, month, day int
	if _, err := fmt.Sscanf(text, "%d-%d-%d", &year, &month, &day); err != nil {
		return 0, errors.New("a date is written as year-month-day")
	}
	return New(year, time.Month(month), day)
}

// New returns a date, or an error if the calendar does not have it.
func New(year int, month time.Month, day int) (Day, error) {
	switch {
	case year < firstYear || year > lastYear:
		return 0, ErrRange
	case month < time.January || month > time.December:
		return 0, fmt.Errorf("there is no month %d", month)
	case day < 1 || day > daysIn(year, month):
		return 0, fmt.Errorf("there is no such day: %s %d has %d days", month, year, daysIn(year, month))
	}
	return fromDate(year, month, day), nil
}

// String writes d as 2026-12-18.
func (d Day) String() string { return d.Midnight().Format(time.DateOnly) }

// Weekday returns the day of the week, in English.
func (d Day) Weekday() string { return d.Midnight().Weekday().String() }

// AddDays returns the day that is count days later.
func (d Day) AddDays(count int64) (Day, error) {
	first, last := fromDate(firstYear, time.January, 1), fromDate(lastYear, time.December, 31)
	if count < int64(first-d) || count > int64(last-d) {
		return 0, ErrRange
	}
	return d + Day(count), nil
}

// AddMonths returns the same day of the month that is count months later. If that
// month is too short it returns its last day, and reports that it has clamped.
func (d Day) AddMonths(count int64) (later Day, clamped bool, err error) {
	year, month, day := d.Midnight().Date()
	months := int64(year)*12 + int64(month-time.January)
	if count < firstYear*12-months || count >= (lastYear+1)*12-months {
		return 0, false, ErrRange
	}
	months += count
	year, month = int(months/12), time.January+time.Month(months%12)
	length := daysIn(year, month)
	return fromDate(year, month, min(day, length)), day > length, nil
}

// WeekdayNumber returns the day of the week as ISO 8601 counts it: 1 for Monday, and 7 for Sunday.
func (d Day) WeekdayNumber() int { return (int(d.Midnight().Weekday())+daysPerWeek-1)%daysPerWeek + 1 }

// YearsUntil returns how many anniversaries of d have come by a day that is no earlier. In a
// common year that of 29 February comes on 1 March.
func (d Day) YearsUntil(later Day) int {
	year, month, day := d.Midnight().Date()
	laterYear := later.Midnight().Year()
	if later < fromDate(laterYear, month, day) {
		return laterYear - year - 1
	}
	return laterYear - year
}

// WorkdaysThrough counts the Mondays to Fridays from d to a day that is no earlier, with both.
func (d Day) WorkdaysThrough(last Day) int64 {
	const workdaysPerWeek = 5
	weeks := int64(last-d) / daysPerWeek
	count := weeks * workdaysPerWeek
	for day := d + Day(weeks*daysPerWeek); day <= last; day++ {
		if day.WeekdayNumber() <= workdaysPerWeek {
			count++
		}
	}
	return count
}
