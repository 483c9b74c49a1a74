package number

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"

	"opcalc/eval/internal/link"
	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

// A plainFunction is a Function that is written in Go.
type plainFunction func(c *Context, x Value) Value

func (f plainFunction) Open(ctx context.Context) Evaluator {
	c := new(Context)
	return func(x Value) (y Value, err error) {
		defer bigmath.Catch(&err)
		c.begin(ctx)
		return f(c, x), nil
	}
}

func (f plainFunction) between(ctx context.Context, from, to Value) problem {
	return problem{
		At: f.Open(ctx), Keep: func(keptAs) Function { return f }, Variable: "x",
		From: rangeEnd{At: from}, To: rangeEnd{At: to},
	}
}

// agree reports whether two values agree to 300 bits, or nearly, and their enclosures meet.
func agree(c *Context, x, y Value) bool {
	calc := interval.Calc{Balls: c.calc(340)}
	difference := calc.Sub(c.interval(calc, x), c.interval(calc, y))
	return difference.Sign() == 0 && difference.Top() < -280
}

// The slope rules are held to the interval rules, whose slopes are found apart from them.
func TestEverySlopeRuleLiesAmongTheSlopesOfItsInterval(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(9, 9))
	calc := interval.Calc{Balls: c.calc(basePrec)}
	for _, op := range Ops() {
		if op.entry().slope == nil && op.entry().expand == nil {
			continue
		}
		for range 20 {
			c.Degrees = r.IntN(4) == 0
			f, place := randomSample(c, r, op).evaluator(c), int64(2*r.IntN(200)-199)
			x := calc.Widen(interval.Int(place).Shift(-6), interval.Int(1).Lo.Shift(-40))
			var cover interval.Cover
			if catch(func() { cover = covering(c.ctx, f, new(error))(basePrec, x) }) != nil {
				continue // The operation takes no interval.
			}
			slope, err := c.slopeOf(f)(c.div(Int(place), Int(64)))
			if !cover.Analytic || err != nil && cover.Slope.IsZero() { // The latter is a tie, as in x > x.
				continue
			}
			if _, meets := cover.Slope.Meet(c.interval(calc, slope)); err != nil || !meets {
				t.Errorf("%s has the slope %v, %v at %d/64, want about %v",
					op.entry().name(), slope, err, place, cover.Slope.Lo.Float())
			}
		}
	}
}

// Each analytic rule is reached by integrating a slope, which must give the rise of the function.
func TestTheIntegralOfASlopeIsTheRise(t *testing.T) {
	c := newContext()
	from, to := Scaled(3, -1), Scaled(7, -1)
	for _, op := range []Op{Sqrt, Cbrt, Exp, Ln, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Atanh, Erf} {
		f := plainFunction(func(c *Context, x Value) Value { return c.do(Mul, x, c.do(op, x)) })
		slope := plainFunction(func(c *Context, x Value) Value { return c.slopeAt(f.Open(c.ctx), x) })
		got, err := services{}.Integral(t.Context(), c, slope.between(t.Context(), from, to))
		if want := c.sub(f(c, to), f(c, from)); err != nil || c.Assumed || !agree(c, got, want) {
			t.Errorf("for x·%s(x) got %v, %v, want %v", op.entry().name(), got, err, want)
		}
	}
}

func TestAPlantedSpikeIsNeverMissed(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(11, 12))
	for range 6 {
		// w/((x - a)² + w²) is the slope of atan((x - a)/w), and is greatest at a.
		a, w := Scaled(r.Int64N(1000), -3), Scaled(1, -int32(r.IntN(25)))
		f := plainFunction(func(c *Context, x Value) Value {
			return c.do(Add, one, c.do(Div, w, c.do(Add, c.square(c.do(Sub, x, a)), c.square(w))))
		})
		p := f.between(t.Context(), Int(-1), two)
		got, err := services{}.Integral(t.Context(), c, p)
		want := c.add(Int(3), c.add(c.atan(c.div(c.sub(two, a), w)), c.atan(c.div(c.add(one, a), w))))
		if err != nil || !agree(c, got, want) {
			t.Errorf("the spike of width %v at %v gives %v, %v, want %v", w, a, got, err, want)
		}
		bent := plainFunction(func(c *Context, x Value) Value { return c.do(Ln, f(c, x)) })
		places, err := services{}.ExtremePlaces(t.Context(), c, bent.between(t.Context(), Int(-1), two), 1)
		if err != nil || len(places) != 1 || places[0] != a {
			t.Errorf("the spike of width %v at %v peaks at %v, %v", w, a, places, err)
		}
	}
}

