package eval_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/internal/shortcut"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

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
	env := eval.New()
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

// everyOperation returns an expression in a and b for each spelling of each operator, and for
// each name and arity of each function.
func everyOperation() []string {
	var expressions []string
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		o := language.Operator(op)
		for sign := range strings.FieldsSeq(o.Spellings) {
			switch {
			case op == oppparse.Superscript:
				expressions = append(expressions, "(a)"+sign, "(a)"+sign+"²")
			case o.Fixity == oppparse.Postfix:
				expressions = append(expressions, "b + ((a)"+sign+")", "((a)"+sign+")")
			case o.Fixity == oppparse.Prefix:
				expressions = append(expressions, sign+" a", "b * ("+sign+" a)")
			default:
				expressions = append(expressions, "a "+sign+" b", "a "+sign+" 3", "3 "+sign+" (a)")
			}
		}
	}
	for _, b := range eval.Builtins() {
		expressions = append(expressions, "a * "+b.Name)
		for _, arguments := range []string{"a", "a, b", "a, b, 3"} {
			expressions = append(expressions, b.Name+"("+arguments+")")
		}
	}
	return append(expressions, "2a", "2(a)(b)")
}

// outcomes returns what an expression comes to wherever a shortcut may take it: on its own, as
// the term of a long series, and as the formula of a column.
func outcomes(t *testing.T, expression string) []string {
	var all []string
	note := func(text string) {
		answer, err := eval.Calculate(t.Context(), text)
		all = append(all, fmt.Sprint(text, " gives ", answer, " ", err))
	}
	for _, values := range []string{"a = 7; b = 2", "a = -7; b = 3", "a = 0.375; b = -2.5", "a = 12; b = 0"} {
		note(values + "; " + expression)
	}
	// The series are just past the length from which their terms are computed in machine words.
	note("b = 2; sum(" + expression + " for a = 1..1001 step 1)")
	note("b = -3; max(" + expression + " for a = -5.05..5 step 0.01)")

	tree, err := oppparse.Parse(expression)
	if err != nil {
		return all
	}
	a := &eval.Column{Values: []number.Value{number.Int(7), number.Int(12), number.Int(1)}, Blank: make([]bool, 3)}
	b := &eval.Column{Values: []number.Value{number.Int(2), number.Int(3), number.Int(4)}, Blank: make([]bool, 3)}
	result := newColumn(3)
	if eval.New().Prepare(tree, "a", "b").Fill(t.Context(), result, a, b) {
		all = append(all, fmt.Sprint(expression, " fills ", result.Values))
	}
	return all
}

// Shared lines are the one shortcut that is not in this package. Package repl has its test.
func TestEveryShortcutAgreesWithThePlainEvaluator(t *testing.T) {
	for _, expression := range everyOperation() {
		var plain []string
		shortcut.Without(func() { plain = outcomes(t, expression) }, shortcut.All()...)
		if fast := outcomes(t, expression); !slices.Equal(fast, plain) {
			t.Errorf("with shortcuts:\n%s\nwithout:\n%s", strings.Join(fast, "\n"), strings.Join(plain, "\n"))
		}
	}
}
