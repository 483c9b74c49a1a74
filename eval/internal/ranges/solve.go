package ranges

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// solve returns the root of the equation that is the body of r.
func (r *Range) solve() (value.Value, error) {
	if !r.IsEquation {
		failure := fault.Syntax("solve needs an equation, LEFT == RIGHT", "for where an expression is zero, add == 0")
		return value.Value{}, fault.At(failure, r.Places.Body)
	}
	if r.Body.Varies() {
		return value.Value{}, &lexer.Error{Kind: lexer.LimitError,
			Message: "a solve cannot depend on the variable of another solve, or of a plot"}
	}
	within, err := r.interval("solve")
	if err != nil {
		return value.Value{}, err
	}
	c := r.values()
	progress := takeProgress(c)
	root, err := c.Numbers.Solve(c.Ctx, number.Equation{
		Difference: &Recipe{
			Body: r.Body, Axis: within.axis,
			Bounds: []value.Value{value.Plain(within.from), value.Plain(within.to)},
			open:   func(ctx context.Context) number.Evaluator { return r.reopen(ctx).difference(within.axis) },
		},
		First:    r.difference(within.axis),
		Variable: lexer.Excerpt(r.Variable),
		From:     within.from,
		To:       within.to,
		Progress: progress,
	})
	return within.axis.At(root), err
}

// difference returns the left side of the equation less the right, for a variable on an axis.
func (r *Range) difference(axis value.Axis) number.Evaluator {
	takeProgress(r.values())
	return func(x number.Value) (number.Value, error) {
		y, failure := amongReals(r.Body, axis.At(x))
		if failure != nil {
			return x, forSearch(failure)
		}
		// A kind that is refused ends the search, unlike a mere gap in the domain.
		_, difference, err := value.Coordinate(y, "solve")
		return difference, err
	}
}
