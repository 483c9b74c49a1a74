package number

import (
	"math/big"
	"math/bits"
	"slices"
)

// An atom is a real number that the normal form does not take apart. Different atoms
// may well be related, or even equal. That can only make a proof fail, because no rule
// concludes from two forms being different that their values are.
type atom struct {
	id    int // orders the factors of a term
	kind  atomKind
	sign  int          // 0 if it is not known; the atom may then be zero
	value Value        // the atom as a number; not set for an expAtom
	op    Op           // of a functionAtom
	args  []normalForm // see each kind
	base  *atom        // of a logAtom
}

type atomKind uint8

const (
	opaqueAtom   atomKind = iota // a recipe, equal only to the same recipe
	functionAtom                 // op on args
	integerAtom                  // an integer above 1, and a prime unless it is too hard to factor
	sumAtom                      // the positive polynomial args[0], so that it can have a root
	expAtom                      // e to the power args[0]
	logAtom                      // the logarithm of base, which is positive
)

func (a *atom) is(op Op) bool { return a != nil && a.kind == functionAtom && a.op == op }

func (a *atom) positive() bool { return a.sign > 0 }

// degree returns the power of a that has an expansion, or zero if none has.
func (a *atom) degree() Value {
	switch {
	case a.kind == sumAtom:
		return one
	case a.is(Sin):
		return two
	default:
		return zero
	}
}

// expansion returns a to the power of its degree, in other atoms.
func (n *normalizer) expansion(a *atom) polynomial {
	if a.kind == sumAtom {
		return a.args[0].num
	}
	cosine := n.function(Cos, a.args[0]).num
	return n.minus(constantPolynomial(one), n.times(cosine, cosine))
}

// invertible reports whether a may have a negative power. An atom with an expansion
// stays in the denominator instead, where reduce can reach it.
func (a *atom) invertible() bool { return a.degree() == zero }

// intern returns the known atom that same accepts, or else adds the one that create makes.
func (n *normalizer) intern(same func(*atom) bool, create func() atom) *atom {
	n.spend(1 + len(n.atoms)/16)
	if i := slices.IndexFunc(n.atoms, same); i >= 0 {
		return n.atoms[i]
	}
	a := n.newAtom(create())
	n.atoms = append(n.atoms, a)
	return a
}

func (n *normalizer) newAtom(a atom) *atom {
	n.lastID++
	a.id = n.lastID
	if a.sign == 0 {
		a.sign, _ = n.c.knownSign(a.value)
	}
	return &a
}

func normalAtom(a *atom) normalForm { return normalPolynomial(polynomial{atomTerm(a)}) }

// functionOf returns the atom for op on args. It calls value if the atom is new.
func (n *normalizer) functionOf(op Op, args []normalForm, value func() Value) normalForm {
	return normalAtom(n.intern(
		func(a *atom) bool { return a.is(op) && slices.EqualFunc(a.args, args, n.sameNormalForm) },
		func() atom {
			a := atom{kind: functionAtom, op: op, args: args, value: value()}
			if len(args) == 1 {
				a.sign = n.inheritedSign(a.value, args[0])
			}
			return a
		}))
}

// inheritedSign returns the sign of a real v from the form of its first operand, or 0.
// The inverse sine and tangent always have the sign of their operand, and the sine has
// it between -π and π.
func (n *normalizer) inheritedSign(v Value, operand normalForm) int {
	sign, known := n.c.knownSign(v)
	if known {
		return sign
	}
	x := v.node.args[0].baseBall(n.c)
	if v.made(Asin) || v.made(Atan) || v.made(Sin) && x.Known() && x.Top() <= 1 {
		sign, _ = n.sign(operand)
	}
	return sign
}

// function returns the atom for op on x, which is in its domain.
func (n *normalizer) function(op Op, x normalForm) normalForm {
	return n.functionOf(op, []normalForm{x}, func() Value { return n.recipe(op, n.value(x)) })
}

// positiveAtom returns the sumAtom or the expAtom of x.
func (n *normalizer) positiveAtom(kind atomKind, x normalForm) *atom {
	return n.intern(
		func(a *atom) bool { return a.kind == kind && n.sameNormalForm(a.args[0], x) },
		func() atom {
			a := atom{kind: kind, sign: 1, args: []normalForm{x}}
			if kind == sumAtom {
				a.value = n.value(x)
			}
			return a
		})
}

// logOfAtom returns the logarithm of a positive atom.
func (n *normalizer) logOfAtom(base *atom) normalForm {
	if base.kind == expAtom {
		return base.args[0]
	}
	return normalAtom(n.intern(
		func(a *atom) bool { return a.base == base },
		func() atom { return atom{kind: logAtom, base: base, value: n.recipe(Ln, base.value)} }))
}

