package number

import (
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/shortcut"
)

var _ link.ColumnServices[Value, Op] = services{}

// isShortDecimal reports whether the machine-word path takes v, and v has no denominator.
func (v *Value) isShortDecimal() bool { return v.node == nil && v.den == 0 && isSmallExponent(v.exp) }

func (services) Sweep(op Op, results, left, right []Value, skipped []bool) int {
	if shortcut.WordArithmetic.Off() {
		return 0
	}
	for row, isSkipped := range skipped {
		if isSkipped {
			continue
		}
		x, y := &left[min(row, len(left)-1)], &right[min(row, len(right)-1)]
		var z Value
		var fits bool
		if op == Mul && x.isShortDecimal() && y.isShortDecimal() && y.num >= 0 {
			z.num, fits = times(x.num, uint64(y.num))
			z = small(z.num, x.exp+y.exp, 1)
		} else {
			z, fits = smallArithmetic(op, *x, *y)
		}
		if !fits {
			return row
		}
		results[row] = z
	}
	return len(skipped)
}

// Total keeps the sum at the most places so far, and strips its zeros only at the end.
func (services) Total(values []Value, skipped []bool) (Value, bool) {
	if shortcut.WordArithmetic.Off() {
		return zero, false
	}
	var sum int64
	var exp int32
	for row := range values {
		x := &values[row]
		if skipped[row] {
			continue
		}
		fits := x.isShortDecimal()
		if fits && x.exp < exp {
			sum, fits = timesPow10(sum, exp-x.exp)
			exp = x.exp
		}
		if !fits {
			return zero, false
		}
		term, termFits := timesPow10(x.num, x.exp-exp)
		if sum, fits = plus(sum, term); !fits || !termFits {
			return zero, false
		}
	}
	return small(sum, exp, 1), true
}
