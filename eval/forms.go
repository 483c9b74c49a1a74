package eval

import (
	"strings"
	"sync"

	"opcalc/eval/number"
)

// A form is a target of "to" that is not a unit.
type form struct {
	name    string
	alias   string // another spelling, which is not listed
	count   countPlace
	summary string
	example string
	convert converter
}

// A converter returns x in a form. count is the number that goes with the form's name, if any.
type converter func(e *Env, x, count operand) (operand, error)

// A countPlace says where a form's number stands.
type countPlace uint8

const (
	noCount     countPlace = iota
	countBefore            // 5 places
	countAfter             // base 36
)

func (f *form) isNamed(word string) bool {
	return strings.EqualFold(word, f.name) || strings.EqualFold(word, f.alias)
}

// usage returns the form as it is written after "to".
func (f *form) usage() string {
	return [...]string{noCount: f.name, countBefore: "N " + f.name, countAfter: f.name + " N"}[f.count]
}

// forms is the one list behind conversion, completion and help.
var forms = sync.OnceValue(listForms)

func listForms() []form {
	named := []form{
		{name: "hex", alias: "hexadecimal", example: "250 + 5 to hex", convert: inBasedFormat(number.Hex),
			summary: "a whole number in base 16"},
		{name: "bin", alias: "binary", example: "10 to bin", convert: inBasedFormat(number.Binary),
			summary: "a whole number in base 2"},
		{name: "oct", alias: "octal", example: "493 to oct", convert: inBasedFormat(number.Octal),
			summary: "a whole number in base 8"},
		{name: "dec", alias: "decimal", example: "0x1f to dec", convert: inFormat(number.Auto),
			summary: "written in the usual decimal digits"},
		{name: "base", count: countAfter, example: "1295 to base 36", convert: toBase,
			summary: "the bare digits of a whole number"},
		{name: "sci", alias: "scientific", example: "12345 to sci", convert: inFormat(number.Scientific),
			summary: "written with an exponent"},
		{name: "eng", alias: "engineering", example: "0.00047 to eng", convert: inFormat(number.Engineering),
			summary: "written with an exponent that is a multiple of 3"},
		{name: "places", alias: "place", count: countBefore, example: "pi to 5 places", convert: toPlaces,
			summary: "rounded to so many decimals"},
		{name: "digits", alias: "digit", count: countBefore, example: "pi to 3 digits", convert: toDigits,
			summary: "rounded to so many significant digits"},
		{name: "percent", example: "0.256 to percent", convert: toPercent,
			summary: "a percentage"},
		{name: "fraction", example: "0.375 to fraction", convert: toFraction,
			summary: "a rational number in lowest terms"},
		{name: "time", example: "5000 s to time", convert: toTime,
			summary: "a length of time as hours, minutes and seconds"},
		{name: "exact", example: "sqrt(8) to exact", convert: toExact,
			summary: "a formula, such as 2*sqrt(2) or pi/4"},
		{name: "factors", example: "360 to factors", convert: toFactors,
			summary: "a whole number as a product of primes"},
		{name: "bits", example: "500 to bits", convert: toBits,
			summary: "a picture of the bits, with their positions"},
	}
	return append(named, machineForms()...)
}

// A Form is a target of "to" that is not a unit, such as hex or u8.
type Form struct {
	Name    string
	Usage   string // as it is written after "to", such as "N places"
	Summary string
	Example string
}

// Forms returns the forms, in the order in which help lists them.
func Forms() []Form {
	all := make([]Form, len(forms()))
	for i, f := range forms() {
		all[i] = Form{Name: f.name, Usage: f.usage(), Summary: f.summary, Example: f.example}
	}
	return all
}
