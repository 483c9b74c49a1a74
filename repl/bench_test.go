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
		{"quotients", "12345.67 / 8901.23 + 78901.23 / 456", false},
		{"function", "sin(12.3456)", false},
		{"variable", "x = 2; x += x * 1.5", false},
		{"sum", "12345.67", true},
	} {
		b.Run(c.name, func(b *testing.B) {
			script := strings.NewReader(strings.Repeat(c.line+"\n", b.N))
			session := repl.New(repl.Config{Out: io.Discard, Err: io.Discard, Sum: c.sum})
			b.ReportAllocs()
			b.ResetTimer()
			if err := session.Run(b.Context(), "bench", script); err != nil || session.Failed() {
				b.Fatal("the script failed", err)
			}
		})
	}
}
