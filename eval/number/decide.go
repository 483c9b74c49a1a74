package number

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"

	"opcalc/eval/number/internal/ball"
)

// Whether a real is zero cannot always be decided, since its ball may just keep
// shrinking round zero. Every comparison, rounding and domain check comes down to
// sign, and so to the one rule in negligible.

// An extent records the sizes that a computation met: nothing nonzero was below
// 2^-fine, and nothing was above 2^coarse. Neither is negative.
type extent struct{ fine, coarse int64 }

func (e extent) join(f extent) extent { return extent{max(e.fine, f.fine), max(e.coarse, f.coarse)} }

// exactExtent counts all the digits of an exact operand, for a small number that
// was added into it has left no other trace: 1 + 1e-5000 is one exact value.
func exactExtent(coefBits, denBits int, exp int64) extent {
	// The digits of a huge integer count only so far, or it could not be compared at all.
	const longest = 400_000
	length := int64(max(coefBits, denBits))
	if exp >= 0 && denBits <= 1 {
		length = min(length, longest)
	}
	size := int64(coefBits-denBits) + int64(float64(exp)/log10Of2)
	return extent{length + max(-size, 0) + 2, max(size, 0)}
}

func (v Value) extent() extent {
	if v.node != nil {
		return v.node.met
	}
	return exactExtent(bits.Len64(magnitude(v.num)), bits.Len64(v.den), int64(v.exp))
}

// resultExtent returns what the value of n itself adds.
func resultExtent(n *node) extent {
	if n.ball.Sign() == 0 {
		return extent{}
	}
	top := n.ball.Top()
	e := extent{max(2-top, 0), max(top, 0)}
	if n.long == nil && n.op == Tanh {
		// tanh x stands for a quotient of numbers as large as exp(2x).
		e.coarse = 3 << min(n.args[0].extent().coarse+1, 16)
	}
	return e
}

// depth returns the binary place of the smallest nonzero number met, and then some:
// differences as small as the square or cube of a tiny or huge operand are common,
// as in sin(x) - x, so within a budget the search goes that much further.
func (e extent) depth() int64 {
	const budget = 16_000
	return e.fine + min(2*max(e.fine, e.coarse), budget)
}

// agreement returns how far beyond its depth a ball must be zero to count as zero:
// by the digits shown, and 1,000 more.
func (c *Context) agreement() int64 {
	const beyond = 1000
	return bitsFor(int64(max(c.Precision, c.Places)) + beyond)
}

// negligible reports whether n, whose ball contains zero, counts as zero. So must
// every step beneath it that might be zero. Otherwise a power of a difference could
// look negligible before that difference, a number met, had been seen at all.
func (c *Context) negligible(n *node) bool {
	if n.ball.IsZero() {
		return true
	}
	if n.vanishes < c.agreement() {
		return false
	}
	c.Assumed = true
	return true
}

// refine evaluates n ever more precisely until done accepts its ball, starting at
// prec. The steps are the same on every call, so along a chain of statements each
// node is computed at most once at each of them.
func (c *Context) refine(n *node, prec int64, done func(ball.Ball) bool) {
	const (
		limit   = int64(workingDigits*10/3) + 1<<16
		glimpse = 1 << 17
	)
	for extra := int64(0); !n.ball.Known() || !done(n.ball); {
		// Where the sizes met are so far apart that the limit is sure to come first,
		// a modest look is all that is worth taking.
		most := limit
		if n.met.depth()+c.agreement()+n.met.coarse > limit {
			most = prec + glimpse
		}
		if n.prec >= most {
			failLimit("the digits cannot be settled within the limit of " + withCommas(workingDigits) + " working digits")
		}
		for prec+extra <= n.prec {
			if extra = max(2*extra, 64); 16*extra < prec {
				extra *= 4
			}
		}
		c.evaluate(n, min(prec+extra, most))
	}
}

func (c *Context) nodeSign(n *node) int {
	if n.ball.Sign() == 0 {
		c.refine(n, basePrec, func(b ball.Ball) bool { return b.Sign() != 0 || c.negligible(n) })
	}
	return n.ball.Sign()
}

func (c *Context) sign(x Value) int {
	switch {
	case x.node == nil:
		return cmp.Compare(x.num, 0)
	case x.exact():
		return x.node.long.num.Sign()
	}
	return c.nodeSign(x.node)
}

func (c *Context) cmp(x, y Value) int {
	if d, ok := smallArithmetic(Sub, x, y); ok {
		return c.sign(d)
	}
	switch {
	case x.exact() && y.exact():
		return c.exactCmp(x, y)
	case sameRecipe(x, y):
		return 0
	}
	return c.nodeSign(c.node(Sub, x, y))
}

// floor returns x rounded down, and whether x is that integer.
func (c *Context) floor(x Value) (n *big.Int, whole bool) {
	if x.exact() {
		return c.ratioFloor(x.ratio(), one.ratio())
	}
	c.refine(x.node, basePrec, func(b ball.Ball) bool {
		least, _ := b.Log2Range()
		c.checkDigits(math.Floor(least * log10Of2))
		return b.RadiusTop() < -1
	})
	n = x.node.ball.Nearest()
	order := c.cmp(x, fromBig(n))
	if order < 0 {
		n.Sub(n, bigOne)
	}
	return n, order == 0
}

// asInteger returns x as an exact integer, if it is one or counts as one.
func (c *Context) asInteger(x Value) (Value, bool) {
	if x.exact() {
		return x, x.whole()
	}
	n, whole := c.floor(x)
	return fromBig(n), whole
}
