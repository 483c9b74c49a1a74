package number

import (
	"math/rand/v2"
	"testing"
)

// A recipeMaker makes random reals from few ingredients, so that much in them cancels.
// Their arguments have both signs, and lie on every branch.
type recipeMaker struct {
	t    *testing.T
	c    *Context
	rand *rand.Rand
	pool []Value
}

func newRecipeMaker(t *testing.T, seed uint64) *recipeMaker {
	return &recipeMaker{t: t, c: newContext(), rand: rand.New(rand.NewPCG(seed, seed))}
}

func (m *recipeMaker) fraction() Value {
	dens := []int64{1, 1, 1, 2, 2, 3, 4, 5, 6, 12}
	return m.c.div(Int(m.rand.Int64N(25)-12), Int(dens[m.rand.IntN(len(dens))]))
}

func (m *recipeMaker) operand() Value {
	switch {
	case len(m.pool) > 0 && m.rand.IntN(3) > 0:
		return m.pool[len(m.pool)-1-m.rand.IntN(min(len(m.pool), 3))]
	case m.rand.IntN(3) == 0:
		return m.c.mul(m.fraction(), m.c.pi())
	default:
		return m.fraction()
	}
}

// next applies a random one of ops to earlier results, and returns a real of modest size.
// It drops an operation that needs a long search, as one at the edge of its domain may.
func (m *recipeMaker) next(ops []Op) Value {
	for {
		if m.rand.IntN(6) == 0 {
			m.pool = nil
		}
		op := ops[m.rand.IntN(len(ops))]
		least, _ := op.Arity()
		args := []Value{m.operand(), m.operand()}[:least]
		if op == Pow && m.rand.IntN(4) > 0 {
			args[1] = m.fraction()
		}
		v, err := m.c.Apply(after(m.t, 2000), op, args)
		m.c.ctx = m.t.Context()
		if err != nil || v.exact() || v.node.ball.Top() > 12 {
			continue
		}
		if v.node.ball.Sign() != 0 && v.node.ball.Top() > -12 {
			m.pool = append(m.pool, v)
		}
		return v
	}
}

var (
	algebraicOps = []Op{Add, Sub, Mul, Div, Pow, Neg, Abs, Sqrt, Sqrt, Cbrt}
	formOps      = []Op{
		Add, Add, Sub, Sub, Mul, Mul, Div, Div, Pow, Pow, Neg, Abs, Sqrt, Sqrt, Cbrt, Exp, Exp, Ln, Ln, Log2,
		FromDegrees, Sin, Sin, Cos, Cos, Tan,
		Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh, Gamma, Atan2, Hypot,
	}
)

// asWritten copies a recipe without anything that has been proved about it.
func asWritten(c *Context, v Value) Value {
	if v.exact() {
		return v
	}
	args := make([]Value, len(v.node.args))
	for i, arg := range v.node.args {
		args[i] = asWritten(c, arg)
	}
	return Value{node: c.node(v.node.op, args...)}
}

// ballSign returns the sign of x - y by balls alone, or 0 if they agree to 200 digits.
func ballSign(c *Context, x, y Value) int {
	difference := c.node(Sub, asWritten(c, x), asWritten(c, y))
	c.evaluate(difference, 800)
	return difference.ball.Sign()
}

func written(c *Context, v Value) string {
	n := c.newNormalizer(decisionSteps)
	w, text := expressionWriter{n: n, settings: c.Settings}, "a long recipe"
	n.attempt(decisionSteps, func() { text = w.write(v).text })
	return text
}

func TestANormalFormHasTheValueAndSignOfItsRecipe(t *testing.T) {
	m := newRecipeMaker(t, 5)
	for range 1200 {
		v := m.next(formOps)
		n := m.c.newNormalizer(decisionSteps)
		f := n.normalize(v)
		var rebuilt Value
		if !n.attempt(ruleSteps, func() { rebuilt = n.value(f) }) {
			continue
		}
		if ballSign(m.c, v, rebuilt) != 0 {
			t.Fatalf("%s is not %s", written(m.c, v), written(m.c, rebuilt))
		}
		if sign, ok := n.sign(f); ok && sign != ballSign(m.c, v, zero) {
			t.Fatalf("%s has not the sign %d", written(m.c, v), sign)
		}
	}
}

// The first ball of x - y contains zero, so each of these goes through the proofs.
func TestANearMissIsNeverProvedEqual(t *testing.T) {
	m := newRecipeMaker(t, 6)
	for i := range 200 {
		x := m.next([][]Op{formOps, algebraicOps}[i%2])
		if x.node.ball.Sign() == 0 {
			continue
		}
		m.c.Precision = 60 + m.rand.IntN(60)
		near := m.c.digitsValue(m.c.realDigits(asWritten(m.c, x).node))
		want := ballSign(m.c, x, near)
		if want == 0 {
			near, want = m.c.add(near, Value{num: 1, exp: -150}), -1
		}
		// The same miss is also tried inside increasing functions.
		for _, increasing := range []func(Value) Value{m.c.cbrt, m.c.atan, m.c.asinh} {
			if got := m.c.cmp(increasing(asWritten(m.c, x)), increasing(near)); got != want {
				t.Fatalf("%s against %s: got %d, want %d", written(m.c, x), written(m.c, near), got, want)
			}
		}
		if got := m.c.cmp(x, near); got != want {
			t.Fatalf("%s against %s: got %d, want %d", written(m.c, x), written(m.c, near), got, want)
		}
	}
}

// The solutions of Pell's equation come as near to a square root as any fraction of their
// size can, so they show a separation bound that is too bold.
func TestASeparationBoundIsBelowEveryDifference(t *testing.T) {
	m := newRecipeMaker(t, 7)
	c := m.c
	check := func(v Value) {
		q := c.question(asWritten(c, v).node, forDecision)
		if q.nature > algebraic {
			return
		}
		c.evaluate(q.node, 4000)
		if _, greatest := q.node.ball.Log2Range(); q.node.ball.Sign() != 0 && -greatest > q.separation {
			t.Fatalf("%s is 2^%.0f, but its bound is 2^-%.0f", written(c, v), greatest, q.separation)
		}
	}
	for p, q := one, one; p.length() < 400; p, q = c.add(p, c.mul(two, q)), c.add(p, q) {
		check(c.sub(c.mul(q, c.sqrt(two)), p))
		check(c.sub(c.sqrt(two), c.div(p, q)))
		check(c.sub(c.cos(c.div(c.pi(), Int(4))), c.div(q, p)))
	}
	for k := range int64(60) {
		check(c.pow(c.sub(c.cbrt(two), one), Int(k+1)))
		check(c.pow(c.mul(two, c.sin(c.div(c.pi(), Int(14)))), Int(k+1)))
	}
	for range 500 {
		check(m.next(algebraicOps))
	}
}
