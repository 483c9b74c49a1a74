// Package ranges computes what can be asked of "BODY for NAME = A..B step S": aggregates,
// tables, roots, integrals, extremes and plots. It is given a body that it can run, and knows neither names nor
// syntax. Each use has a file of its own, and a case in UseOf.
package ranges

import (
	"context"
	"errors"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A Body is an expression in one variable, with everything else that it uses fixed for good.
type Body interface {
	// Context returns what the body is computed under.
	Context() *Context
	// At returns the value of the body where the variable is x. That of an equation is its
	// left side less its right.
	At(x value.Value) (value.Value, *lexer.Error)
	// Varies reports whether the body depends on the variable of an enclosing solve or plot.
	Varies() bool
	// Reopen returns the same body under a Context of its own, which no computation in
	// progress is using.
	Reopen(ctx context.Context) Body
	// Shortcut returns the values at from + k·step as a function of k in machine words, or
	// nil if the body is more than plain arithmetic.
	Shortcut(from, step value.Value) *WordTerm
	// Signature returns a text and some reals, for a variable on the given axis. Two bodies
	// for which both are the same are the same function. It reports false if it has none.
	Signature(axis value.Axis) (text string, reals []number.Value, ok bool)
}

// A WordTerm computes the terms of a series in machine words. Its released name is that of
// something else here, since a formula is what a CSV file has for a column.
type WordTerm = number.Formula

// A Context is shared by ranges that stand inside one another.
type Context struct {
	Values *value.Context

	kept int64 // the product of the lengths of the enclosing ranges that keep their values, or 0

	located     *lexer.Error // the last fault to which the value of a variable was added
	locatedVars []string     // and the variables that it names
}

// A Range is a body, and the values that its variable takes.
type Range struct {
	Body     Body
	Variable string
	From, To value.Value
	Step     value.Value
	HasStep  bool
	// Infinities has the sign of each end that is infinite, whose value is then the plain 0.
	Infinities [2]int
	// HasNoEnds says that From is all that follows the "=": a list for the variable to go through.
	HasNoEnds bool

	// These say how it was written.
	IsEquation     bool // the body is "LEFT == RIGHT"; see Use
	IsBare         bool // the body is one name or number
	HasLiteralEnds bool // neither end has a name or a call in it
	IsUnitRange    bool // the ends are written 0..1
	HasFixedEnd    bool // the last end has no variable in it
	Places         Places

	bare *value.Context // what the range is computed under, if it has no body
}

// Places are where the parts of a range stand, for faults and warnings.
type Places struct{ Call, Body, Ends, StepWord, Step lexer.Span }

// A Use is a built-in function that takes a range.
type Use struct {
	Compute func(r *Range) (value.Value, error)
	// TakesEquation says that a body "LEFT == RIGHT" is an equation, and no comparison.
	TakesEquation bool
	// TakesInfinity says that an end may be infinite.
	TakesInfinity bool
}

// UseOf returns what op makes of a range, and reports whether it takes one.
func UseOf(op number.Op) (Use, bool) {
	switch op {
	case number.Sum, number.Product, number.Min, number.Max, number.Avg, number.Median,
		number.Stdev, number.Variance, number.Count:
		return Use{Compute: func(r *Range) (value.Value, error) { return r.aggregate(op) }}, true
	case number.Solve:
		return Use{Compute: (*Range).solve, TakesEquation: true, TakesInfinity: true}, true
	}
	// Package number has no exported name for these.
	names := op.Describe().Names
	if len(names) == 0 {
		return Use{}, false
	}
	switch name := names[0]; name {
	case "integral":
		return Use{Compute: (*Range).integral, TakesInfinity: true}, true
	case "derivative":
		return Use{Compute: (*Range).derivative}, true
	case "maximize", "argmax":
		return Use{Compute: extreme(name, 1, name == "argmax")}, true
	case "minimize", "argmin":
		return Use{Compute: extreme(name, -1, name == "argmin")}, true
	}
	return Use{}, false
}

func (r *Range) values() *value.Context {
	if r.Body == nil {
		return r.bare
	}
	return r.Body.Context().Values
}

func (r *Range) chain() value.Chain { return value.Chain{Context: r.values()} }

// reopen returns r with a body that no computation in progress is using.
func (r *Range) reopen(ctx context.Context) *Range {
	again := *r
	again.Body = r.Body.Reopen(ctx)
	return &again
}

// locate adds to the message of a fault that it happened where the variable was x.
func (r *Range) locate(failure *lexer.Error, x value.Value) *lexer.Error {
	c := r.Body.Context()
	link := " and "
	if failure != c.located {
		link, c.locatedVars = ", when ", nil
	}
	// In a recursion only the innermost value of a variable is given.
	repeated := slices.Contains(c.locatedVars, r.Variable)
	if c.Values.Ctx.Err() != nil || failure.Kind == lexer.NameError || repeated {
		return failure
	}
	shown, err := c.Values.Show(nil, x)
	if err != nil {
		return failure
	}
	c.located, c.locatedVars = failure, append(c.locatedVars, r.Variable)
	failure.Message += link + lexer.Excerpt(r.Variable) + " = " + lexer.Excerpt(string(shown.Text))
	return failure
}

// An interval is every number between the ends of a range, on the axis of its variable.
type interval struct {
	axis     value.Axis
	from, to number.Value
}

// interval returns the ends of a range that has no step, for the use that messages name.
func (r *Range) interval(use string) (interval, error) {
	if r.HasNoEnds {
		return interval{}, fault.At(fault.Syntax(use+" needs a range with two ends, as in FIRST..LAST", ""), r.Places.Ends)
	}
	if r.HasStep {
		failure := fault.Syntax(use+" takes no step: it looks at every number between the ends", "")
		return interval{}, fault.At(failure, r.Places.StepWord)
	}
	axis, from, err := value.Coordinate(r.From, use)
	if err != nil {
		return interval{}, fault.At(err, r.Places.Ends)
	}
	other, to, err := value.Coordinate(r.To, use)
	switch {
	case err != nil || other == axis:
	case r.Infinities[0] != 0:
		axis = other
	case r.Infinities[1] == 0:
		// This puts the last end in the unit of the first, or says why it cannot.
		chain := r.chain()
		last := chain.Do(number.Add, r.From, chain.Do(number.Sub, r.To, r.From))
		if chain.Err != nil {
			return interval{}, fault.At(chain.Err, r.Places.Ends)
		}
		axis, to, err = value.Coordinate(last, use)
	}
	if err != nil {
		return interval{}, fault.At(err, r.Places.Ends)
	}
	return interval{axis, from, to}, nil
}

// amongReals is Body.At for a search over an interval. What has no real value is a gap there, even
// under the setting that would otherwise make it complex.
func amongReals(body Body, x value.Value) (value.Value, *lexer.Error) {
	c := body.Context().Values
	kept := c.KeepsToReals
	c.KeepsToReals = true
	defer func() { c.KeepsToReals = kept }()
	return body.At(x)
}

// forSearch returns a fault as a number.Evaluator reports it.
func forSearch(failure *lexer.Error) error {
	if failure.Kind == lexer.MathError && !errors.Is(failure, value.ErrKind) {
		return &number.Error{Message: failure.Message}
	}
	return failure
}
