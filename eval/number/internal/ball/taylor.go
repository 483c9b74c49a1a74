package ball

import (
	"iter"
	"math"
	"math/big"
	"math/bits"
	"sync/atomic"

	"opcalc/eval/number/internal/bigmath"
)

// A run is a part of an infinite sum in which term k is term k-1 times p(k)/q(k). With
// the term before it taken as 1, p/q is its last term and t/q is its sum.
type run struct{ p, q, t Ball }

// split joins the runs from..to-1 by binary splitting. The numbers are exact until
// they outgrow the precision, and operands have like sizes, so a series of small
// ratios costs a few dozen full products. leaf may be called from two goroutines.
func (c Calc) split(from, to int64, leaf func(k int64) run) run {
	var part func(from, to int64) run
	part = func(from, to int64) run {
		if to-from == 1 {
			return leaf(from)
		}
		bigmath.Poll(c.Ctx)
		left, right := c.halves(from, from+(to-from)/2, to, part)
		joined := c.join(left, right)
		joined.p = c.Mul(left.p, right.p)
		return joined
	}
	return part(from, to)
}

// splitPowers is split for terms 1 to count, where p(k) is always x. It leaves out the p of
// the runs, which would be nearly half of the work: each left run is a power of two in length,
// so its p is one of x, x², x⁴ and so on.
func (c Calc) splitPowers(x Ball, count int64, q func(k int64) int64) run {
	squares := []Ball{x}
	for span := int64(2); span < count; span *= 2 {
		squares = append(squares, c.square(squares[len(squares)-1]))
	}
	var part func(from, to int64) run
	part = func(from, to int64) run {
		if to-from == 1 {
			return run{q: Int(q(from)), t: x}
		}
		bigmath.Poll(c.Ctx)
		level := bits.Len64(uint64(to-from-1)) - 1
		left, right := c.halves(from, from+1<<level, to, part)
		left.p = squares[level]
		return c.join(left, right)
	}
	return part(1, count+1)
}

// join returns the q and the t of two runs in a row.
func (c Calc) join(left, right run) run {
	return run{
		q: c.Mul(left.q, right.q),
		t: c.Add(c.Mul(left.t, right.q), c.Mul(left.p, right.t)),
	}
}

// halves returns the runs on either side of middle, on two cores if they are long.
func (c Calc) halves(from, middle, to int64, part func(from, to int64) run) (run, run) {
	const parallelPrec, parallelShare = 1 << 15, 16
	if c.Prec < parallelPrec || (to-middle)*parallelShare < to {
		return part(from, middle), part(middle, to)
	}
	var left, right run
	bigmath.Both(true,
		func() { right = part(middle, to) },
		func() { left = part(from, middle) })
	return left, right
}

// factorialTaylor returns 1 plus the sum, for k ≥ 1, of x^k over the product of
// divisor(1..k), where |x| ≤ 1/2 and the divisors are positive and grow. Each term
// is at most half the one before, so the tail is below twice its first term.
func (c Calc) factorialTaylor(x Ball, divisor func(k int64) int64) Ball {
	terms, next := int64(0), x.Top() // the first term left out is below 2^next
	for ; next > -c.Prec-2; terms++ {
		next += x.Top() - int64(bits.Len64(uint64(divisor(terms+2)))-1)
	}
	sum := Int(1)
	if terms > 0 {
		r := c.splitPowers(x, terms, divisor)
		sum = c.Add(sum, c.Div(r.t, r.q))
	}
	return sum.widen(pow2(next + 1))
}

// reciprocalTaylor returns the sum, for k ≥ 0, of z·w^k/(1 + k·stride): ln(1+z)
// for w = -z and stride 1, atan z for w = -z² and stride 2. It is meant for a tiny
// z. With |w| ≤ 1/2 the tail is below twice the first power left out.
func (c Calc) reciprocalTaylor(z, w Ball, stride int64) Ball {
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

// burstPrec is the precision from which an argument is cut into bursts. Below it one series
// of full-length terms is cheaper.
const burstPrec = 1500

// halvings returns how often to halve a nonzero x before a series is summed.
// Undoing each costs a product or two, and makes every term that much smaller.
func (c Calc) halvings(x Ball) int64 {
	zeros := int64(16) // The terms of a burst are short, so more would save less than they cost.
	if c.Prec < burstPrec {
		zeros = int64(math.Sqrt(float64(c.Prec)))
	}
	return max(x.midTop()+zeros, 0)
}

// bursts cuts the exact, small number x into pieces that add up to it, each with
// about as many bits as zeros before them. The series of such a piece has either
// short terms or few of them (Brent's bit-burst method).
func (c Calc) bursts(x Ball) iter.Seq[Ball] {
	return func(yield func(Ball) bool) {
		for x.mid.Sign() != 0 {
			cut := 2*x.midTop() - x.exp
			if cut <= 0 || c.Prec < burstPrec {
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
