package ball

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestTotalAgreesWithBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for _, prec := range []int64{minPrec, WordPrec, 1000} {
		c := Calc{t.Context(), prec}
		total, want := c.NewTotal(), new(big.Rat)
		for i := range 300 {
			p, q := r.Int64()>>r.IntN(63), 1+r.Int64N(math.MaxInt64)>>r.IntN(63)
			if i%3 == 0 {
				p = -p
			}
			if i%10 == 0 {
				total.Add(c.Div(Int(p), Int(q)))
			} else {
				total.AddQuotient(p, q)
			}
			want.Add(want, big.NewRat(p, q))
		}
		if got := total.Sum(); !got.holds(want) || got.RadiusTop() > 72-prec {
			t.Errorf("at %d bits: %s, to 2^%d", prec, got.rat().FloatString(20), got.RadiusTop())
		}
	}
}

func TestEndsEncloseTheBall(t *testing.T) {
	c := Calc{t.Context(), 64}
	for _, p := range []int64{-1000, -1, 1, 22, math.MaxInt64} {
		lo, hi := c.Ends(c.Div(Int(p), Int(7)))
		want := big.NewRat(p, 7)
		if lo.rat().Cmp(want) > 0 || hi.rat().Cmp(want) < 0 || !c.Between(lo, hi).holds(want) {
			t.Errorf("%d/7 is not from %v to %v", p, lo.rat(), hi.rat())
		}
		if got := Compare(hi, lo); got != hi.rat().Cmp(lo.rat()) {
			t.Errorf("the ends of %d/7 compare as %d", p, got)
		}
	}
}
