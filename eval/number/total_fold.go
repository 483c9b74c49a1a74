package number

import (
	"context"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A fold is the sum or the product of many values. It keeps them as an exact value or a recipe
// until it is told to enclose them, and from then on it keeps only a ball.
type fold struct {
	exact   exactFold
	recipes int       // values taken since it ceased to be exact; 0 once it has balls
	balls   *ballFold // nil at first
}

func (f *fold) add(c *Context, x Value) {
	if f.balls != nil {
		f.balls.add(c, x)
		return
	}
	f.exact.add(c, x)
	if f.recipes > 0 || f.exact.inexact {
		f.recipes++
	}
}

// addSquare adds x² to a sum. Among balls it makes no recipe for the square.
func (f *fold) addSquare(c *Context, x Value) {
	if f.balls == nil {
		f.add(c, c.mul(x, x))
		return
	}
	b := f.balls.enclose(c, x)
	f.balls.sum.Add(f.balls.work(c).Mul(b, b))
}

// enclose has f go on with balls of a precision.
func (f *fold) enclose(c *Context, prec int64) {
	balls := &ballFold{op: f.exact.op, prec: prec, product: ball.Int(1)}
	// Additions never look at the context, and the total may outlive that of c.
	balls.sum = ball.Calc{Ctx: context.Background(), Prec: prec}.NewTotal()
	balls.add(c, f.exact.result(c))
	*f = fold{balls: balls}
}

// result returns the total so far. Once f has balls, that cannot be made more precise.
func (f *fold) result(c *Context) Value {
	if f.balls == nil {
		return f.exact.result(c)
	}
	total := f.balls.result()
	if total.IsZero() {
		return zero
	}
	return c.sourced(loop, &keptBall{total, f.balls.prec})
}

// An exactFold adds or multiplies many values. It works in machine words until they
// overflow, and joins those results in pairs, then pairs of pairs, and so on. So operands
// have like lengths, and a long result costs a few long operations, not one for each term.
type exactFold struct {
	op      Op // Add or Mul
	running Value
	// partials holds a result of 2^i runs for each bit i that is set in runs, the highest first.
	partials []Value
	runs     int64
	inexact  bool
}

func (f *exactFold) add(c *Context, x Value) {
	if z, ok := smallArithmetic(f.op, f.running, x); ok {
		f.running = z
		return
	}
	bigmath.Poll(c.ctx)
	partial := f.running
	for bits := f.runs; bits&1 == 1; bits >>= 1 {
		last := len(f.partials) - 1
		partial = c.arithmetic(f.op, f.partials[last], partial)
		f.partials = f.partials[:last]
	}
	f.partials = append(f.partials, partial)
	f.runs++
	f.running = x
	f.inexact = !partial.exact() || !x.exact()
}

func (f *exactFold) result(c *Context) Value {
	z := f.running
	for i := len(f.partials) - 1; i >= 0; i-- {
		z = c.arithmetic(f.op, f.partials[i], z)
	}
	return z
}

// A ballFold encloses the sum or the product of many values.
type ballFold struct {
	op      Op    // Add or Mul
	prec    int64 // of the terms
	sum     *ball.Total
	product ball.Ball
}

// work returns the arithmetic of the total, which has bits to spare for the number of terms.
func (f *ballFold) work(c *Context) ball.Calc {
	const countBits = 32
	return c.calc(f.prec + countBits)
}

func (f *ballFold) add(c *Context, x Value) {
	num, den, small := x.quotient()
	switch {
	case small:
		f.addFraction(c, wordFraction{num, den})
	case f.op == Mul:
		f.multiply(c, f.enclose(c, x))
	default:
		f.sum.Add(f.enclose(c, x))
	}
}

func (f *ballFold) addFraction(c *Context, x wordFraction) {
	if f.op == Mul {
		f.multiply(c, f.work(c).Div(ball.Int(x.num), ball.Int(x.den)))
	} else {
		f.sum.AddQuotient(x.num, x.den)
	}
}

func (f *ballFold) multiply(c *Context, x ball.Ball) {
	const farOut = 1 << 45 // bits of exponent; package ball gives up not far beyond
	f.product = f.work(c).Mul(f.product, x)
	if f.product.Sign() != 0 && max(f.product.Top(), -f.product.Top()) > farOut {
		failRange(f.product.Top() > 0)
	}
}

func (f *ballFold) enclose(c *Context, x Value) ball.Ball {
	if x.node == nil {
		return x.ball(f.work(c))
	}
	return c.refined(c.calc(f.prec), x)
}

func (f *ballFold) result() ball.Ball {
	if f.op == Mul {
		return f.product
	}
	return f.sum.Sum()
}
