package eval_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

func ExampleFormula() {
	ctx, env := context.Background(), eval.New()
	tree, _ := oppparse.Parse("qty * 0.35")
	cost := env.Prepare(tree, "qty")
	total, _ := eval.NewAccumulator("sum")
	for _, qty := range []*eval.Result{{Value: number.Int(10)}, nil, {Value: number.Int(3)}} {
		if result, _ := cost.Value(ctx, qty); result != nil {
			total.Add(ctx, env, result)
		}
	}
	result, _ := total.Result(ctx, env)
	fmt.Println(result.Value)
	// Output: 4.55
}

// accumulate runs a function over a formula of k, for k from 1 to count.
func accumulate(t *testing.T, env *eval.Env, function, formula string, count int64) *eval.Result {
	t.Helper()
	tree, err := oppparse.Parse(formula)
	if err != nil {
		t.Fatal(err)
	}
	f := env.Prepare(tree, "k")
	a, _ := eval.NewAccumulator(function)
	for k := range count {
		r, err := f.Value(t.Context(), &eval.Result{Value: number.Int(k + 1)})
		if err == nil {
			err = a.Add(t.Context(), env, r)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	r, err := a.Result(t.Context(), env)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestAccumulatorsAgreeWithExactFractions(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	env := eval.New()
	env.Numbers.Format = number.Exact
	for range 50 {
		a, b, count := 1+random.Int64N(1e12), 1+random.Int64N(99), 2+random.Int64N(60)
		sum, squares, product := new(big.Rat), new(big.Rat), big.NewRat(1, 1)
		for k := int64(1); k <= count; k++ {
			x := big.NewRat(a, b+k)
			sum.Add(sum, x)
			product.Mul(product, x)
			squares.Add(squares, new(big.Rat).Mul(x, x))
		}
		mean := new(big.Rat).Quo(sum, big.NewRat(count, 1))
		variance := squares.Sub(squares, new(big.Rat).Mul(mean, sum))
		variance.Quo(variance, big.NewRat(count-1, 1))
		median := new(big.Rat).Add(big.NewRat(a, 2*(b+(count+1)/2)), big.NewRat(a, 2*(b+count/2+1)))
		for function, want := range map[string]*big.Rat{
			"sum": sum, "product": product, "avg": mean, "variance": variance, "median": median,
			"max": big.NewRat(a, b+1), "min": big.NewRat(a, b+count),
		} {
			shown, err := env.Show(t.Context(), nil,
				accumulate(t, env, function, fmt.Sprintf("%d/(%d + k)", a, b), count))
			got, _ := new(big.Rat).SetString(string(shown.Text))
			if err != nil || got == nil || got.Cmp(want) != 0 {
				t.Fatalf("%s of %d/(%d + k) to %d: got %s, %v; want %s", function, a, b, count, shown.Text, err, want)
			}
		}
	}
}

func TestAccumulatorsKeepUnits(t *testing.T) {
	for _, c := range []struct{ function, formula, want string }{
		{"sum", "if(k == 1, 1 km, (k) m)", "1.005 km"},
		{"avg", "if(k == 1, 10 degC, 68 degF) + 1 deltaC * (k > 1)",
			"17.333333333333333333333333333333333333333333333333 degC"},
		{"median", "if(k == 2, 100 cm, (k) m + 1 m)", "2 m"},
		{"variance", "(2k) m", "4 m^2"},
		{"stdev", "(2k) degC", "2 K"},
		{"product", "(k) m", "6 m^3"},
		{"max", "@2026-01-31 + (k) days", "2026-02-03"},
		{"sum", "k * 1:30", "9:00"},
	} {
		env := eval.New()
		env.Numbers.Precision = 50
		shown, err := env.Show(t.Context(), nil, accumulate(t, env, c.function, c.formula, 3))
		if string(shown.Text) != c.want || err != nil {
			t.Errorf("%s of %s: got %s, %v; want %s", c.function, c.formula, shown.Text, err, c.want)
		}
	}
}

// The values are PARI/GP's.
func TestALongTotalOfRealsKeepsItsDigitsRight(t *testing.T) {
	for _, c := range []struct {
		function, formula string
		precision         int
		want              string
	}{
		{"sum", "sqrt(k)", 34, "309877.1901817448010817702030051135"},
		{"sum", "sqrt(k)", 80, "309877.19018174480108177020300511348673256090560791141936421740583218219238363111"},
		{"product", "1 + 1/sqrt(k)", 34, "7.913880293474473825964990543413921e64"},
		{"stdev", "ln(k)", 34, "0.9963006268569483586185872459120417"},
	} {
		env := eval.New()
		env.Numbers.Precision = c.precision
		shown, err := env.Show(t.Context(), nil, accumulate(t, env, c.function, c.formula, 6000))
		if string(shown.Text) != c.want || shown.Exact || err != nil {
			t.Errorf("%s of %s: got %s, %v; want %s", c.function, c.formula, shown.Text, err, c.want)
		}
	}
}

func TestALongTotalOfRealsRefusesDigitsThatItHasNotKept(t *testing.T) {
	env := eval.New()
	total := accumulate(t, env, "sum", "sqrt(k)", 6000)
	env.Numbers.Precision = 100
	shown, err := env.Show(t.Context(), nil, total)
	failure, _ := errors.AsType[*number.Error](err)
	if failure == nil || !failure.Limit || !strings.Contains(failure.Message, "running total") {
		t.Errorf("got %s, %v", shown.Text, err)
	}
}
