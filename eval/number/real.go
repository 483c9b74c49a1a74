package number

import (
	"math"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// basePrec is the precision at which every real is first evaluated. It settles the
// default 34 digits with room to spare.
const basePrec = ball.WordPrec

// real returns op on args as a real, once it is known to be within the magnitude
// limit. The caller has checked that args are in the domain of op.
func (c *Context) real(op Op, args ...Value) Value {
	const largest, smallest = (maxExponent + 1) / log10Of2, -maxExponent / log10Of2
	n := c.node(op, args...)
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
	// One allocation holds the node and its operands, unless they are many.
	block := new(struct {
		node
		operands [2]Value
	})
	n := &block.node
	n.op, n.args = op, append(block.operands[:0], args...)
	c.evaluate(n, basePrec)
	return n
}

// stale reports whether v has a node whose ball is less precise than prec.
func (v Value) stale(prec int64) bool { return v.node != nil && v.node.prec < prec }

// evaluate brings root, and whatever it needs, up to prec. It visits each node
// once, and never recurses, however long the recipe.
func (c *Context) evaluate(root *node, prec int64) {
	if !slices.ContainsFunc(root.args, func(v Value) bool { return v.stale(prec) }) {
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
		for _, arg := range n.args {
			if operand := arg.node; operand != nil && operand.uses > 0 {
				if operand.uses--; operand.uses == 0 && forget {
					operand.ball, operand.prec = c.calc(basePrec).Round(operand.ball), basePrec
				}
			}
		}
	}
}

// staleNodes lists root and the stale nodes beneath it, each after its operands,
// and counts their uses.
func staleNodes(root *node, prec int64) (order []*node) {
	type visit struct {
		n    *node
		next int
	}
	for stack := []visit{{root, 0}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if top.next == len(top.n.args) {
			order, stack = append(order, top.n), stack[:len(stack)-1]
			continue
		}
		arg := top.n.args[top.next]
		top.next++
		if arg.stale(prec) {
			if arg.node.uses++; arg.node.uses == 1 {
				stack = append(stack, visit{arg.node, 0})
			}
		}
	}
	return order
}

func (c *Context) calc(prec int64) ball.Calc { return ball.Calc{Ctx: c.ctx, Prec: prec} }

// compute evaluates one node whose operands are up to prec. If it is stopped, the
// node is left as it was.
func (c *Context) compute(n *node, prec int64) {
	bigmath.Poll(c.ctx)
	met, vanishes := extent{}, int64(math.MaxInt64)
	if n.long != nil {
		r := Value{node: n}.ratio()
		n.ball, met = r.ball(c.calc(prec)), exactExtent(r.coef.BitLen(), r.den.BitLen(), r.exp)
	} else {
		n.ball = operations[n.op].ball(c.calc(prec), n.args)
		for _, arg := range n.args {
			if met = met.join(arg.extent()); arg.node != nil {
				vanishes = min(vanishes, arg.node.vanishes)
			}
		}
	}
	if n.ball.Known() && n.ball.Sign() == 0 {
		vanishes = min(vanishes, -n.ball.Top()-met.depth())
	}
	n.prec, n.met, n.vanishes = prec, met.join(resultExtent(n)), vanishes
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
	if v.node == nil {
		return v.ratio().ball(c)
	}
	return c.Round(v.node.ball)
}

// terms returns v as a quotient of two balls, which for a small v are short and exact.
func (v Value) terms(c ball.Calc) (num, den ball.Ball) {
	if v.node != nil {
		return v.ball(c), ball.Int(1)
	}
	return c.Scale10(ball.Int(v.num), max(int64(v.exp), 0)), c.Scale10(ball.Int(int64(max(v.den, 1))), max(-int64(v.exp), 0))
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
	if depth == 0 || x.exact() || !y.made(x.node.op) || operations[x.node.op].opaque {
		return false
	}
	return slices.EqualFunc(x.node.args, y.node.args, func(a, b Value) bool { return sameWithin(a, b, depth-1) })
}
