package number

import (
	"errors"

	"opcalc/eval/number/internal/bigmath"
)

// A normalizer finds the normal forms that one decision needs. Nothing of it outlives
// that decision, so a recipe that is never in question pays nothing.
//
// Its work is counted in steps of very roughly a quarter of a microsecond. A rule that
// takes too many, or makes too many terms, gives up, and its recipe becomes an atom.
type normalizer struct {
	c *Context // with the default settings, so that no proof depends on the user's

	atoms   []*atom // all but the opaque ones
	lastID  int
	normals map[*node]normalForm // by representative
	nodes   int                  // that have been visited
	same    recipeSet

	farBeyond bool // A form had a power far beyond the magnitude limit.

	steps int // so far
	limit int // on steps, in the attempt under way
	total int // of steps, after which each rule gets only a few more
}

// The caps on the size of a normal form, and on the work to find it.
const (
	maxTerms  = 128
	maxNodes  = 20_000
	shortBits = 1 << 15 // the longest integer that is factored, inverted or raised to a power

	ruleSteps     = 40_000  // for one operation of a recipe
	lastSteps     = 40      // the same, once the total is spent
	decisionSteps = 200_000 // the total, for a decision
	markSteps     = 20_000  // the total, when only the exact mark is at stake
)

func (c *Context) newNormalizer(totalSteps int) *normalizer {
	return &normalizer{
		c:       &Context{Settings: Defaults(), ctx: c.ctx},
		normals: map[*node]normalForm{},
		total:   totalSteps,
	}
}

var errGaveUp = &Error{Message: "the normal form is too large", Limit: true}

// giveUp abandons the attempt under way.
func giveUp() { bigmath.Halt(errGaveUp) }

func (n *normalizer) spend(steps int) {
	n.steps += steps
	if n.steps > n.limit {
		giveUp()
	}
}

// attempt runs work, and reports whether it finished within so many steps. A limit of
// the arithmetic ends the attempt too, since the normal form may have larger numbers
// in it than the recipe has. An interruption goes on up.
func (n *normalizer) attempt(steps int, work func()) bool {
	bigmath.Poll(n.c.ctx)
	outer := n.limit
	n.limit = n.steps + steps
	if outer > 0 {
		n.limit = min(n.limit, outer)
	}
	err := catch(work)
	n.limit = outer
	if _, ours := errors.AsType[*Error](err); err != nil && !ours {
		bigmath.Halt(err)
	}
	return err == nil
}

func catch(work func()) (err error) {
	defer bigmath.Catch(&err)
	work()
	return nil
}

// tryExact does arithmetic on exact values, if the result is quickly had and is not
// much longer than they are.
func (n *normalizer) tryExact(op Op, x, y Value) (Value, bool) {
	if z, ok := smallArithmetic(op, x, y); ok {
		return z, true
	}
	a, b := x.totalLength(), y.totalLength()
	switch {
	case x == zero || y == zero || y == one && (op == Mul || op == Div):
		return n.c.arithmetic(op, x, y), true
	case op == Div && b > shortBits:
		return one, n.c.cmp(x, y) == 0
	}
	const wordsPerStep, productsPerStep = 16, 64
	steps := 4 + (a+b)/64/wordsPerStep
	if op != Add || !x.decimal() || !y.decimal() {
		steps += (a / 64) * (b / 64) / productsPerStep
	}
	n.spend(int(min(steps, decisionSteps)))
	n.c.literal = int64(float64(max(a, b))*log10Of2) + fractionDigits
	n.c.MaxDigits = fractionDigits
	return n.c.exactArithmetic(op, x, y)
}

// exact is tryExact for a result that the attempt cannot do without.
func (n *normalizer) exact(op Op, x, y Value) Value {
	z, ok := n.tryExact(op, x, y)
	if !ok {
		giveUp()
	}
	return z
}

// totalLength returns about the bits in the numerator and denominator of an exact value.
func (v Value) totalLength() int64 {
	if v.node == nil || v.decimal() {
		return v.length()
	}
	return v.length() + int64(v.node.long.den.BitLen())
}

// normalize returns the normal form of v. It is called outside any attempt.
func (n *normalizer) normalize(v Value) normalForm {
	v = n.same.representative(v)
	if v.exact() {
		return normalConstant(v)
	}
	f, known := n.normals[v.node]
	if known {
		return f
	}
	n.nodes++
	if n.nodes > maxNodes || v.node.op.entry().opaque || n.same.hides(v.node) {
		f = normalAtom(n.newAtom(atom{kind: opaqueAtom, value: v}))
	} else {
		f = n.applyRule(v)
	}
	n.normals[v.node] = f
	return f
}

// applyRule returns the form of a real from those of its operands. If the rule for that
// gives up, the real is an atom.
func (n *normalizer) applyRule(v Value) (f normalForm) {
	op, args := v.node.op, make([]normalForm, len(v.node.args))
	for i, arg := range v.node.args {
		args[i] = n.normalize(arg)
	}
	done := n.attempt(n.allowance(), func() {
		if op > Div {
			n.dropHiddenZeros(v.node.args, args)
		}
		if rule := op.entry().normal; rule != nil {
			f = rule(n, args)
		} else {
			f = n.functionOf(op, args, func() Value { return v })
		}
	})
	if done {
		return f
	}
	a := atom{kind: opaqueAtom, value: v}
	if len(args) == 1 {
		n.attempt(n.allowance(), func() { a.sign = n.inheritedSign(v, args[0]) })
	}
	return normalAtom(n.newAtom(a))
}

// allowance returns the steps that the next rule may take.
func (n *normalizer) allowance() int { return min(ruleSteps, max(n.total-n.steps, lastSteps)) }

// dropHiddenZeros replaces each form of an operand that is provably zero. Inside an atom
// it would be out of the reach of every later rule.
func (n *normalizer) dropHiddenZeros(operands []Value, normals []normalForm) {
	for i, operand := range operands {
		if _, known := n.c.knownSign(operand); !known && n.isZero(normals[i]) {
			normals[i] = normalConstant(zero)
		}
	}
}
