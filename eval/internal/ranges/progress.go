package ranges

import (
	"context"

	"opcalc/eval/internal/value"
)

type progressKey struct{}

// WithProgress returns a context under which each pass through a range calls report, often,
// with the share of it that is done.
func WithProgress(ctx context.Context, report func(share float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// takeProgress returns the function that WithProgress gave, or nil. The ranges that run
// under c from now on are parts of the caller's, so they do not find it.
func takeProgress(c *value.Context) func(share float64) {
	report, _ := c.Ctx.Value(progressKey{}).(func(float64))
	if report != nil {
		c.Ctx = WithProgress(c.Ctx, nil)
	}
	return report
}
