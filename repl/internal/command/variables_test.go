package command

import (
	"testing"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

func TestAListAmongTheVariablesIsFittedByItsElements(t *testing.T) {
	for list, want := range map[string]string{
		"[1..1000]":          "[1, 2, 3, 4, 5, …, 999, 1000]\n  1,000 elements",
		"[[1, 20], [30, 4]]": "[[ 1, 20],\n     [30,  4]]",
	} {
		tree, err := oppparse.Parse(list)
		if err != nil {
			t.Fatal(err)
		}
		env := eval.New()
		result, fault := env.Run(t.Context(), tree)
		if fault != nil {
			t.Fatal(fault)
		}
		shown, err := env.Show(t.Context(), nil, result)
		if err != nil {
			t.Fatal(err)
		}
		if got := (variable{name: "v", value: shown}).fitted(&draw.Page{Width: 40, Height: 24}); got != want {
			t.Errorf("%s: got %q, want %q", list, got, want)
		}
	}
}
