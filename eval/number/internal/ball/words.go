package ball

import (
	"math/big"
	"math/bits"

	"opcalc/eval/internal/shortcut"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/fixed"
)

// WordPrec is the highest precision at which the functions first try package
// fixed. Its error is absolute, so results near zero are left to the general path.
const WordPrec = 150

// wordLoss is how many leading zero bits a result of package fixed may have.
const wordLoss = 24

// toWords returns the midpoint of x, cut by less than 2^-fixed.Point. The functions
// have slopes of at most 2 there, so fromWords's radius covers the cut too.
func toWords(x Ball) fixed.Num {
	words, low := x.mid.Bits(), -fixed.Point-x.exp
	n := fixed.Num{
		Lo:  bigmath.Window(words, low),
		Mid: bigmath.Window(words, low+64),
		Hi:  bigmath.Window(words, low+128),
	}
	if x.mid.Sign() < 0 {
		return n.Neg()
	}
	return n
}

// shortInt returns the integer of three 64-bit words, the lowest first, in one allocation.
func shortInt(negative bool, lo, mid, hi uint64) *big.Int {
	block := new(struct {
		big.Int
		room [3 * 64 / bits.UintSize]big.Word
	})
	words := bigmath.AppendWords(block.room[:0], lo)
	words = bigmath.AppendWords(words, mid)
	z := block.SetBits(bigmath.AppendWords(words, hi))
	if negative {
		z.Neg(z)
	}
	return z
}

// Compact returns x in as little memory as it fits. A midpoint that math/big made has room to
// spare, which counts where very many balls are kept.
func (x Ball) Compact() Ball {
	if !x.Known() || x.mid.BitLen() > 3*64 || cap(x.mid.Bits())*bits.UintSize <= 3*64 {
		return x
	}
	words := x.mid.Bits()
	lo, mid, hi := bigmath.Window(words, 0), bigmath.Window(words, 64), bigmath.Window(words, 128)
	x.mid = shortInt(x.mid.Sign() < 0, lo, mid, hi)
	return x
}

// fromWords returns a result of package fixed as a ball, and whether it is of use.
func fromWords(n fixed.Num, ok bool) (Ball, bool) {
	size := n.Abs()
	mid := shortInt(n.Negative(), size.Lo, size.Mid, size.Hi)
	return Ball{mid, -fixed.Point, pow2(1 - fixed.Accuracy)}, ok && mid.BitLen() > fixed.Point-wordLoss
}

// Quotient returns p/q, for a positive q. Where the midpoint fits three words it is found
// by long division in them, and is cut by less than a unit of its last bit.
func (c Calc) Quotient(p, q int64) Ball {
	const leastPrec, mostPrec = 64, 192
	switch {
	case q == 1 || p == 0:
		return c.Round(Int(p))
	case c.Prec < leastPrec || c.Prec > mostPrec:
		return c.Div(Int(p), Int(q))
	}
	// The quotient of size·2^scale has Prec bits, or one fewer.
	size := uint64(max(p, -p))
	scale := uint(int(c.Prec) - 1 + bits.Len64(uint64(q)) - bits.Len64(size))
	var words [5]uint64
	words[scale/64], words[scale/64+1] = size<<(scale%64), size>>(64-scale%64)
	remainder := words[3]
	for i := 2; i >= 0; i-- {
		words[i], remainder = bits.Div64(remainder, words[i], uint64(q))
	}
	z := Ball{mid: shortInt(p < 0, words[0], words[1], words[2]), exp: -int64(scale)}
	if remainder == 0 {
		return z.trimmed()
	}
	z.rad = pow2(z.exp)
	return z
}

// triesWords reports whether package fixed is precise enough for c.
func (c Calc) triesWords() bool { return c.Prec <= WordPrec && !shortcut.FixedPoint.Off() }

// fitsWords reports whether the nonzero midpoint of x may go to package fixed.
func (c Calc) fitsWords(x Ball) bool { return c.triesWords() && x.midTop() <= fixed.Range }

func (c Calc) expWords(x Ball) (Ball, bool) {
	if !c.fitsWords(x) {
		return Unknown, false
	}
	m, k := fixed.Exp(toWords(x))
	y, ok := fromWords(m, true)
	return y.Shift(k), ok
}

func (c Calc) logWords(x Ball) (Ball, bool) {
	e := x.midTop() - 1
	if !c.triesWords() || max(e, -e) >= 1<<fixed.Range {
		return Unknown, false
	}
	return fromWords(fixed.Log(toWords(x.Shift(-e)), e))
}

func (c Calc) sinWords(x Ball, quarters int64) (Ball, bool) {
	if !c.fitsWords(x) {
		return Unknown, false
	}
	return fromWords(fixed.Sin(toWords(x), quarters), true)
}

func (c Calc) atanWords(x Ball) (Ball, bool) {
	if !c.fitsWords(x) {
		return Unknown, false
	}
	return fromWords(fixed.Atan(toWords(x)))
}

func (c Calc) sqrtWords(x Ball) (Ball, bool) {
	if !c.triesWords() {
		return Unknown, false
	}
	half := (x.midTop() - 1) >> 1
	y, ok := fromWords(fixed.Sqrt(toWords(x.Shift(-2 * half))))
	return y.Shift(half), ok
}
