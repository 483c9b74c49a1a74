package repl

import (
	"strings"
	"testing"
)

func TestThePromptShowsAShortExactForm(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		":precision 3\nsqrt(8)":                 "_1 ≈ 2.83  = 2*sqrt(2)",
		":precision 3\natan(1)":                 "_1 ≈ 0.785  = pi/4",
		":precision 3\nx = 1/6 + 1/6":           "x ≈ 0.333  = 1/3",
		":precision 3\n2 sqrt(2)":               "_1 ≈ 2.83",
		":precision 3\nx = 1/3":                 "x ≈ 0.333",
		":precision 3\nsqrt(8) to 2 places":     "_1 ≈ 2.83",
		":precision 3\n$10 / 3":                 "_1 ≈ $3.33",
		":precision 3\nx = 1/3^60\nx + 1 + 0*x": "_1 ≈ 1",
		":places 2\n1.1 * 1.15":                 "_1 ≈ 1.27  = 1.265",
		"2^4000 to bin":                         "_1 = 0b1" + strings.Repeat("0", 4000),
		"1/4 + 1/4":                             "_1 = 0.5",
		"5 to bits":                             "_1 = 7       0\n     0000 0101",
	})
}
