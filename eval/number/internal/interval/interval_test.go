package interval

import (
	"context"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

var calc = Calc{ball.Calc{Ctx: context.Background(), Prec: ball.WordPrec}}

func fromFloat(x float64) ball.Ball { return ball.Int(int64(x * (1 << 56))).Shift(-56) }

// sixteenths returns the interval from lo/16 to hi/16.
func sixteenths(lo, hi int64) Interval { return Int(lo).Hull(Int(hi)).Shift(-4) }

func cover(x Interval, f func(*Path, Jet) Jet) Cover {
	expression := func(p *Path, u Jet) (y Jet, err error) {
		defer bigmath.Catch(&err)
		return f(p, u), nil
	}
	return Exploration{calc.Balls, expression, func(error) bool { return false }}.Traced(x)
}

// nearlyHolds allows for the rounding of package math.
func nearlyHolds(x Interval, y float64) bool {
	slack := 1e-9 * (1 + math.Abs(y))
	return x.Lo.Float()-slack <= y && y <= x.Hi.Float()+slack
}

func TestACoverHoldsEveryValueAndEveryChord(t *testing.T) {
	functions := map[string]struct {
		over func(*Path, Jet) Jet
		at   func(float64) float64
	}{
		"exp": {(*Path).Exp, math.Exp}, "ln": {(*Path).Ln, math.Log}, "sqrt": {(*Path).Sqrt, math.Sqrt},
		"sin": {(*Path).Sin, math.Sin}, "cos": {(*Path).Cos, math.Cos}, "atan": {(*Path).Atan, math.Atan},
		"asin": {(*Path).Asin, math.Asin}, "acos": {(*Path).Acos, math.Acos}, "abs": {(*Path).Abs, math.Abs},
		"sinh": {(*Path).Sinh, math.Sinh}, "cosh": {(*Path).Cosh, math.Cosh}, "tanh": {(*Path).Tanh, math.Tanh},
		"asinh": {(*Path).Asinh, math.Asinh}, "acosh": {(*Path).Acosh, math.Acosh},
		"atanh": {(*Path).Atanh, math.Atanh}, "gamma": {(*Path).Gamma, math.Gamma},
		"x^-3": {
			func(p *Path, u Jet) Jet { return p.PowInt(u, -3) },
			func(x float64) float64 { return 1 / (x * x * x) },
		},
		"x·ln(x/32)/3": {
			func(p *Path, u Jet) Jet {
				return p.Mul(u, p.Div(p.Ln(p.Mul(u, Constant(one.Shift(-5)))), Constant(Int(3))))
			},
			func(x float64) float64 { return x * math.Log(x/32) / 3 },
		},
		"x·sin x - x": {
			func(p *Path, u Jet) Jet { return p.Sub(p.Mul(u, p.Sin(u)), u) },
			func(x float64) float64 { return x*math.Sin(x) - x },
		},
	}
	for name, f := range functions {
		random := rand.New(rand.NewPCG(1, 2))
		for range 60 {
			lo := random.Int64N(160) - 80
			x := sixteenths(lo, lo+1+random.Int64N(1<<random.IntN(7)))
			c := cover(x, f.over)
			first := x.Lo.Float()
			for share := 0.13; share < 1; share += 0.21 {
				at := first + share*(x.Hi.Float()-first)
				y := f.at(at)
				holds := func(part Interval) bool { return nearlyHolds(part, y) }
				switch {
				case math.IsNaN(y) && c.Continuous:
					t.Errorf("%s has no value at %v, but is called continuous", name, at)
				case !math.IsNaN(y) && !slices.ContainsFunc(c.Parts, holds):
					t.Errorf("%s is %v at %v, which is not covered", name, y, at)
				case c.Trace != nil && !nearlyHolds(calc.Enclose(c.Trace.At(calc.Balls, fromFloat(at))), y):
					t.Errorf("the trace of %s is not %v at %v", name, y, at)
				case c.Continuous && !nearlyHolds(c.Slope, (y-f.at(first))/(at-first)):
					t.Errorf("the chord of %s from %v to %v is not among its slopes", name, first, at)
				}
			}
		}
	}
}

func TestThePolesAndCornersOfACover(t *testing.T) {
	x := sixteenths(-16, 32)
	pole := cover(x, func(p *Path, u Jet) Jet { return p.Div(Constant(one), u) })
	if len(pole.Parts) != 2 || pole.Continuous || pole.Parts[0].Sign() == pole.Parts[1].Sign() {
		t.Errorf("1/x does not keep the sides of its pole apart: %+v", pole)
	}
	if corner := cover(x, (*Path).Abs); !corner.Continuous || corner.Analytic {
		t.Errorf("abs is not continuous with a corner: %+v", corner)
	}
	if !cover(sixteenths(-32, -16), (*Path).Ln).Empty() {
		t.Error("ln has a value below zero")
	}
	if hole, _ := cover(sixteenths(-1, 1), func(p *Path, u Jet) Jet { return p.Div(p.Sin(u), u) }).Hull(); hole.Sign() <= 0 {
		t.Error("sin(x)/x is not positive round its hole")
	}
}

func TestABoxHoldsEveryComplexValue(t *testing.T) {
	functions := map[string]struct {
		rule rule
		at   func(complex128) complex128
	}{
		"exp": {expRule(), cmplx.Exp}, "ln": {lnRule(), cmplx.Log}, "sqrt": {sqrtRule(), cmplx.Sqrt},
		"sin": {sinRule(), cmplx.Sin}, "cos": {cosRule(), cmplx.Cos}, "atan": {atanRule(), cmplx.Atan},
		"asin": {asinRule(), cmplx.Asin}, "sinh": {sinhRule(), cmplx.Sinh}, "cosh": {coshRule(), cmplx.Cosh},
		"tanh": {tanhRule(), cmplx.Tanh}, "asinh": {asinhRule(), cmplx.Asinh},
		"acosh": {acoshRule(), cmplx.Acosh},
		"z^5":   {powIntRule(5), func(z complex128) complex128 { return z * z * z * z * z }},
		"z/z":   {divRule(), func(complex128) complex128 { return 1 }},
		"z^z":   {powRule(), func(z complex128) complex128 { return cmplx.Pow(z, z) }},
	}
	for name, f := range functions {
		random, analytic := rand.New(rand.NewPCG(7, 8)), 0
		for range 150 {
			lo, height := random.Int64N(96)-32, 1+random.Int64N(1<<random.IntN(7))
			z := Box{sixteenths(lo, lo+1+random.Int64N(1<<random.IntN(6))), sixteenths(-height, height)}
			y, ok := f.rule.over(calc, z, z)
			if !ok || name == "acosh" && lo < 0 {
				continue
			}
			analytic++
			for _, re := range []float64{z.Re.Lo.Float(), z.Re.Hi.Float()} {
				for share := -1.0; share <= 1; share += 0.25 {
					w := f.at(complex(re, share*z.Im.Hi.Float()))
					if !nearlyHolds(y.Re, real(w)) || !nearlyHolds(y.Im, imag(w)) {
						t.Fatalf("%s is %v at %v and %v of the height", name, w, re, share)
					}
				}
			}
		}
		if analytic == 0 {
			t.Errorf("%s is never analytic", name)
		}
	}
}

func TestABoxRoundASingularityIsRefused(t *testing.T) {
	tall := Box{sixteenths(-1, 1), sixteenths(-32, 32)}
	for name, r := range map[string]rule{
		"atan": atanRule(), "asinh": asinhRule(), "tanh": tanhRule(), "ln": lnRule(), "1/z": divRule(),
	} {
		if _, ok := r.over(calc, tall, tall); ok {
			t.Errorf("%s is called analytic from -2i to 2i", name)
		}
	}
}
