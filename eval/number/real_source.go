package number

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A Function is an expression in one variable, with everything else that it uses fixed
// for good. A sum of its values, or a root of it, keeps it as its recipe.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Function interface {
	// Open returns a means to compute the function, which no computation in progress is using.
	Open(ctx context.Context) Evaluator
}

// A ComparableFunction can show that two sums, or two roots, have one recipe.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type ComparableFunction interface {
	Function
	// Same reports whether g is certainly the same function, over the same range. It takes
	// two values that they use to be equal if sameValue says so.
	Same(g Function, sameValue func(x, y Value) bool) bool
}

// An Evaluator computes a Function at x, by nothing but Context.Apply. It must accept any
// Value as x, since solving and plotting pass it ones that stand for whole intervals. For
// those it reports that the function has no value by an *Error that is not a Limit.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Evaluator func(x Value) (Value, error)

// at is a call of the evaluator that halts on an error.
func (f Evaluator) at(x Value) Value {
	y, err := f(x)
	if err != nil {
		bigmath.Halt(err)
	}
	return y
}

// A source finds the ball of a real that has no operands: a long series, or a root.
type source interface {
	ball(c ball.Calc) ball.Ball
	function() (Function, Op)
}

// maxSourceDepth bounds the Go stack. A source evaluates what its function uses by recursion,
// and that may be another source.
const maxSourceDepth = 10_000

// A sourceContext is a context under which so many sources are being evaluated.
type sourceContext struct {
	context.Context
	depth int
}

// deeper returns the context in which a source evaluates its function.
func deeper(ctx context.Context) context.Context {
	outer, ok := ctx.(sourceContext)
	if !ok {
		return sourceContext{ctx, 1}
	}
	if outer.depth == maxSourceDepth {
		failLimit("long sums and roots depend on one another more deeply than the limit of " +
			withCommas(maxSourceDepth))
	}
	return sourceContext{outer.Context, outer.depth + 1}
}

// sourced returns the real that s finds. Its op is loop or Solve.
func (c *Context) sourced(op Op, s source) Value {
	n := &node{op: op, source: s}
	c.evaluate(n, basePrec)
	return c.withinRange(n)
}

// Function returns the function of a real that is a long series or a root, and the operation
// that was applied to it: Sum, Product, Variance or Solve. For any other value it returns nil.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (v Value) Function() (Function, Op) {
	if v.node == nil || v.node.source == nil {
		return nil, 0
	}
	return v.node.source.function()
}

// needsRange is the exact rule of the operations that take a Function, and no Value.
func needsRange(*Context, Value) Value {
	fail("solve needs an equation and a range, as in solve(x^2 == 2 for x = 0..2)")
	return zero
}

// refined returns a ball for v that was computed at the precision of calc or more.
func (c *Context) refined(calc ball.Calc, v Value) ball.Ball {
	if v.stale(calc.Prec) {
		c.evaluate(v.node, calc.Prec)
	}
	return v.ball(calc)
}

// attempt runs f, and reports whether it had a result. Only a lack of one is caught: an
// interruption or a limit still halts.
func attempt(f func()) bool {
	var err error
	func() {
		defer bigmath.Catch(&err)
		f()
	}()
	if err != nil && !meansNoValue(err) {
		bigmath.Halt(err)
	}
	return err == nil
}

func meansNoValue(err error) bool {
	failure, ok := err.(*Error)
	return ok && !failure.Limit
}
