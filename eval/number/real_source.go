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

// A source finds the ball of a real that has no operands: a long series, a root or an integral.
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

// sourced returns the real that s finds. Its op is one that is opaque.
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

// overRange returns the entry of a function that takes a Function, and no Value.
func overRange(name, parameters, example, summary string) operation {
	return operation{
		names: name, parameters: parameters, example: example, summary: summary,
		exact: needsRange(name + " is written as in " + example), composed: true, opaque: true,
	}
}

func needsRange(message string) exactRule {
	return unary(func(*Context, Value) Value {
		fail(message)
		return zero
	})
}

// A result is the source of a real that a search has found. It keeps the Function by which it can be
// saved, and compared with others.
type result struct {
	value Value
	f     Function
	op    Op
}

func (r *result) function() (Function, Op) { return r.f, r.op }

func (r *result) ball(calc ball.Calc) ball.Ball {
	c := Context{ctx: deeper(calc.Ctx)}
	return c.refined(calc, r.value)
}

// keeping returns v as the result of op on f.
func (c *Context) keeping(op Op, v Value, f Function) Value { return c.sourced(op, &result{v, f, op}) }

// keepingEach returns the places that op has found. Each that was searched for keeps the function of p.
func (c *Context) keepingEach(op Op, places []Value, p problem) []Value {
	for i, x := range places {
		k := keptAs{From: p.From, To: p.To}
		if len(places) > 1 {
			k.Place = i + 1
		}
		if isSearchedRoot(x) {
			places[i] = c.keeping(op, x, p.Keep(k))
		}
	}
	return places
}

// isSearchedRoot reports whether x comes from a search, and has yet to be given its Function.
func isSearchedRoot(x Value) bool {
	if x.node == nil {
		return false
	}
	switch x.node.source.(type) {
	case *root, *algebraicRoot, *summit:
		return true
	}
	return false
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
