package value

import "opcalc/eval/number"

// applyToWords carries out the commonest operations on small integers without a call
// into package number. It reports false for the others, and for those that fail.
func applyToWords(op number.Op, a, b int64) (result int64, ok bool) {
	var holds bool
	switch op {
	case number.Add:
		return a + b, true
	case number.Sub:
		return a - b, true
	case number.Mul:
		return a * b, a == int64(int32(a)) && b == int64(int32(b))
	case number.Mod:
		if a < 0 || b <= 0 {
			return 0, false
		}
		return a % b, true
	case number.Equal:
		holds = a == b
	case number.NotEqual:
		holds = a != b
	case number.Less:
		holds = a < b
	case number.LessEqual:
		holds = a <= b
	case number.Greater:
		holds = a > b
	case number.GreaterEqual:
		holds = a >= b
	default:
		return 0, false
	}
	if holds {
		return 1, true
	}
	return 0, true
}
