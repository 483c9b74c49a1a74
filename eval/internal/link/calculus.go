package link

import "context"

// Calculus is what package number can find out about a function of one real variable. F stands for
// number.Function. Errors are as for Services.
type Calculus[C, V, F any] interface {
	// Roots returns where the function is zero. It is an error if no root is found.
	Roots(ctx context.Context, c C, p Problem[V, F]) (Roots[V], error)
	// Integral returns the integral from p.From to p.To. If that is not proved, c is told what is assumed.
	Integral(ctx context.Context, c C, p Problem[V, F]) (V, error)
	// Derivative returns the slope at p.From.
	Derivative(ctx context.Context, c C, p Problem[V, F]) (V, error)
	// Extreme returns the greatest value if sign is 1, and the least if it is -1.
	Extreme(ctx context.Context, c C, p Problem[V, F], sign int) (V, error)
	// ExtremePlaces returns where the function takes that value, in rising order.
	ExtremePlaces(ctx context.Context, c C, p Problem[V, F], sign int) ([]V, error)
}

// A Problem is a function, and the range in which to look at it.
type Problem[V, F any] struct {
	// At computes the function while the problem is worked on, as a number.Evaluator does.
	At func(x V) (V, error)
	// Keep returns the function as a result keeps it, so that more digits can be had.
	Keep     func(k Kept[V]) F
	Variable string // its name, for messages
	From, To End[V] // in either order
	// Nested says that the function or the ends depend on the variable of an enclosing problem.
	Nested bool
}

// An End is an end of a range.
type End[V any] struct {
	At       V
	Infinity int // the sign of an infinite end, or 0
}

// Kept says which result of which range keeps a function.
type Kept[V any] struct {
	From, To End[V]
	Place    int // among several results, from 1; 0 for the only one
}

// Roots are the roots of a function, in rising order.
type Roots[V any] struct {
	Values []V
	// Searched is the range that was searched in place of an infinite one, as in "-100..100", or "".
	Searched string
	// Doubt says where there may be further roots, or is "".
	Doubt string
}

// NumberCalculus returns the calculus of package number.
func NumberCalculus[C, V, F any]() Calculus[C, V, F] { return provided.(Calculus[C, V, F]) }

type progressKey struct{}

// WithProgress returns a context under which long work on a range calls report, often, with the
// share of it that is done.
func WithProgress(ctx context.Context, report func(share float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Progress returns the function that WithProgress gave, or nil.
func Progress(ctx context.Context) func(share float64) {
	report, _ := ctx.Value(progressKey{}).(func(float64))
	return report
}