func TestPlantedRootsAreFoundBySearchAndExactly(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(13, 14))
	for round := range 20 {
		// The middle two are neighbours that only many digits tell apart.
		near := c.add(one, c.div(Int(r.Int64N(99)), Int(101)))
		planted := []Value{c.neg(c.sqrt(Int(r.Int64N(20) + 1))), near, c.add(near, Scaled(1, -int32(r.IntN(40)+3))), Int(3)}
		f := plainFunction(func(c *Context, x Value) Value {
			y := one
			if round%2 == 0 {
				y = c.do(Exp, x)
			}
			for _, root := range planted {
				y = c.do(Mul, y, c.do(Sub, x, root))
			}
			return y
		})
		found, err := services{}.Roots(t.Context(), c, f.between(t.Context(), Int(-5), Int(3)))
		if err != nil || found.Doubt != "" || len(found.Values) != len(planted) {
			t.Fatalf("for %v got %+v, %v", planted, found, err)
		}
		for i, x := range found.Values {
			if !agree(c, x, planted[i]) {
				t.Errorf("root %d of %v is %v", i, planted, x)
			}
		}
	}
}

func TestCalculusShowsProgressAndCanBeStopped(t *testing.T) {
	wave := plainFunction(func(c *Context, x Value) Value { return c.do(Sin, c.square(x)) })
	for name, work := range map[string]func(context.Context, *Context, problem) error{
		"roots": func(ctx context.Context, c *Context, p problem) error {
			_, err := services{}.Roots(ctx, c, p)
			return err
		},
		"integral": func(ctx context.Context, c *Context, p problem) error {
			_, err := services{}.Integral(ctx, c, p)
			return err
		},
		"extreme": func(ctx context.Context, c *Context, p problem) error {
			_, err := services{}.Extreme(ctx, c, p, 1)
			return err
		},
	} {
		ctx, stop := context.WithCancel(t.Context())
		ctx = link.WithProgress(ctx, func(float64) { stop() })
		if err := work(ctx, new(Context), wave.between(ctx, one, Int(1000))); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
		stop()
	}
}

func TestTheDeprecatedSolveGivesOneRootOrAnError(t *testing.T) {
	f := plainFunction(func(c *Context, x Value) Value { return c.do(Sub, c.do(Cos, x), half) })
	solve := func(from Value) (Value, error) {
		equation := Equation{Difference: f, First: f.Open(t.Context()), Variable: "x", From: from, To: two}
		return new(Context).Solve(t.Context(), equation)
	}
	c := newContext()
	if x, err := solve(zero); err != nil || !agree(c, x, c.div(c.pi(), Int(3))) {
		t.Errorf("got %v, %v, want pi/3", x, err)
	}
	if x, err := solve(Int(-2)); err == nil {
		t.Errorf("got %v where there are two roots", x)
	}
}

func TestDigamma(t *testing.T) {
	c := newContext()
	// ψ(1) - ψ(1/2) is 2·ln 2, and ψ(-1/2) - ψ(1/2) is 2.
	at := func(x Value) Value { return c.do(digamma, x) }
	if !agree(c, c.sub(at(one), at(half)), c.ln(Int(4))) || !agree(c, c.sub(at(c.neg(half)), at(half)), two) {
		t.Error("the values at 1, 1/2 and -1/2 do not keep their identities")
	}
	if c.calc(basePrec).Digamma(ball.Int(-2)).Known() {
		t.Error("there is a value at a pole")
	}
}
