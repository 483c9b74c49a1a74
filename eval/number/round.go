package number

import "math/big"

// awayFromZero decides a rounding. What is cut off has a first bit, worth half a
// unit, and a rest; odd is the parity of what is kept.
func (r Rounding) awayFromZero(negative, odd, half, rest bool) bool {
	switch r {
	case HalfUp:
		return half
	case HalfEven:
		return half && (rest || odd)
	}
	return (half || rest) && (r == Up || r == ToFloor && negative || r == ToCeiling && !negative)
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
	// Each mode needs only the side of x from the integers, or from their midpoints.
	// Asking no more than that leaves the rule on equality out of it where it can be.
	var n *big.Int
	var above bool // the result is n+1
	if mode == HalfUp || mode == HalfEven {
		var tie bool
		n, tie = c.floor(c.sub(x, half))
		odd := (n.Bit(0) == 1) != (n.Sign() < 0)
		above = !tie || mode.awayFromZero(n.Sign() < 0, odd, true, false) != (n.Sign() < 0)
	} else {
		var whole bool
		n, whole = c.floor(x)
		above = !whole && mode.awayFromZero(n.Sign() < 0, false, false, true) != (n.Sign() < 0)
	}
	if above {
		n = new(big.Int).Add(n, bigOne)
	}
	return fromBig(n)
}

func (c *Context) roundToPlaces(x, places Value) Value {
	n, ok := c.integer(places, "the places of round must be a whole number").int64()
	if !ok || max(n, -n) > maxExponent {
		failLimit("the places of round are beyond the magnitude limit of 999,999,999")
	}
	if x.decimal() && x.exponent() >= -n {
		return x
	}
	return c.mul(c.roundToInteger(c.mul(x, Value{num: 1, exp: int32(n)}), c.Rounding), Value{num: 1, exp: int32(-n)})
}
