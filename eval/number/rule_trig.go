package number

// These are angles in degrees.
const quarterTurn, halfTurn, fullTurn = 90, 180, 360

// radians converts from degrees.
func (c *Context) radians(degrees Value) Value {
	if degrees == zero {
		return zero
	}
	return c.real(FromDegrees, degrees)
}

// degrees returns the angle of so many degrees in the unit of the settings.
func (c *Context) degrees(count Value) Value {
	if c.Degrees {
		return count
	}
	return c.radians(count)
}

// fromRadians returns an angle in the unit of the settings.
func (c *Context) fromRadians(angle Value) Value {
	if c.Degrees {
		return c.div(angle, c.radians(one))
	}
	return angle
}

func (c *Context) sin(x Value) Value { return c.trig(Sin, x, rationalSine) }
func (c *Context) cos(x Value) Value { return c.trig(Cos, x, rationalCosine) }
func (c *Context) tan(x Value) Value { return c.trig(Tan, x, rationalTangent) }

func (c *Context) cot(x Value) Value { return c.trigQuotient(c.cos(x), c.sin(x), "cot", "sine") }
func (c *Context) sec(x Value) Value { return c.trigQuotient(one, c.cos(x), "sec", "cosine") }
func (c *Context) csc(x Value) Value { return c.trigQuotient(one, c.sin(x), "csc", "sine") }

func (c *Context) trigQuotient(num, den Value, function, denName string) Value {
	if c.sign(den) == 0 {
		failPole(function, denName)
	}
	return c.div(num, den)
}

func failPole(function, denName string) {
	fail(function + " has a pole here: the " + denName + " is zero")
}

// trig does Sin, Cos and Tan. An exact number of degrees is reduced exactly, and
// rational gives the results at 0 to 359 degrees that are rational. By Niven's theorem
// there are no others.
func (c *Context) trig(op Op, x Value, rational func(degrees int64) (Value, bool)) Value {
	inDegrees := c.Degrees || x == zero
	if !inDegrees && x.made(FromDegrees) {
		x, inDegrees = x.node.args[0], true
	}
	if inDegrees {
		if x.exact() && c.cmp(c.abs(x), Int(fullTurn)) >= 0 {
			x = c.mod(x, Int(fullTurn))
		}
		if n, ok := x.int64(); ok {
			if z, ok := rational((n + fullTurn) % fullTurn); ok {
				return z
			}
		}
		x = c.radians(x)
	}
	if op == Tan && c.sign(Value{node: c.node(Cos, x)}) == 0 {
		failPole("tan", "cosine")
	}
	return c.real(op, x)
}

func rationalSine(degrees int64) (Value, bool) {
	var z Value
	switch degrees % halfTurn {
	case 0:
		return zero, true
	case 30, 150:
		z = half
	case 90:
		z = one
	default:
		return zero, false
	}
	if degrees > halfTurn {
		z.num = -z.num
	}
	return z, true
}

func rationalCosine(degrees int64) (Value, bool) {
	return rationalSine((degrees + quarterTurn) % fullTurn)
}

func rationalTangent(degrees int64) (Value, bool) {
	switch degrees % halfTurn {
	case 0:
		return zero, true
	case 45:
		return one, true
	case 90:
		failPole("tan", "cosine")
	case 135:
		return Int(-1), true
	}
	return zero, false
}

func (c *Context) asin(x Value) Value {
	if degrees, ok := c.rationalArcsine(x); ok {
		return c.degrees(Int(degrees))
	}
	return c.fromRadians(c.real(Asin, x))
}

func (c *Context) acos(x Value) Value {
	if degrees, ok := c.rationalArcsine(x); ok {
		return c.degrees(Int(quarterTurn - degrees))
	}
	return c.fromRadians(c.real(Acos, x))
}

// rationalArcsine checks that x is from -1 to 1, and returns its inverse sine if x is
// one of the rationals at which that is a whole number of degrees.
func (c *Context) rationalArcsine(x Value) (degrees int64, ok bool) {
	size := c.abs(x)
	order := c.cmp(size, one)
	switch {
	case order > 0:
		failNotReal("asin and acos need a number from -1 to 1")
	case order == 0:
		return quarterTurn * int64(c.sign(x)), true
	case size == half:
		return 30 * int64(c.sign(x)), true
	}
	return 0, x == zero
}

func (c *Context) atan(x Value) Value {
	if x == zero || x == one || x == Int(-1) {
		return c.degrees(Int(45 * x.num))
	}
	return c.fromRadians(c.real(Atan, x))
}

func (c *Context) atan2(y, x Value) Value {
	xSign := c.sign(x)
	if xSign == 0 {
		ySign := c.sign(y)
		if ySign == 0 {
			fail("atan2(0, 0) is undefined")
		}
		return c.degrees(Int(quarterTurn * int64(ySign)))
	}
	if (extreme(x) || extreme(y)) && c.sign(y) != 0 {
		// The quotient may be beyond the magnitude limit, though the angle is not.
		return c.fromRadians(c.real(Atan2, y, x))
	}
	angle := c.atan(c.div(y, x))
	switch {
	case xSign > 0:
		return angle
	case c.sign(y) < 0:
		return c.sub(angle, c.degrees(Int(halfTurn)))
	}
	return c.add(angle, c.degrees(Int(halfTurn)))
}
