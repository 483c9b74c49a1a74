package curve

import (
	"math"
	"math/big"
	"slices"

	"opcalc/eval/number/internal/interval"
)

// chooseWindow returns the values that the picture spans, and whether there are any.
//
// That is everything covered, unless a curve has a pole. Then it is the bulk of the sorted
// sample values with half as much again on both sides, and every column away from the poles.
func chooseWindow(calc interval.Calc, curves [][]*column, values []interval.Interval,
	noise interval.Bound) (interval.Interval, bool) {
	var all, calm []interval.Interval
	for _, columns := range curves {
		reach := len(columns)/20 + 1
		for i, c := range columns {
			all = append(all, c.covered...)
			neighbours := columns[max(i-reach, 0):min(i+reach+1, len(columns))]
			if !slices.ContainsFunc(neighbours, (*column).unbounded) {
				calm = append(calm, c.covered...)
			}
		}
	}
	everything, _ := hullOf(all)
	if len(values) > 0 {
		middle := bulk(values)
		usual, _ := calc.Widen(middle, calc.Width(middle).Shift(-1)).Meet(everything)
		calm = append(calm, usual)
	}
	window, ok := hullOf(calm)
	if !ok || calc.Width(window).Cmp(noise.Shift(4)) > 0 {
		return window, ok
	}
	// A level line runs just below the middle, which is the edge between two rows.
	margin := window.Abs().Hi
	if margin.Cmp(noise.Shift(4)) <= 0 {
		margin = interval.Int(1).Lo
	}
	window.Hi = calc.Widen(window, margin.Shift(-5)).Hi
	return calc.Widen(window, margin), true
}

// A Tick is the round number Coefficient·10^Exponent, at a share of its axis.
type Tick struct {
	Coefficient *big.Int
	Exponent    int64
	At          float64
}

// Ticks returns the multiples of a round step that lie on an axis. The step is 1, 2 or 5
// times a power of ten, and is the least that cuts the axis into at most so many parts.
func Ticks(calc interval.Calc, axis interval.Interval, parts int) []Tick {
	const slack = 1e-6 // so that rounding costs no tick at an end of the axis
	least := calc.Width(axis).Log10() - math.Log10(float64(parts))
	exponent := int64(math.Floor(least))
	digit := int64(10)
	for _, candidate := range []int64{5, 2, 1} {
		if math.Log10(float64(candidate))+slack >= least-float64(exponent) {
			digit = candidate
		}
	}
	step := calc.Scale10(interval.Int(digit), exponent)
	multiples := calc.Widen(calc.Div(axis, step), interval.Int(1).Lo.Shift(-8))
	var ticks []Tick
	last := multiples.Hi.Floor()
	for k := multiples.Lo.Ceil(); k.Cmp(last) <= 0; k = new(big.Int).Add(k, big.NewInt(1)) {
		at := calc.Share(axis, calc.Mul(interval.BigInt(k), step).Lo)
		ticks = append(ticks, Tick{new(big.Int).Mul(k, big.NewInt(digit)), exponent, at})
	}
	return ticks
}
