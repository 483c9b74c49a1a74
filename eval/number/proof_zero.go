package number

import (
	"context"

	"opcalc/eval/number/internal/bigmath"
)

// ZeroIfProved implements link.Services. It does no work on a real whose ball leaves out zero.
func (services) ZeroIfProved(ctx context.Context, c *Context, v Value) (_ Value, err error) {
	if v.exact() || v.Varies() || v.node.ball.Sign() != 0 {
		return v, nil
	}
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if v.node.ball.IsZero() || c.exactIfProved(v) == zero {
		return zero, nil
	}
	return v, nil
}
