package number

import (
	"context"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A fold is the sum or the product of many values; its methods are told which, by Add or Mul. It
// works in machine words until they overflow. There may be millions at once, so until then it is
// no more than those words.
type fold struct {
	running Value
	long    *longFold // nil at first
}

// A longFold joins the results that overflowed in pairs, then pairs of pairs, and so on. So operands
// have like lengths, and a long result costs a few long operations, not one for each term. It
// keeps exact values or recipes until it is told to enclose them, and from then on only a ball.
type longFold struct {
	// partials holds a result of 2^i runs for each bit i that is set in runs, the highest first.
	partials []Value
	runs     int64
	recipes  int       // values taken since it ceased to be exact; 0 once it has balls
	balls    *ballFold // nil at first
}

// addInWords takes x if the total stays exact and in machine words, and reports whether it has.
func (f *fold) addInWords(op Op, x Value) bool {
	if f.balls() != nil {
		return false
	}
	z, ok := smallArithmetic(op, f.running, x)
	if ok {
		f.running = z
	}
	return ok
}

func (f *fold) add(c *Context, op Op, x Value) {
	switch {
	case f.balls() != nil:
		f.long.balls.add(c, x)
	case !f.addInWords(op, x):
		f.startRun(c, op, x)
	case f.recipes() > 0:
		f.long.recipes++
	}
}

// startRun adds the running result to the partial ones, and starts another with x.
func (f *fold) startRun(c *Context, op Op, x Value) {
	bigmath.Poll(c.ctx)
	if f.long == nil {
		f.long = new(longFold)
	}
	long, partial := f.long, f.running
	for bits := long.runs; bits&1 == 1; bits >>= 1 {
		last := len(long.partials) - 1
		partial = c.arithmetic(op, long.partials[last], partial)
		long.partials = long.partials[:last]
	}
	long.partials = append(long.partials, partial)
	long.runs++
	f.running = x
	if long.recipes > 0 || !partial.exact() || !x.exact() {
		long.recipes++
	}
}

func (f *fold) balls() *ballFold {
	if f.long == nil {
		return nil
	}
	return f.long.balls
}

func (f *fold) recipes() int {
	if f.long == nil {
		return 0
	}
	return f.long.recipes
}

// addSquare adds x² to a sum. Among balls it makes no recipe for the square.
func (f *fold) addSquare(c *Context, x Value) {
	balls := f.balls()
	if balls == nil {
		f.add(c, Add, c.mul(x, x))
		return
	}
	b := balls.enclose(c, x)
	balls.sum.Add(balls.work(c).Mul(b, b))
}

// enclose has f go on with balls of a precision.
func (f *fold) enclose(c *Context, op Op, prec int64) {
	balls := &ballFold{op: op, prec: prec, product: ball.Int(1)}
	// Additions never look at the context, and the total may outlive that of c.
	balls.sum = ball.Calc{Ctx: context.Background(), Prec: prec}.NewTotal()
	balls.add(c, f.result(c, op))
	*f = fold{long: &longFold{balls: balls}}
}

// result returns the total so far. Once f has balls, that cannot be made more precise.
func (f *fold) result(c *Context, op Op) Value {
	if balls := f.balls(); balls != nil {
		total := balls.result()
		if total.IsZero() {
			return zero
		}
		return c.sourced(loop, &keptBall{total, balls.prec})
	}
	z := f.running
	if f.long != nil {
		for _, partial := range slices.Backward(f.long.partials) {
			z = c.arithmetic(op, partial, z)
		}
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
