package ranges

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// Package number does calculus on plain numbers. This file puts the variable and the body of a range
// on their axes for it, and gives the results their kinds again.

type (
	problem = link.Problem[number.Value, number.Function]
	end     = link.End[number.Value]
)

func calculus() link.Calculus[*number.Context, number.Value, number.Function] {
	return link.NumberCalculus[*number.Context, number.Value, number.Function]()
}

// A curve is the body of a range as a function of plain numbers.
type curve struct {
	*Range
	use    string // the name of the function that takes the range
	across value.Axis
	// up is the axis of the first value that the body has given. The others are converted to it.
	up     value.Axis
	hasUp  bool
	hasRun bool // the body has given a value, if only one that is refused
	// resultAxis returns the axis on which the text of the range gives a real that keeps it.
	resultAxis func() value.Axis
}

// newProblem returns the problem of f between two ends, and the context to work on it under. That
// one reports progress, while the ranges inside the body do not.
func (f *curve) newProblem(from, to end) (context.Context, problem) {
	ctx := f.values().Ctx
	return ctx, problem{
		At: f.evaluator(f.Range), Keep: f.keep, Variable: lexer.Excerpt(f.Variable),
		From: from, To: to, Nested: f.Body.Varies(),
	}
}

// evaluator computes f by the body of r.
func (f *curve) evaluator(r *Range) number.Evaluator {
	takeProgress(r.values())
	return func(x number.Value) (number.Value, error) {
		y, failure := amongReals(r.Body, f.across.At(x))
		if failure != nil {
			return x, forSearch(failure)
		}
		f.hasRun = true
		// A kind that is refused ends the work, unlike a mere gap in the domain.
		axis, height, err := value.Coordinate(y, f.use)
		switch {
		case err != nil || y.IsZero(): // A bare 0 lies on every axis.
		case !f.hasUp:
			f.up, f.hasUp = axis, true
		case axis != f.up:
			return f.up.Position(r.values(), y)
		}
		return height, err
	}
}

func (f *curve) keep(k link.Kept[number.Value]) number.Function {
	return &Recipe{
		Body: f.Body, Axis: f.across, Place: k.Place, Result: f.resultAxis,
		Bounds:     []value.Value{value.Plain(k.From.At), value.Plain(k.To.At)},
		Infinities: [2]int{k.From.Infinity, k.To.Infinity},
		open:       func(ctx context.Context) number.Evaluator { return f.evaluator(f.reopen(ctx)) },
	}
}

// curveBetween returns the body of r as a curve, and the ends of its range.
func (r *Range) curveBetween(use string) (f *curve, from, to end, err error) {
	within, err := r.interval(use)
	f = &curve{Range: r, use: use, across: within.axis}
	return f, end{At: within.from, Infinity: r.Infinities[0]}, end{At: within.to, Infinity: r.Infinities[1]}, err
}

// refuseNested refuses a search whose outcome would differ with the variable of another.
func (r *Range) refuseNested(use string) error {
	if !r.Body.Varies() {
		return nil
	}
	return &lexer.Error{Kind: lexer.LimitError,
		Message: use + " cannot depend on the variable of a solve, an integral, a derivative or a plot"}
}

// amount returns so many steps of an axis: a number of kilometres, of days or of kelvins.
func amount(chain *value.Chain, axis value.Axis, n number.Value) value.Value {
	if axis.IsPlain() {
		return value.Plain(n)
	}
	return chain.Do(number.Sub, axis.At(n), axis.At(number.Value{}))
}

func (r *Range) integral() (value.Value, error) {
	f, from, to, err := r.curveBetween("integral")
	if err != nil {
		return value.Value{}, err
	}
	// The text of the range has a plain variable, so its integral is in the unit of the body.
	f.resultAxis = func() value.Axis { return f.up }
	ctx, p := f.newProblem(from, to)
	area, err := calculus().Integral(ctx, r.values().Numbers, p)
	if err != nil {
		return value.Value{}, err
	}
	chain := r.chain()
	z := f.up.At(area)
	if !f.up.IsPlain() || !f.across.IsPlain() {
		z = chain.Do(number.Mul, z, amount(&chain, f.across, number.Int(1)))
	}
	return z, chain.Err
}

func (r *Range) derivative() (value.Value, error) {
	if !r.HasNoEnds {
		failure := fault.Syntax("derivative takes one place, and no range",
			"for example derivative(x^3 for x = 2); for many, write derivative(x^3 for x = a) for a = 1..5")
		return value.Value{}, fault.At(failure, r.Places.Ends)
	}
	return r.values().Each([]value.Value{r.From}, func(place []value.Value) (value.Value, error) {
		return r.slopeAt(place[0])
	})
}

func (r *Range) slopeAt(place value.Value) (value.Value, error) {
	across, at, err := value.Coordinate(place, "derivative")
	if err != nil {
		return value.Value{}, fault.At(err, r.Places.Ends)
	}
	f := &curve{Range: r, use: "derivative", across: across}
	ctx, p := f.newProblem(end{At: at}, end{})
	slope, err := calculus().Derivative(ctx, r.values().Numbers, p)
	if err != nil {
		return value.Value{}, err
	}
	chain := r.chain()
	z := chain.Do(number.Div, amount(&chain, f.up, slope), amount(&chain, across, number.Int(1)))
	return z, chain.Err
}

// extreme returns the use that finds the greatest value for a sign of 1, and the least for -1.
// If it wants places, it finds where that is taken.
func extreme(use string, sign int, wantsPlaces bool) func(r *Range) (value.Value, error) {
	return func(r *Range) (value.Value, error) {
		if err := r.refuseNested(use); err != nil {
			return value.Value{}, err
		}
		f, from, to, err := r.curveBetween(use)
		if err != nil {
			return value.Value{}, err
		}
		ctx, p := f.newProblem(from, to)
		if wantsPlaces {
			places, err := calculus().ExtremePlaces(ctx, r.values().Numbers, p, sign)
			if err != nil {
				return value.Value{}, err
			}
			return oneOrList(f.across, places)
		}
		f.resultAxis = func() value.Axis { return f.up }
		height, err := calculus().Extreme(ctx, r.values().Numbers, p, sign)
		return f.up.At(height), err
	}
}

// oneOrList returns the one value at the given places on an axis, or a list of them if there are several.
func oneOrList(axis value.Axis, places []number.Value) (value.Value, error) {
	values := make([]value.Value, len(places))
	for i, x := range places {
		values[i] = axis.At(x)
	}
	if len(values) == 1 {
		return values[0], nil
	}
	return value.List(values)
}
