package number

import (
	"math"

	"opcalc/eval/number/internal/ball"
)

// An Assumption is an equality that could be neither proved nor refuted, and was taken
// to hold.
type Assumption struct {
	Claim  string // such as "two values are equal" or "a value is exactly 3"
	Places int64  // the decimal places to which it was seen to hold

	evidence string // says why it is believed, if not for those places
}

const equalValues = "two values are equal"

// String says what was assumed, and on what evidence.
func (a *Assumption) String() string {
	if a.evidence != "" {
		return "that " + a.Claim + ", " + a.evidence
	}
	return "that " + a.Claim + ", which was checked to " + withCommas(a.Places) + " decimal places"
}

// Assume records that results from now on rest on a, or, if a is nil, on something
// that needs no warning. Of several assumptions, c keeps the one with the least evidence.
//
// Deprecated: It connects this package to the rest of the calculator.
func (c *Context) Assume(a *Assumption) {
	c.Assumed = true
	if a != nil && (c.Assumption == nil || a.Places < c.Assumption.Places) {
		c.Assumption = a
	}
}

// assumeEqual records that some value was taken for other, since their difference is negligible.
func (c *Context) assumeEqual(difference *node, other Value) {
	const longestQuoted = 20
	claim := equalValues
	if other.node == nil {
		if text := other.String(); other.decimal() && len(text) <= longestQuoted {
			claim = "a value is exactly " + text
		}
	}
	c.Assume(&Assumption{Claim: claim, Places: int64(float64(-difference.ball.Top()) * log10Of2)})
}

// unproven returns x, and marks the result as resting on an equality that was checked to
// so many places. With no places, the mark is the one that needs no warning.
func (c *Context) unproven(x, places Value) Value {
	count, ok := places.int64()
	switch {
	case !ok || count < 0:
		fail("the places of an assumption must be a whole number that is not negative")
	case count == 0:
		c.Assume(nil)
	default:
		c.Assume(&Assumption{Claim: equalValues, Places: count})
	}
	return x
}

// powerOfAssumedZero returns x^y, for an x that could not be told from zero and a positive
// y. The result is not the number 0: a root can make a difference that was too small to
// find large enough to matter, and then its ball has to show that.
func (c *Context) powerOfAssumedZero(x, y Value) Value {
	if _, q, ok := y.lowestTerms(); !ok || q%2 == 0 {
		c.sign(x) // This power needs the assumption, for it has no value if x is negative.
	}
	return c.real(powerNearZero, x, y)
}

// nearZeroBall is powerBall for a base of either sign, and a positive exponent.
func nearZeroBall(c ball.Calc, args []Value) ball.Ball {
	x, y := args[0].ball(c), args[1]
	switch x.Sign() {
	case 0:
		return c.PowNearZero(x, y.ball(c))
	case 1:
		return raisedBall(c, x, y)
	}
	p, q, ok := y.lowestTerms()
	if !ok || q%2 == 0 {
		fail("a number that was assumed to be zero has turned out negative, so its power has no real value")
	}
	z := raisedBall(c, x.Neg(), y)
	if p%2 != 0 {
		return z.Neg()
	}
	return z
}

// rootLoss returns the precision at which the y-th power of an assumed zero is negligible.
func rootLoss(y Value) int64 {
	var log2 float64
	if y.exact() {
		log2 = y.ratio().log10() / log10Of2
	} else if y.node.ball.Known() {
		log2, _ = y.node.ball.Log2Range()
	}
	return int64(min(minAgreement*math.Exp2(-log2), float64(maxWorkingBits)))
}
