package number

import (
	"context"

	"opcalc/eval/internal/link"
)

// services implements link.Services and link.Calculus. Its methods stand beside the work that they start.
type services struct{}

var _ link.Calculus[*Context, Value, Function] = services{}

func init() { link.Provide[*Context, Value](services{}) }

type (
	problem  = link.Problem[Value, Function]
	rangeEnd = link.End[Value]
	keptAs   = link.Kept[Value]
)

// progressOf returns what to tell how far the work under ctx has come. It is never nil.
func progressOf(ctx context.Context) func(share float64) {
	if report := link.Progress(ctx); report != nil {
		return report
	}
	return func(float64) {}
}
