package repl_test

import (
	"io"
	"strings"
	"testing"

	"opcalc/repl"
)

// BenchmarkLine shows the time and the allocations of one line of a script.
func BenchmarkLine(b *testing.B) {
	for _, c := range []struct {
		name, line string
		sum        bool
	}{
		{"money", "(12345.67 + 8901.23) * 456 - 78901.23", false},
		{"dollars", "($12345.67 + $8901.23) * 456 - $78901.23", false},
		{"quotients", "12345.67 / 8901.23 + 78901.23 / 456", false},
		{"function", "sin(12.3456)", false},
		{"variable", "x = 2; x += x * 1.5", false},
		{"balance", "b = b + 12345.67 * 456; b", false},
		{"recursion", "f(n) = if(n < 2, n, f(n-1) + f(n-2)); f(15)", false},
		{"sum", "12345.67", true},
		{"sum of dollars", "$12345.67", true},
	} {
		b.Run(c.name, func(b *testing.B) {
			script := strings.NewReader("b = 0\n" + strings.Repeat(c.line+"\n", b.N))
			session := repl.New(repl.Config{Out: io.Discard, Err: io.Discard, Sum: c.sum})
			b.ReportAllocs()
			b.ResetTimer()
			if err := session.Run(b.Context(), "bench", script); err != nil || session.Failed() {
				b.Fatal("the script failed", err)
			}
		})
	}
}

// BenchmarkRow does the same for one row of a CSV file.
func BenchmarkRow(b *testing.B) {
	table := "id,qty,price\n" + strings.Repeat("123456,78,901.23\n", b.N)
	b.ReportAllocs()
	b.ResetTimer()
	if got := runCSV(b, repl.Config{}, repl.CSV{}, table, "sum(qty * price)"); got.errs != "" {
		b.Fatal(got.errs)
	}
}
