package number

import (
	"context"
	"math"
	"testing"
)

func TestFloat64(t *testing.T) {
	c := Context{ctx: context.Background(), Settings: Defaults()}
	root := c.sqrt(two)
	for _, test := range []struct {
		v     Value
		want  float64
		exact bool
	}{
		{zero, 0, true}, {Scaled(-15, -1), -1.5, true}, {Scaled(1, -1), 0.1, false},
		{Int(1<<53 + 1), 1 << 53, false}, {c.div(one, Int(3)), 1.0 / 3, false},
		{root, math.Sqrt2, false}, {c.mul(root, root), 2, true}, {c.pi(), math.Pi, false},
		{Scaled(5, -324), 5e-324, false}, {Scaled(1, -999_999), 0, false},
		{Scaled(1, 309), math.Inf(1), false}, {Scaled(-1, 999_999), math.Inf(-1), false},
	} {
		if got, exact := test.v.Float64(); got != test.want || exact != test.exact {
			t.Errorf("Float64 of %v is %v, %v, want %v, %v", test.v, got, exact, test.want, test.exact)
		}
	}
}

func TestCompare(t *testing.T) {
	c := Context{ctx: context.Background(), Settings: Defaults()}
	for _, test := range []struct {
		x, y Value
		want int
	}{{one, two, -1}, {c.pi(), Int(3), 1}, {c.sqrt(Int(8)), c.mul(two, c.sqrt(two)), 0}} {
		if got, err := c.Compare(t.Context(), test.x, test.y); got != test.want || err != nil || c.Assumed {
			t.Errorf("Compare(%v, %v) is %d, %v, want %d", test.x, test.y, got, err, test.want)
		}
	}
}
