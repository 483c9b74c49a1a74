package number

import (
	"errors"
	"testing"
)

// overlooked returns ±1e-200 as a real that has been searched in vain, as a much smaller
// difference would be after the whole budget.
func overlooked(c *Context, sign int64) Value {
	x := c.node(Sub, c.add(c.pi(), Value{num: sign, exp: -200}), c.pi())
	x.proofs().undecided = true
	return Value{node: x}
}

func TestAnAssumedZeroKeepsItsValueInARoot(t *testing.T) {
	for _, root := range []struct {
		sign, degree int64
		want         string
		assumed      bool
	}{{1, 2, "3", true}, {1, 5, "3", false}, {-1, 5, "1", false}} {
		c := newContext()
		scale := Value{num: 1, exp: int32(200 / root.degree)}
		x := c.add(two, c.mul(c.root(overlooked(c, root.sign), Int(root.degree)), scale))
		if got := x.String(); got != root.want || c.Assumed != root.assumed {
			t.Errorf("%+v: got %s, assumed %v", root, got, c.Assumed)
		}
	}
}

func TestAnAssumedZeroThatIsNegativeHasNoSquareRoot(t *testing.T) {
	c := newContext()
	x := c.add(two, c.mul(c.sqrt(overlooked(c, -1)), Value{num: 1, exp: 100}))
	_, _, err := c.Append(t.Context(), nil, x)
	if failure, ok := errors.AsType[*Error](err); !ok || failure.Limit {
		t.Errorf("got %v", err)
	}
}

func TestTheBudgetDependsOnTheRecipeAlone(t *testing.T) {
	c := newContext()
	x := c.sub(c.sin(two), c.mul(c.sin(one), c.cos(one)))
	before := c.question(x.node, forDecision).work.reach(searchBudget)
	c.Precision = 3000
	if _, _, err := c.Append(t.Context(), nil, x); err != nil {
		t.Fatal(err)
	}
	if after := c.question(x.node, forDecision).work.reach(searchBudget); after != before || before < bitsFor(20_000) {
		t.Errorf("the search reached %d bits, and now reaches %d", before, after)
	}
}

func TestALongRunningTotalIsNeverAssumedToBeZero(t *testing.T) {
	c := newContext()
	c.Precision = 1200
	var total RunningTotal
	root := c.sqrt(two)
	for i := range keptRecipes + 2 {
		if err := total.Add(t.Context(), c, []Value{root, c.neg(root)}[i%2]); err != nil {
			t.Fatal(err)
		}
	}
	sum, err := total.Value(t.Context(), c)
	if err == nil {
		_, _, err = c.Append(t.Context(), nil, sum)
	}
	if failure, ok := errors.AsType[*Error](err); !ok || !failure.Limit || c.Assumed {
		t.Errorf("got %v, assumed %v", err, c.Assumed)
	}
}
