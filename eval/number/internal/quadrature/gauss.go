package quadrature

import (
	"math"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/interval"
)

// addByGauss integrates over p by a Gauss-Legendre rule, if one of few enough points is proved to do.
func (q *prover) addByGauss(p *piece) bool {
	if p.cover.Trace == nil || !p.values.Bounded() {
		return false
	}
	q.sample(p)
	points, ok := q.choosePoints(p)
	if !ok {
		return false
	}
	// The piece needs only the bits that show above the tolerance, and those that its numbers share.
	low := q.lowPrec(p.Interval)
	visible := q.calc(64).Width(p.Interval).Top() + p.values.Top() - q.tolerance()
	lost := max(q.calc(64).Accuracy(p.Interval), p.fineness, 0) + min(max(p.fineness, 0), poleBits)
	calc := q.calc(max(min(visible, q.prec), 0) + lost + 2*guardBits)
	trace := p.cover.Trace
	if calc.Balls.Prec > low {
		trace = q.f(calc.Balls.Prec, p.Interval).Trace
	}
	if trace == nil {
		return false
	}
	sum := q.gauss(calc, trace, p, points)
	if sum.Known() {
		q.add(sum.Within(q.tolerance()))
	}
	return sum.Known()
}

// sample takes one value in p into the estimate of the size. It lies off the middle, where a
// symmetry would make it zero.
func (q *prover) sample(p *piece) {
	c := q.calc(q.lowPrec(p.Interval))
	width := c.Width(p.Interval)
	x := c.Add(p.Lo.Only(), c.Mul(width.Only(), interval.Int(27).Shift(-6)))
	if y := p.cover.Trace.At(c.Balls, c.Ball(x)); y.Known() && !y.IsZero() {
		q.size = max(q.size, y.Top()+width.Top()-2)
	}
}

// ellipses are tried in turn. Each has its foci at -1 and 1, and its half axes add up to this ρ.
var ellipses = [...]int64{3, 5, 8, 16, 32, 64, 1 << 8, 1 << 12, 1 << 20, 1 << 40}

// choosePoints returns the fewest points whose error on p is below the tolerance.
//
// If a function is analytic inside the ellipse ρ, and below M in size there, the rule of n points
// from -1 to 1 is off by at most (64/15)·M/((ρ² - 1)·ρ^(2n-2)) (Trefethen). For ρ ≥ 3 that is
// below M/ρ^(2n-2).
func (q *prover) choosePoints(p *piece) (points int, ok bool) {
	c := q.calc(q.lowPrec(p.Interval))
	middle, half := middleAndHalf(c, p.Interval)
	best := math.Inf(1)
	for _, rho := range ellipses {
		// The half axes are (ρ ± 1/ρ)/2.
		inverse := c.Div(interval.Int(1), interval.Int(rho))
		across := c.Mul(half, c.Add(interval.Int(rho), inverse)).Hi.Shift(-1)
		up := c.Mul(half, c.Sub(interval.Int(rho), inverse)).Hi.Shift(-1)
		size, analytic := p.cover.Trace.Size(c, interval.Box{Re: c.Widen(middle, across), Im: c.Widen(interval.Int(0), up)})
		if !analytic {
			break
		}
		excess := float64(max(size.Top()+half.Top()-q.tolerance(), 0))
		needed := excess/(2*math.Log2(float64(rho))) + 1.001
		if needed >= best {
			break
		}
		if best = needed; best <= 2 {
			break
		}
	}
	if best > float64(q.prec/3+24) {
		return 0, false
	}
	return usualPoints(best), true
}

// usualPoints rounds up to one of a few even numbers, so that pieces can share their nodes.
func usualPoints(needed float64) int {
	points := 2
	for float64(points) < needed {
		points += 2 * (points/10 + 1)
	}
	return points
}

func middleAndHalf(c interval.Calc, x interval.Interval) (middle, half interval.Interval) {
	lo, hi := x.Lo.Only(), x.Hi.Only()
	return c.Add(lo, hi).Shift(-1), c.Sub(hi, lo).Shift(-1)
}

// gauss applies the rule of so many points to p. The result has its rounding errors, but not the
// error of the rule.
func (q *prover) gauss(calc interval.Calc, f interval.Trace, p *piece, points int) ball.Ball {
	share := q.share(p)
	c, sum := calc.Balls, ball.Int(0)
	middleEnds, halfEnds := middleAndHalf(calc, p.Interval)
	middle, half := calc.Ball(middleEnds), calc.Ball(halfEnds)
	nodes := gaussNodes(q.ctx, points, q.prec+guardBits, func(found float64) { q.progress(q.done + share*found/2) })
	for i, node := range nodes {
		q.progress(q.done + share*(1+float64(i)/float64(len(nodes)))/2)
		offset := c.Mul(half, node.x)
		pair := c.Add(f.At(c, c.Add(middle, offset)), f.At(c, c.Sub(middle, offset)))
		sum = c.Add(sum, c.Mul(node.weight, pair))
	}
	return c.Mul(sum, half)
}