func (n *normalizer) integer(x Value) *atom {
	return n.intern(
		func(a *atom) bool { return a.kind == integerAtom && n.c.cmp(a.value, x) == 0 },
		func() atom { return atom{kind: integerAtom, sign: 1, value: x} })
}

// rationalFactors returns powers of integers whose product is |x|, for a nonzero x.
func (n *normalizer) rationalFactors(x Value) []atomPower {
	r := x.ratio()
	factors := slices.Concat(n.integerFactors(r.coef), n.scaled(n.integerFactors(r.den), Int(-1)))
	if r.exp != 0 {
		factors = append(factors, atomPower{n.integer(two), Int(r.exp)}, atomPower{n.integer(Int(5)), Int(r.exp)})
	}
	return n.merged(factors)
}

// integerFactors takes the small primes out of |x|, and writes the rest as a power if it
// plainly is one. A long x stays whole, and so does one whose logarithm would have too many terms.
func (n *normalizer) integerFactors(x *big.Int) (factors []atomPower) {
	const greatestDivisor, mostPrimes = 1 << 12, maxTerms / 2
	size := new(big.Int).Abs(x)
	whole := func() []atomPower { return []atomPower{{n.integer(fromBig(size)), one}} }
	if size.BitLen() > shortBits {
		return whole()
	}
	x = new(big.Int).Set(size)
	for d := uint(2); d < greatestDivisor && (!x.IsUint64() || uint64(d*d) <= x.Uint64()); d += 1 + d%2 {
		count := int64(0)
		for ; remainder(x, d) == 0; count++ {
			n.spend(1 + x.BitLen()/4096)
			x.Quo(x, big.NewInt(int64(d)))
		}
		if count > 0 {
			factors = append(factors, atomPower{n.integer(Int(int64(d))), Int(count)})
		}
		if len(factors) > mostPrimes {
			return whole()
		}
	}
	n.spend(x.BitLen() / 2)
	if x.BitLen() == 1 {
		return factors
	}
	power := int64(1)
	for _, degree := range [...]int64{2, 3, 5, 7} {
		for root := n.c.integerRoot(x, degree); root != nil; root = n.c.integerRoot(x, degree) {
			x, power = root, power*degree
		}
	}
	return append(factors, atomPower{n.integer(fromBig(x)), Int(power)})
}

// remainder returns x modulo d, without allocating.
func remainder(x *big.Int, d uint) (r uint) {
	for _, word := range slices.Backward(x.Bits()) {
		r = bits.Rem(r, uint(word), d)
	}
	return r
}

// foldIntegers moves the whole powers of integers into the coefficient, unless they
// are long. So √8, which is 2^(3/2), becomes 2·√2, and 2^(10^8) stays as it is.
func (n *normalizer) foldIntegers(t term) term {
	t = n.foldTens(t)
	for _, f := range t.factors {
		if f.atom.kind != integerAtom {
			continue
		}
		whole, ok := n.wholePart(f.power)
		if !ok || whole == 0 || whole != 1 && max(whole, -whole) > shortBits/f.atom.value.length() {
			continue
		}
		power := n.raised(constantPolynomial(f.atom.value), max(whole, -whole))[0].coef
		if whole < 0 {
			power = n.exact(Div, one, power)
		}
		t = n.termProduct(t, term{power, []atomPower{{f.atom, Int(-whole)}}})
	}
	return t
}

// foldTens moves the powers of 2 and 5 that make a power of ten into the coefficient.
// That is only an exponent, however great.
func (n *normalizer) foldTens(t term) term {
	var twos, fives atomPower
	for _, f := range t.factors {
		switch f.atom.value {
		case two:
			twos = f
		case Int(5):
			fives = f
		}
	}
	a, aFits := n.wholePart(twos.power)
	b, bFits := n.wholePart(fives.power)
	tens := max(min(a, b), min(max(a, b), 0)) // the nearer to zero, or zero if they differ in sign
	if !aFits || !bFits || tens == 0 {
		return t
	}
	moved := []atomPower{{twos.atom, Int(-tens)}, {fives.atom, Int(-tens)}}
	return n.termProduct(t, term{Value{num: 1, exp: int32(tens)}, moved})
}

// wholePart returns an exact x rounded down, if that is within the range of exponents.
func (n *normalizer) wholePart(x Value) (int64, bool) {
	if n.c.cmp(n.c.abs(x), Int(maxExponent)) > 0 {
		return 0, false
	}
	return n.c.roundToInteger(x, ToFloor).int64()
}
