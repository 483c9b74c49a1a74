package number

// radians converts from degrees.
func (c *Context) radians(degrees Value) Value {
	if degrees == zero {
		return zero
	}
	return c.real(FromDegrees, degrees)
}

// angle returns so many degrees in the unit of the settings.
func (c *Context) angle(degrees int64) Value {
	if c.Degrees {
		return Int(degrees)
	}
	return c.radians(Int(degrees))
}

// trig does Sin, Cos and Tan. An exact number of degrees is reduced exactly, and
// gives an exact result wherever the result is rational (Niven's theorem).
func (c *Context) trig(op Op, x Value) Value {
	inDegrees := c.Degrees || x == zero
	if !inDegrees && x.made(FromDegrees) {
		x, inDegrees = x.node.args[0], true
	}
	if inDegrees {
		if turn := Int(360); x.exact() && c.cmp(c.abs(x), turn) >= 0 {
			x = c.mod(x, turn)
		}
		if n, ok := x.int64(); ok {
			if z, ok := rationalTrig(op, (n+360)%360); ok {
				return z
			}
		}
		x = c.radians(x)
	}
	if op == Tan && c.nodeSign(c.node(Cos, x)) == 0 {
		failPole()
	}
	return c.real(op, x)
}

func failPole() { fail("tan has a pole here: the cosine is zero") }

func rationalTrig(op Op, degrees int64) (Value, bool) {
	if op == Tan {
		degrees %= 180
		if degrees == 90 {
			failPole()
		}
		return Int([...]int64{0, 1, 0, -1}[degrees/45]), degrees%45 == 0
	}
	if op == Cos {
		degrees = (degrees + 90) % 360
	}
	var z Value
	switch degrees % 180 {
	case 0:
	case 30, 150:
		z = half
	case 90:
		z = one
	default:
		return zero, false
	}
	if degrees > 180 {
		z.num = -z.num
	}
	return z, true
}

// inverseTrig does Asin, Acos and Atan.
func (c *Context) inverseTrig(op Op, x Value) Value {
	if op != Atan {
		order := c.cmp(c.abs(x), one)
		if order > 0 {
			fail("asin and acos need a number from -1 to 1")
		}
		if order == 0 {
			x = Int(int64(c.sign(x)))
		}
	}
	if degrees, ok := wholeAngle(op, c.abs(x)); ok {
		degrees *= int64(c.sign(x))
		if op == Acos {
			degrees = 90 - degrees
		}
		return c.angle(degrees)
	}
	z := c.real(op, x)
	if c.Degrees {
		return c.div(z, c.radians(one))
	}
	return z
}

// wholeAngle returns the inverse tangent of x, or for another op its inverse sine,
// if that is a rational number of degrees. x is not negative.
func wholeAngle(op Op, x Value) (degrees int64, ok bool) {
	switch {
	case x == one && op == Atan:
		return 45, true
	case x == one:
		return 90, true
	case x == half && op != Atan:
		return 30, true
	}
	return 0, x == zero
}

func (c *Context) atan2(y, x Value) Value {
	if c.sign(x) == 0 {
		if c.sign(y) == 0 {
			fail("atan2(0, 0) is undefined")
		}
		return c.angle(90 * int64(c.sign(y)))
	}
	z := c.inverseTrig(Atan, c.div(y, x))
	switch {
	case c.sign(x) > 0:
		return z
	case c.sign(y) < 0:
		return c.sub(z, c.angle(180))
	}
	return c.add(z, c.angle(180))
}
