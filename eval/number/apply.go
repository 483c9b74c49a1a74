package number

import (
	"context"
	"strconv"

	"opcalc/eval/number/internal/bigmath"
)

// An Op is an operation on Values. The numbers mean nothing outside one run of a
// program.
type Op uint8

// The operations. Comparisons and IsPrime give 1 or 0, and angles follow
// Settings.Degrees.
const (
	// With two operands:
	Add Op = iota
	Sub
	Mul
	Div
	Pow
	Root     // x, degree
	FloorDiv // rounds down
	Mod      // has the divisor's sign
	Rem      // has the dividend's sign
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	BitAnd
	BitOr
	BitXor
	ShiftLeft
	ShiftRight
	Comb
	Perm
	Atan2 // y, x

	// With one:
	Neg
	Abs
	Sign
	Floor
	Ceil
	Trunc
	Frac
	BitNot
	Factorial
	IsPrime
	Sqrt
	Cbrt
	Exp
	Ln
	Log2
	Log10
	Sin
	Cos
	Tan
	Asin
	Acos
	Atan
	Sinh
	Cosh
	Tanh
	Asinh
	Acosh
	Atanh
	Gamma
	FromDegrees // the angle of so many degrees

	// With one or two:
	Round // x, places (0)
	Log   // x, base (10)

	// With none:
	Pi
	E
	Tau
	Phi

	// With three:
	PowMod

	// With one or more, and Stdev with two or more:
	Min
	Max
	Sum
	Avg
	Median
	GCD
	LCM
	Hypot
	Stdev
)

// Arity returns the least and the most operands that op takes; most is -1 if
// there is no limit.
func (op Op) Arity() (least, most int) {
	switch {
	case op < Neg:
		return 2, 2
	case op < Round:
		return 1, 1
	case op < Pi:
		return 1, 2
	case op < PowMod:
		return 0, 0
	case op == PowMod:
		return 3, 3
	case op == Stdev:
		return 2, -1
	}
	return 1, -1
}

// Apply returns the result of op on args, which it does not keep.
func (c *Context) Apply(ctx context.Context, op Op, args []Value) (Value, error) {
	if op <= Div && len(args) == 2 {
		if z, ok := smallArithmetic(op, args[0], args[1]); ok {
			return z, nil
		}
	}
	return c.apply(ctx, op, args)
}

func (c *Context) apply(ctx context.Context, op Op, args []Value) (z Value, err error) {
	defer bigmath.Catch(&err)
	c.ctx = ctx
	bigmath.Poll(ctx)
	least, most := op.Arity()
	switch {
	case op > Stdev || len(args) < least || most >= 0 && len(args) > most:
		fail("no such operation on " + strconv.Itoa(len(args)) + " operands")
	case op < Neg:
		return c.binary(op, args[0], args[1]), nil
	case op < Round:
		return c.unary(op, args[0]), nil
	}
	return c.other(op, args), nil
}

func (c *Context) binary(op Op, x, y Value) Value {
	switch op {
	case Add, Sub, Mul, Div:
		return c.arithmetic(op, x, y)
	case Pow:
		return c.pow(x, y)
	case Root:
		if c.sign(y) == 0 {
			fail("there is no root of degree zero")
		}
		return c.pow(x, c.div(one, y))
	case FloorDiv:
		return c.floorDiv(x, y)
	case Mod:
		return c.mod(x, y)
	case Rem:
		return c.mul(Int(int64(c.sign(x))), c.mod(c.abs(x), c.abs(y)))
	case BitAnd, BitOr, BitXor:
		return c.bitwise(op, x, y)
	case ShiftLeft, ShiftRight:
		return c.shift(op, x, y)
	case Comb, Perm:
		return c.choose(op, x, y)
	case Atan2:
		return c.atan2(x, y)
	}
	order := c.cmp(x, y)
	return fromBool(order < 0 && (op == Less || op == LessEqual || op == NotEqual) ||
		order > 0 && (op == Greater || op == GreaterEqual || op == NotEqual) ||
		order == 0 && (op == Equal || op == LessEqual || op == GreaterEqual))
}

func (c *Context) unary(op Op, x Value) Value {
	switch op {
	case Neg:
		return c.neg(x)
	case Abs:
		return c.abs(x)
	case Sign:
		return Int(int64(c.sign(x)))
	case Floor:
		return c.roundToInteger(x, ToFloor)
	case Ceil:
		return c.roundToInteger(x, ToCeiling)
	case Trunc:
		return c.roundToInteger(x, Down)
	case Frac:
		return c.sub(x, c.roundToInteger(x, Down))
	case BitNot:
		return c.sub(Int(-1), c.integer(x, bitOperands))
	case Factorial:
		return c.factorial(x)
	case IsPrime:
		return c.isPrime(x)
	case Sqrt:
		return c.sqrt(x)
	case Cbrt:
		return c.pow(x, Value{num: 1, den: 3})
	case Ln:
		return c.ln(x)
	case Log2:
		return c.log(x, two)
	case Log10:
		return c.log(x, Int(10))
	case Sin, Cos, Tan:
		return c.trig(op, x)
	case Asin, Acos, Atan:
		return c.inverseTrig(op, x)
	case Gamma:
		return c.gamma(x)
	case FromDegrees:
		if c.Degrees {
			return x
		}
		return c.radians(x)
	}
	return c.exponential(op, x)
}

func (c *Context) other(op Op, args []Value) Value {
	switch op {
	case Round:
		if len(args) == 1 {
			return c.roundToInteger(args[0], c.Rounding)
		}
		return c.roundToPlaces(args[0], args[1])
	case Log:
		if len(args) == 1 {
			return c.unary(Log10, args[0])
		}
		return c.log(args[0], args[1])
	case Pi:
		return c.real(Pi)
	case E:
		return c.real(Exp, one)
	case Tau:
		return c.mul(two, c.real(Pi))
	case Phi:
		return c.mul(half, c.add(one, c.sqrt(Int(5))))
	case PowMod:
		return c.powMod(args[0], args[1], args[2])
	case GCD, LCM:
		return c.commonFactors(op, args)
	}
	return c.statistic(op, args)
}
