package number

// This file has the error function and the normal distribution: their exact rules, their
// intervals and slopes, and their normal forms.

func (c *Context) erf(x Value) Value { return c.rationalAtZero(Erf, x, zero) }

func (c *Context) erfc(x Value) Value {
	const underflowsFrom = 48_000 // where exp(-x²) has passed the magnitude limit
	c.refuseUnderflow(x, underflowsFrom)
	return c.rationalAtZero(Erfc, x, one)
}

// refuseUnderflow fails if x is plainly above a bound, past which some function of it is too
// small to be held. Nearer the bound, the result itself shows whether it is.
func (c *Context) refuseUnderflow(x Value, bound int64) {
	if (Value{node: c.node(Sub, x, Int(bound))}).baseBall(c).Sign() > 0 {
		failRange(false)
	}
}

// normCDF takes a number, and optionally a mean and a deviation. It serves stand-ins too.
func (c *Context) normCDF(args []Value) Value {
	mean, deviation := c.normalParameters("normcdf(x, mean, sd)", args[1:])
	scaled := c.do(Div, c.do(Sub, mean, args[0]), c.do(Mul, deviation, c.sqrt(two)))
	return c.do(Mul, half, c.do(Erfc, scaled))
}

// normInv takes a probability, and optionally a mean and a deviation.
func (c *Context) normInv(args []Value) Value {
	if len(args) > 1 {
		return c.scaledNormInv(args)
	}
	p, rest := args[0], c.sub(one, args[0])
	if c.sign(p) <= 0 || c.sign(rest) <= 0 {
		fail("norminv needs a probability between 0 and 1, and is infinite at both")
	}
	// The recipe has the smaller tail, whose ball keeps its digits however near to 1 p is.
	switch c.cmp(p, half) {
	case 0:
		return zero
	case 1:
		return c.neg(c.real(NormInv, rest))
	}
	return c.real(NormInv, p)
}

func (c *Context) scaledNormInv(args []Value) Value {
	mean, deviation := c.normalParameters("norminv(p, mean, sd)", args[1:])
	return c.do(Add, mean, c.do(Mul, deviation, c.do(NormInv, args[0])))
}

// normalParameters returns the mean and the standard deviation, of which both or neither are given.
// One alone is refused, since on some calculators a second argument is the end of an interval.
func (c *Context) normalParameters(usage string, given []Value) (mean, deviation Value) {
	switch {
	case len(given) == 0:
		return zero, one
	case len(given) == 1:
		fail("a mean needs its standard deviation, as in " + usage)
	case c.signOf(given[1]) <= 0:
		fail("a standard deviation must be positive")
	}
	return given[0], given[1]
}

func (s enclosure) normInv(args []Value) Value {
	if len(args) > 1 {
		return s.c.scaledNormInv(args)
	}
	return s.value(s.p.NormInv(s.jet(args[0])))
}

func erfSlope(c *Context, x, _ Value) Value {
	return c.do(Mul, c.div(two, c.sqrt(c.pi())), c.do(Exp, c.do(Neg, c.square(x))))
}

func erfcSlope(c *Context, x, y Value) Value { return c.do(Neg, erfSlope(c, x, y)) }

func normInvSlope(c *Context, op Op, args []dual) Value {
	if len(args) > 1 {
		values := make([]Value, len(args))
		for i, d := range args {
			values[i] = standingIn(d)
		}
		return c.scaledNormInv(values)
	}
	overDensity := func(c *Context, _, y Value) Value {
		return c.do(Mul, c.sqrt(c.tau()), c.do(Exp, c.do(Mul, half, c.square(y))))
	}
	return chained(overDensity)(c, op, args)
}

// erf is written by erfc, so that 1 - erf x keeps its digits far out in the tail.
func (n *normalizer) erf(x normalForm) normalForm { return n.sub(normalConstant(one), n.erfc(x)) }

// erfc uses erfc(-x) = 2 - erfc x, so that one atom serves for both.
func (n *normalizer) erfc(x normalForm) normalForm {
	sign, known := n.sign(x)
	if !known {
		sign = n.leadingSign(x)
	}
	if sign == 0 {
		return normalConstant(one)
	}
	tail := n.tail(n.withSign(x, sign))
	if sign < 0 {
		return n.sub(normalConstant(two), tail)
	}
	return tail
}

// tail is erfc for an x that stands for both x and -x. It undoes norminv, since erfc(-norminv(p)/√2)
// is 2p. Any other is an atom, which is positive even where it is too small for its ball to show that.
func (n *normalizer) tail(x normalForm) normalForm {
	point := n.neg(n.mul(x, n.sqrt(normalConstant(two))))
	if len(point.num) == 1 && point.num[0].coef == one && point.den.isOne() {
		if a := point.num[0].soleAtom(); a.is(NormInv) {
			return n.scale(a.args[0], two)
		}
	}
	tail := n.function(Erfc, x)
	tail.num[0].soleAtom().sign = 1
	return tail
}

func (n *normalizer) normInv(p normalForm) normalForm { return n.function(NormInv, p) }
