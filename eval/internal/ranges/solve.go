package ranges

import (
	"errors"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
)

// solve returns the root of the equation that is the body of r, or a list if there are several.
func (r *Range) solve() (value.Value, error) {
	if !r.IsEquation {
		return value.Value{}, fault.At(NoEquation(), r.Places.Body)
	}
	if err := r.refuseNested("solve"); err != nil {
		return value.Value{}, err
	}
	f, from, to, err := r.curveBetween("solve")
	if err != nil {
		return value.Value{}, err
	}
	c := r.values()
	ctx, p := f.newProblem(from, to)
	roots, err := calculus().Roots(ctx, c.Numbers, p)
	if errors.Is(err, value.ErrKind) && !f.hasRun && r.Infinities == [2]int{-1, 1} {
		failure := fault.Of(err)
		failure.Hint = "if " + p.Variable + " has a unit, give it in a range, as in for " + p.Variable + " = 0 s..inf"
	}
	if err != nil {
		return value.Value{}, err
	}
	if roots.Searched != "" {
		c.Warn(lexer.Warning{
			Span: r.Places.Call, Topic: "searched",
			Message: "only " + p.Variable + " = " + roots.Searched + " was searched for roots",
			Hint:    "for another range, write solve(cos(x) = x for x = 0..1)",
		})
	}
	if roots.Doubt != "" {
		c.Warn(lexer.Warning{
			Span: r.Places.Call, Topic: "unproven root", Message: "unproven: there may be more roots: " + roots.Doubt,
		})
	}
	return oneOrList(f.across, roots.Values)
}

// NoEquation is the fault of a solve whose body is something else.
func NoEquation() *lexer.Error {
	return fault.Syntax("solve needs an equation, LEFT = RIGHT",
		"for where an expression is zero, add = 0; to keep only some roots, add a range such as for x = 0..inf")
}
