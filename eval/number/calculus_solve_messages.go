package number

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
	"opcalc/eval/number/internal/roots"
)

// This file says what a search has found, when that is not one root.

// listDigits is how many digits the numbers in a message have, unless they need more.
const listDigits = 10

// list writes numbers with enough digits to tell each from the next.
func (s *solver) list(values ...Value) []string {
	writer := Context{Settings: Defaults()}
	writer.DecimalComma = s.c.DecimalComma
	writer.MaxDigits = 2 * listDigits
	for writer.Precision = listDigits; ; writer.Precision *= 2 {
		var texts []string
		for _, v := range values {
			text, _, err := writer.Append(s.c.ctx, nil, v)
			if err != nil {
				bigmath.Halt(err)
			}
			texts = append(texts, string(text))
		}
		if len(slices.Compact(slices.Clone(texts))) == len(texts) || writer.Precision > 10*listDigits {
			return texts
		}
	}
}

// approximate returns b as a decimal of a few digits. A search that gives up does so only
// near the trouble, so more would mislead.
func (s *solver) approximate(b interval.Bound) Value {
	const digits = 5
	if b.Sign() == 0 {
		return zero
	}
	exponent := int64(math.Floor(b.Log10())) - digits + 1
	calc := interval.Calc{Balls: s.c.calc(basePrec)}
	nearest := calc.Ball(calc.Scale10(b.Only(), -exponent)).Nearest()
	z, _ := s.c.settle(ratio{nearest, exponent, bigOne})
	return z
}

func (s *solver) describeSeveral(found roots.Findings) string {
	var values []Value
	for _, r := range found.Roots[:min(len(found.Roots), roots.MaxRoots)] {
		values = append(values, s.value(r))
	}
	count := strconv.Itoa(len(values)) + " roots"
	if len(found.Roots) > roots.MaxRoots {
		count = "more than " + count + ", of which the first are"
	} else if len(found.Unsettled) > 0 {
		count = "at least " + count
	}
	separator := ", "
	if s.c.DecimalComma {
		separator = "; "
	}
	return "there are " + count + ": " + s.name + " = " + strings.Join(s.list(values...), separator) +
		"; narrow the range to one of them"
}

func (s *solver) describeUnsettled(found roots.Findings) string {
	doubt := s.describeDoubt(found.Unsettled[0])
	reason := "this happens where a curve only touches zero, or has a break"
	if found.Exhausted && len(found.Unsettled) == 1 {
		reason = "the search ended there, at its limit of " + withCommas(roots.MaxCells) +
			" cells; narrow the range, or rewrite terms that nearly cancel"
	}
	if len(found.Roots) == 1 {
		doubt = "there is a root at " + s.equals(s.value(found.Roots[0])) + ", and " + doubt
	}
	return "unproven: " + doubt + " (" + reason + ")"
}

// describeDoubt says what is known of a cell that could not be settled.
func (s *solver) describeDoubt(cell interval.Interval) string {
	calc := interval.Calc{Balls: s.c.calc(basePrec)}
	// Next to a place where the curve touches zero, several cells are left unsettled.
	near := calc.Widen(cell, calc.Width(cell).Shift(3))
	place := s.approximate(cell.Lo)
	if near.Sign() == 0 {
		place = zero
	}
	x, holds := s.simpleRoot(near)
	if !holds {
		// Where terms cancel, the search gives up well before it reaches the root.
		x, holds = place, s.holdsAt(place)
	}
	if holds && s.c.cmp(s.from, x) <= 0 && s.c.cmp(x, s.to) <= 0 {
		return "the equation holds at " + s.equals(x) + ", but other roots near it cannot be ruled out"
	}
	return "near " + s.equals(place) + " a root can be neither proved nor ruled out"
}

// equals writes that the variable is x.
func (s *solver) equals(x Value) string { return s.name + " = " + s.list(x)[0] }
