package number

import (
	"math"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// A nature is what kind of number a recipe is known to make.
type nature uint8

const (
	rational nature = iota
	algebraic
	transcendental // and so not zero
	unknownNature
)

// A question is a real whose sign is wanted, and what its recipe says about it.
type question struct {
	node   *node
	flip   int // The wanted sign is that of node, times this.
	nature nature
	// separation is, for a rational or algebraic node, a number of bits such that the
	// value is zero if it is below 2^-separation. For the others it is infinite.
	separation float64
	work       work
}

// A survey finds the size bound of each step of a recipe, and the field that they all lie in.
type survey struct {
	normals *normalizer // to see that an exponent is rational, or an angle is a multiple of π
	sizes   map[*node]sizeBound
	roots   map[Value]float64 // for each radicand, a degree that the degrees of its roots divide
	circle  float64           // Every angle is a multiple of 2π over this.
	work    work
	purpose purpose
}

// A purpose is what a survey is made for.
type purpose uint8

const (
	// forDecision takes a recipe as it was written, so that the work it counts does not depend
	// on what has been proved or computed before. It goes through the terms of a long series.
	forDecision purpose = iota
	// forMark is for when only the exact mark, or a simpler form, is at stake. It must be quick,
	// so it takes a step that has been replaced as its replacement, and a series as unknown.
	forMark
)

func (c *Context) newSurvey(aim purpose) *survey {
	return &survey{
		normals: c.newNormalizer(markSteps),
		sizes:   map[*node]sizeBound{},
		roots:   map[Value]float64{},
		circle:  4,
		purpose: aim,
	}
}

// visit returns the size bound of v.
func (s *survey) visit(v Value) sizeBound {
	seen := func(step *node) bool {
		_, ok := s.sizes[step]
		return ok
	}
	children := (*node).operands
	if s.purpose == forMark {
		children = (*node).inputs
	}
	for step := range postorder(v, children, seen) {
		bigmath.Poll(s.normals.c.ctx)
		if s.purpose == forMark && step.replaced() {
			s.sizes[step] = s.of(step.inputs()[0])
			continue
		}
		s.sizes[step] = s.bound(step).shortened(Value{node: step})
		s.work.add(step)
	}
	return s.of(v)
}

// question surveys the recipe of x.
//
// A nonzero algebraic integer has a norm of at least 1. In a field of degree D, its
// other conjugates make up at most 2^(num·(D-1)) of that, which bounds it from below.
func (c *Context) question(x *node, aim purpose) question {
	s := c.newSurvey(aim)
	m := s.visit(Value{node: x})
	q := question{node: x, flip: 1, nature: m.nature, separation: math.Inf(1), work: s.work}
	if m.algebraic() {
		const margin = 1 + 1e-6 // for the rounding of these sums
		bits := m.den.bits()
		if degree := s.degree(); degree > 1 {
			bits += (degree - 1) * m.num
		}
		q.separation = bits*margin + 2
	}
	return q
}

// degree bounds the degree of the field. The sines and cosines lie in the real part of a
// cyclotomic field, and each radicand multiplies the degree by at most that of its root.
func (s *survey) degree() float64 {
	degree := totient(s.circle) / 2
	for _, root := range s.roots {
		degree *= root
	}
	return degree
}

// hugeDegree is beyond every reach, and small enough for exact arithmetic in a float64.
const hugeDegree = 1 << 26

// commonDegree returns the least common multiple of two whole numbers, or infinity.
func commonDegree(a, b float64) float64 {
	if max(a, b) > hugeDegree {
		return math.Inf(1)
	}
	shared := new(big.Int).GCD(nil, nil, big.NewInt(int64(a)), big.NewInt(int64(b)))
	return a * b / float64(shared.Int64())
}

// totient returns Euler's φ of a whole number, or infinity if that number is huge.
func totient(x float64) float64 {
	if x > hugeDegree {
		return math.Inf(1)
	}
	rest, count := int64(x), int64(x)
	for p := int64(2); rest > 1; p++ {
		if p*p > rest {
			p = rest
		}
		if rest%p == 0 {
			count -= count / p
		}
		for rest%p == 0 {
			rest /= p
		}
	}
	return float64(count)
}

func (s *survey) of(v Value) sizeBound {
	if v.node != nil {
		return s.sizes[v.node]
	}
	return exactSize(v)
}

// nonzero reports whether v is algebraic and known not to be zero.
func (s *survey) nonzero(v Value) bool {
	sign, _ := s.normals.c.knownSign(v)
	return sign != 0 && s.of(v).algebraic()
}

// bound returns the size bound of x, whose operands have theirs. An operation that has no
// case here is of unknown nature, which is always safe.
func (s *survey) bound(x *node) sizeBound {
	if x.long != nil {
		return exactSize(Value{node: x})
	}
	if x.source != nil {
		return s.source(x)
	}
	switch x.op {
	case Add, Sub, Mul, Div:
		return s.arithmetic(x.op, x.args[0], x.args[1])
	case Neg, Abs:
		return s.of(x.args[0])
	case Sqrt:
		return s.power(x, half)
	case Pow:
		return s.power(x, x.args[1])
	case Gamma, Comb, Perm:
		return countSize(x.args)
	case Pi:
		return sizeBound{nature: transcendental}
	case Sin, Cos, Tan:
		return s.trig(x)
	case Exp, Sinh, Cosh, Tanh, Asin, Atan, Asinh, Atanh, FromDegrees:
		// By the Lindemann-Weierstrass theorem, each is transcendental at every algebraic
		// number but zero.
		return transcendentalIf(s.nonzero(x.args[0]))
	case Ln, Acos, Acosh:
		// So are these, at every algebraic number but 1, where they are zero.
		sign, _ := s.normals.c.knownSign(Value{node: x})
		return transcendentalIf(s.of(x.args[0]).algebraic() && (sign != 0 || x.op != Ln))
	default:
		return sizeBound{nature: unknownNature}
	}
}

func transcendentalIf(condition bool) sizeBound {
	if condition {
		return sizeBound{nature: transcendental}
	}
	return sizeBound{nature: unknownNature}
}

// arithmetic knows that a transcendental number stays one when an algebraic number is
// added to it, or when it is multiplied or divided by one that is not zero.
func (s *survey) arithmetic(op Op, x, y Value) sizeBound {
	a, b := s.of(x), s.of(y)
	additive := op == Add || op == Sub
	if !a.algebraic() || !b.algebraic() {
		harmless := func(v Value) bool { return additive && s.of(v).algebraic() || s.nonzero(v) }
		return transcendentalIf(a.nature == transcendental && harmless(y) ||
			b.nature == transcendental && harmless(x))
	}
	switch {
	case additive:
		return a.plus(b)
	case op == Mul:
		return a.times(b)
	default:
		return a.times(b.inverse(y))
	}
}

// power takes an x whose first operand, the base, is positive unless the exponent is whole.
func (s *survey) power(x *node, exponent Value) sizeBound {
	base := x.args[0]
	m := s.of(base)
	if m.nature == unknownNature {
		return m
	}
	exponent, isConstant := s.normals.normalize(exponent).constant()
	if !isConstant || m.nature == transcendental {
		return transcendentalIf(isConstant && exponent != zero)
	}
	p, q, fits := exponent.lowestTerms()
	switch {
	case !fits && exponent.whole():
		return unbounded(m.nature)
	case !fits:
		return unbounded(algebraic)
	case p == 0:
		return exactSize(one)
	case q == 1 && p < 0:
		return m.inverse(base).raised(float64(-p))
	case q > 1:
		radicand := s.normals.same.representative(base)
		s.roots[radicand] = commonDegree(max(s.roots[radicand], 1), float64(q))
		m = m.root(float64(q))
	}
	m = m.raised(math.Abs(float64(p)))
	if p < 0 {
		// The numerator of the root is that of no step, so it is named after what it divides.
		return sizeBound{m.nature, m.den.bits(), ownDenominator(Value{node: x}, m.num)}
	}
	return m
}

// trig knows that twice the sine or cosine of a rational multiple of π is a sum of two
// roots of unity: an algebraic integer whose conjugates are at most 2. The tangent is a
// quotient of two such.
func (s *survey) trig(x *node) sizeBound {
	angle := x.args[0]
	if s.of(angle).algebraic() {
		return transcendentalIf(s.nonzero(angle))
	}
	q, ok := piDenominator(s.normals.normalize(angle))
	if !ok {
		return sizeBound{nature: unknownNature}
	}
	s.circle = commonDegree(s.circle, 2*float64(q))
	return sizeBound{algebraic, 1, ownDenominator(Value{node: x}, 1)}
}

// piDenominator returns q, if x is (p/q)·π and both p and q fit machine words.
func piDenominator(x normalForm) (q int64, ok bool) {
	if len(x.num) != 1 || !x.den.isOne() || !x.num[0].soleAtom().is(Pi) {
		return 0, false
	}
	_, q, ok = x.num[0].coef.lowestTerms()
	return q, ok
}

// countSize does Gamma, Comb and Perm of exact whole numbers. Each is an integer of
// at most n^k, where n is its first operand and k its last.
func countSize(args []Value) sizeBound {
	n, k := args[0], args[len(args)-1]
	count, fits := k.int64()
	if !n.whole() || !fits {
		return sizeBound{nature: unknownNature}
	}
	return sizeBound{nature: rational, num: float64(count) * exactSize(n).num}
}
