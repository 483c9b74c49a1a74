package number

import (
	"cmp"
	"math"
	"math/big"
	"time"

	"opcalc/eval/number/internal/ball"
)

// A ball can show that a real is not zero, but it may also just keep shrinking round
// zero. Every comparison, rounding and domain check comes down to decide, which has
// three outcomes besides a limit error: a proved sign, a proved zero, and no proof.

// A proof holds what has been found out about a real, beyond its ball.
type proof struct {
	sign      int     // 0 if it is not known; a proved zero has an equal instead
	equal     []Value // none, or one value that is proved equal and is evaluated instead
	undecided bool    // The search for its sign has been made, and found nothing.
	inexact   bool    // The search for an exact value has been made, and found none.
	remote    bool    // Its normal form suggests that no precision will find its digits.
}

// proofs returns the proof of n, which marks it as examined.
func (n *node) proofs() *proof {
	if n.proof == nil {
		n.proof = new(proof)
	}
	return n.proof
}

// knownSign returns the sign of x, if that takes no work. The sign is 0 if it does.
func (c *Context) knownSign(x Value) (sign int, known bool) {
	switch {
	case x.node == nil:
		return cmp.Compare(x.num, 0), true
	case x.exact():
		return x.node.long.num.Sign(), true
	}
	sign = x.node.ball.Sign()
	if sign == 0 && x.node.proof != nil {
		sign = x.node.proof.sign
	}
	return sign, sign != 0 || x.node.ball.IsZero()
}

// decide returns the sign of x. If it is not proved, the sign is 0, and the ball of x
// shows how near to zero x is.
func (c *Context) decide(x Value) (sign int, proved bool) {
	sign, proved = c.knownSign(x)
	if proved || x.node.proof != nil && x.node.proof.undecided {
		return sign, proved
	}
	sign, proved = c.examine(x.node)
	switch {
	case !proved:
		x.node.proofs().undecided = true
	case sign == 0:
		c.replace(x.node, zero)
	default:
		x.node.proofs().sign = sign
	}
	return sign, proved
}

// examine finds the sign of a real whose ball contains zero. It tries the cheaper means first.
func (c *Context) examine(x *node) (sign int, proved bool) {
	sign, proved = c.examineChain(x)
	if proved {
		return sign, true
	}
	n := c.newNormalizer(decisionSteps)
	f := n.normalize(Value{node: x})
	n.adopt(x)
	x.proofs().remote = n.farBeyond
	sign, proved = n.sign(f)
	if proved {
		return sign, true
	}
	simpler, found := n.questionFor(f)
	if found {
		sign, proved = c.separate(simpler, searchBudget)
	}
	if proved {
		return sign, true
	}
	original := c.question(x, forDecision)
	if found && original.nature == unknownNature {
		sign, proved = c.search(simpler)
	}
	if proved {
		return sign, true
	}
	return c.search(original)
}

// examineChain tries what is quick for a recipe of many steps, whose whole normal form is not.
// Mostly it is just rounding that has piled up, or the last few steps cancel each other.
func (c *Context) examineChain(x *node) (sign int, proved bool) {
	const leastHeight, fewBits, fewSteps = 12, 1024, 64
	if x.height < leastHeight {
		return 0, false
	}
	limit := int64(fewBits)
	if x.tall() {
		limit = x.precisionLimit(basePrec)
	}
	c.raise(x, limit, func() bool { return x.ball.Sign() != 0 || x.negligible() })
	sign, proved = c.knownSign(Value{node: x})
	if proved {
		return sign, true
	}
	n := c.newNormalizer(markSteps)
	n.same.visible = topOf(x, fewSteps, func(*node) bool { return true })
	f := n.normalize(Value{node: x})
	// Only a zero is taken from this form. The digits of any other value are found from the whole one.
	return 0, len(f.num) == 0
}

