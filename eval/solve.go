package eval

import (
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Solving and plotting take the variable of a range through every number between its ends.

// solve returns the root of the equation that is the body of a loop.
func (e *Env) solve(l *loop) (operand, error) {
	if l.tree.Nodes[l.Body].Op != oppparse.Equal {
		return operand{}, l.at(l.Body, &lexer.Error{Kind: lexer.SyntaxError,
			Message: "solve needs an equation, LEFT == RIGHT", Hint: "for where an expression is zero, add == 0"})
	}
	if l.varies() {
		return operand{}, &lexer.Error{Kind: lexer.LimitError,
			Message: "a solve cannot depend on the variable of another solve, or of a plot"}
	}
	from, to, err := l.interval("solve")
	if err != nil {
		return operand{}, err
	}
	difference := func(l *loop) number.Evaluator { return l.difference(from.kind) }
	progress := e.takeProgress()
	root, err := e.Numbers.Solve(e.ctx, number.Equation{
		Difference: &recipe{loop: l, from: from, to: to, evaluator: difference},
		First:      difference(l),
		Variable:   lexer.Excerpt(l.name()),
		From:       from.value,
		To:         to.value,
		Progress:   progress,
	})
	return operand{root, from.kind}, err
}

// interval returns the ends of a range that has no step. They are of one kind.
func (l *loop) interval(use string) (from, to operand, err error) {
	if l.Step >= 0 {
		return from, to, l.at(int(l.tree.Nodes[l.Step].Parent), &lexer.Error{Kind: lexer.SyntaxError,
			Message: use + " takes no step: it looks at every number between the ends"})
	}
	from, to, err = l.ends()
	if err != nil || from.kind == to.kind {
		return from, to, err
	}
	c := chain{env: l.env}
	to = c.do(number.Add, from, c.do(number.Sub, to, from))
	if c.err != nil {
		return from, to, l.at(int(l.tree.Nodes[l.To].Parent), c.err)
	}
	return operand{from.value, to.kind}, to, nil
}

// difference returns the left side of the equation less the right, for a variable of kind k.
func (l *loop) difference(k kind) number.Evaluator {
	l.env.takeProgress()
	leftSide := l.routine(l.tree.Left(l.Body), len(l.locals))
	rightSide := l.routine(l.tree.Right(l.Body), len(l.locals))
	return func(x number.Value) (number.Value, error) {
		left, fault := l.inside(leftSide, operand{x, k})
		if fault != nil {
			return x, forSearch(fault)
		}
		right, fault := l.inside(rightSide, operand{x, k})
		if fault != nil {
			return x, forSearch(fault)
		}
		y, err := l.env.compute(number.Sub, []operand{left.stored(), right.stored()})
		if err != nil {
			return x, forSearch(asFault(err))
		}
		return y.value, nil
	}
}

// forSearch returns a fault as a number.Evaluator reports it.
func forSearch(fault *lexer.Error) error {
	if fault.Kind == lexer.MathError {
		return &number.Error{Message: fault.Message}
	}
	return fault
}
