package ball

import (
	"math"
	"math/big"
	"math/rand"
	"testing"
)

func TestQuotientEnclosesTheFractionTightly(t *testing.T) {
	r := rand.New(rand.NewSource(3))
	term := func() int64 {
		return []int64{1 << r.Intn(63), math.MaxInt64 >> r.Intn(63), 1 + r.Int63()>>(1+r.Intn(62))}[r.Intn(3)]
	}
	for range 20_000 {
		c := Calc{t.Context(), minPrec + r.Int63n(170)}
		p, q := term()*int64(r.Intn(3)-1), term()
		got := c.Quotient(p, q)
		tight := got.rad.under(got.midTop()-c.Prec+3) && int64(got.mid.BitLen()) <= c.Prec+1
		if !got.holds(big.NewRat(p, q)) || !tight {
			t.Fatalf("%d/%d at %d bits: %+v", p, q, c.Prec, got)
		}
	}
}

func TestScaledDigitsAreWithinTheirSlack(t *testing.T) {
	r := rand.New(rand.NewSource(4))
	inWords := 0
	for range 20_000 {
		c := Calc{t.Context(), 64 + r.Int63n(200)}
		x, point := randomBall(r, c.Prec, r.Int63n(200)-120)
		scale := r.Int63n(100) - 10
		power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(max(scale, -scale)), nil))
		if scale < 0 {
			power.Inv(power)
		}
		text, slackBits := c.AppendScaled([]byte("="), x, scale)
		got, ok := new(big.Int).SetString(string(text[1:]), 10)
		if !ok || string(text) != "="+got.String() {
			t.Fatalf("%+v times 10^%d is written %q", x, scale, text)
		}
		want := new(big.Rat).Mul(point.Abs().rat(), power)
		if !FromInt(got).widen(pow2(slackBits)).holds(want) {
			t.Fatalf("%+v times 10^%d is not within 2^%d of %v", x, scale, slackBits, got)
		}
		if _, ok := x.appendScaledWords(nil, scale); ok {
			inWords++
			exact := new(big.Rat).Mul(x.Abs().rat(), power)
			if got.Cmp(new(big.Int).Quo(exact.Num(), exact.Denom())) != 0 {
				t.Fatalf("the midpoint of %+v times 10^%d is not %v", x, scale, got)
			}
		}
	}
	if inWords < 5000 {
		t.Errorf("only %d values were written from words", inWords)
	}
}
