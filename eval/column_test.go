package eval_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

func newColumn(rows int) *eval.Column {
	return &eval.Column{Values: make([]number.Value, rows), Blank: make([]bool, rows)}
}

func ExampleFormula_Fill() {
	tree, _ := oppparse.Parse("qty * 0.35")
	qty := &eval.Column{Values: []number.Value{number.Int(10), {}, number.Int(3)}, Blank: []bool{false, true, false}}
	cost := &eval.Column{Values: make([]number.Value, 3), Blank: make([]bool, 3)}
	if eval.New().Prepare(tree, "qty").Fill(context.Background(), cost, qty) {
		fmt.Println(cost.Values[0], cost.Blank[1], cost.Values[2])
	}
	// Output: 3.5 true 1.05
}

// prepare returns a fork of a formula of a and b, in an Env that has run definitions.
func prepare(t *testing.T, definitions, formula string) *eval.Formula {
	t.Helper()
	env := eval.New()
	if _, err := env.Evaluate(t.Context(), definitions+"; 0"); err != nil {
		t.Fatal(err)
	}
	tree, err := oppparse.Parse(formula)
	if err != nil {
		t.Fatal(err)
	}
	return env.Prepare(tree, "a", "b").Fork()
}

func randomFormula(r *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	switch {
	case depth == 0 || r.IntN(4) == 0:
		return pick("a", "a", "b", "b", "k", "rate", "2", "0.25", "0")
	case r.IntN(8) == 0:
		return pick("-", "abs", "twice") + "(" + randomFormula(r, depth-1) + ")"
	case r.IntN(8) == 0:
		return "if(a, " + randomFormula(r, depth-1) + ", " + randomFormula(r, depth-1) + ")"
	}
	operator := pick("+", "-", "*", "+", "-", "*", "/", ">", "==", "mod")
	return "(" + randomFormula(r, depth-1) + " " + operator + " " + randomFormula(r, depth-1) + ")"
}

func TestFillAgreesWithValue(t *testing.T) {
	const rows, definitions = 5, "k = 1.5; rate = 20%; twice(x) = 2x"
	r := rand.New(rand.NewPCG(5, 17))
	filled := 0
	for range 2000 {
		formula := randomFormula(r, 3)
		inputs, result := []*eval.Column{newColumn(rows), newColumn(rows)}, newColumn(rows)
		for _, input := range inputs {
			for row := range rows {
				input.Values[row], input.Blank[row] = number.Scaled(r.Int64N(41)-20, -r.Int32N(3)), r.IntN(8) == 0
			}
		}
		if !prepare(t, definitions, formula).Fill(t.Context(), result, inputs...) {
			continue
		}
		filled++
		byRow := prepare(t, definitions, formula)
		for row := range rows {
			cells := make([]*eval.Result, len(inputs))
			for i, input := range inputs {
				if !input.Blank[row] {
					cells[i] = &eval.Result{Value: input.Values[row]}
				}
			}
			want, err := byRow.Value(t.Context(), cells...)
			if err != nil || result.Blank[row] != (want == nil) ||
				want != nil && (want.Value != result.Values[row] || len(want.Warnings()) > 0) {
				t.Fatalf("%s in row %d of %v and %v: got %v, want %v, %v", formula, row, *inputs[0], *inputs[1],
					*result, want, err)
			}
		}
	}
	if filled < 1000 {
		t.Errorf("only %d columns were filled", filled)
	}
}

func TestFillLeavesWhatAColumnCannotHold(t *testing.T) {
	const definitions = "rate = 20%; total = 0; add(x) = (total = total + x)"
	a, b := newColumn(1), newColumn(1)
	a.Values[0], b.Blank[0] = number.Int(2), true
	for _, formula := range []string{"1/0 + b", "a + rate", "a^100", "sqrt(a)", "a * 1 km", "add(a)", "a * unknown"} {
		if prepare(t, definitions, formula).Fill(t.Context(), newColumn(1), a, b) {
			t.Errorf("%s was filled in", formula)
		}
	}
}

func TestTheTotalOfAColumn(t *testing.T) {
	const most = 1<<63 - 1
	for _, c := range []struct {
		terms [][2]int64 // coefficients and exponents; the second term is blank
		want  string     // "" if it is declined
	}{
		{[][2]int64{{15, -1}, {7, 0}, {2, 3}, {-125, -3}, {5, -3}}, "2001.38"},
		{[][2]int64{{25, -2}, {1, 0}, {-25, -2}}, "0"},
		{[][2]int64{{1, 0}, {most, 0}, {2, 0}}, "3"},
		{[][2]int64{{most, 0}, {0, 0}, {1, 0}}, ""},
		{[][2]int64{{most, 0}, {0, 0}, {1, -1}}, ""},
		{[][2]int64{{1, -9}, {0, 0}, {1, 12}}, ""},
	} {
		column := newColumn(len(c.terms))
		for i, term := range c.terms {
			column.Values[i], column.Blank[i] = number.Scaled(term[0], int32(term[1])), i == 1
		}
		total, ok := column.Total()
		if ok != (c.want != "") || ok && total.String() != c.want {
			t.Errorf("%v: got %v, %v, want %q", c.terms, total, ok, c.want)
		}
	}
}
