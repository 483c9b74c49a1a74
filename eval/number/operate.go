package number

import (
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// operate is the meaning of each operation that a recipe can hold.
func operate(c ball.Calc, op Op, args []Value) ball.Ball {
	switch op {
	case Pi:
		return c.Pi()
	case Gamma:
		return c.Gamma(args[0].terms(c))
	case Mul, Div:
		return product(c, op, args[0], args[1])
	case Pow:
		return power(c, args[0].ball(c), args[1])
	}
	x := args[0].ball(c)
	switch op {
	case Add:
		return c.Add(x, args[1].ball(c))
	case Sub:
		return c.Sub(x, args[1].ball(c))
	case Comb, Perm:
		k, _ := args[1].int64()
		return choices(c, op, x, k)
	case Neg:
		return x.Neg()
	case Abs:
		return x.Abs()
	case Sqrt:
		return c.Root(x, 2)
	case FromDegrees:
		return c.Div(c.Mul(x, c.Pi()), ball.Int(180))
	}
	return functions[op](c, x)
}

var functions = [...]func(ball.Calc, ball.Ball) ball.Ball{
	Exp: ball.Calc.Exp, Ln: ball.Calc.Log,
	Sin: ball.Calc.Sin, Cos: ball.Calc.Cos, Tan: ball.Calc.Tan,
	Asin: ball.Calc.Asin, Acos: ball.Calc.Acos, Atan: ball.Calc.Atan,
	Sinh: ball.Calc.Sinh, Cosh: ball.Calc.Cosh, Tanh: ball.Calc.Tanh,
	Asinh: ball.Calc.Asinh, Acosh: ball.Calc.Acosh, Atanh: ball.Calc.Atanh,
}

// product takes a small operand as two short numbers, which at high precision is
// linear work in place of a long product.
func product(c ball.Calc, op Op, x, y Value) ball.Ball {
	if op == Mul && x.node == nil {
		x, y = y, x
	}
	num, den := y.terms(c)
	if op == Div {
		num, den = den, num
	}
	if op == Mul && y.node != nil {
		return c.Mul(x.ball(c), num)
	}
	return c.Div(c.Mul(x.ball(c), num), den)
}

// power takes an x that is positive, or an exponent that ball.MaxAnyBase allows.
func power(c ball.Calc, x ball.Ball, y Value) ball.Ball {
	if n, ok := y.int64(); ok {
		return c.PowInt(x, n)
	}
	if p, q, ok := y.lowestTerms(); ok && q <= ball.MaxRoot && c.Prec > basePrec {
		return c.PowInt(c.Root(x, q), p)
	}
	return c.Pow(x, y.ball(c))
}

// choices is Comb or Perm as a real. The logarithms of n! and (n-k)! cancel as many
// digits as n has, so a few factors, whose n may be huge, are simply multiplied.
func choices(c ball.Calc, op Op, n ball.Ball, k int64) ball.Ball {
	const fewFactors = 1 << 16
	if k <= fewFactors {
		z := ball.Int(1)
		for i := range k {
			bigmath.Poll(c.Ctx)
			if z = c.Mul(z, c.Sub(n, ball.Int(i))); op == Comb {
				z = c.Div(z, ball.Int(i+1))
			}
		}
		return z
	}
	logFactorial := func(n ball.Ball) ball.Ball { return c.LogGamma(c.Add(n, ball.Int(1))) }
	log := c.Sub(logFactorial(n), logFactorial(c.Sub(n, ball.Int(k))))
	if op == Comb {
		log = c.Sub(log, logFactorial(ball.Int(k)))
	}
	return c.Exp(log)
}
