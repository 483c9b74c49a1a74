package ranges

import (
	"cmp"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// List returns the values of r as a list.
func (r *Range) List() (value.Value, error) {
	g, err := r.grid(value.MaxKept)
	if err != nil {
		return value.Value{}, err
	}
	if g.count == 0 {
		r.warnIfBackwards(g)
	}
	c := r.Body.Context()
	enclosing := max(c.kept, 1)
	defer func() { c.kept = enclosing }()
	c.kept = min(g.count*enclosing, shortRange)
	var list value.ListBuilder
	term := r.terms(g)
	for k := range g.count {
		_, y, err := term(k)
		if err == nil {
			err = list.Add(y)
		}
		if err != nil {
			return value.Value{}, err
		}
	}
	return list.List(), nil
}

// Sequence returns the list of the values from one end of r to the other, as percentages if so
// asked. r has no body and no variable.
func (r *Range) Sequence(values *value.Context, asPercentages bool) (value.Value, error) {
	r.bare = values
	g, err := r.grid(value.MaxKept)
	if err != nil {
		failure := fault.Of(err)
		if failure.Hint == "" && values.Ctx.Err() == nil && failure.Kind == lexer.LimitError {
			failure.Hint = "a range with a variable keeps no list, as in stdev(k for k = 1..10^7)"
		}
		return value.Value{}, failure
	}
	if g.count == 0 {
		r.warnIfBackwards(g)
	}
	var list value.ListBuilder
	for k := range g.count {
		x, err := g.at(values, k)
		if asPercentages {
			x = value.AsPercentage(x)
		}
		if err == nil {
			err = cmp.Or(list.Add(x), values.Poll(1))
		}
		if err != nil {
			return value.Value{}, err
		}
	}
	return list.List(), nil
}

// Summarize returns the aggregate op of a range like that of Sequence, if it is too long for a list.
// Its values are evenly spaced, so their count and their two ends settle the result. Otherwise,
// and for an op such as a product, it reports false.
func (r *Range) Summarize(values *value.Context, op number.Op) (_ value.Value, ok bool, _ error) {
	const mostValues = 1e18
	r.bare = values
	g, err := r.grid(mostValues)
	if err != nil || g.count <= value.MaxKept {
		return value.Value{}, false, err
	}
	c, n := r.chain(), value.Int(g.count)
	last, err := g.at(values, g.count-1)
	c.Err = err
	var result value.Value
	switch op {
	case number.Count:
		result = n
	case number.Min, number.Max, number.Avg, number.Median:
		result = c.Do(op, g.from, last)
	case number.Sum:
		result = c.Do(number.Mul, c.Do(op, g.from, last), c.Do(number.Div, n, value.Int(2)))
	default:
		return value.Value{}, false, nil
	}
	return result, true, c.Err
}

// metered returns term with a check that its values are few and short enough to be kept together.
func metered(term termFunc) termFunc {
	var variables, values value.Meter
	return func(k int64) (x, y value.Value, err error) {
		x, y, err = term(k)
		if err != nil {
			return x, y, err
		}
		return x, y, cmp.Or(variables.Add(x), values.Add(y))
	}
}

// CountWarning is for a count of the outcomes of a test. In some programs count skips what is false.
func CountWarning(at lexer.Span) lexer.Warning {
	return lexer.Warning{
		Span: at, Topic: "count",
		Message: "count takes in every value, whether it is 0 or 1",
		Hint:    "for how often a condition holds, write sum(...)",
	}
}

// elementGrid returns the values of a variable that goes through a list.
func (r *Range) elementGrid() (grid, error) {
	elements, isList := value.Elements(r.From)
	if !isList {
		failure := fault.Syntax("a range has two ends, as in FIRST..LAST, or is a list",
			"for example sum(k^2 for k = 1..10), or sum(k^2 for k = [2, 3, 5])")
		return grid{}, fault.At(failure, r.Places.Ends)
	}
	return grid{elements: elements, count: int64(len(elements))}, nil
}
