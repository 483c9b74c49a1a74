package ranges

import (
	"context"
	"errors"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// shortRange is the most values of a range that are simply passed to its aggregate, as if
// they had been written out. The recipe of such a result shows its terms, so more can be
// proved about it. Ranges inside one another share this allowance.
const shortRange = 128

// aggregate returns the sum, or the like, of the values of r.
func (r *Range) aggregate(op number.Op) (value.Value, error) {
	most := int64(number.MaxTerms)
	mustKeep := op == number.Median || r.HasNoEnds || r.Body.Varies()
	if mustKeep {
		most = value.MaxKept
	}
	g, err := r.grid(most)
	if err != nil {
		return value.Value{}, err
	}
	if least, _ := op.Arity(); g.count < int64(least) {
		return r.tooFew(op, g)
	}
	if op == number.Count {
		return r.count(g)
	}
	if op == number.Min || op == number.Max {
		r.warnIfContinuous(op, g)
	}
	c := r.Body.Context()
	enclosing := max(c.kept, 1)
	defer func() { c.kept = enclosing }()
	if mustKeep || g.count == 1 || g.count*enclosing <= shortRange {
		c.kept = min(g.count*enclosing, shortRange)
		return r.collect(op, g, r.terms(g))
	}
	c.kept = 1
	return r.stream(op, g)
}

// warnIfContinuous warns of a min or a max whose range looks as if it were meant to hold every
// number between its ends.
func (r *Range) warnIfContinuous(op number.Op, g grid) {
	if r.HasStep || !r.HasFixedEnd {
		return
	}
	// The last value is only looked at, so the result rests on nothing that this assumes.
	numbers := r.values().Numbers
	assumed, assumption := numbers.Assumed, numbers.Assumption
	chain := r.chain()
	last, err := g.at(r.values(), g.count-1)
	missesEnd := err == nil && !last.Varies() && chain.Holds(number.NotEqual, last, r.To)
	numbers.Assumed, numbers.Assumption = assumed, assumption
	if !r.IsUnitRange && !missesEnd {
		return
	}
	name := op.Describe().Names[0]
	r.values().Warn(lexer.Warning{
		Span: r.Places.Ends, Topic: "steps",
		Message: name + " takes steps of 1 here, and " + name + "imize would look at every number between the ends",
		Hint:    name + "imize gives the value, and arg" + name + " its place; to keep the steps, add step 1",
	})
}

// tooFew is the result for a range that has fewer values than its aggregate takes.
func (r *Range) tooFew(op number.Op, g grid) (value.Value, error) {
	switch {
	case op == number.Sum || op == number.Count:
		r.warnIfBackwards(g)
		return value.Int(0), nil
	case op == number.Product:
		r.warnIfBackwards(g)
		return value.Int(1), nil
	case g.count == 0:
		return value.Value{}, r.emptyRange()
	}
	return value.Value{}, fault.Math(op.Describe().Names[0]+" needs at least 2 values, and the range has 1", "")
}

// collect applies op to all the terms at once. It serves values of every kind.
func (r *Range) collect(op number.Op, g grid, term termFunc) (value.Value, error) {
	terms := make([]value.Value, g.count)
	term = metered(term)
	for k := range g.count {
		_, y, err := term(k)
		if err != nil {
			return value.Value{}, err
		}
		terms[k] = y.Stored()
	}
	return r.values().Aggregate(op, terms)
}

// stream applies op to the terms one by one, if they are plain numbers.
func (r *Range) stream(op number.Op, g grid) (value.Value, error) {
	term := r.terms(g)
	_, y, err := term(0)
	if err != nil {
		return value.Value{}, err
	}
	first, notPlain := y.Number("a long range")
	if notPlain != nil || value.IsComplex(y) {
		return r.collectLong(op, g, term)
	}
	axis, _ := value.AxisOf(y, "") // which has the sign, if the terms are amounts
	c, rest := r.values(), r.plainTerms(term, &axis)
	recipe := &Recipe{
		Body: r.Body, Bounds: []value.Value{g.from, r.To, g.step},
		open: func(ctx context.Context) number.Evaluator {
			again := r.reopen(ctx)
			return again.plainTerms(again.terms(g), &axis)
		},
	}
	z, err := c.Numbers.Aggregate(c.Ctx, op, number.Series{
		Terms:   recipe,
		Count:   g.count,
		Formula: r.shortcut(g),
		First: func(index number.Value) (number.Value, error) {
			if index == (number.Value{}) {
				return first, nil
			}
			return rest(index)
		},
	})
	if errors.Is(err, errComplexTerm) {
		return r.collectLong(op, g, r.terms(g))
	}
	if err != nil || axis.IsPlain() {
		return value.Plain(z), err
	}
	resultAxis, err := aggregateAxis(c, axis, op)
	recipe.Result = func() value.Axis { return resultAxis }
	return resultAxis.At(z), err
}

// aggregateAxis returns the axis on which the result of op lies, for any values on the given one.
func aggregateAxis(c *value.Context, axis value.Axis, op number.Op) (value.Axis, error) {
	sample := axis.At(number.Int(1))
	like, err := c.Apply(op, []value.Value{sample, sample})
	if err != nil {
		return value.Axis{}, err
	}
	return value.AxisOf(like, "")
}

// errComplexTerm ends a stream of plain numbers at a complex one, which may follow them at any point.
var errComplexTerm = errors.New("a value of the range is complex")

// collectLong is collect for a range that was too long to be kept, had its values been plain numbers.
func (r *Range) collectLong(op number.Op, g grid, term termFunc) (value.Value, error) {
	if g.count > value.MaxKept {
		return value.Value{}, fault.Limit("the range has more values that are not plain numbers", value.MaxKept, "")
	}
	return r.collect(op, g, term)
}

// shortcut returns the terms in machine words, or nil if they are too few to repay the work.
func (r *Range) shortcut(g grid) *WordTerm {
	const fewestTerms = 1000
	if g.count < fewestTerms {
		return nil
	}
	return r.Body.Shortcut(g.from, g.step)
}

// plainTerms returns the terms as a function of their index. They may be amounts with a sign, and
// axis is then set to that of the first such.
func (r *Range) plainTerms(term termFunc, axis *value.Axis) number.Evaluator {
	return func(index number.Value) (number.Value, error) {
		k, _ := index.Word()
		x, y, err := term(k)
		if err != nil {
			return number.Value{}, err
		}
		if !y.IsPlain() && value.IsComplex(y) {
			return number.Value{}, errComplexTerm
		}
		n, err := y.Number("a long range")
		if err != nil {
			message := "the first value is a plain number, but this one is " + value.Describe(y)
			return n, r.locate(fault.Math(message, ""), x)
		}
		if y.IsPlain() {
			return n, nil
		}
		if axis.IsPlain() {
			*axis, _ = value.AxisOf(y, "")
		}
		return axis.Position(r.values(), y)
	}
}

// count returns how many values there are, once each is known to exist. It
// warns if the values look like the outcomes of a test.
func (r *Range) count(g grid) (value.Value, error) {
	term := r.terms(g)
	var zeros, ones int64
	for k := range g.count {
		_, y, err := term(k)
		if err != nil {
			return value.Value{}, err
		}
		if n, isWord := y.Word(); isWord && n == 0 {
			zeros++
		} else if isWord && n == 1 {
			ones++
		}
	}
	if zeros > 0 && zeros+ones == g.count && !r.IsBare {
		r.values().Warn(CountWarning(r.Places.Call))
	}
	return value.Int(g.count), nil
}
