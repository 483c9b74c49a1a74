package number

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAddAmount(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 20))
	amount := func() Value {
		limit := []int64{10, 1000, math.MaxInt64}[r.IntN(3)]
		return small(r.Int64N(limit)-r.Int64N(limit), -r.Int32N(3), 1)
	}
	taken := 0
	for range 10_000 {
		x, y := amount(), amount()
		sum := x
		if !sum.AddAmount(&y) {
			if sum != x {
				t.Fatalf("a refusal changed %v to %v", x, sum)
			}
			continue
		}
		taken++
		a, _ := x.Decimal()
		b, _ := y.Decimal()
		got, _ := sum.Decimal()
		if !got.Equal(a.Add(b)) || sum.whole() != got.IsInteger() {
			t.Fatalf("%v + %v gave %v", a, b, got)
		}
	}
	if taken < 1000 {
		t.Errorf("only %d sums were taken", taken)
	}
}
