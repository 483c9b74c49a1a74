package eval_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
)

func answerOf(t *testing.T, text string) eval.Answer {
	t.Helper()
	a, err := eval.New().Calculate(t.Context(), text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return a
}

func TestAnAnswerGivesTheElementsOfAList(t *testing.T) {
	a := answerOf(t, "[1/3, [2 km, 5]]")
	elements := a.Elements()
	if _, err := a.Number(); a.Kind != "list" || a.Exact || len(elements) != 2 || err == nil {
		t.Fatalf("got %+v", a)
	}
	inner := elements[1].Elements()
	if _, unit, _ := inner[0].Quantity(); unit != "km" || elements[1].String() != "[2 km, 5]" || !elements[1].Exact {
		t.Errorf("the second element is %+v", elements[1])
	}
	if n, err := inner[1].Number(); err != nil || n.String() != "5" || inner[1].Elements() != nil {
		t.Errorf("the last single value is %v, %v", n, err)
	}
}

// Whatever a built-in does to a single value, it does to each element of a list.
func TestEveryFunctionOfOneValueWorksOnEachElement(t *testing.T) {
	for _, b := range eval.Builtins() {
		var singles []string
		for _, x := range []string{"1", "4"} {
			if a, err := eval.New().Calculate(t.Context(), b.Name+"("+x+")"); err == nil {
				singles = append(singles, a.String())
			}
		}
		if len(singles) < 2 || eval.New().Accepts(b.Name, 9) {
			continue
		}
		var got []string
		for _, element := range answerOf(t, b.Name+"([1, 4])").Elements() {
			got = append(got, element.String())
		}
		if !slices.Equal(got, singles) {
			t.Errorf("%s([1, 4]) gives %v, want %v", b.Name, got, singles)
		}
	}
}

// Exact matrices, those of quantities and small determinants each have a method of their own.
func TestTheMethodsForMatricesAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 7))
	for _, n := range []int{1, 2, 3, 4, 5, 8, 9, 11} {
		var rows []string
		for range n {
			var row strings.Builder
			for range n {
				fmt.Fprintf(&row, "%d/%d, ", r.IntN(9)-4, 1+r.IntN(7))
			}
			rows = append(rows, "["+row.String()+"], ")
		}
		matrices := fmt.Sprintf("n = %d; I = [[j == k for j = 1..n] for k = 1..n]; A = [%s] + I/11\n", n, strings.Join(rows, ""))
		for _, claim := range []string{
			"dot(A, inverse(A)) == I",
			"dot(A, linsolve(A * 1 m, I * 1 m)) == I",
			"[[det(A) * det(inverse(A)) == 1,],]",
			"[[det(transpose(A) * 1 m) == det(A) * (1 m)^n,],]",
		} {
			if got := answerOf(t, matrices+"min(min("+claim+"))"); got.String() != "1" {
				t.Errorf("%s%s is false", matrices, claim)
			}
		}
	}
}
