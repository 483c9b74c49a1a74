package bareiss

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomRows(r *rand.Rand, n, columns int, size int64) (rows, copied [][]*big.Int) {
	for range n {
		var row, again []*big.Int
		for range columns {
			entry := r.Int64N(2*size+1) - size
			row, again = append(row, big.NewInt(entry)), append(again, big.NewInt(entry))
		}
		rows, copied = append(rows, row), append(copied, again)
	}
	return rows, copied
}

// laplace returns the determinant of the first columns of rows, by expansion along the first.
func laplace(rows [][]*big.Int) *big.Int {
	if len(rows) == 0 {
		return big.NewInt(1)
	}
	sum := new(big.Int)
	for i, row := range rows {
		var minor [][]*big.Int
		for _, other := range slices.Concat(rows[:i], rows[i+1:]) {
			minor = append(minor, other[1:])
		}
		term := new(big.Int).Mul(row[0], laplace(minor))
		if i%2 == 1 {
			term.Neg(term)
		}
		sum.Add(sum, term)
	}
	return sum
}

// The entries are small, so that many pivots are zero and many matrices are singular.
func TestSolveAgreesWithLaplaceAndSatisfiesTheSystem(t *testing.T) {
	const sides = 2
	r := rand.New(rand.NewPCG(2, 7))
	for range 500 {
		n := 1 + r.IntN(5)
		rows, system := randomRows(r, n, n+sides, 1+r.Int64N(3))
		determinant, scaled := Solve(t.Context(), rows)
		if want := laplace(system); determinant.Cmp(want) != 0 || (scaled == nil) != (want.Sign() == 0) {
			t.Fatalf("%v: got %v and %v, want the determinant %v", system, determinant, scaled, want)
		}
		for i := range scaled {
			for side := range sides {
				rest := new(big.Int).Mul(determinant, system[i][n+side])
				for j := range n {
					rest.Sub(rest, new(big.Int).Mul(system[i][j], scaled[j][side]))
				}
				if rest.Sign() != 0 {
					t.Fatalf("%v: %v does not satisfy row %d", system, scaled, i)
				}
			}
		}
	}
}

func BenchmarkSolve100(b *testing.B) {
	for b.Loop() {
		rows, _ := randomRows(rand.New(rand.NewPCG(1, 1)), 100, 101, 1000)
		Solve(b.Context(), rows)
	}
}
