package eval_test

import (
	"runtime"
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
)

func TestALongSumKeepsNoTerms(t *testing.T) {
	held := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before := held()
	sum, err := eval.Evaluate(t.Context(), "sum(sqrt(k) for k = 1..30000)")
	// The recipes of the terms would take about ten times this.
	if grown := held() - before; err != nil || grown > 1<<20 {
		t.Errorf("%d bytes are kept; %v", grown, err)
	}
	runtime.KeepAlive(sum)
}

func TestOnlyTheOutermostRangeReportsProgress(t *testing.T) {
	var shares []float64
	ctx := eval.WithProgress(t.Context(), func(share float64) { shares = append(shares, share) })
	_, err := eval.Evaluate(ctx, "sum(sum(i*j for j = 1..200) for i = 1..4)")
	if err != nil || !slices.Equal(shares, []float64{0, 0.25, 0.5, 0.75}) {
		t.Errorf("got %v, %v", shares, err)
	}
}

// A call of a function keeps a term out of the formula, so the machine is the reference.
func TestFormulasAgreeWithTheMachine(t *testing.T) {
	for _, term := range []string{
		"k", "-k² + a", "(-1)^k*k^3", "k^7", "(k - 3)^0", "a^(k - k)", "k*k*k*k*k*k - 9223372036854775807",
		"1/(k + a)", "(k/7)^-2", "(1 - k)/(0.25 - k)^3", "1/(k^6 + 1)",
	} {
		const over = " for k = -700.5..9000 step 3)"
		text := "a = 0.125; same(x) = x; sum(" + term + over
		if strings.Contains(term, "(-1)^k") {
			text = strings.Replace(text, "700.5", "700", 1)
		}
		got, err := eval.Evaluate(t.Context(), text)
		want, _ := eval.Evaluate(t.Context(), strings.Replace(text, "sum("+term, "sum(same("+term+")", 1))
		if err != nil || got.String() != want.String() {
			t.Errorf("%s: got %v, %v; want %v", term, got, err, want)
		}
	}
}

func TestRangesNestOnlySoDeeply(t *testing.T) {
	nested := func(depth int) string {
		return strings.Repeat("sum(", depth) + "1" + strings.Repeat(" for k = 1..2)", depth)
	}
	if v, err := eval.Evaluate(t.Context(), nested(16)); err != nil || v.String() != "65536" {
		t.Errorf("16 deep: %v, %v", v, err)
	}
	_, err := eval.Evaluate(t.Context(), nested(17))
	if err == nil || !strings.Contains(err.Error(), "limit of 16") {
		t.Errorf("17 deep: %v", err)
	}
}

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
