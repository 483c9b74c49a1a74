package quadrature

import (
	"testing"

	"opcalc/eval/number/internal/ball"
)

// The rule of n points integrates every power below 2n exactly.
func TestEveryGaussRuleEnclosesTheIntegralsOfPowers(t *testing.T) {
	const prec = 400
	c := ball.Calc{Ctx: t.Context(), Prec: 2 * prec}
	for points := 2; points < 200; points = usualPoints(float64(points + 1)) {
		nodes := gaussNodes(t.Context(), points, prec, func(float64) {})
		for _, power := range []int64{0, 2, int64(2*points - 2)} {
			sum := ball.Int(0)
			for _, node := range nodes {
				sum = c.Add(sum, c.Mul(node.weight, c.PowInt(node.x, power)))
			}
			if miss := c.Sub(sum, c.Quotient(1, power+1)); miss.Sign() != 0 || miss.Top() > -prec {
				t.Errorf("%d points miss the integral of x^%d by 2^%d", points, power, miss.Top())
			}
		}
	}
}
