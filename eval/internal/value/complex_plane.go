package value

import (
	"math/big"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// This file has the arithmetic of complex numbers, with powers, roots and logarithms, as formulas
// over the reals. Each part is a real with a recipe, so each is right to its own last digit. The
// formulas are chosen so that little cancels, and so that a part which is zero is plainly so.
//
// A formula decides by comparisons alone, so it also serves where a part stands for an interval.

// A point is a complex number without a unit.
type point struct{ re, im number.Value }

var (
	nought        number.Value
	unity         = number.Int(1)
	imaginaryUnit = point{im: unity}
)

// A plane is a calculation on points.
type plane struct {
	calculation
	degrees bool // the angle setting, while inRadians has put it aside
}

func newPlane(c *Context) *plane { return &plane{calculation: calculation{context: c}} }

// inRadians runs a formula with angles in radians, as exponentials and logarithms need them.
func (p *plane) inRadians(formula func() point) point {
	numbers := p.context.Numbers
	p.degrees, numbers.Degrees = numbers.Degrees, false
	defer func() { numbers.Degrees = p.degrees }()
	return formula()
}

func (p *plane) fail(message string) {
	if p.err == nil {
		p.err = fault.Math(message, "")
	}
}

func (p *plane) plus(x, y number.Value) number.Value  { return p.do(number.Add, x, y) }
func (p *plane) less(x, y number.Value) number.Value  { return p.do(number.Sub, x, y) }
func (p *plane) by(x, y number.Value) number.Value    { return p.do(number.Mul, x, y) }
func (p *plane) per(x, y number.Value) number.Value   { return p.do(number.Div, x, y) }
func (p *plane) minus(x number.Value) number.Value    { return p.do(number.Neg, x) }
func (p *plane) halved(x number.Value) number.Value   { return p.per(x, number.Int(2)) }
func (p *plane) doubled(x number.Value) number.Value  { return p.by(x, number.Int(2)) }
func (p *plane) squared(x number.Value) number.Value  { return p.do(number.Pow, x, number.Int(2)) }
func (p *plane) angle(y, x number.Value) number.Value { return p.do(number.Atan2, y, x) }

func (p *plane) sign(x number.Value) int64 {
	sign, _ := p.do(number.Sign, x).Word()
	return sign
}

// isZero reports whether z is zero. Over an interval it says no, and leaves that case to the
// division or the logarithm that follows: asking would break the interval wherever a part is zero.
func (p *plane) isZero(z point) bool {
	return !z.re.Varies() && !z.im.Varies() && p.equal(z, point{})
}

func (p *plane) equal(z, w point) bool {
	return p.holds(number.Equal, z.re, w.re) && p.holds(number.Equal, z.im, w.im)
}

func (p *plane) add(z, w point) point  { return point{p.plus(z.re, w.re), p.plus(z.im, w.im)} }
func (p *plane) neg(z point) point     { return point{p.minus(z.re), p.minus(z.im)} }
func (p *plane) conj(z point) point    { return point{z.re, p.minus(z.im)} }
func (p *plane) timesI(z point) point  { return point{p.minus(z.im), z.re} }
func (p *plane) overI(z point) point   { return point{z.im, p.minus(z.re)} }
func (p *plane) onePlus(z point) point { return point{p.plus(unity, z.re), z.im} }

func (p *plane) times(z point, x number.Value) point { return point{p.term(z.re, x), p.term(z.im, x)} }

func (p *plane) over(z point, x number.Value) point {
	if z.im == nought {
		return point{re: p.per(z.re, x)}
	}
	return point{p.per(z.re, x), p.per(z.im, x)}
}

// term is the product of two parts. It is the exact 0 if either is, even where the other stands for
// an interval, so that a real value is known to be real there too.
func (p *plane) term(x, y number.Value) number.Value {
	if x == nought || y == nought {
		return nought
	}
	return p.by(x, y)
}

func (p *plane) mul(z, w point) point {
	return point{p.less(p.term(z.re, w.re), p.term(z.im, w.im)), p.plus(p.term(z.re, w.im), p.term(z.im, w.re))}
}

// multiplyAll multiplies by halves. The error of a part grows faster than that of the whole with
// each product in a row, so a long row would need many more digits.
func (p *plane) multiplyAll(factors []point) point {
	if len(factors) == 1 || p.err != nil {
		return factors[0]
	}
	p.err = p.context.Poll(1)
	middle := len(factors) / 2
	return p.mul(p.multiplyAll(factors[:middle]), p.multiplyAll(factors[middle:]))
}

func (p *plane) div(z, w point) point {
	switch {
	case w.im == nought:
		return p.over(z, w.re)
	case w.re == nought:
		return p.over(p.overI(z), w.im)
	}
	return p.over(p.mul(z, p.conj(w)), p.norm(w))
}

func (p *plane) reciprocal(z point) point { return p.div(point{re: unity}, z) }

// norm returns |z|².
func (p *plane) norm(z point) number.Value { return p.plus(p.squared(z.re), p.squared(z.im)) }

func (p *plane) abs(z point) number.Value {
	if z.re == nought || z.im == nought {
		return p.do(number.Abs, p.plus(z.re, z.im))
	}
	return p.do(number.Hypot, z.re, z.im)
}

// arg returns the angle of z, which on the negative real axis is +π.
func (p *plane) arg(z point) number.Value {
	if z.im == nought && z.re.Varies() {
		// The sign alone gives an angle that is plainly 0 wherever z is positive.
		z.re = p.do(number.Sign, z.re)
	}
	return p.angle(z.im, z.re)
}

// sqrt returns the root whose real part is positive, or else the one that is not below zero. It
// finds the greater part from |z| + |re z|, and the other by dividing, so nothing cancels.
func (p *plane) sqrt(z point) point {
	isLeft := p.holds(number.Less, z.re, nought)
	if z.im == nought {
		root := p.do(number.Sqrt, p.do(number.Abs, z.re))
		if isLeft {
			return point{im: root}
		}
		return point{re: root}
	}
	if p.reachesZero(z) {
		return point{}
	}
	greater := p.do(number.Sqrt, p.halved(p.plus(p.abs(z), p.do(number.Abs, z.re))))
	other := p.per(z.im, p.doubled(greater))
	switch {
	case !isLeft:
		return point{greater, other}
	case p.holds(number.Less, z.im, nought):
		return point{p.minus(other), p.minus(greater)}
	}
	return point{other, greater}
}

// reachesZero is isZero for a function that has a value at zero, so that an interval must be asked too.
func (p *plane) reachesZero(z point) bool { return p.holds(number.Equal, p.abs(z), nought) }

func (p *plane) exp(z point) point { return p.polar(p.do(number.Exp, z.re), z.im) }

func (p *plane) polar(size, angle number.Value) point {
	return p.times(point{p.do(number.Cos, angle), p.do(number.Sin, angle)}, size)
}

func (p *plane) ln(z point) point {
	if p.isZero(z) {
		p.fail("the logarithm of zero is undefined")
	}
	return point{p.lnAbs(z), p.arg(z)}
}

// lnAbs takes no root, so that an exact |z|² near 1 keeps its digits.
func (p *plane) lnAbs(z point) number.Value {
	if z.re == nought || z.im == nought {
		return p.do(number.Ln, p.abs(z))
	}
	return p.halved(p.do(number.Ln, p.norm(z)))
}

func (p *plane) log(z, base point) point {
	if p.isZero(base) || p.isZero(point{p.less(base.re, unity), base.im}) {
		p.fail("the base of a logarithm must not be 0 or 1")
	}
	return p.div(p.ln(z), p.ln(base))
}

func (p *plane) log2(z point) point  { return p.log(z, point{re: number.Int(2)}) }
func (p *plane) log10(z point) point { return p.log(z, point{re: number.Int(10)}) }

func (p *plane) root(z, degree point) point {
	if p.isZero(degree) {
		p.fail("there is no root of degree zero")
	}
	return p.pow(z, p.reciprocal(degree))
}

// pow returns exp(w·ln z). Where w is a simple fraction it tries for an exact result first.
func (p *plane) pow(z, w point) point {
	top, bottom, isFraction := p.fraction(w)
	switch {
	case isFraction && bottom == 1:
		return p.wholePower(z, top)
	case isFraction && bottom == 2:
		return p.wholePower(p.sqrt(z), top)
	case p.reachesZero(z):
		return p.powerOfZero(w)
	case w.im != nought:
		return p.exp(p.mul(w, p.ln(z)))
	}
	if isFraction {
		if root, isExact := p.exactRoot(z, bottom); isExact {
			return p.wholePower(root, top)
		}
	}
	return p.realPower(z, w.re)
}

func (p *plane) realPower(z point, x number.Value) point {
	return p.polar(p.do(number.Pow, p.abs(z), x), p.term(x, p.arg(z)))
}

func (p *plane) powerOfZero(w point) point {
	switch {
	case p.holds(number.Greater, w.re, nought):
		return point{}
	case !p.equal(w, point{}):
		p.fail("division by zero: 0 to a power whose real part is not positive")
	}
	return point{re: unity}
}

// fraction returns w in lowest terms, if it is known to be a fraction whose terms fit machine words.
func (p *plane) fraction(w point) (top, bottom int64, ok bool) {
	if w.im != nought || w.re.Varies() || p.err != nil {
		return 0, 0, false
	}
	var exact number.Value
	exact, ok, p.err = p.context.Numbers.Rational(p.context.Ctx, w.re)
	if !ok {
		return 0, 0, false
	}
	top, topFits := p.smallInteger(p.do(number.Numerator, exact))
	bottom, bottomFits := p.smallInteger(p.do(number.Denominator, exact))
	return top, bottom, topFits && bottomFits
}

// wholePower multiplies, so that an exact z has an exact power.
func (p *plane) wholePower(z point, n int64) point {
	if n < 0 {
		z, n = p.reciprocal(z), -n
	}
	if z.re == nought || z.im == nought {
		power := point{re: p.do(number.Pow, p.plus(z.re, z.im), number.Int(n))}
		for turns := n % 4; turns > 0 && z.im != nought; turns-- {
			power = p.timesI(power)
		}
		return power
	}
	exponent, power := big.NewInt(n), point{re: unity}
	for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
		power = point{p.term(p.plus(power.re, power.im), p.less(power.re, power.im)), p.doubled(p.term(power.re, power.im))}
		if exponent.Bit(bit) == 1 {
			power = p.mul(power, z)
		}
	}
	return power
}

