package number

import (
	"context"
	"errors"
	"math/rand/v2"
	"sync/atomic"
	"testing"
)

func TestIdentities(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(4, 4))
	f := func(op Op, args ...Value) Value {
		v, err := c.Apply(t.Context(), op, args)
		if err != nil {
			t.Fatalf("op %d: %v", op, err)
		}
		return v
	}
	square := func(x Value) Value { return f(Mul, x, x) }
	for range 3 {
		// x is between 0 and 1, and y between 1 and 30; neither is rational.
		x := f(Sqrt, f(Div, Int(1+r.Int64N(1000)), Int(1009)))
		y := f(Cbrt, f(Div, Int(1010+r.Int64N(2e7)), Int(1009)))
		quarter := f(Div, Int(1+2*r.Int64N(50)), Int(4))
		reflected := f(Mul, f(Gamma, quarter), f(Gamma, f(Sub, one, quarter)))
		for name, sides := range map[string][2]Value{
			"exp":        {f(Exp, f(Add, x, y)), f(Mul, f(Exp, x), f(Exp, y))},
			"ln":         {f(Ln, f(Mul, x, y)), f(Add, f(Ln, x), f(Ln, y))},
			"log":        {f(Pow, y, f(Log, x, y)), x},
			"log2":       {f(Mul, f(Log2, y), f(Log10, two)), f(Log, y)},
			"root":       {f(Pow, f(Root, y, Int(7)), Int(7)), y},
			"pythagoras": {f(Add, square(f(Sin, y)), square(f(Cos, y))), one},
			"tan":        {f(Tan, f(Atan, y)), y},
			"asin":       {f(Sin, f(Asin, x)), x},
			"acos":       {f(Add, f(Acos, f(Neg, x)), f(Acos, x)), f(Pi)},
			"atan2":      {f(Mul, f(Cos, f(Atan2, x, f(Neg, y))), f(Hypot, x, y)), f(Neg, y)},
			"hyperbola":  {f(Sub, square(f(Cosh, y)), square(f(Sinh, y))), one},
			"asinh":      {f(Asinh, f(Sinh, f(Neg, y))), f(Neg, y)},
			"acosh":      {f(Cosh, f(Acosh, y)), y},
			"atanh":      {f(Tanh, f(Atanh, x)), x},
			"gamma":      {f(Gamma, f(Add, y, one)), f(Mul, y, f(Gamma, y))},
			"reflection": {f(Mul, reflected, f(Sin, f(Mul, f(Pi), quarter))), f(Pi)},
			"phi":        {square(f(Phi)), f(Add, f(Phi), one)},
			"degrees":    {f(FromDegrees, Int(360)), f(Tau)},
			"mod":        {f(Add, f(Mul, f(FloorDiv, y, x), x), f(Mod, y, x)), y},
			"frac":       {f(Add, f(Trunc, y), f(Frac, y)), y},
			"stdev":      {f(Mul, f(Stdev, x, y), f(Sqrt, two)), f(Abs, f(Sub, x, y))},
		} {
			if ballSign(c, sides[0], sides[1]) != 0 {
				t.Errorf("%s: the sides differ", name)
			}
			if name != "gamma" && name != "reflection" && (f(Equal, sides[0], sides[1]) != one || c.Assumed) {
				t.Fatalf("%s: the sides are not proved equal", name)
			}
			if nudged := f(Add, sides[1], Value{num: 1, exp: -200}); f(Less, sides[0], nudged) != one {
				t.Errorf("%s: a difference of 1e-200 went unseen", name)
			}
		}
	}
}

// Each expected value is from PARI/GP at 2,000 digits.
func TestLongChains(t *testing.T) {
	for _, chain := range []struct {
		name  string
		start Value
		steps int
		step  func(c *Context, x Value, i int64) Value
		want  string
	}{
		{"Newton", one, 1000, func(c *Context, x Value, _ int64) Value {
			return c.div(c.add(x, c.div(two, x)), two)
		}, "1.4142135623730950488016887242096980785696718753769"},
		{"logistic map", Value{num: 1, exp: -1}, 300, func(c *Context, x Value, _ int64) Value {
			return c.mul(c.mul(Value{num: 39, exp: -1}, x), c.sub(one, x))
		}, "0.89052223280981250759257487291286292599792367241897"},
		{"interest", Int(1000), 20_000, func(c *Context, x Value, _ int64) Value {
			return c.add(c.mul(x, Value{num: 10001, exp: -4}), Int(5))
		}, "326804.18125534459473695477884779202299165600578548"},
		{"nested roots", one, 20_000, func(c *Context, x Value, i int64) Value {
			return c.sqrt(c.add(x, Int(i)))
		}, "141.92222761802110528007198028280920250441563476212"},
		{"harmonic sum", zero, 25_000, func(c *Context, x Value, i int64) Value {
			return c.add(x, c.div(one, Int(i)))
		}, "10.703866768618537328550005120571616364670004922982"},
	} {
		c, x := newContext(), chain.start
		for i := range chain.steps {
			x = chain.step(c, x, int64(i+1))
		}
		c.Precision = 50
		if text, _, err := c.Append(t.Context(), nil, x); err != nil || string(text) != chain.want {
			t.Errorf("%s: got %s, %v; want %s", chain.name, text, err, chain.want)
		}
	}
}

// A countdown ends after a number of polls, which stops work at a repeatable place.
type countdown struct {
	context.Context
	left *atomic.Int64
}

func (c countdown) Err() error {
	if c.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func after(t *testing.T, polls int64) countdown {
	c := countdown{t.Context(), new(atomic.Int64)}
	c.left.Store(polls)
	return c
}

func TestLongWorkCanBeStopped(t *testing.T) {
	c := newContext()
	huge := c.add(c.pow(Int(7), Int(60_000)), Int(4))
	for op, args := range map[Op][]Value{
		Pow: {Int(7), Int(11_000_000)}, Factorial: {Int(1_500_000)}, Comb: {Int(1e7), Int(5e6)},
		PowMod: {two, huge, huge}, IsPrime: {c.sub(c.pow(two, Int(86_243)), one)},
		GCD: {huge, c.pow(Int(11), Int(50_000))},
	} {
		if _, err := c.Apply(after(t, 40), op, args); !errors.Is(err, context.Canceled) {
			t.Errorf("op %d: got %v", op, err)
		}
	}
	for _, op := range []Op{Exp, Ln, Sin, Atan, Gamma} {
		c.ctx, c.Precision = t.Context(), MaxPrecision
		_, _, err := c.Append(after(t, 40), nil, c.real(op, Value{num: 3, exp: -1}))
		if !errors.Is(err, context.Canceled) {
			t.Errorf("op %d: got %v", op, err)
		}
	}
}

func TestAStoppedEvaluationLeavesTheRecipeSound(t *testing.T) {
	c := newContext()
	x := c.sqrt(two)
	for range 50 {
		x = c.mul(c.add(x, c.div(two, x)), half)
	}
	c.Precision = 60
	for polls := int64(0); ; polls += 7 {
		text, _, err := c.Append(after(t, polls), nil, x)
		if err == nil {
			if polls == 0 || string(text) != "1.41421356237309504880168872420969807856967187537694807317668" {
				t.Errorf("after %d polls: %s", polls, text)
			}
			return
		}
	}
}
