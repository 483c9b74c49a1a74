package ball

import (
	"math/big"
	"math/bits"

	"opcalc/eval/number/internal/bigmath"
)

// A Total adds up to 2^31 terms, with no more loss than that of one addition. A term that
// is a quotient of machine words is divided out in fixed point, and allocates nothing.
type Total struct {
	work Calc
	rest Ball // the sum of the other terms

	// The words of the positive quotients, and those of the negative ones, are summed in
	// columns, the whole part first. Carries wait in the high word of each column.
	columns   [2][]column
	quotients int64
}

type column struct{ hi, lo uint64 }

// NewTotal returns a total of zero.
func (c Calc) NewTotal() *Total {
	const countBits, wordBits = 32, 64
	// No quotient is below 2^-wordBits, so these words hold each to the precision.
	words := 1 + (c.Prec+countBits+wordBits)/wordBits + 1
	return &Total{
		work:    c.more(countBits),
		rest:    Int(0),
		columns: [2][]column{make([]column, words), make([]column, words)},
	}
}

// Add adds x.
func (t *Total) Add(x Ball) { t.rest = t.work.Add(t.rest, x) }

// AddQuotient adds p/q, for a positive q.
func (t *Total) AddQuotient(p, q int64) {
	columns := t.columns[0]
	if p < 0 {
		columns, p = t.columns[1], -p
	}
	t.quotients++
	hi, lo := uint64(0), uint64(p)
	for i := range columns {
		word, remainder := bits.Div64(hi, lo, uint64(q))
		sum, carry := bits.Add64(columns[i].lo, word, 0)
		columns[i] = column{columns[i].hi + carry, sum}
		hi, lo = remainder, 0
	}
}

// Sum returns the total so far. Each quotient was cut by less than a unit of the last column.
func (t *Total) Sum() Ball {
	exp := -64 * int64(len(t.columns[0])-1)
	mid := columnsValue(t.columns[0])
	mid.Sub(mid, columnsValue(t.columns[1]))
	cut := newMag(float64(t.quotients), exp)
	return t.work.Add(t.rest, Ball{mid, exp, cut})
}

// columnsValue carries from each column into the one before it.
func columnsValue(columns []column) *big.Int {
	var words []big.Word
	var carried uint64
	for i := len(columns) - 1; i >= 0; i-- {
		word, carry := bits.Add64(columns[i].lo, carried, 0)
		words = bigmath.AppendWords(words, word)
		carried = columns[i].hi + carry
	}
	return new(big.Int).SetBits(bigmath.AppendWords(words, carried))
}
