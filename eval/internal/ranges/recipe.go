package ranges

import (
	"context"
	"slices"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A Recipe is a range as a real keeps it, so that more digits can be had.
type Recipe struct {
	Body Body
	// Axis gives the variable its kind, if Bounds are mere positions on it.
	Axis value.Axis
	// Bounds are the two ends, and then the step if there is one.
	Bounds []value.Value
	// Infinities has the sign of each end that is infinite, whose bound then means nothing.
	Infinities [2]int
	// Place says which of several results the real is, from 1. It is 0 for the only one.
	Place int
	// Result, unless it is nil, returns the axis on which the range gives the real when it is written out.
	Result func() value.Axis

	// open returns the function of the recipe, computed by a body of its own.
	open func(ctx context.Context) number.Evaluator
}

// RecipeOf returns the range that n keeps, and the operation on it, or nil.
func RecipeOf(n number.Value) (*Recipe, number.Op) {
	f, op := n.Function()
	r, _ := f.(*Recipe)
	return r, op
}

// ResultAxis returns the axis of which the real that keeps r is a position.
func (r *Recipe) ResultAxis() value.Axis {
	if r.Result == nil {
		return value.Axis{}
	}
	return r.Result()
}

// Open implements number.Function.
func (r *Recipe) Open(ctx context.Context) number.Evaluator { return r.open(ctx) }

// Same implements number.ComparableFunction. Two long sums, or two roots, that were made in
// the same way are equal. A wrong yes would be a false proof, so whatever is in doubt gives a no.
func (r *Recipe) Same(g number.Function, sameValue func(x, y number.Value) bool) bool {
	other, ok := g.(*Recipe)
	if !ok || r.Place != other.Place || r.Infinities != other.Infinities || !r.ResultAxis().Same(other.ResultAxis()) {
		return false
	}
	sameBound := func(x, y value.Value) bool {
		xAxis, xAt, xErr := value.Coordinate(x, "a range")
		yAxis, yAt, yErr := value.Coordinate(y, "a range")
		return xErr == nil && yErr == nil && xAxis.Same(yAxis) && sameValue(xAt, yAt)
	}
	if !slices.EqualFunc(r.Bounds, other.Bounds, sameBound) {
		return false
	}
	text, reals, ok := r.Body.Signature(r.Axis)
	otherText, otherReals, otherOK := other.Body.Signature(other.Axis)
	return ok && otherOK && text == otherText && slices.EqualFunc(reals, otherReals, sameValue)
}
