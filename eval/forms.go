package eval

import (
	"slices"

	"opcalc/eval/number"
)

// A form is a target of "to" that is not a unit.
type form struct {
	name    string
	count   countPlace
	summary string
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

// usage returns the form as it is written after "to".
func (f *form) usage() string {
	return [...]string{noCount: f.name, countBefore: "N " + f.name, countAfter: f.name + " N"}[f.count]
}

// forms is the one list behind conversion, completion and help.
var forms = slices.Concat([]form{
	{name: "hex", summary: "a whole number in base 16", convert: inBasedFormat(number.Hex)},
	{name: "bin", summary: "a whole number in base 2", convert: inBasedFormat(number.Binary)},
	{name: "oct", summary: "a whole number in base 8", convert: inBasedFormat(number.Octal)},
	{name: "dec", summary: "the usual decimal digits", convert: inFormat(number.Auto)},
	{name: "base", count: countAfter, summary: "the bare digits of a whole number", convert: toBase},
	{name: "sci", summary: "with an exponent", convert: inFormat(number.Scientific)},
	{name: "eng", summary: "with an exponent that is a multiple of 3", convert: inFormat(number.Engineering)},
	{name: "places", count: countBefore, summary: "rounded to so many decimals", convert: toPlaces},
	{name: "digits", count: countBefore, summary: "rounded to so many significant digits", convert: toDigits},
	{name: "percent", summary: "as a percentage", convert: toPercent},
	{name: "fraction", summary: "a rational number in lowest terms", convert: toFraction},
	{name: "exact", summary: "as a formula, such as 2*sqrt(2) or pi/4", convert: toExact},
	{name: "factors", summary: "a whole number as a product of primes", convert: toFactors},
	{name: "bits", summary: "a picture of the bits, with their positions", convert: toBits},
}, machineForms())
