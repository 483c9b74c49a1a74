package number

import (
	"math"
	"math/big"

	"github.com/shopspring/decimal"

	"opcalc/eval/number/internal/bigmath"
)

// A Value is a real number. The zero Value is 0. Values never change, but a real
// caches its digits, so one must not be used by two goroutines at once. Values
// that are == are equal; equal ones need not be ==.
type Value struct {
	// A small value is num·10^exp/den, and keeps the invariants of a ratio. A den of
	// 0 stands for 1. Neither num nor exp is the least of its type, so both can be negated.
	num  int64
	den  uint64
	exp  int32
	node *node // nil for a small value
}

// A long is an exact value that does not fit in machine words: num/den.
type long struct {
	num  decimal.Decimal
	den  *big.Int // nil for 1
	bits int      // of the coefficient of num
}

// A ratio is an exact value taken apart: coef·10^exp/den. Its integers are never
// changed. In a Value, den is positive and prime to 10 and to coef, and coef is no
// multiple of 10 if exp is negative. So a value is whole just when den is 1 and exp
// is not negative.
type ratio struct {
	coef *big.Int
	exp  int64
	den  *big.Int
}

var (
	bigOne = big.NewInt(1)
	zero   = Value{}
	one    = Value{num: 1}
	two    = Value{num: 2}
	half   = Value{num: 5, exp: -1}
)

// Int returns n.
func Int(n int64) Value {
	if n == math.MinInt64 {
		return leastInt64()
	}
	return Value{num: n}
}

// leastInt64 is apart from Int so that the compiler inlines Int.
func leastInt64() Value { return fromBig(big.NewInt(math.MinInt64)) }

func fromBig(n *big.Int) Value { return ratio{n, 0, bigOne}.value() }

func fromBool(b bool) Value {
	if b {
		return one
	}
	return zero
}

// value packs a ratio that keeps the invariants, and whose exponent is in range.
func (r ratio) value() Value {
	switch {
	case r.coef.Sign() == 0:
		return zero
	case r.coef.BitLen() < 64 && r.den.BitLen() < 64 && r.exp != math.MinInt32:
		v := Value{num: r.coef.Int64(), exp: int32(r.exp)}
		if !r.decimal() {
			v.den = r.den.Uint64()
		}
		return v
	}
	l := &long{num: decimal.NewFromBigInt(r.coef, int32(r.exp)), bits: r.coef.BitLen()}
	if !r.decimal() {
		l.den = r.den
	}
	return Value{node: &node{long: l}}
}

// ratio takes an exact value apart.
func (v Value) ratio() ratio {
	r := ratio{exp: v.exponent(), den: bigOne}
	if v.node == nil {
		r.coef = big.NewInt(v.num)
		if v.den != 0 {
			r.den = new(big.Int).SetUint64(v.den)
		}
		return r
	}
	r.coef = v.node.long.num.Coefficient()
	if v.node.long.den != nil {
		r.den = v.node.long.den
	}
	return r
}

// exact reports whether v is a decimal or a fraction, and not a real.
func (v Value) exact() bool { return v.node == nil || v.node.long != nil }

// made reports whether v is a real whose last operation is op.
func (v Value) made(op Op) bool { return !v.exact() && v.node.op == op }

// exponent returns the power of ten of an exact value.
func (v Value) exponent() int64 {
	if v.node == nil {
		return int64(v.exp)
	}
	return int64(v.node.long.num.Exponent())
}

// decimal reports whether v is exact and its digits end.
func (v Value) decimal() bool {
	if v.node == nil {
		return v.den == 0
	}
	return v.node.long != nil && v.node.long.den == nil
}

// whole reports whether v is an exact integer.
func (v Value) whole() bool { return v.decimal() && v.exponent() >= 0 }

// int64 returns v if it is an exact integer that fits.
func (v Value) int64() (int64, bool) {
	if v.node != nil || !v.whole() {
		return 0, false
	}
	return timesPow10(v.num, v.exp)
}

// quotient returns a small value as p/q, if both fit.
func (v Value) quotient() (p, q int64, ok bool) {
	p, pFits := timesPow10(v.num, max(v.exp, 0))
	q, qFits := timesPow10(int64(max(v.den, 1)), max(-v.exp, 0))
	return p, q, v.node == nil && pFits && qFits
}

// lowestTerms is quotient without common factors, which can be only twos or fives.
func (v Value) lowestTerms() (p, q int64, ok bool) {
	p, q, ok = v.quotient()
	for _, factor := range [...]int64{2, 5} {
		for ok && p%factor == 0 && q%factor == 0 {
			p, q = p/factor, q/factor
		}
	}
	return p, q, ok
}

// Recipe returns the last operation of a real and its operands, which must not be
// changed. Applying the one to the others, with angles in radians, gives the same
// number. For an exact value ok is false.
//
// Deprecated: It connects this package to the rest of the calculator.
func (v Value) Recipe() (op Op, operands []Value, ok bool) {
	if v.exact() {
		return 0, nil, false
	}
	return v.node.op, v.node.args, true
}

// decimal reports whether the digits of r end, which is when its den is 1.
func (r ratio) decimal() bool { return r.den.BitLen() == 1 }

// log10 returns about log10 |r|, for a nonzero r.
func (r ratio) log10() float64 {
	return (bigmath.Log2(r.coef)-bigmath.Log2(r.den))*log10Of2 + float64(r.exp)
}

// twos returns the power of 2 in a nonzero r: negative if its denominator in lowest
// terms is even, 0 if both terms are odd, and positive if its numerator is even.
func (r ratio) twos() int64 { return int64(r.coef.TrailingZeroBits()) + r.exp }

const log10Of2 = math.Ln2 / math.Ln10

// bitsFor returns the size of the longest integer of so many digits.
func bitsFor(digits int64) int64 { return int64(float64(digits)/log10Of2) + 1 }
