package number

import (
	"slices"
)

// A parity is a stand-in for a function that is even or odd. An odd one has the integral 0 over a
// range round zero, which no ball could prove.
type parity struct {
	parityTrial
	odd bool
}

type parityTrial struct{ *trial }

// isOdd reports whether the operations of f show that f(-x) is -f(x).
func isOdd(f Evaluator) bool {
	t := parityTrial{newTrial()}
	y, ok := t.run(f, standingIn(parity{t, true}))
	return ok && isOddParity(y)
}

// isOddParity takes a parity or a constant, which is even.
func isOddParity(v Value) bool {
	p, ok := v.standIn().(parity)
	return ok && p.odd
}

// apply declines an operation that decides something, since the evaluator may branch on its result.
func (t parityTrial) apply(_ *Context, op Op, args []Value) Value {
	x, y := isOddParity(args[0]), isOddParity(args[len(args)-1])
	odd := false
	switch op {
	case Neg, Sin, Asin, Atan, Sinh, Tanh, Asinh, Atanh:
		odd = x
	case Abs, Cos, Cosh:
	case Mul, Div:
		odd = x != y
	case Add, Sub:
		if x != y && !slices.Contains(args, zero) {
			return t.decline()
		}
		odd = x || y
	case Pow:
		n, whole := args[1].int64()
		if y || x && !whole {
			return t.decline()
		}
		odd = x && n%2 != 0
	case Sqrt, Exp, Ln, Acos, Acosh, Gamma, Min, Max:
		if slices.ContainsFunc(args, isOddParity) {
			return t.decline()
		}
	default:
		return t.decline()
	}
	return standingIn(parity{t, odd})
}
