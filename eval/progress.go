package eval

import "context"

type progressKey struct{}

// WithProgress returns a context under which each pass through a range calls report, often,
// with the share of it that is done. The call comes from the goroutine that evaluates.
func WithProgress(ctx context.Context, report func(share float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// takeProgress returns the function that WithProgress gave, or nil. The ranges that e runs
// from now on are parts of the caller's, so they do not find it.
func (e *Env) takeProgress() func(share float64) {
	report, _ := e.ctx.Value(progressKey{}).(func(float64))
	if report != nil {
		e.ctx = WithProgress(e.ctx, nil)
	}
	return report
}
