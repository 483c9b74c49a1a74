package eval

import (
	"fmt"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// shortRange is the most values of a range that are simply passed to its aggregate, as if
// they had been written out. The recipe of such a result shows its terms, so more can be
// proved about it. Ranges inside one another share this allowance.
const shortRange = 128

// aggregate returns the sum, or the like, of the values of a loop.
func (e *Env) aggregate(b *Builtin, l *loop) (operand, error) {
	most := int64(number.MaxTerms)
	mustKeep := b.op == number.Median || l.varies()
	if mustKeep {
		most = maxKept
	}
	g, to, err := l.grid(most)
	if err != nil {
		return operand{}, err
	}
	if least, _ := b.op.Arity(); g.count < int64(least) {
		return l.tooFew(b, g, to)
	}
	if b.op == number.Count {
		return l.count(g)
	}
	enclosing := e.ranges.keeping
	defer func() { e.ranges.keeping = enclosing }()
	if mustKeep || g.count == 1 || g.count*enclosing <= shortRange {
		e.ranges.keeping = min(g.count*enclosing, shortRange)
		return l.collect(b.op, g, l.terms(g))
	}
	e.ranges.keeping = 1
	return l.stream(b.op, g, to)
}

// tooFew is the result for a range that has fewer values than its aggregate takes.
func (l *loop) tooFew(b *Builtin, g grid, to operand) (operand, error) {
	switch {
	case b.op == number.Sum || b.op == number.Count:
		l.warnIfBackwards(g, to)
		return integer(0), nil
	case b.op == number.Product:
		l.warnIfBackwards(g, to)
		return integer(1), nil
	case g.count == 0:
		return operand{}, l.emptyRange()
	}
	return operand{}, mathError(fmt.Sprint(b.Name, " needs at least 2 values, and the range has 1"), "")
}

// collect applies op to all the terms at once. It serves operands of every kind.
func (l *loop) collect(op number.Op, g grid, term func(int64) (x, y operand, err error)) (operand, error) {
	values := make([]operand, g.count)
	for k := range g.count {
		_, y, err := term(k)
		if err != nil {
			return operand{}, err
		}
		values[k] = y.stored()
	}
	return l.env.compute(op, values)
}

// stream applies op to the terms one by one, if they are plain numbers.
func (l *loop) stream(op number.Op, g grid, to operand) (operand, error) {
	e, term := l.env, l.terms(g)
	_, first, err := term(0)
	switch {
	case err != nil:
		return operand{}, err
	case first.stored().kind == nil:
	case g.count > maxKept:
		return operand{}, limitError("the range has more values that are not plain numbers", maxKept, "")
	default:
		return l.collect(op, g, term)
	}
	rest := l.plainTerms(term)
	z, err := e.Numbers.Aggregate(e.ctx, op, number.Series{
		Terms: &recipe{loop: l, from: g.from, to: to, grid: g, evaluator: func(again *loop) number.Evaluator {
			return again.plainTerms(again.terms(g))
		}},
		Count:   g.count,
		Formula: l.formula(g),
		First: func(index number.Value) (number.Value, error) {
			if index == (number.Value{}) {
				return first.value, nil
			}
			return rest(index)
		},
	})
	return plain(z), err
}

// plainTerms returns the terms as a function of their index.
func (l *loop) plainTerms(term func(int64) (x, y operand, err error)) number.Evaluator {
	return func(index number.Value) (number.Value, error) {
		k, _ := index.Word()
		x, y, err := term(k)
		if err == nil && y.kind != nil && y.stored().kind != nil {
			err = l.locate(mathError("the first value is a plain number, but this one is not", ""), x)
		}
		return y.value, err
	}
}

// count returns how many values there are, once each is known to exist. In some programs
// count skips what is false, so it warns if the values look like the outcomes of a test.
func (l *loop) count(g grid) (operand, error) {
	term := l.terms(g)
	var zeros, ones int64
	for k := range g.count {
		_, y, err := term(k)
		if err != nil {
			return operand{}, err
		}
		if n, isWord := y.word(); isWord && n == 0 {
			zeros++
		} else if isWord && n == 1 {
			ones++
		}
	}
	if zeros > 0 && zeros+ones == g.count && l.tree.First(l.Body) != l.Body {
		l.env.warn(lexer.Warning{
			Span: l.tree.Token(l.node + 1).Span, Topic: "count",
			Message: "count takes in every value, whether it is 0 or 1",
			Hint:    "for how often a condition holds, write sum(...)",
		})
	}
	return integer(g.count), nil
}
