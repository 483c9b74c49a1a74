package bitset

import "context"

// A Flow says that one set must include another.
type Flow struct{ From, To Set }

// Spread grows sets as little as it takes for every flow to hold.
func Spread(ctx context.Context, flows []Flow) error {
	for grew := true; grew && ctx.Err() == nil; {
		grew = false
		for _, f := range flows {
			if f.To.Merge(f.From) {
				grew = true
			}
		}
	}
	return ctx.Err()
}
