package number

import (
	"math/bits"

	"opcalc/eval/number/internal/ball"
)

// maxWorkingBits is the highest precision at which a real is evaluated.
const maxWorkingBits = int64(workingDigits*10/3) + 1<<16

// nextPrecision returns the first step above prec on the way up from start. The steps
// are the same on every call, so along a chain of statements each node is computed at
// most once at each of them.
func nextPrecision(start, prec int64) int64 {
	extra := int64(0)
	for start+extra <= prec {
		extra = max(2*extra, 64)
		if 16*extra < start {
			extra *= 4
		}
	}
	return start + extra
}

// refine evaluates n ever more precisely, from start on, until done accepts its ball.
func (c *Context) refine(n *node, start int64, done func(ball.Ball) bool) {
	for !n.ball.Known() || !done(n.ball) {
		if n.proof == nil && !n.tall() && !accurate(n.ball) {
			c.simplify(n)
			continue
		}
		if c.outOfReach(n) {
			failTooSmall()
		}
		limit := n.precisionLimit(start)
		if n.prec >= limit {
			failUnsettled()
		}
		c.evaluate(n, min(nextPrecision(start, n.prec), limit))
	}
}

// outOfReach reports whether n is proved not to be zero, but has used up the budget for
// finding its first digit.
func (c *Context) outOfReach(n *node) bool {
	if n.proof == nil || n.proof.sign == 0 || n.ball.Sign() != 0 || !n.negligible() {
		return false
	}
	budget := proofBudget
	if n.proof.remote {
		budget = searchBudget
	}
	return n.prec >= c.question(n, forDecision).work.reach(budget)
}

func failTooSmall() {
	failLimit("this cannot be settled: the difference is not zero, but is too small to find " +
		"within the limit on work")
}

// accurate reports whether b is narrow enough for the default number of digits.
func accurate(b ball.Ball) bool {
	const defaultBits = 120
	return b.Known() && (b.IsZero() || b.RadiusTop() < b.Top()-defaultBits)
}

func failUnsettled() {
	failLimit("the digits cannot be settled within the limit of " + withCommas(workingDigits) + " working digits")
}

// precisionLimit returns how far the precision of n is raised. Where the sizes in its
// recipe are so far apart that the working limit is sure to come first, only a modest
// look is worth taking.
func (n *node) precisionLimit(start int64) int64 {
	const modestBits = 1 << 17
	if n.extent.depth()+minAgreement+n.extent.coarse > maxWorkingBits {
		return start + modestBits
	}
	return maxWorkingBits
}

// An extent records the sizes of the numbers in a recipe: nothing nonzero was below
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
		return v.node.extent
	}
	return exactExtent(bits.Len64(magnitude(v.num)), bits.Len64(v.den), int64(v.exp))
}

// resultExtent returns what the value of n itself adds.
func resultExtent(n *node) extent {
	if n.ball.Sign() == 0 {
		if n.op == powerNearZero {
			return extent{coarse: rootLoss(n.args[1])}
		}
		return extent{}
	}
	top := n.ball.Top()
	e := extent{max(2-top, 0), max(top, 0)}
	if n.op == Tanh {
		// tanh x stands for a quotient of numbers as large as exp(2x).
		e.coarse = 3 << min(n.args[0].extent().coarse+1, 16)
	}
	return e
}

// depth returns the binary place of the smallest nonzero number, and then some.
// Differences as small as the square or cube of a tiny or huge operand are common, as in
// sin(x) - x, so up to a point it goes that much further.
func (e extent) depth() int64 {
	const mostExtra = 16_000
	return e.fine + min(2*max(e.fine, e.coarse), mostExtra)
}

// minAgreement is 1,034 decimal places, in bits. However costly its recipe, a value is
// assumed to be zero only if it is zero to that many places beyond its depth.
const minAgreement = 3435

// negligible reports whether n, whose ball contains zero, is small enough to be assumed
// zero. So must be every step beneath it that might be zero. Otherwise a power of a
// difference could look negligible before that difference had been seen at all.
func (n *node) negligible() bool { return n.ball.Known() && n.agreement >= minAgreement }
