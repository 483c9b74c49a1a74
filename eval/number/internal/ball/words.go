package ball

import (
	"math/big"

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

// fromWords returns a result of package fixed as a ball, and whether it is of use.
func fromWords(n fixed.Num, ok bool) (Ball, bool) {
	size := n.Abs()
	words := make([]big.Word, 0, 3)
	words = bigmath.AppendWords(words, size.Lo)
	words = bigmath.AppendWords(words, size.Mid)
	words = bigmath.AppendWords(words, size.Hi)
	mid := new(big.Int).SetBits(words)
	if n.Negative() {
		mid.Neg(mid)
	}
	return Ball{mid, -fixed.Point, pow2(1 - fixed.Accuracy)}, ok && mid.BitLen() > fixed.Point-wordLoss
}

// fitsWords reports whether the nonzero midpoint of x may go to package fixed.
func (c Calc) fitsWords(x Ball) bool { return c.Prec <= WordPrec && x.midTop() <= fixed.Range }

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
	if c.Prec > WordPrec || max(e, -e) >= 1<<fixed.Range {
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
	if c.Prec > WordPrec {
		return Unknown, false
	}
	half := (x.midTop() - 1) >> 1
	y, ok := fromWords(fixed.Sqrt(toWords(x.Shift(-2 * half))))
	return y.Shift(half), ok
}