// exactRoot returns the principal root of an exact z, if its parts are short decimals, as those of
// cbrt(2 + 11i) are. It rounds the root, and proves that by raising it. The root is far larger than
// the rounding, so no other root is as near.
func (p *plane) exactRoot(z point, degree int64) (root point, ok bool) {
	const highestDegree, places, widestExponent = 64, 30, 20
	_, reEnds := z.re.Decimal()
	_, imEnds := z.im.Decimal()
	if degree > highestDegree || !reEnds || !imEnds || z.im == nought {
		return point{}, false
	}
	root = p.realPower(z, p.per(unity, number.Int(degree)))
	size := p.do(number.Abs, p.per(p.do(number.Log10, p.abs(z)), number.Int(degree)))
	// No algebraic number is on either of these irrational bounds, so nothing has to be assumed.
	nearHalf := p.per(p.do(number.Pi), number.Int(6))
	if !p.holds(number.Less, size, p.plus(number.Int(widestExponent), nearHalf)) {
		return point{}, false
	}
	round := func(x number.Value) number.Value {
		scale := number.Scaled(1, places)
		return p.per(p.do(number.Floor, p.plus(p.by(x, scale), nearHalf)), scale)
	}
	root = point{round(root.re), round(root.im)}
	return root, p.equal(p.wholePower(root, degree), z)
}
