package number

import (
	"math/big"
	"slices"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/poly"
)

// maxDegree bounds the polynomials that are worked on exactly.
const maxDegree = 1000

// coefficients are those of a polynomial in the variable of a function, that of x⁰ first. The last is
// not the exact 0, so the zero polynomial is empty. They may be reals, or stand-ins of a lower level.
type coefficients []Value

// A rationalFunction is a stand-in for the quotient of two polynomials. Nothing is ever cancelled.
type rationalFunction struct {
	*rationalTrial
	num, den coefficients // den is just 1 unless it has the variable in it
}

// A rationalTrial finds out whether a function is a quotient of polynomials.
type rationalTrial struct {
	*trial
	mostDegree int
	divisors   []coefficients // the function has no value where one of these is zero
}

// asRational returns f as a quotient of polynomials up to a degree, if its operations show it to be one.
func (c *Context) asRational(f Evaluator, mostDegree int) (*rationalFunction, bool) {
	t := &rationalTrial{trial: newTrial(), mostDegree: mostDegree}
	y, ok := t.run(f, standingIn(&rationalFunction{t, coefficients{zero, one}, coefficients{one}}))
	if !ok {
		return nil, false
	}
	return t.of(y), true
}

// of returns any value as a rational function.
func (t *rationalTrial) of(v Value) *rationalFunction {
	if r, ok := v.standIn().(*rationalFunction); ok && r.rationalTrial == t {
		return r
	}
	return &rationalFunction{t, coefficients{v}.trimmed(), coefficients{one}}
}

func (t *rationalTrial) apply(c *Context, op Op, args []Value) Value {
	x := t.of(args[0])
	switch op {
	case Add:
		return standingIn(x.plus(c, t.of(args[1])))
	case Sub:
		return standingIn(x.plus(c, t.of(args[1]).negated(c)))
	case Neg:
		return standingIn(x.negated(c))
	case Mul:
		return standingIn(x.times(c, t.of(args[1])))
	case Div:
		return standingIn(x.times(c, t.of(args[1]).inverse(c)))
	case Pow:
		if n, ok := args[1].int64(); ok && magnitude(n) <= maxDegree {
			return standingIn(x.power(c, n))
		}
	}
	return t.decline()
}

func (x *rationalFunction) with(num, den coefficients) *rationalFunction {
	return &rationalFunction{x.rationalTrial, num, den}
}

func (x *rationalFunction) negated(c *Context) *rationalFunction {
	return x.with(x.product(c, x.num, coefficients{Int(-1)}), x.den)
}

func (x *rationalFunction) plus(c *Context, y *rationalFunction) *rationalFunction {
	if slices.Equal(x.den, y.den) {
		return x.with(x.num.plus(c, y.num), x.den)
	}
	return x.with(x.product(c, x.num, y.den).plus(c, x.product(c, y.num, x.den)), x.product(c, x.den, y.den))
}

func (x *rationalFunction) times(c *Context, y *rationalFunction) *rationalFunction {
	return x.with(x.product(c, x.num, y.num), x.product(c, x.den, y.den))
}

func (x *rationalFunction) inverse(c *Context) *rationalFunction {
	switch len(x.num) {
	case 0:
		failDivision()
	case 1:
		return x.with(x.product(c, x.den, coefficients{c.do(Div, one, x.num[0])}), coefficients{one})
	}
	x.divisors = append(x.divisors, x.num)
	return x.with(x.den, x.num)
}

func (x *rationalFunction) power(c *Context, n int64) *rationalFunction {
	switch {
	case n < 0:
		return x.inverse(c).power(c, -n)
	case n == 0:
		return x.of(one)
	case n == 1:
		return x
	case (max(len(x.num), len(x.den))-1)*int(n) > x.mostDegree:
		x.decline()
	}
	root := x.power(c, n/2)
	if n%2 == 0 {
		return root.times(c, root)
	}
	return root.times(c, root).times(c, x)
}

// product returns p·q. Long exact polynomials are multiplied as integers, which saves reducing a
// fraction for each pair of terms.
func (t *rationalTrial) product(c *Context, p, q coefficients) coefficients {
	const fewTerms = 8
	switch {
	case len(p) == 0 || len(q) == 0:
		return nil
	case len(q) == 1 && q[0] == one:
		return p
	case len(p)+len(q)-2 > t.mostDegree:
		t.decline()
	}
	z := make(coefficients, len(p)+len(q)-1)
	if min(len(p), len(q)) > fewTerms {
		wholeP, denP, exactP := p.integers(c)
		wholeQ, denQ, exactQ := q.integers(c)
		if exactP && exactQ {
			scale := c.div(one, fromBig(c.times(denP, denQ)))
			for i, a := range poly.Mul(c.ctx, wholeP, wholeQ) {
				z[i] = c.mul(fromBig(a), scale)
			}
			return z
		}
	}
	for i, a := range p {
		bigmath.Poll(c.ctx)
		for j, b := range q {
			if a != zero && b != zero {
				z[i+j] = c.do(Add, z[i+j], c.do(Mul, a, b))
			}
		}
	}
	return z.trimmed()
}

func (p coefficients) trimmed() coefficients {
	for len(p) > 0 && p[len(p)-1] == zero {
		p = p[:len(p)-1]
	}
	return p
}

func (p coefficients) plus(c *Context, q coefficients) coefficients {
	if len(p) < len(q) {
		p, q = q, p
	}
	z := slices.Clone(p)
	for i, b := range q {
		z[i] = c.do(Add, z[i], b)
	}
	return z.trimmed()
}

// at returns p(x), by Horner's rule.
func (p coefficients) at(c *Context, x Value) Value {
	y := zero
	for _, a := range slices.Backward(p) {
		bigmath.Poll(c.ctx)
		y = c.do(Add, c.do(Mul, y, x), a)
	}
	return y
}

// antiderivative returns the polynomial that is 0 at 0, and whose slope is p.
func (p coefficients) antiderivative(c *Context) coefficients {
	z := coefficients{zero}
	for i, a := range p {
		z = append(z, c.do(Div, a, Int(int64(i+1))))
	}
	return z.trimmed()
}

// proved returns p with each coefficient exact that is readily proved to be so.
func (p coefficients) proved(c *Context) coefficients {
	z := make(coefficients, len(p))
	for i, a := range p {
		z[i] = c.exactIfProved(a)
	}
	return z.trimmed()
}

// integers returns p as a polynomial of integers over one denominator. It reports false if a
// coefficient is not exact, or if they are too long to work on.
func (p coefficients) integers(c *Context) (whole poly.Poly, den *big.Int, ok bool) {
	const mostBits = 1 << 23 // of all the coefficients together
	fractions, den := make([]*big.Rat, len(p)), big.NewInt(1)
	longest := min(mostBits/int64(len(p)), bitsFor(4*fractionDigits))
	for i, a := range p {
		bigmath.Poll(c.ctx)
		if !a.exact() || a.totalLength()+bitsFor(max(a.exponent(), -a.exponent())) > longest {
			return nil, nil, false
		}
		fractions[i] = c.rat(a)
		own := fractions[i].Denom()
		if den = c.times(den, c.over(own, new(big.Int).GCD(nil, nil, den, own))); int64(den.BitLen()) > longest {
			return nil, nil, false
		}
	}
	for _, x := range fractions {
		whole = append(whole, c.times(x.Num(), c.over(den, x.Denom())))
	}
	return whole, den, true
}
