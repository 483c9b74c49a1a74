package number

import (
	"errors"
	"slices"
	"sync/atomic"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// Calculus learns about a Function by giving its Evaluator a Value that stands in for more than one
// number: a whole interval, a number with its slope, a quotient of polynomials, or a symmetry. Apply
// hands an operation on such a value to the stand-in, whose result is a stand-in again or an
// ordinary value. So the evaluator knows nothing of calculus. Stand-ins last no longer than one
// evaluation.

// A standIn is the source of such a Value.
type standIn interface {
	source
	// level orders the evaluations that run inside one another. To the innermost, which has the
	// highest level, the stand-ins of the others are constants.
	level() int64
	// apply returns op on args, of which at least one is of this level and none of a higher.
	apply(c *Context, op Op, args []Value) Value
}

// levels counts the evaluations that have begun, so that a later one gets a higher level.
var levels atomic.Int64

// noNumber is the part of a source that every stand-in has.
type noNumber struct{}

func (noNumber) function() (Function, Op) { return nil, 0 }

func (noNumber) ball(ball.Calc) ball.Ball {
	failLimit("this needs one number, so it cannot depend on the variable of a solve, an integral or a plot")
	return ball.Unknown
}

func standingIn(s standIn) Value { return Value{node: &node{op: loop, source: s}} }

func (v Value) standIn() standIn {
	if v.node == nil || v.node.source == nil {
		return nil
	}
	s, _ := v.node.source.(standIn)
	return s
}

// Varies reports whether v stands for more than one number, as the variable of a solve or a
// plot does. Such a value is good for nothing but Apply.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
func (v Value) Varies() bool { return v.standIn() != nil }

// do applies op to operands of any sort.
func (c *Context) do(op Op, args ...Value) Value {
	var innermost standIn
	for _, x := range args {
		if s := x.standIn(); s != nil && (innermost == nil || s.level() > innermost.level()) {
			innermost = s
		}
	}
	if innermost == nil {
		return op.entry().exact.apply(c, args)
	}
	bigmath.Poll(c.ctx)
	if expand := op.entry().expand; expand != nil {
		return expand(c, args)
	}
	return innermost.apply(c, op, args)
}

// signOf returns the sign of a value of any sort. Over an interval it forks the path.
func (c *Context) signOf(x Value) int {
	if x.Varies() {
		x = c.do(Sign, x)
	}
	return c.sign(x)
}

// A trial is an evaluation with stand-ins that know only some operations, and decline the rest.
type trial struct {
	noNumber
	rank     int64
	declined bool
}

var errDeclined = errors.New("this function is not of the sort that was tried")

func newTrial() *trial { return &trial{rank: levels.Add(1)} }

func (t *trial) level() int64 { return t.rank }

func (t *trial) decline() Value {
	t.declined = true
	bigmath.Halt(errDeclined)
	return zero
}

// run returns f(x), or reports false if the trial has declined. Any other error halts.
func (t *trial) run(f Evaluator, x Value) (Value, bool) {
	y, err := f(x)
	if err != nil && !t.declined {
		bigmath.Halt(err)
	}
	return y, !t.declined
}

// An expansion states an operation by others, through Context.do. It serves every stand-in.
type expansion func(c *Context, args []Value) Value

// joinedBy returns the expansion that joins any number of operands by op, from left to right.
func joinedBy(op Op) expansion {
	return func(c *Context, args []Value) Value {
		z := args[0]
		for _, x := range args[1:] {
			z = c.do(op, z, x)
		}
		return z
	}
}

func quotientOf(numerator, denominator Op) expansion {
	return func(c *Context, args []Value) Value {
		return c.do(Div, c.do(numerator, args[0]), c.do(denominator, args[0]))
	}
}

func reciprocalOf(op Op) expansion {
	return func(c *Context, args []Value) Value { return c.do(Div, one, c.do(op, args[0])) }
}

// withConstant returns the expansion that applies op to the operand and a constant.
func withConstant(op Op, constant Value) expansion {
	return func(c *Context, args []Value) Value { return c.do(op, args[0], constant) }
}

func expandDegrees(c *Context, args []Value) Value {
	if c.Degrees {
		return args[0]
	}
	return c.do(Mul, args[0], c.radians(one))
}

func expandFloorDiv(c *Context, args []Value) Value { return c.do(Floor, c.do(Div, args[0], args[1])) }

func expandRoot(c *Context, args []Value) Value { return c.do(Pow, args[0], c.do(Div, one, args[1])) }

func expandLog(c *Context, args []Value) Value {
	base := Int(10)
	if len(args) == 2 {
		base = args[1]
	}
	return c.do(Div, c.do(Ln, args[0]), c.do(Ln, base))
}

func expandSquares(c *Context, args []Value, center Value) Value {
	squares := make([]Value, len(args))
	for i, x := range args {
		squares[i] = c.do(Pow, c.do(Sub, x, center), two)
	}
	return c.do(Sum, squares...)
}

func expandHypot(c *Context, args []Value) Value { return c.do(Sqrt, expandSquares(c, args, zero)) }

func expandMean(c *Context, args []Value) Value { return c.do(Div, c.do(Sum, args...), c.count(args)) }

func expandVariance(c *Context, args []Value) Value {
	return c.varianceFromSums(int64(len(args)), zero, expandSquares(c, args, expandMean(c, args)))
}

func expandStdev(c *Context, args []Value) Value { return c.do(Sqrt, expandVariance(c, args)) }

// expandMedian sorts by exchanges of a minimum and a maximum, which need no decision.
func expandMedian(c *Context, args []Value) Value {
	sorted := slices.Clone(args)
	for end := len(sorted); end > 1; end-- {
		for i := 1; i < end; i++ {
			a, b := sorted[i-1], sorted[i]
			sorted[i-1], sorted[i] = c.do(Min, a, b), c.do(Max, a, b)
		}
	}
	return c.do(Avg, sorted[(len(args)-1)/2:len(args)/2+1]...)
}
