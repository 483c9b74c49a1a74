package value

import "opcalc/eval/internal/fault"

// MaxKept is the most values that may be kept together: in a list, a table or a median.
const MaxKept = 1_000_000

// An extent measures values that are kept together.
type extent struct{ count int }

// add takes in one more value, and fails if a limit is then passed.
func (e *extent) add(Value) error {
	e.count++
	if e.count > MaxKept {
		return fault.Limit("the list has more values", MaxKept, "")
	}
	return nil
}
