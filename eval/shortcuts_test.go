package eval_test

import (
	"math"
	"math/big"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
)

func TestWordArithmeticAgreesWithBigIntegers(t *testing.T) {
	var edges []int64
	for _, n := range []int64{0, 2, 7, 1 << 31, 1 << 32, 3037000500, 1 << 62, math.MaxInt64 - 1} {
		edges = append(edges, n-1, n, n+1, 1-n, -n, -n-1)
	}
	compare := func(holds func(order int) bool) func(z, a, b *big.Int) *big.Int {
		return func(z, a, b *big.Int) *big.Int {
			if holds(a.Cmp(b)) {
				return z.SetInt64(1)
			}
			return z
		}
	}
	references := map[string]func(z, a, b *big.Int) *big.Int{
		"a + b": (*big.Int).Add, "a - b": (*big.Int).Sub, "a * b": (*big.Int).Mul, "a mod b": (*big.Int).Mod,
		"a == b": compare(func(order int) bool { return order == 0 }),
		"a != b": compare(func(order int) bool { return order != 0 }),
		"a < b":  compare(func(order int) bool { return order < 0 }),
		"a <= b": compare(func(order int) bool { return order <= 0 }),
		"a > b":  compare(func(order int) bool { return order > 0 }),
		"a >= b": compare(func(order int) bool { return order >= 0 }),
	}
	env := eval.New()
	for text, reference := range references {
		for _, a := range edges {
			for _, b := range edges {
				if text == "a mod b" && b <= 0 {
					continue // math/big takes the other sign
				}
				env.Set("a", number.Int(a))
				env.Set("b", number.Int(b))
				got, err := env.Evaluate(t.Context(), text)
				want := reference(new(big.Int), big.NewInt(a), big.NewInt(b))
				if err != nil || got.String() != want.String() {
					t.Errorf("%s for %d and %d: got %v, %v", text, a, b, got, err)
				}
			}
		}
	}
}