// questionFor returns a question of known nature that gives the sign of f, if it finds one.
func (n *normalizer) questionFor(f normalForm) (q question, found bool) {
	n.attempt(ruleSteps, func() {
		den, denKnown := n.polynomialSign(f.den)
		if denKnown {
			q, found = n.simplerQuestion(f.num, forDecision)
			q.flip *= den
		}
	})
	return q, found
}

// raise evaluates x ever more precisely, until done reports true or limit is reached.
func (c *Context) raise(x *node, limit int64, done func() bool) {
	for x.prec < limit && !done() {
		c.evaluate(x, min(nextPrecision(basePrec, x.prec), limit))
	}
}

// answer returns the sign that q asks for, if its ball or its separation bound shows it.
func (q question) answer() (sign int, proved bool) {
	b := q.node.ball
	return b.Sign() * q.flip, b.Sign() != 0 || b.IsZero() || b.Known() && float64(-b.Top()) > q.separation
}

func (q question) answered() bool {
	_, proved := q.answer()
	return proved
}

// separate answers q, if a budget pays for the precision that its separation bound needs.
func (c *Context) separate(q question, budget time.Duration) (sign int, proved bool) {
	reach := q.work.reach(budget)
	if q.separation < float64(reach) {
		c.raise(q.node, reach, q.answered)
	}
	return q.answer()
}

// quicklyZero reports whether q is proved zero within the budget for the exact mark.
func (c *Context) quicklyZero(q question) bool {
	sign, proved := c.separate(q, markBudget)
	return proved && sign == 0
}

// search raises the precision as far as the budget for q goes. Then, if nothing is
// proved, it goes on until the value is negligible. Only a value that may really be zero,
// and is not rational, is left undecided; for the others that is a limit error.
func (c *Context) search(q question) (sign int, proved bool) {
	x := q.node
	limit := x.precisionLimit(basePrec)
	reach := q.work.reach(proofBudget)
	willDecide := q.nature == transcendental && limit == maxWorkingBits || q.separation < float64(reach)
	if !willDecide {
		reach = q.work.reach(searchBudget)
	}
	c.raise(x, reach, q.answered)
	c.raise(x, limit, func() bool { return q.answered() || x.negligible() })
	sign, proved = q.answer()
	switch {
	case proved:
	case !x.negligible():
		failUnsettled()
	case q.nature == transcendental:
		failTooSmall()
	case q.nature == rational:
		failLimit("this cannot be settled: the exact fractions are too long to compare " +
			"within the limit on work")
	}
	return sign, proved
}

// sign returns the sign of x, and records an assumption if that is not proved.
func (c *Context) sign(x Value) int {
	if x.node == nil {
		return cmp.Compare(x.num, 0)
	}
	sign, proved := c.decide(x)
	if !proved {
		c.assumeEqual(x.node, zero)
	}
	return sign
}

// cmp returns the sign of x - y, and records an assumption if that is not proved.
func (c *Context) cmp(x, y Value) int {
	if d, ok := smallArithmetic(Sub, x, y); ok {
		return c.sign(d)
	}
	x, y = x.provedExact(), y.provedExact()
	switch {
	case x.exact() && y.exact():
		return c.exactCmp(x, y)
	case x.exact():
		return -c.cmp(y, x)
	case y == zero:
		return c.sign(x)
	case sameRecipe(x, y):
		return 0
	}
	difference := c.node(Sub, x, y)
	sign, proved := c.decide(Value{node: difference})
	switch {
	case !proved:
		c.assumeEqual(difference, y)
	case sign == 0 && y.exact():
		c.replace(x.node, y)
	}
	return sign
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
		n = new(big.Int).Sub(n, bigOne)
	}
	return n, order == 0
}

// asInteger returns x as an exact integer, if it is one or is assumed to be.
func (c *Context) asInteger(x Value) (Value, bool) {
	if x.exact() {
		return x, x.whole()
	}
	n, whole := c.floor(x)
	return fromBig(n), whole
}
