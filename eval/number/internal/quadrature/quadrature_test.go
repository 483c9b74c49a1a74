package quadrature

import (
	"context"
	"errors"
	"testing"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

type expression func(p *interval.Path, x interval.Jet) interval.Jet

func at(n int64) End {
	return End{At: func(int64) interval.Interval { return interval.Int(n) }}
}

func integrate(c ball.Calc, f expression, start, end End) (z Integral, err error) {
	defer bigmath.Catch(&err)
	paths := interval.Exploration{
		Expression: func(p *interval.Path, x interval.Jet) (y interval.Jet, err error) {
			defer bigmath.Catch(&err)
			return f(p, x), nil
		},
		NoValue: func(error) bool { return false },
	}
	traced := func(prec int64, x interval.Interval) interval.Cover {
		paths.Calc = ball.Calc{Ctx: c.Ctx, Prec: prec}
		return paths.Traced(x)
	}
	// This guess is nearly always wrong, which must do no harm.
	guess := func(x interval.Interval, _ int64) (interval.Interval, bool) {
		return interval.Calc{Balls: c}.Simplest(x).Only(), true
	}
	return Integrate(c, Problem{F: traced, Start: start, End: end, Guess: guess, Progress: func(float64) {}}), nil
}

func reciprocal(p *interval.Path, x interval.Jet) interval.Jet {
	return p.Div(interval.Constant(interval.Int(1)), x)
}

func TestTheBallHoldsTheIntegralAndIsNarrow(t *testing.T) {
	c := ball.Calc{Ctx: context.Background(), Prec: 200}
	fine := ball.Calc{Ctx: c.Ctx, Prec: 600}
	fading := func(p *interval.Path, x interval.Jet) interval.Jet { return p.Exp(p.Neg(x)) }
	for name, test := range map[string]struct {
		f          expression
		start, end End
		want       ball.Ball
		estimated  int
	}{
		"1/x":    {reciprocal, at(1), at(1000), fine.Log(ball.Int(1000)), 0},
		"corner": {(*interval.Path).Abs, at(-1), at(2), fine.Quotient(5, 2), 0},
		"sqrt":   {(*interval.Path).Sqrt, at(0), at(1), fine.Quotient(2, 3), 0},
		"ln":     {(*interval.Path).Ln, at(0), at(1), ball.Int(-1), 1},
		"fading": {fading, at(0), End{Infinite: true}, ball.Int(1), 1},
	} {
		z, err := integrate(c, test.f, test.start, test.end)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		miss := fine.Sub(z.Ball, test.want)
		if miss.Sign() != 0 || miss.Top() > 20-c.Prec || len(z.Estimated) != test.estimated {
			t.Errorf("%s is off by 2^%d, with %d ends estimated", name, miss.Top(), len(z.Estimated))
		}
	}
}

func TestAFailureSaysWhy(t *testing.T) {
	c := ball.Calc{Ctx: context.Background(), Prec: ball.WordPrec}
	for want, test := range map[Cause]struct {
		f          expression
		start, end End
	}{
		Unbounded: {reciprocal, at(-1), at(2)},
		Unsettled: {reciprocal, at(1), End{Infinite: true}},
		NoValue:   {(*interval.Path).Sqrt, at(-1), at(2)},
	} {
		_, err := integrate(c, test.f, test.start, test.end)
		if failure, ok := errors.AsType[*Failure](err); !ok || failure.Cause != want {
			t.Errorf("got %v, want the cause %d", err, want)
		}
	}
}
