package number

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

// A real that is a hair above or below a fraction must round as that fraction does when it is
// moved by the same hair, which is exact arithmetic. The hairs put it at every distance from
// a tie, from a number that is shown whole, and from a power of ten.
func TestRealsRoundAsTheFractionsBesideThem(t *testing.T) {
	r := rand.New(rand.NewPCG(20, 20))
	for range 6000 {
		c := newContext()
		c.Precision = 1 + r.IntN(45)
		c.Rounding = Rounding(r.IntN(int(ToCeiling) + 1))
		c.Format = Format(r.IntN(int(Engineering) + 1))
		if r.IntN(3) == 0 {
			c.Places = r.IntN(40)
		}
		coefficient := []int64{1, 5, 995, 1 + r.Int64N(1000), 1 + r.Int64N(1e18)}[r.IntN(5)]
		exp := int32(r.IntN(70) - 45)
		centre := c.div(small(coefficient, exp, 1), Int([]int64{1, -1, 7}[r.IntN(3)]))
		hair := c.div(Value{num: int64(1 - 2*r.IntN(2)), exp: exp - int32(r.IntN(60))}, Int(11))
		// The sine of so small a number differs from it by less than can show.
		tiny := Value{num: 1, exp: -200}
		near := c.add(centre, c.mul(hair, c.div(c.sin(tiny), tiny)))
		beside := c.add(centre, c.mul(hair, c.sub(one, Value{num: 1, exp: -401})))
		got, exact, err := c.Append(t.Context(), nil, near)
		want, _, _ := c.Append(t.Context(), nil, beside)
		if string(got) != string(want) || exact || err != nil || c.Assumed {
			t.Fatalf("%v + %v under %+v: got %s, %v; want %s", centre, hair, c.Settings, got, err, want)
		}
	}
}

func TestLongNumbersInOtherBasesAgreeWithMathBig(t *testing.T) {
	dense := new(big.Int).Exp(big.NewInt(-7), big.NewInt(600_001), nil)
	sparse := new(big.Int).Lsh(bigOne, 3<<19)
	for _, n := range []*big.Int{dense, sparse, new(big.Int).Sub(sparse, bigOne), new(big.Int)} {
		for format, verb := range map[Format]string{Hex: "%#x", Binary: "%#b", Octal: "%O"} {
			c := newContext()
			c.Format = format
			got, _, err := c.Append(t.Context(), nil, fromBig(n))
			if err != nil || string(got) != fmt.Sprintf(verb, n) {
				t.Errorf("%d bits as %s: wrong digits, or %v", n.BitLen(), verb, err)
			}
		}
	}
}

func TestWritingALongNumberCanBeStopped(t *testing.T) {
	huge, tiny := Value{num: 1, exp: 9_000_000}, Value{num: 1, exp: -9_000_000}
	power := fromBig(new(big.Int).Lsh(bigOne, 9_000_000))
	for _, long := range []struct {
		value  Value
		format Format
		group  bool
	}{
		{huge, Auto, false}, {huge, Auto, true}, {tiny, Plain, false},
		{power, Auto, false}, {power, Binary, false},
	} {
		c := newContext()
		c.Format, c.Group = long.format, long.group
		_, _, err := c.Append(after(t, 4), nil, long.value)
		if !errors.Is(err, context.Canceled) {
			t.Errorf("format %d, grouped %v: got %v", long.format, long.group, err)
		}
	}
}
