package number

import (
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// This file holds the ball rules that are more than one call of package ball.

func piBall(c ball.Calc, _ []Value) ball.Ball          { return c.Pi() }
func negativeBall(c ball.Calc, args []Value) ball.Ball { return args[0].ball(c).Neg() }
func absoluteBall(c ball.Calc, args []Value) ball.Ball { return args[0].ball(c).Abs() }
func sqrtBall(c ball.Calc, args []Value) ball.Ball     { return c.Root(args[0].ball(c), 2) }
func gammaBall(c ball.Calc, args []Value) ball.Ball    { return c.Gamma(args[0].terms(c)) }

func radiansBall(c ball.Calc, args []Value) ball.Ball {
	return c.Div(c.Mul(args[0].ball(c), c.Pi()), ball.Int(halfTurn))
}

// productBall takes a small factor as two short numbers, which at high precision is
// linear work in place of a long product.
func productBall(c ball.Calc, args []Value) ball.Ball {
	x, y := args[0], args[1]
	if x.node == nil {
		x, y = y, x
	}
	if y.node != nil {
		return c.Mul(x.ball(c), y.ball(c))
	}
	num, den := y.terms(c)
	return c.Div(c.Mul(x.ball(c), num), den)
}

// quotientBall treats a small divisor as productBall does a small factor.
func quotientBall(c ball.Calc, args []Value) ball.Ball {
	num, den := args[1].terms(c)
	return c.Div(c.Mul(args[0].ball(c), den), num)
}

// powerBall takes a base that is positive, or an exponent that ball.MaxAnyBase allows.
func powerBall(c ball.Calc, args []Value) ball.Ball { return raisedBall(c, args[0].ball(c), args[1]) }

func raisedBall(c ball.Calc, x ball.Ball, y Value) ball.Ball {
	if n, ok := y.int64(); ok {
		return c.PowInt(x, n)
	}
	if p, q, ok := y.lowestTerms(); ok && q <= ball.MaxRoot && c.Prec > basePrec {
		return c.PowInt(c.Root(x, q), p)
	}
	return c.Pow(x, y.ball(c))
}

// lnBall takes the logarithm of 1 + t or 1 - t from t itself. A tiny t would be lost in the
// ball of the sum, until the precision reached all the way down to it.
func lnBall(c ball.Calc, args []Value) ball.Ball {
	x := args[0]
	if !x.made(Add) && !x.made(Sub) || x.node.replaced() {
		return c.Log(x.ball(c))
	}
	unit, t := x.node.args[0], x.node.args[1]
	if x.made(Add) && t == one {
		unit, t = t, unit
	}
	if unit != one || t.stale(c.Prec) {
		return c.Log(x.ball(c))
	}
	if x.made(Sub) {
		return c.Log1p(t.ball(c).Neg())
	}
	return c.Log1p(t.ball(c))
}

func hypotBall(c ball.Calc, args []Value) ball.Ball {
	sum := ball.Int(0)
	for _, arg := range args {
		x := arg.ball(c)
		sum = c.Add(sum, c.Mul(x, x))
	}
	return c.Root(sum, 2)
}

// atan2Ball takes a point that is on neither axis.
func atan2Ball(c ball.Calc, args []Value) ball.Ball {
	y, x := args[0].ball(c), args[1].ball(c)
	angle := c.Atan(c.Div(y, x))
	switch {
	case x.Sign() == 0 || y.Sign() == 0:
		return ball.Unknown
	case x.Sign() > 0:
		return angle
	case y.Sign() > 0:
		return c.Add(angle, c.Pi())
	}
	return c.Sub(angle, c.Pi())
}

// combBall takes whole numbers n ≥ k ≥ 0, of which k fits a machine word.
func combBall(c ball.Calc, args []Value) ball.Ball { return choicesBall(c, args, false) }

// permBall takes what combBall does.
func permBall(c ball.Calc, args []Value) ball.Ball { return choicesBall(c, args, true) }

// choicesBall counts the ways to take k of n. The logarithms of n! and (n-k)! cancel as
// many digits as n has, so a few factors, whose n may be huge, are simply multiplied.
func choicesBall(c ball.Calc, args []Value, ordered bool) ball.Ball {
	const fewFactors = 1 << 16
	n := args[0].ball(c)
	k, _ := args[1].int64()
	if k <= fewFactors {
		z := ball.Int(1)
		for i := range k {
			bigmath.Poll(c.Ctx)
			z = c.Mul(z, c.Sub(n, ball.Int(i)))
			if !ordered {
				z = c.Div(z, ball.Int(i+1))
			}
		}
		return z
	}
	logFactorial := func(n ball.Ball) ball.Ball { return c.LogGamma(c.Add(n, ball.Int(1))) }
	log := c.Sub(logFactorial(n), logFactorial(c.Sub(n, ball.Int(k))))
	if !ordered {
		log = c.Sub(log, logFactorial(ball.Int(k)))
	}
	return c.Exp(log)
}
