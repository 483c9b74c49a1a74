// Package forms has the targets of "to": the forms, such as hex and u8, and the reading of
// a unit that stands there. It does not know the machine, and asks what it needs of a Site.
package forms

import (
	"slices"
	"strings"
	"sync"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A Form is a target of "to" that is not a unit.
type Form struct {
	Name    string
	alias   string // another spelling, which is not listed
	count   countPlace
	Summary string
	Example string
	convert converter

	isForTimes bool // it takes times and instants, and says itself what else it refuses
}

// A converter returns x in a form. count is the number that goes with the form's name, if any.
type converter func(c *value.Context, x, count value.Value) (value.Value, error)

// A countPlace says where a form's number stands.
type countPlace uint8

const (
	noCount     countPlace = iota
	countBefore            // 5 places
	countAfter             // base 36
)

func (f *Form) isNamed(word string) bool {
	return strings.EqualFold(word, f.Name) || strings.EqualFold(word, f.alias)
}

// Usage returns the form as it is written after "to".
func (f *Form) Usage() string {
	return [...]string{noCount: f.Name, countBefore: "N " + f.Name, countAfter: f.Name + " N"}[f.count]
}

// All is the one list behind conversion, completion and help.
var All = sync.OnceValue(listForms)

func listForms() []Form {
	named := []Form{
		{Name: "hex", alias: "hexadecimal", Example: "250 + 5 to hex", convert: inBasedFormat(number.Hex),
			Summary: "a whole number in base 16"},
		{Name: "bin", alias: "binary", Example: "10 to bin", convert: inBasedFormat(number.Binary),
			Summary: "a whole number in base 2"},
		{Name: "oct", alias: "octal", Example: "493 to oct", convert: inBasedFormat(number.Octal),
			Summary: "a whole number in base 8"},
		{Name: "dec", alias: "decimal", Example: "0x1f to dec", convert: inFormat(number.Auto),
			Summary: "written in the usual decimal digits"},
		{Name: "base", count: countAfter, Example: "1295 to base 36", convert: toBase,
			Summary: "the bare digits of a whole number"},
		{Name: "sci", alias: "scientific", Example: "12345 to sci", convert: inFormat(number.Scientific),
			Summary: "written with an exponent"},
		{Name: "eng", alias: "engineering", Example: "0.00047 to eng", convert: inFormat(number.Engineering),
			Summary: "written with an exponent that is a multiple of 3"},
		{Name: "places", alias: "place", count: countBefore, Example: "pi to 5 places", convert: toPlaces,
			Summary: "rounded to so many decimals"},
		{Name: "digits", alias: "digit", count: countBefore, Example: "pi to 3 digits", convert: toDigits,
			Summary: "rounded to so many significant digits"},
		{Name: "percent", Example: "0.256 to percent", convert: toPercent,
			Summary: "a percentage; also written %"},
		{Name: "fraction", Example: "0.375 to fraction", convert: toFraction,
			Summary: "a rational number in lowest terms"},
		{Name: "dms", Example: "10.76 deg to dms", convert: toDMS,
			Summary: "an angle as degrees, minutes and seconds"},
		{Name: "exact", Example: "sqrt(8) to exact", convert: toExact,
			Summary: "an expression, such as 2*sqrt(2) or pi/4"},
		{Name: "polar", Example: "2i to polar", convert: toPolar,
			Summary: "a complex number by its size and its angle"},
		{Name: "factors", Example: "360 to factors", convert: toFactors,
			Summary: "a whole number as a product of primes"},
		{Name: "bits", Example: "500 to bits", convert: toBits,
			Summary: "a picture of the bits, with their positions"},
	}
	return slices.Concat(named, timeForms(), typeForms())
}

func toPolar(_ *value.Context, x, _ value.Value) (value.Value, error) { return value.AsPolar(x) }

// Names returns the usual name of each form.
func Names() []string {
	var names []string
	for _, f := range All() {
		names = append(names, f.Name)
	}
	return names
}
