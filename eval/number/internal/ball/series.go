package ball

import (
	"iter"
	"math"
	"math/big"
	"math/bits"
	"sync/atomic"

	"opcalc/eval/number/internal/bigmath"
)

// A run is a stretch of a series in which term k is term k-1 times p(k)/q(k). With
// the term before it taken as 1, p/q is its last term and t/q is its sum.
type run struct{ p, q, t Ball }

// split joins the runs from..to-1 by binary splitting. The numbers are exact until
// they outgrow the precision, and operands have like sizes, so a series of small
// ratios costs a few dozen full products. leaf may be called from two goroutines.
func (c Calc) split(from, to int64, leaf func(k int64) run) run {
	const parallelPrec, parallelShare = 1 << 15, 16
	if to-from == 1 {
		return leaf(from)
	}
	bigmath.Poll(c.Ctx)
	middle := from + (to-from)/2
	var left, right run
	if c.Prec >= parallelPrec && (to-from)*parallelShare >= to {
		left, right = c.splitBoth(from, middle, to, leaf)
	} else {
		left, right = c.split(from, middle, leaf), c.split(middle, to, leaf)
	}
	return run{
		p: c.Mul(left.p, right.p),
		q: c.Mul(left.q, right.q),
		t: c.Add(c.Mul(left.t, right.q), c.Mul(left.p, right.t)),
	}
}

// splitBoth is apart from split so that short runs do not pay for its closures.
func (c Calc) splitBoth(from, middle, to int64, leaf func(k int64) run) (left, right run) {
	bigmath.Both(true,
		func() { left = c.split(from, middle, leaf) },
		func() { right = c.split(middle, to, leaf) })
	return left, right
}

// factorialSeries returns 1 plus the sum, for k ≥ 1, of x^k over the product of
// divisor(1..k), where |x| ≤ 1/2 and the divisors are positive and grow. Each term
// is at most half the one before, so the tail is below twice its first term.
func (c Calc) factorialSeries(x Ball, divisor func(k int64) int64) Ball {
	terms, next := int64(0), x.Top() // the first term left out is below 2^next
	for ; next > -c.Prec-2; terms++ {
		next += x.Top() - int64(bits.Len64(uint64(divisor(terms+2)))-1)
	}
	sum := Int(1)
	if terms > 0 {
		r := c.split(1, terms+1, func(k int64) run { return run{x, Int(divisor(k)), x} })
		sum = c.Add(sum, c.Div(r.t, r.q))
	}
	return sum.widen(pow2(next + 1))
}

// reciprocalSeries returns the sum, for k ≥ 0, of z·w^k/(1 + k·stride): ln(1+z)
// for w = -z and stride 1, atan z for w = -z² and stride 2. It is meant for a tiny
// z. With |w| ≤ 1/2 the tail is below twice the first power left out.
func (c Calc) reciprocalSeries(z, w Ball, stride int64) Ball {
	if !z.Known() || !w.Known() || w.Top() > -1 {
		return Unknown
	}
	sum, power := z, z
	for k := int64(1); ; k++ {
		drop := power.Top() + w.Top() - z.Top()
		if drop < -c.Prec {
			return sum.widen(power.upper().mul(w.upper()).shift(1))
		}
		short := c.more(drop + 4)
		power = short.Mul(power, w)
		sum = c.Add(sum, short.Div(power, Int(1+k*stride)))
	}
}

// halvings returns how often to halve a nonzero x before a series is summed.
// Undoing each costs a product or two, and makes every term that much smaller.
func (c Calc) halvings(x Ball) int64 {
	const most = 40
	return max(x.midTop()+min(int64(math.Sqrt(float64(c.Prec))), most), 0)
}

// bursts cuts the exact, small number x into pieces that add up to it, each with
// about as many bits as zeros before them. The series of such a piece has either
// short terms or few of them (Brent's bit-burst method).
func (c Calc) bursts(x Ball) iter.Seq[Ball] {
	const wholePrec = 1500 // below it one series of full-length terms is cheaper
	return func(yield func(Ball) bool) {
		for x.mid.Sign() != 0 {
			cut := 2*x.midTop() - x.exp
			if cut <= 0 || c.Prec < wholePrec {
				yield(x)
				return
			}
			head := new(big.Int).Abs(x.mid)
			piece := Ball{mid: head.Rsh(head, uint(cut)), exp: x.exp + cut}.signedLike(x)
			if !yield(piece) {
				return
			}
			rest := new(big.Int).Lsh(piece.mid, uint(cut))
			x.mid = rest.Sub(x.mid, rest)
		}
	}
}

// bestPi is the most precise π so far.
var bestPi atomic.Pointer[Ball]

// Pi returns π, from the Chudnovskys' series. Its terms alternate and shrink: term
// k is below (k+1)·2^(30-47k), and that bounds the tail.
func (c Calc) Pi() Ball {
	if best := bestPi.Load(); best != nil && best.RadiusTop() <= 2-c.Prec {
		return c.Round(*best)
	}
	// The spare bits also serve the next caller, who tends to want a few more.
	work := c.more(c.Prec/64 + 128)
	terms := work.Prec/47 + 3
	r := work.split(1, terms, func(k int64) run {
		p := work.Mul(Int((6*k-5)*(2*k-1)), Int(1-6*k))
		cube := work.Mul(Int(k*k), Int(k))
		return run{
			p: p,
			q: work.Mul(cube, Int(640320*640320*640320/24)),
			t: work.Mul(p, Int(13591409+545140134*k)),
		}
	})
	tail := pow2(30 + int64(bits.Len64(uint64(terms+1))) - 47*terms)
	sum := work.Add(work.Mul(Int(13591409), r.q), r.t).widen(tail.mul(r.q.upper()))
	pi := work.Div(work.Mul(work.Root(Int(426880*426880*10005), 2), r.q), sum)
	bestPi.Store(&pi)
	return c.Round(pi)
}
