package eval_test

import (
	"testing"

	"opcalc/eval"
)

func BenchmarkRanges(b *testing.B) {
	for name, text := range map[string]string{
		"series": "sum(1/k^2 for k = 1..3000000)",
		"nested": "sum(sum(i*j for j = 1..3) for i = 1..100000)",
		"reals":  "sum(sqrt(k) for k = 1..100000)",
		"solve":  "solve(cos(x) == x for x = 0..1)",
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := eval.Evaluate(b.Context(), text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
