package eval

import (
	"math"
	"math/big"
	"testing"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestEveryOperatorHasAMeaning(t *testing.T) {
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		if op == oppparse.For || op == oppparse.StepBy || op == oppparse.Through {
			continue // A range is an override, so its operators are never decoded.
		}
		if int(op) >= len(meanings) || meanings[op].action == 0 {
			t.Errorf("%s has no row in meanings", language.Operator(op).Name)
		}
	}
}

func TestWordArithmeticAgreesWithBigIntegers(t *testing.T) {
	var edges []int64
	for _, n := range []int64{0, 2, 7, 1 << 31, 1 << 32, 3037000500, 1 << 62, math.MaxInt64 - 1} {
		edges = append(edges, n-1, n, n+1, 1-n, -n, -n-1)
	}
	compare := func(holds func(order int) bool) func(z, a, b *big.Int) *big.Int {
		return func(z, a, b *big.Int) *big.Int {
			if holds(a.Cmp(b)) {
				return z.SetInt64(1)
			}
			return z
		}
	}
	references := map[string]func(z, a, b *big.Int) *big.Int{
		"a + b": (*big.Int).Add, "a - b": (*big.Int).Sub, "a * b": (*big.Int).Mul, "a mod b": (*big.Int).Mod,
		"a == b": compare(func(order int) bool { return order == 0 }),
		"a != b": compare(func(order int) bool { return order != 0 }),
		"a < b":  compare(func(order int) bool { return order < 0 }),
		"a <= b": compare(func(order int) bool { return order <= 0 }),
		"a > b":  compare(func(order int) bool { return order > 0 }),
		"a >= b": compare(func(order int) bool { return order >= 0 }),
	}
	env := New()
	for text, reference := range references {
		for _, a := range edges {
			for _, b := range edges {
				if text == "a mod b" && b <= 0 {
					continue // math/big takes the other sign
				}
				env.Set("a", number.Int(a))
				env.Set("b", number.Int(b))
				got, err := env.Evaluate(t.Context(), text)
				want := reference(new(big.Int), big.NewInt(a), big.NewInt(b))
				if err != nil || got.String() != want.String() {
					t.Errorf("%s for %d and %d: got %v, %v", text, a, b, got, err)
				}
			}
		}
	}
}

func TestAPreparedSubtreeRunsWithLocalsAndOverrides(t *testing.T) {
	tree, err := oppparse.Parse("0 and if(outside(1/0) > 2, k*k, 1/k)")
	if err != nil {
		t.Fatal(err)
	}
	body := tree.Right(tree.Root())
	call := tree.Left(tree.Children(body)[0])
	r := prepare(tree, body, []string{"k", "k"})
	r.override(call, func(e *Env, f frame) (operand, error) { return e.localsOf(f)[0], nil })
	r.override(tree.Operand(call), func(*Env, frame) (operand, error) { return operand{}, mathError("inner", "") })

	env := New()
	env.begin(t.Context())
	for _, c := range []struct {
		outside, k int64
		want       string
	}{{3, 5, "25"}, {2, 4, "0.25"}, {9, 6, "36"}} {
		got, fault := env.runWith(r, plain(number.Int(c.outside)), plain(number.Int(c.k)))
		if fault != nil || got.value.String() != c.want {
			t.Errorf("%+v: got %v, %v", c, got.value, fault)
		}
	}
	_, fault := env.runWith(r, operand{}, operand{})
	if fault == nil || fault.In(tree.Source) != "/" || len(env.stack) > 0 {
		t.Errorf("got %+v, with %d operands left", fault, len(env.stack))
	}
}

func TestAWarningIsGivenOnceForEachPlace(t *testing.T) {
	env := New()
	for _, start := range []int32{1, 1, 2} {
		env.warn(lexer.Warning{Span: lexer.Span{Start: start, End: 3}, Topic: "date"})
	}
	if got := env.result.Warnings(); len(got) != 2 {
		t.Errorf("got %v", got)
	}
	env.Evaluate(t.Context(), "1 + 1")
	if got := env.result.Warnings(); len(got) != 0 {
		t.Errorf("the next statement has %v", got)
	}
}

func TestACallIsRefusedOnAFullStack(t *testing.T) {
	env := New()
	env.begin(t.Context())
	env.stack = make([]operand, maxOperands+1) // untouched, so it costs no memory
	err := env.call(&function{}, 0)
	if err == nil || err.Error() != "more values are waiting than the limit of 8,000,000" {
		t.Errorf("got %v", err)
	}
}
