package number

import "math/big"

// awayFromZero reports whether rounding adds a unit to the size of what is kept. The
// flag half says that what is cut off is at least half a unit, and rest that it is
// neither nothing nor exactly a half. The flag odd is the parity of what is kept.
func (r Rounding) awayFromZero(negative, odd, half, rest bool) bool {
	switch r {
	case HalfUp:
		return half
	case HalfEven:
		return half && (rest || odd)
	}
	outwards := r == Up || r == ToFloor && negative || r == ToCeiling && !negative
	return outwards && (half || rest)
}

func (c *Context) roundToInteger(x Value, mode Rounding) Value {
	if x.whole() {
		return x
	}
	if num, den, ok := x.quotient(); ok {
		q, r := magnitude(num)/uint64(den), magnitude(num)%uint64(den)
		if mode.awayFromZero(num < 0, q&1 == 1, 2*r >= uint64(den), 2*r%uint64(den) != 0) {
			q++
		}
		return Int(int64(q) * int64(c.sign(x)))
	}
	if z, ok := c.roundDecimal(x, 0, mode); ok {
		return z
	}
	n, up := c.roundedFrom(x, mode)
	if up {
		n = new(big.Int).Add(n, bigOne)
	}
	return fromBig(n)
}

// roundedFrom returns an integer n such that x rounds to n+1 if up is set, and else to n.
//
// Each mode needs to know only on which side of the integers x lies, or on which side
// of their midpoints. Asking no more than that spares a real every needless test for equality.
func (c *Context) roundedFrom(x Value, mode Rounding) (n *big.Int, up bool) {
	if mode != HalfUp && mode != HalfEven {
		n, whole := c.floor(x)
		negative := n.Sign() < 0
		return n, !whole && mode.awayFromZero(negative, false, false, true) != negative
	}
	n, tie := c.floor(c.sub(x, half))
	negative := n.Sign() < 0
	odd := (n.Bit(0) == 1) != negative // of the neighbour that is nearer to zero
	return n, !tie || mode.awayFromZero(negative, odd, true, false) != negative
}

// roundToPlaces rounds in the mode of the settings. Negative places round to tens, hundreds and so on.
func (c *Context) roundToPlaces(x, places Value) Value {
	n, ok := c.integer(places, "the places of round must be a whole number").int64()
	if !ok || max(n, -n) > maxExponent {
		failLimit("the places of round are beyond the magnitude limit of " + withCommas(maxExponent))
	}
	if x.decimal() && x.exponent() >= -n {
		return x
	}
	if z, ok := c.roundDecimal(x, n, c.Rounding); ok {
		return z
	}
	units := c.roundToInteger(c.mul(x, Value{num: 1, exp: int32(n)}), c.Rounding)
	return c.mul(units, Value{num: 1, exp: int32(-n)})
}
