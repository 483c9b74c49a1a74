package cell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// An Order says whether the day or the month comes first in a date such as 01/02/2026.
type Order uint8

// The orders.
const (
	OrderOpen Order = iota
	DayFirst
	MonthFirst
)

// A Moment is a cell that holds a date, a time, or both, taken apart. Its day need not exist.
type Moment struct {
	// DayFirst and MonthFirst are the date under each Order, as in 2026-01-31. One is "" if the cell
	// cannot be read that way, and both are if it is only a time.
	DayFirst, MonthFirst string
	HasPoints            bool // as in 31.01.2026
	// MayStartWithYear says that the year has two digits among hyphens, as in 26-01-31, where it is
	// as often first as last. The dates above take it to be last.
	MayStartWithYear bool
	Time             string // as in 14:30 or 1:16:00.5, on a clock of 24 hours; "" if there is none
	Zone             string // "Z", an offset such as +01:00, or ""
}

// IsOnlyTime reports whether m has no date.
func (m Moment) IsOnlyTime() bool { return m.DayFirst == "" && m.MonthFirst == "" }

// Shown returns the only Order under which m is a date, or OrderOpen.
func (m Moment) Shown() Order {
	switch {
	case m.MayStartWithYear || (m.DayFirst == "") == (m.MonthFirst == ""):
		return OrderOpen
	case m.MonthFirst == "":
		return DayFirst
	}
	return MonthFirst
}

// ReadMoment takes apart a cell, and reports whether it is a date, a time or both.
func ReadMoment(text string) (m Moment, ok bool) {
	text = tidy(text)
	colon := strings.IndexByte(text, ':')
	if colon < 0 {
		return m, m.readDate(text)
	}
	start := len(strings.TrimRight(text[:colon], "0123456789"))
	date := text[:start]
	if !m.readTime(text[start:], date != "" && date != "-") {
		return m, false
	}
	if date == "" || date == "-" {
		m.Time = date + m.Time
		return m, m.Zone == ""
	}
	trimmed := strings.TrimRight(date, "T ,")
	return m, trimmed != date && m.readDate(trimmed)
}

// readDate reads three fields, of which one may be the name of a month. Only a date that starts
// with its year may have nothing between them.
func (m *Moment) readDate(text string) bool {
	if len(text) == len("20260131") && isDigits(text) && Year(text[:4]) != 0 {
		text = text[:4] + "-" + text[4:6] + "-" + text[6:]
	}
	fields := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("-/., ", r) })
	if len(fields) != 3 || !IsAlphanumeric(text[0]) {
		return false
	}
	first, second, third := fields[0], fields[1], fields[2]
	if month := monthNumber(first); month != "" {
		first, second = second, first
	}
	month := monthNumber(second)
	isNamed := month != ""
	if !isNamed {
		month = second
	}
	switch {
	case len(first) == len("2026"):
		m.DayFirst = isoDate(first, month, third)
		m.MonthFirst = m.DayFirst
	case isNamed:
		m.DayFirst = isoDate(third, month, first)
		m.MonthFirst = m.DayFirst
	default:
		m.DayFirst, m.MonthFirst = isoDate(third, second, first), isoDate(third, first, second)
		m.HasPoints = text[len(first)] == '.'
		m.MayStartWithYear = text[len(first)] == '-' && len(first) == 2 && len(third) == 2
	}
	return m.DayFirst != "" || m.MonthFirst != ""
}

// monthNumber returns the number of the month that word names, or "".
func monthNumber(word string) string {
	word = strings.ToLower(word)
	if !IsMonth(word) {
		return ""
	}
	isNamed := func(month string) bool { return strings.HasPrefix(month, word) }
	return strconv.Itoa(1 + slices.IndexFunc(months[:], isNamed))
}

// isoDate joins the fields of a date, or returns "" if one is out of range. A year of two digits
// lies from 1969 to 2068, as POSIX has it.
func isoDate(year, month, day string) string {
	const firstShortYear = 69
	y, isYear := within(year, 0, 9999)
	m, isMonth := within(month, 1, 12)
	d, isDay := within(day, 1, 31)
	if !isYear || !isMonth || !isDay || len(month) > 2 || len(day) > 2 || len(year) != 2 && len(year) != 4 {
		return ""
	}
	if len(year) == 2 && y >= firstShortYear {
		y += 1900
	} else if len(year) == 2 {
		y += 2000
	}
	return fmt.Sprintf("%04d-%02d-%02d", y, m, d)
}

func within(digits string, least, most int) (n int, ok bool) {
	n, err := strconv.Atoi(digits)
	return n, err == nil && isDigits(digits) && least <= n && n <= most
}

// readTime reads a time with what may follow it: AM or PM, and a zone. One that is not a time
// of day may have any number of hours.
func (m *Moment) readTime(text string, ofDay bool) bool {
	const mostHours = 999_999
	end := len(text) - len(strings.TrimLeft(text, "0123456789:.,"))
	clock, fraction, hasFraction := strings.Cut(strings.Replace(text[:end], ",", ".", 1), ".")
	fields := strings.Split(clock, ":")
	if len(fields) < 2 || len(fields) > 3 || hasFraction && (len(fields) < 3 || !isDigits(fraction)) {
		return false
	}
	for _, field := range fields[1:] {
		if _, ok := within(field, 0, 59); !ok || len(field) != 2 {
			return false
		}
	}
	hours, ok := within(fields[0], 0, mostHours)
	rest := strings.ToUpper(strings.TrimSpace(text[end:]))
	if strings.HasPrefix(rest, "AM") || strings.HasPrefix(rest, "PM") {
		ok = ok && 1 <= hours && hours <= 12
		hours %= 12
		if rest[0] == 'P' {
			hours += 12
		}
		rest = strings.TrimSpace(rest[len("AM"):])
	}
	m.Time = fmt.Sprintf("%02d%s", hours, clock[len(fields[0]):])
	if hasFraction {
		m.Time += "." + fraction
	}
	return ok && (!ofDay || hours < 24) && m.readZone(rest)
}

// readZone takes UTC and offsets. An abbreviation such as IST may mean several zones.
func (m *Moment) readZone(text string) bool {
	if text == "" {
		return true
	}
	offset := strings.TrimPrefix(strings.TrimPrefix(text, "UTC"), "GMT")
	if offset == "" || text == "Z" {
		m.Zone = "Z"
		return true
	}
	digits := strings.Replace(offset[1:], ":", "", 1)
	if len(digits) == len("01") {
		digits += "00"
	}
	if offset[0] != '+' && offset[0] != '-' || len(digits) != len("0100") || !isDigits(digits) {
		return false
	}
	m.Zone = offset[:1] + digits[:2] + ":" + digits[2:]
	return true
}
