package number

import (
	"iter"
	"math"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// basePrec is the precision at which every real is first evaluated. It settles the
// default 34 digits with room to spare.
const basePrec = ball.WordPrec

// A node is a long exact value, or one operation in the recipe of a real.
type node struct {
	long   *long // nil for a real
	args   []Value
	source source // in place of args, for a long series or a root
	op     Op
	// height is the number of operations on the longest way down from here, up to tallHeight.
	height uint8
	uses   int32  // parents still to be computed, during one evaluation
	proof  *proof // nil until a decision has needed more than the ball

	ball   ball.Ball // the best enclosure so far
	prec   int64     // at which it was computed, from inputs that were at least as precise
	extent extent
	// agreement is the number of bits, beyond its own depth, to which every ball here or
	// beneath that contains zero is zero.
	agreement int64
}

// tallHeight is the height from which a recipe counts as a long chain. Such a one mostly
// comes from a loop, where looking at all of it in each round would take quadratic time.
const tallHeight = 200

func (n *node) tall() bool { return n.height >= tallHeight }

// heightAbove returns the height of an operation on v alone.
func (v Value) heightAbove() uint8 {
	if v.node == nil {
		return 1
	}
	return min(v.node.height+1, tallHeight)
}

// operands returns the operands of the recipe as it was written.
func (n *node) operands() []Value { return n.args }

// inputs returns the values that the ball of n is computed from.
func (n *node) inputs() []Value {
	if n.replaced() {
		return n.proof.equal
	}
	return n.args
}

// real returns op on args as a real, once it is known to be within the magnitude
// limit. The caller has checked that args are in the domain of op.
func (c *Context) real(op Op, args ...Value) Value { return c.withinRange(c.node(op, args...)) }

// withinRange returns n as a Value, or fails if it is beyond the magnitude limit.
func (c *Context) withinRange(n *node) Value {
	const largest, smallest = (maxExponent + 1) / log10Of2, -maxExponent / log10Of2
	c.refine(n, basePrec, func(b ball.Ball) bool {
		if top := b.Top(); float64(max(top, -top)) < -smallest-2 {
			return true
		}
		// A value within the margin of a limit passes here. Its digits are checked
		// if it is printed.
		const margin = 1e-3
		least, greatest := b.Log2Range()
		if least > largest+margin || greatest < smallest-margin && b.Sign() != 0 {
			failRange(greatest > 0)
		}
		return greatest < largest+2*margin
	})
	return Value{node: n}
}

// extreme reports whether x is so large or so small that a product or a quotient of
// two such numbers may be beyond the magnitude limit.
func extreme(x Value) bool {
	const bound = maxExponent / 3
	if x.exact() {
		return max(x.exponent(), -x.exponent()) > bound
	}
	top := x.node.ball.Top()
	return x.node.ball.Sign() != 0 && max(top, -top) > bitsFor(bound)
}

// node returns op on args, evaluated at basePrec.
func (c *Context) node(op Op, args ...Value) *node {
	n := newNode(len(args))
	n.op, n.args = op, append(n.args, args...)
	for _, arg := range args {
		n.height = max(n.height, arg.heightAbove())
	}
	c.evaluate(n, basePrec)
	return n
}

// newNode returns a node with room for its operands in the same allocation, unless they are many.
func newNode(operands int) *node {
	if operands <= 1 {
		block := new(struct {
			node
			room [1]Value
		})
		block.args = block.room[:0]
		return &block.node
	}
	block := new(struct {
		node
		room [2]Value
	})
	block.args = block.room[:0]
	return &block.node
}

// stale reports whether v has a node whose ball is less precise than prec.
func (v Value) stale(prec int64) bool { return v.node != nil && v.node.prec < prec }

// evaluate brings root, and whatever it needs, up to prec. It visits each node
// once, and never recurses, however long the recipe.
func (c *Context) evaluate(root *node, prec int64) {
	if !slices.ContainsFunc(root.inputs(), func(v Value) bool { return v.stale(prec) }) {
		c.compute(root, prec)
		return
	}
	order := staleNodes(root, prec)
	defer func() {
		for _, n := range order {
			n.uses = 0
		}
	}()
	// Long balls along a long recipe would fill the memory. Then each is cut back
	// once the last node that needs it has been computed.
	const cacheBits = 8 * 64 << 20
	forget := int64(len(order))*prec > cacheBits
	for _, n := range order {
		c.compute(n, prec)
		for _, input := range n.inputs() {
			operand := input.node
			if operand == nil || operand.uses == 0 {
				continue
			}
			operand.uses--
			if operand.uses == 0 && forget {
				operand.ball, operand.prec = c.calc(basePrec).Round(operand.ball), basePrec
			}
		}
	}
}

// staleNodes lists root and the stale nodes beneath it, each after its inputs,
// and counts their uses.
func staleNodes(root *node, prec int64) []*node {
	return slices.Collect(postorder(Value{node: root}, (*node).inputs, func(n *node) bool {
		if n == root {
			return false
		}
		if n.prec >= prec {
			return true
		}
		n.uses++
		return n.uses > 1
	}))
}

// postorder yields the nodes of a recipe, each after its children, without recursing. It
// asks skip each time it reaches a node, and leaves out what is beneath a skipped one.
func postorder(root Value, children func(*node) []Value, skip func(*node) bool) iter.Seq[*node] {
	type visit struct {
		n    *node
		rest []Value // the children still to be reached
	}
	return func(yield func(*node) bool) {
		if root.node == nil || skip(root.node) {
			return
		}
		for stack := []visit{{root.node, children(root.node)}}; len(stack) > 0; {
			top := &stack[len(stack)-1]
			if len(top.rest) == 0 {
				stack = stack[:len(stack)-1]
				if !yield(top.n) {
					return
				}
				continue
			}
			child := top.rest[0].node
			top.rest = top.rest[1:]
			if child != nil && !skip(child) {
				stack = append(stack, visit{child, children(child)})
			}
		}
	}
}

func (c *Context) calc(prec int64) ball.Calc { return ball.Calc{Ctx: c.ctx, Prec: prec} }

// compute evaluates one node whose inputs are up to prec. If it is stopped, the
// node is left as it was.
func (c *Context) compute(n *node, prec int64) {
	bigmath.Poll(c.ctx)
	sizes, agreement := extent{}, int64(math.MaxInt64)
	switch {
	case n.long != nil:
		r := Value{node: n}.ratio()
		n.ball, sizes = r.ball(c.calc(prec)), exactExtent(r.coef.BitLen(), r.den.BitLen(), r.exp)
	case n.replaced():
		n.ball = n.proof.equal[0].ball(c.calc(prec))
	case n.source != nil:
		n.ball = n.source.ball(c.calc(prec))
	default:
		n.ball = n.op.entry().ball(c.calc(prec), n.args)
	}
	if n.tall() {
		n.ball = n.ball.Compact()
	}
	for _, input := range n.inputs() {
		sizes = sizes.join(input.extent())
		if input.node != nil {
			agreement = min(agreement, input.node.agreement)
		}
	}
	if n.ball.Known() && n.ball.Sign() == 0 {
		agreement = min(agreement, -n.ball.Top()-sizes.depth())
	}
	if _, kept := n.source.(*keptBall); kept {
		agreement = 0 // It cannot be searched, so nothing that is made of it is ever negligible.
	}
	n.prec, n.extent, n.agreement = prec, sizes.join(resultExtent(n)), agreement
}

func (r ratio) ball(c ball.Calc) ball.Ball {
	b := c.Scale10(ball.FromInt(r.coef), r.exp)
	if r.decimal() {
		return b
	}
	return c.Div(b, ball.FromInt(r.den))
}

// ball returns an enclosure of v: for a node its best so far.
func (v Value) ball(c ball.Calc) ball.Ball {
	if v.node != nil {
		return c.Round(v.node.ball)
	}
	if p, q, ok := v.quotient(); ok {
		return c.Quotient(p, q)
	}
	return v.ratio().ball(c)
}

// baseBall returns an enclosure of v at basePrec.
func (v Value) baseBall(c *Context) ball.Ball {
	if v.stale(basePrec) {
		c.evaluate(v.node, basePrec)
	}
	return v.ball(c.calc(basePrec))
}

// terms returns v as a quotient of two balls, which for a small v are short and exact.
func (v Value) terms(c ball.Calc) (num, den ball.Ball) {
	if v.node != nil {
		return v.ball(c), ball.Int(1)
	}
	if p, q, ok := v.quotient(); ok {
		return ball.Int(p), ball.Int(q)
	}
	num = c.Scale10(ball.Int(v.num), max(int64(v.exp), 0))
	den = c.Scale10(ball.Int(int64(max(v.den, 1))), max(-int64(v.exp), 0))
	return num, den
}

// sameRecipe reports whether x and y were plainly made in the same way, which
// proves them equal. It looks only a few operations deep.
func sameRecipe(x, y Value) bool {
	const depth = 4
	return sameWithin(x, y, depth)
}

func sameWithin(x, y Value, depth int) bool {
	if x == y {
		return true
	}
	if depth == 0 || x.exact() || !y.made(x.node.op) {
		return false
	}
	sameOperand := func(a, b Value) bool { return sameWithin(a, b, depth-1) }
	if x.node.op.entry().opaque {
		f, fOp := x.Function()
		g, gOp := y.Function()
		known, ok := f.(ComparableFunction)
		return ok && fOp == gOp && known.Same(g, sameOperand)
	}
	return slices.EqualFunc(x.node.args, y.node.args, sameOperand)
}
