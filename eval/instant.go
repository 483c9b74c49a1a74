package eval

import (
	"context"
	"time"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// Instant returns a point in time in its zone, rounded down to a nanosecond, and reports whether
// the answer is one.
func (a Answer) Instant() (time.Time, bool) {
	if !value.IsInstant(a.value) {
		return time.Time{}, false
	}
	values := value.Context{Numbers: new(number.Context), Ctx: context.Background()}
	t, err := values.TimeOf(a.value)
	return t, err == nil
}
