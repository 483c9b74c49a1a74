package poly

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"opcalc/eval/number/internal/ball"
)

func of(coefficients ...int64) Poly {
	var p Poly
	for _, a := range coefficients {
		p = append(p, big.NewInt(a))
	}
	return p
}

func TestPlantedRootsAreFoundOnceEach(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 100 {
		p := of(random.Int64N(5)+1, 1, 1) // has no real root
		var fractions []*big.Rat
		var surds []float64
		for range random.IntN(8) {
			x := big.NewRat(random.Int64N(41)-20, random.Int64N(8)+1)
			fractions = append(fractions, x)
			for range random.IntN(3) + 1 {
				p = Mul(t.Context(), p, Poly{new(big.Int).Neg(x.Num()), x.Denom()})
			}
		}
		for range random.IntN(4) {
			square := []int64{2, 3, 5, 99, 1_000_001}[random.IntN(5)]
			surds = append(surds, math.Sqrt(float64(square)), -math.Sqrt(float64(square)))
			p = Mul(t.Context(), p, of(-square, 0, 1))
		}
		rational, irrational, _ := Roots(t.Context(), SquareFree(t.Context(), p))

		same := func(x, y *big.Rat) bool { return x.Cmp(y) == 0 }
		slices.SortFunc(fractions, (*big.Rat).Cmp)
		slices.SortFunc(rational, (*big.Rat).Cmp)
		if !slices.EqualFunc(slices.CompactFunc(fractions, same), rational, same) {
			t.Fatalf("%v has the rational roots %v, want %v", p, rational, fractions)
		}
		slices.Sort(surds)
		near := func(x float64, r Root) bool {
			return math.Abs(r.Ball(ball.Calc{Ctx: t.Context(), Prec: 100}).Float()/x-1) < 1e-14
		}
		if !slices.EqualFunc(slices.Compact(surds), irrational, near) {
			t.Fatalf("%v has %d irrational roots, want %v", p, len(irrational), surds)
		}
	}
}

func TestRootsThatAlmostMeetAreToldApart(t *testing.T) {
	// x^60 - 2(50x - 1)² has four real roots, of which two agree to 50 digits (Mignotte).
	p := zeros(61)
	copy(p, of(-2, 200, -5000))
	p[60].SetInt64(1)
	rational, irrational, _ := Roots(t.Context(), p)
	if len(rational) != 0 || len(irrational) != 4 {
		t.Fatalf("got %d and %d roots, want 0 and 4", len(rational), len(irrational))
	}
	c := ball.Calc{Ctx: t.Context(), Prec: 1000}
	gap := c.Sub(irrational[2].Ball(c), irrational[1].Ball(c)).Float()
	if want := math.Sqrt2 * math.Pow(50, -31); math.Abs(gap/want-1) > 1e-9 {
		t.Errorf("the gap is %g, want %g", gap, want)
	}
}
