package listing

import (
	"testing"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

func TestAListIsLaidOutToFitTheScreen(t *testing.T) {
	for _, c := range []struct{ list, text, omission string }{
		{"[1, 2]", "[1, 2]", ""},
		{"[[1, 2], [3,]]", "[[1, 2], [3,]]", ""},
		{"[[1, -20], [300, 4]]", "[[  1, -20],\n [300,   4]]", ""},
		{"[[1,], [20,]]", "[[ 1,],\n [20,]]", ""},
		{"[1..1000]", "[1, 2, 3, 4, 5, …, 998, 999, 1000]", "1,000 elements"},
		{"[[1/3, 1], [2, 2/3]]", "[[0.33333…3333333,               1],\n [              2, 0.66666…6666667]]", "2 by 2"},
		{"[[1..50], [1..50]]", "[[1, 2, 3, 4, 5, …, 47, 48, 49, 50],\n [1, 2, 3, 4, 5, …, 47, 48, 49, 50]]", "2 by 50"},
	} {
		tree, err := oppparse.Parse(c.list)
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
		layout := listLayout{page: &draw.Page{Width: 40}, separator: ", "}
		if text, omission := layout.layOut(shown); text != c.text || omission != c.omission {
			t.Errorf("%s: got\n%s\n%q, want\n%s\n%q", c.list, text, omission, c.text, c.omission)
		}
	}
}
