package ranges

import (
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/value"
)

// takeProgress returns the function that link.WithProgress gave, or nil. The ranges that run
// under c from now on are parts of the caller's, so they do not find it.
func takeProgress(c *value.Context) func(share float64) {
	report := link.Progress(c.Ctx)
	if report != nil {
		c.Ctx = link.WithProgress(c.Ctx, nil)
	}
	return report
}
