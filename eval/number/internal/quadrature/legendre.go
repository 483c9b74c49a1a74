package quadrature

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"sync"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// A gaussNode is a positive root of a Legendre polynomial, and its weight in the Gauss rule from
// -1 to 1. The rule has the negative of each root too, with the same weight.
type gaussNode struct{ x, weight ball.Ball }

type gaussRule struct {
	nodes []gaussNode
	prec  int64
}

// gaussRules holds the most precise rule so far for each number of points.
var gaussRules sync.Map

// gaussNodes returns the nodes of the rule with an even number of points, to a precision.
// It tells progress what share of them it has found.
func gaussNodes(ctx context.Context, points int, prec int64, progress func(float64)) []gaussNode {
	if known, ok := gaussRules.Load(points); ok && known.(gaussRule).prec >= prec {
		return known.(gaussRule).nodes
	}
	// The spare bits also serve the next caller, who tends to want a few more.
	prec += prec/32 + 32
	nodes, above := make([]gaussNode, points/2), ball.Int(1)
	for i := range nodes {
		progress(float64(i) / float64(len(nodes)))
		nodes[i] = legendre{ctx, points}.node(i, prec)
		// Each ball holds a root, so if they are apart they hold all of them.
		if (ball.Calc{Ctx: ctx, Prec: prec}).Sub(above, nodes[i].x).Sign() <= 0 || nodes[i].x.Sign() <= 0 {
			panic("quadrature: Newton's method has missed a root of a Legendre polynomial")
		}
		above = nodes[i].x
	}
	gaussRules.Store(points, gaussRule{nodes, prec})
	return nodes
}

// A legendre is the Legendre polynomial P of a degree.
type legendre struct {
	ctx    context.Context
	degree int
}

// node returns the i-th root from the right, with its weight.
func (p legendre) node(i int, prec int64) gaussNode {
	n, sizeBits := float64(p.degree), int64(bits.Len(uint(p.degree)))
	point := prec + 12*sizeBits + 16
	// This first guess is Tricomi's. Each step of Newton's method nearly doubles its right bits.
	guess := (1 - (n-1)/(8*n*n*n)) * math.Cos(math.Pi*(float64(i)+0.75)/(n+0.5))
	x := ball.Int(int64(guess * (1 << 53))).Shift(-53)
	const firstSteps = 5
	loss := 4*sizeBits + 8
	points := []int64{point}
	for last := point; last > 4*loss; points = append(points, last) {
		last = last/2 + loss
	}
	for range firstSteps {
		x = p.improve(x, points[len(points)-1])
	}
	for k := len(points) - 2; k >= 0; k-- {
		x = p.improve(x, points[k])
	}

	// A polynomial of degree n has a root within n·|P/P'| of any number, and |P''| ≤ n⁴ from -1 to 1.
	c := ball.Calc{Ctx: p.ctx, Prec: point + 8}
	value, slope := p.at(x, point)
	miss := c.Div(value, slope).Top() + sizeBits
	x, slope = x.Within(miss), slope.Within(miss+4*sizeBits)
	return gaussNode{x, c.Div(ball.Int(2), c.Mul(oneLessSquare(c, x), c.Mul(slope, slope)))}
}

// improve takes one step of Newton's method, and returns a point with so many bits of fraction.
func (p legendre) improve(x ball.Ball, point int64) ball.Ball {
	c := ball.Calc{Ctx: p.ctx, Prec: point + 8}
	better := c.Sub(x, c.Div(p.at(x, point)))
	return ball.FromInt(better.Shift(point).Nearest()).Shift(-point)
}

// at encloses P and its slope at a point x between -1 and 1, which has at most so many bits of fraction.
//
// It runs Bonnet's recurrence on integers. Each step is off by less than 3 units, and all of them
// together by less than (n+2)² (Johansson and Mezzarobba). Balls would lose over a bit a step.
func (p legendre) at(x ball.Ball, point int64) (value, slope ball.Ball) {
	scaled := x.Shift(point).Nearest()
	before, last := new(big.Int).Lsh(big.NewInt(1), uint(point)), new(big.Int).Set(scaled)
	// An x that has been improved at a lower precision ends in many zeros, which need no multiplying.
	zeros := min(scaled.TrailingZeroBits(), uint(point))
	scaled.Rsh(scaled, zeros)
	var product, small big.Int
	for k := int64(1); k < int64(p.degree); k++ {
		bigmath.Poll(p.ctx)
		product.Mul(scaled, last)
		product.Rsh(&product, uint(point)-zeros)
		product.Mul(&product, small.SetInt64(2*k+1))
		product.Sub(&product, before.Mul(before, small.SetInt64(k)))
		before.Quo(&product, small.SetInt64(k+1))
		before, last = last, before
	}
	c := ball.Calc{Ctx: p.ctx, Prec: point + 8}
	off := 2 * int64(bits.Len(uint(p.degree+2)))
	value = ball.FromInt(last).Within(off).Shift(-point)
	lower := ball.FromInt(before).Within(off).Shift(-point)
	return value, c.Div(c.Mul(ball.Int(int64(p.degree)), c.Sub(lower, c.Mul(x, value))), oneLessSquare(c, x))
}

func oneLessSquare(c ball.Calc, x ball.Ball) ball.Ball { return c.Sub(ball.Int(1), c.Mul(x, x)) }
