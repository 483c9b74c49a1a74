package roots

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"opcalc/eval/number/internal/bigmath"
	"opcalc/eval/number/internal/interval"
)

func covering(f func(*interval.Path, interval.Jet) interval.Jet) interval.Function {
	expression := func(p *interval.Path, x interval.Jet) (y interval.Jet, err error) {
		defer bigmath.Catch(&err)
		return f(p, x), nil
	}
	return func(prec int64, x interval.Interval) interval.Cover {
		calc, never := calcAt(context.Background(), prec).Balls, func(error) bool { return false }
		return interval.Exploration{Calc: calc, Expression: expression, NoValue: never}.Cover(x)
	}
}

// isolate searches a range at whose ends f is not zero.
func isolate(f interval.Function, from, to int64) Findings {
	return Isolate(context.Background(), Problem{
		F: f, Start: End{At: interval.Int(from)}, End: End{At: interval.Int(to)},
		Pin:      func(int64, interval.Interval, bool) (bool, bool) { return false, false },
		Progress: func(float64) {},
	})
}

func TestPlantedRootsAreFoundInOrderAndNarrowed(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 20 {
		// The last two roots differ only in their 50th bit.
		numerators := []int64{random.Int64N(1 << 52), -random.Int64N(1 << 52), random.Int64N(1 << 52)}
		numerators = append(numerators, numerators[2]+1)
		slices.Sort(numerators)
		planted := func(i int) interval.Interval { return interval.Int(numerators[i]).Shift(-50) }
		f := covering(func(p *interval.Path, x interval.Jet) interval.Jet {
			y := p.Exp(x)
			for i := range numerators {
				y = p.Mul(y, p.Sub(x, interval.Constant(planted(i))))
			}
			return y
		})
		found := isolate(f, -5, 5)
		if len(found.Roots) != len(numerators) || len(found.Unsettled) > 0 {
			t.Fatalf("for %v found %d roots, and left %d cells", numerators, len(found.Roots), len(found.Unsettled))
		}
		for i, r := range found.Roots {
			r.Narrow(t.Context(), f, 500)
			if !r.Bracket.Holds(planted(i)) || r.Accuracy(t.Context()) < 450 {
				t.Errorf("root %d of %v is lost, or is not narrowed", i, numerators)
			}
		}
	}
}

func TestAPoleIsNoRootAndADoubleRootIsNotRuledOut(t *testing.T) {
	one := interval.Constant(interval.Int(1))
	pole := covering(func(p *interval.Path, x interval.Jet) interval.Jet { return p.Div(one, p.Sub(x, one)) })
	if found := isolate(pole, 0, 3); len(found.Roots)+len(found.Unsettled) > 0 {
		t.Errorf("1/(x - 1) gives %+v", found)
	}
	touch := covering(func(p *interval.Path, x interval.Jet) interval.Jet { return p.PowInt(p.Sub(x, one), 2) })
	if found := isolate(touch, 0, 3); len(found.Roots) > 0 || len(found.Unsettled) == 0 {
		t.Errorf("(x - 1)² gives %+v", found)
	}
}
