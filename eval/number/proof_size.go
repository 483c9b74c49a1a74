package number

import (
	"math"
	"slices"

	"opcalc/eval/number/internal/bigmath"
)

// A sizeBound is the nature of one step of a recipe. A rational or algebraic step is a
// quotient of two algebraic integers, and the size bound bounds the binary logarithms of all
// their conjugates. The rules are those of the BFMSS bound (Burnikel, Funke, Mehlhorn,
// Schirra and Schmitt), except that the denominator is kept in factors. So a sum takes a
// common denominator, and a payment that is subtracted in each round of a loop counts once.
type sizeBound struct {
	nature nature
	num    float64
	den    denominator
}

// A denominator is a product of divisors, of which no two have the same name. It is never
// changed once it is made.
type denominator []divisor

// A divisor is a whole power of an algebraic integer that is not zero.
type divisor struct {
	name  divisorName
	bits  float64 // bounds the logarithms of the integer's conjugates
	power float64
}

// A divisorName says which integer a divisor is. Equal names are equal integers, but for
// their signs. The converse need not hold.
type divisorName struct {
	of   Value
	part divisorPart
}

type divisorPart uint8

const (
	itsNumerator   divisorPart = iota // as the size bound of the value has it
	itsDenominator                    // the same
	itsOddDivisor                     // the den of an exact value, which is prime to 10
)

// mostDivisors bounds the length of a denominator, and so the cost of a step of a survey.
const mostDivisors = 8

func (m sizeBound) algebraic() bool { return m.nature <= algebraic }

// unbounded returns the size bound of a number of which only the nature is known.
func unbounded(n nature) sizeBound {
	return sizeBound{n, math.Inf(1), denominator{{bits: math.Inf(1), power: 1}}}
}

func exactSize(v Value) sizeBound {
	if v == zero {
		return sizeBound{}
	}
	r := v.ratio()
	m := sizeBound{nature: rational, num: bigmath.Log2(r.coef) + float64(max(r.exp, 0))/log10Of2}
	if r.exp < 0 {
		m.den = append(m.den, divisor{divisorName{Int(10), itsNumerator}, 1 / log10Of2, float64(-r.exp)})
	}
	if !r.decimal() {
		name := divisorName{v, itsOddDivisor}
		if r.den.IsInt64() {
			name = divisorName{Int(r.den.Int64()), itsNumerator}
		}
		m.den = append(m.den, divisor{name, bigmath.Log2(r.den), 1})
	}
	return m
}

// bits bounds the logarithms of the conjugates of d.
func (d denominator) bits() float64 { return d.bitsOver(nil) }

// bitsOver is bits for the quotient of d by a denominator that divides it.
func (d denominator) bitsOver(part denominator) (bits float64) {
	const exactPowers = 1 << 52 // A float64 does not round below this.
	for _, f := range d {
		if f.power > exactPowers || math.IsInf(f.bits, 1) {
			return math.Inf(1)
		}
		if i := part.index(f.name); i >= 0 {
			f.power -= part[i].power
		}
		bits += f.bits * f.power
	}
	return bits
}

func (d denominator) index(name divisorName) int {
	return slices.IndexFunc(d, func(f divisor) bool { return f.name == name })
}

// joined returns the divisors of d and e. One that is in both gets the combination of its powers.
func (d denominator) joined(e denominator, combine func(p, q float64) float64) denominator {
	if len(e) == 0 {
		return d
	}
	all := append(make(denominator, 0, len(d)+len(e)), d...)
	for _, f := range e {
		if i := d.index(f.name); i >= 0 {
			all[i].power = combine(all[i].power, f.power)
		} else {
			all = append(all, f)
		}
	}
	return all
}

// plus returns the size bound of a sum or a difference, over a common denominator.
func (m sizeBound) plus(n sizeBound) sizeBound {
	common := m.den.joined(n.den, math.Max)
	num := max(m.num+common.bitsOver(m.den), n.num+common.bitsOver(n.den)) + 1
	return sizeBound{max(m.nature, n.nature), num, common}
}

func (m sizeBound) times(n sizeBound) sizeBound {
	den := m.den.joined(n.den, func(p, q float64) float64 { return p + q })
	return sizeBound{max(m.nature, n.nature), m.num + n.num, den}
}

// inverse returns the size bound of 1/v, given that of v, which is not zero.
func (m sizeBound) inverse(v Value) sizeBound {
	return sizeBound{m.nature, m.den.bits(), denominator{{divisorName{v, itsNumerator}, m.num, 1}}}
}

// root returns the size bound of the q-th root of a positive number. That of U/L is the q-th
// root of U·L^(q-1), which is an algebraic integer, over L.
func (m sizeBound) root(q float64) sizeBound {
	return sizeBound{algebraic, (m.num + (q-1)*m.den.bits()) / q, m.den}
}

// raised returns the size bound of a power with a whole, positive exponent.
func (m sizeBound) raised(k float64) sizeBound {
	den := slices.Clone(m.den)
	for i := range den {
		den[i].power *= k
	}
	return sizeBound{m.nature, m.num * k, den}
}

// shortened returns m, the size bound of v. If it has too many divisors, they become one.
func (m sizeBound) shortened(v Value) sizeBound {
	if len(m.den) > mostDivisors {
		m.den = ownDenominator(v, m.den.bits())
	}
	return m
}

// ownDenominator returns the denominator of v as one divisor, of so many bits.
func ownDenominator(v Value, bits float64) denominator {
	return denominator{{divisorName{v, itsDenominator}, bits, 1}}
}
