package number

import (
	"math/big"
	"testing"
)

func TestARunningTotalIsExactWhileItCanBe(t *testing.T) {
	// Of 1/1 to 1/9, by Python's fractions and statistics.
	for op, want := range map[Op]string{
		Sum: "7129/2520", Product: "1/362880", Avg: "7129/22680", Min: "1/9", Max: "1", Median: "1/5",
		Variance: "9295157/114307200", Count: "9",
	} {
		var c Context
		total, _ := Running(op)
		for k := range int64(9) {
			x, _ := c.Apply(t.Context(), Div, []Value{one, Int(k + 1)})
			if err := total.Add(t.Context(), &c, x); err != nil {
				t.Fatal(err)
			}
		}
		exact, _ := new(big.Rat).SetString(want)
		if got, err := total.Value(t.Context(), &c); err != nil || c.rat(got).Cmp(exact) != 0 {
			t.Errorf("%v is %v, %v, want %s", op.Describe().Names, got, err, want)
		}
	}
}

func TestARunningTotalOfTooFewValuesIsAnError(t *testing.T) {
	for _, op := range []Op{Avg, Min, Max, Median, Variance, Stdev} {
		total, _ := Running(op)
		if got, err := total.Value(t.Context(), new(Context)); err == nil {
			t.Errorf("%v of nothing is %v", op.Describe().Names, got)
		}
	}
}

func TestALongRunningVarianceOfRealsKeepsItsDigits(t *testing.T) {
	var c Context
	total, _ := Running(Stdev)
	for k := range int64(2 * keptRecipes) {
		x, _ := c.Apply(t.Context(), Sqrt, []Value{Int(k)})
		if err := total.Add(t.Context(), &c, x); err != nil {
			t.Fatal(err)
		}
	}
	const want = "21.33861255345192216039576432558678" // by mpmath
	if got, err := total.Value(t.Context(), &c); err != nil || got.String() != want {
		t.Errorf("got %v, %v, want %s", got, err, want)
	}
}
