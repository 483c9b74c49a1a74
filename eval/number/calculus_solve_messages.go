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

// This file says what a search has found, where that is not the answer.

// listDigits is how many digits the numbers in a message have, unless they need more.
const listDigits = 10

// listed writes numbers with enough digits to tell each from the next.
func (c *Context) listed(values ...Value) []string {
	writer := Context{Settings: Defaults()}
	writer.DecimalComma = c.DecimalComma
	writer.MaxDigits = listDigits
	for writer.Precision = listDigits; ; writer.Precision *= 2 {
		var texts []string
		for _, v := range values {
			text, _, err := writer.Append(c.ctx, nil, v)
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
func (c *Context) approximate(b interval.Bound) Value {
	const digits = 5
	if b.Sign() == 0 {
		return zero
	}
	exponent := int64(math.Floor(b.Log10())) - digits + 1
	calc := interval.Calc{Balls: c.calc(basePrec)}
	nearest := calc.Ball(calc.Scale10(b.Only(), -exponent)).Nearest()
	z, _ := c.settle(ratio{nearest, exponent, bigOne})
	return z
}

func (s *solver) describeSeveral(found roots.Findings) string {
	const mostListed = 10
	var values []Value
	for _, r := range found.Roots[:min(len(found.Roots), mostListed)] {
		values = append(values, s.value(r))
	}
	count := strconv.Itoa(len(values)) + " roots"
	if len(found.Roots) > mostListed {
		count = "more than " + count + ", of which the first are"
	} else if len(found.Unsettled) > 0 {
		count = "at least " + count
	}
	separator := ", "
	if s.c.DecimalComma {
		separator = "; "
	}
	return "there are " + count + ": " + s.name + " = " + strings.Join(s.c.listed(values...), separator) +
		"; narrow the range to one of them"
}

// failUnsolved halts with the reason why a search gives no list of roots. It has looked where it says.
func (s *solver) failUnsolved(found roots.Findings, where string) {
	switch {
	case len(found.Flat) > 0:
		fail("there are endless roots: the equation holds on a whole stretch, from about " +
			s.c.placeOf(s.name, found.Flat[0].Lo))
	case len(found.Roots) > roots.MaxRoots:
		failLimit("there are more roots than the limit of " + withCommas(roots.MaxRoots) + "; narrow the range")
	case len(found.Unsettled) > 0:
		fail("unproven: " + s.describeDoubt(found))
	case !found.HasValue:
		s.failWithoutValue("there is no root: the equation")
	}
	fail("there is no root " + where)
}

// failWithoutValue halts for a function that has no value anywhere, with its own reason if it gave one.
func (s *solver) failWithoutValue(subject string) {
	if s.missing != nil {
		bigmath.Halt(s.missing)
	}
	fail(subject + " has no value anywhere in the range")
}

// describeDoubt says where the search has left cells unsettled, and why that may be.
func (s *solver) describeDoubt(found roots.Findings) string {
	const mostNamed = 3
	spots := s.spots(found.Unsettled)
	if len(spots) > mostNamed {
		spots = []interval.Interval{spots[0].Hull(spots[len(spots)-1])}
	}
	var places []string
	for _, spot := range spots {
		if s.isSpot(spot) {
			places = append(places, "near "+s.near(spot))
		} else {
			places = append(places, "from "+s.c.placeOf(s.name, spot.Lo)+" to "+s.c.about(spot.Hi))
		}
	}
	doubt := strings.Join(places, " and ") + " a root can be neither proved nor ruled out"
	if x, holds := s.simplestRootIn(spots[0]); holds && len(spots) == 1 {
		doubt = "the equation holds at " + s.equals(x) + ", but other roots near it cannot be ruled out"
	}
	if found.Exhausted {
		return doubt + " (the search ended at its limit of " + withCommas(roots.MaxCells) +
			" cells; narrow the range, or rewrite terms that nearly cancel)"
	}
	return doubt + " (this happens where a curve only touches zero, or has a break)"
}

// isSpot reports whether x is so small a part of the range that one number can name it.
func (s *solver) isSpot(x interval.Interval) bool {
	const shareBits = 7
	calc := s.calc()
	size := min(calc.Width(s.start.Hull(s.end)).Top(), max(x.Top(), 0))
	return calc.Width(x).Top() < size-shareBits
}

// spots joins ascending cells that lie close together.
func (s *solver) spots(cells []interval.Interval) []interval.Interval {
	spots := slices.Clone(cells[:min(len(cells), 1)])
	for _, cell := range cells[len(spots):] {
		last := &spots[len(spots)-1]
		if gap := last.Hi.Only().Hull(cell.Lo.Only()); gap.IsPoint() || s.isSpot(gap) {
			*last = last.Hull(cell)
		} else {
			spots = append(spots, cell)
		}
	}
	return spots
}

// middleOf returns the shortest decimal in or next to x, of a few digits at most. Where terms cancel,
// a search gives up well before it reaches the trouble.
func (s *solver) middleOf(x interval.Interval) Value {
	calc := interval.Calc{Balls: s.c.calc(basePrec + s.calc().Accuracy(x))}
	wider := calc.Widen(x, calc.Width(x))
	if wider.Sign() == 0 {
		return zero
	}
	middle := s.c.approximate(calc.Add(x.Lo.Only(), x.Hi.Only()).Lo.Shift(-1))
	for places := -int64(x.Hi.Log10()) - 1; places < -middle.exponent(); places++ {
		if short := s.c.roundToPlaces(middle, Int(places)); wider.Holds(s.c.interval(calc, short)) {
			return short
		}
	}
	return middle
}

// simplestRootIn returns a simple number of the range, in or next to a spot, that is proved to be a root.
func (s *solver) simplestRootIn(spot interval.Interval) (Value, bool) {
	calc := s.calc()
	x, holds := s.simpleRoot(calc.Widen(spot, calc.Width(spot).Shift(3)))
	if !holds {
		x = s.middleOf(spot)
		holds = s.holdsAt(x)
	}
	return x, holds && s.isSpot(spot) && s.c.cmp(s.from, x) <= 0 && s.c.cmp(x, s.to) <= 0
}

// near writes that the variable is about the numbers of a narrow interval.
func (s *solver) near(x interval.Interval) string { return s.equals(s.middleOf(x)) }

// equals writes that the variable is x.
func (s *solver) equals(x Value) string { return s.name + " = " + s.c.listed(x)[0] }

// placeOf writes that a variable is about b, which may be infinite.
func (c *Context) placeOf(variable string, b interval.Bound) string {
	return variable + " = " + c.about(b)
}

func (c *Context) about(b interval.Bound) string {
	switch {
	case b.Finite():
		return c.listed(c.approximate(b))[0]
	case b.Sign() < 0:
		return "-inf"
	}
	return "inf"
}
