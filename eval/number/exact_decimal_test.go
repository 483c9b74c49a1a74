package number

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// randomLongDecimal returns a decimal past a machine word. Some end in a tie.
func randomLongDecimal(c *Context, r *rand.Rand) Value {
	coef := big.NewInt(1 - 2*r.Int64N(2))
	for range 2 + r.IntN(3) {
		coef.Mul(coef, big.NewInt(1<<40+r.Int64N(1<<62)))
	}
	if r.IntN(2) == 0 {
		coef.Mul(coef, big.NewInt(10)).Add(coef, big.NewInt(5))
	}
	v, _ := c.settle(ratio{coef, r.Int64N(120) - 100, bigOne})
	return v
}

func TestLongDecimalsAgreeWithBigRat(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(4, 4))
	for range 2000 {
		x, y := randomLongDecimal(c, r), randomLongDecimal(c, r)
		a, b := rat(t, x), rat(t, y)
		if !alignable(x, y) || !multipliable(x, y) {
			t.Fatalf("%v and %v are not left to package decimal", a, b)
		}
		quotient := floorRat(new(big.Rat).Quo(a, b))
		c.Rounding = Rounding(r.IntN(6))
		places := -x.exponent() - 1 - r.Int64N(2)*r.Int64N(100)
		for name, check := range map[string]struct {
			got  Value
			want *big.Rat
		}{
			"+":     {c.add(x, y), new(big.Rat).Add(a, b)},
			"-":     {c.sub(x, y), new(big.Rat).Sub(a, b)},
			"*":     {c.mul(x, y), new(big.Rat).Mul(a, b)},
			"neg":   {c.neg(x), new(big.Rat).Neg(a)},
			"cmp":   {Int(int64(c.cmp(x, y))), big.NewRat(int64(a.Cmp(b)), 1)},
			"//":    {c.floorDiv(x, y), quotient},
			"mod":   {c.mod(x, y), new(big.Rat).Sub(a, new(big.Rat).Mul(b, quotient))},
			"round": {c.roundToPlaces(x, Int(places)), roundRatTo(a, places, c.Rounding)},
			"whole": {c.roundToInteger(x, c.Rounding), roundRat(a, c.Rounding)},
		} {
			if rat(t, check.got).Cmp(check.want) != 0 {
				t.Fatalf("%s on %v and %v, places %d, mode %d: got %v", name, a, b, places, c.Rounding, check.got)
			}
		}
	}
}

// Package decimal would write out a billion zeros for any of these.
func TestFarApartExponentsStayOutOfPackageDecimal(t *testing.T) {
	c := newContext()
	long := c.add(c.pow(Int(10), Int(30)), one)
	huge := c.mul(long, Value{num: 1, exp: 900_000_000})
	tiny := c.mul(long, Value{num: 1, exp: -900_000_000})
	if c.cmp(huge, tiny) != 1 || c.add(huge, tiny).exact() || c.floorDiv(tiny, huge) != zero {
		t.Error("a huge and a tiny decimal do not compare, add or divide as they should")
	}
	if got := c.roundToPlaces(tiny, two); got != zero {
		t.Errorf("a tiny decimal rounds to %v", got)
	}
	// 10 is 1 modulo 9, so only the digits of 10^30 + 1 count.
	if got := c.mod(huge, Int(9)); got != two {
		t.Errorf("a huge decimal modulo 9 is %v", got)
	}
}
