package number

import (
	"math/big"
	"testing"

	"opcalc/eval/number/internal/bigmath"
)

// The operands are drawn from earlier steps, so that they share divisors, and math/big
// gives each step in lowest terms.
func TestAMeasureBoundsBothTermsOfAFraction(t *testing.T) {
	type step struct {
		recipe Value
		value  *big.Rat
	}
	m := newRecipeMaker(t, 8)
	c := m.c
	for range 150 {
		var steps []step
		for range 4 {
			p, q := m.rand.Int64N(60)+1, m.rand.Int64N(60)+1
			steps = append(steps, step{c.div(Int(p), Int(q)), big.NewRat(p, q)})
		}
		for range 24 {
			x, y := steps[m.rand.IntN(len(steps))], steps[m.rand.IntN(len(steps))]
			op, value := []Op{Add, Sub, Mul, Div, Pow}[m.rand.IntN(5)], new(big.Rat)
			switch op {
			case Add:
				value.Add(x.value, y.value)
			case Sub:
				value.Sub(x.value, y.value)
			case Mul:
				value.Mul(x.value, y.value)
			case Div:
				value.Quo(x.value, y.value)
			default:
				y.recipe = Int(-2)
				value.Inv(value.Mul(x.value, x.value))
			}
			if value.Sign() == 0 {
				continue
			}
			z := Value{node: c.node(op, x.recipe, y.recipe)}
			steps = append(steps, step{z, value})
			got := c.newSurvey(forDecision).visit(z)
			const slack = 1e-6
			if bigmath.Log2(value.Num()) > got.num+slack || bigmath.Log2(value.Denom()) > got.den.bits()+slack {
				t.Fatalf("%s is %s, but its terms have %v and %v bits", written(c, z), value, got.num, got.den.bits())
			}
		}
	}
}

func TestAPaymentCountsOnceInTheBoundOfALoan(t *testing.T) {
	const rounds = 500
	c := newContext()
	growth, payment := c.div(Int(8), Int(7)), c.div(one, c.pow(Int(3), Int(1000)))
	balance := one
	for range rounds {
		balance = Value{node: c.node(Sub, Value{node: c.node(Mul, balance, growth)}, payment)}
	}
	// The denominator is 7^500·3^1000, which has 2,989 bits.
	if got := c.question(balance.node, forDecision).separation; got < 2989 || got > 3000 {
		t.Errorf("the bound is %v bits", got)
	}
}
