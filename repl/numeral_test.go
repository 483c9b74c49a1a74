package repl

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// A total takes a line that is one bare numeral without parsing it. With a space after it the
// same line goes the ordinary way, and everything must come out alike.
func TestABareNumeralIsAddedAsAParsedOneIs(t *testing.T) {
	numerals := strings.Fields(`0 7 007 12.50 5. .5 0.0 1.234 1.234.567 1..2 1,5 1,234 1e3 0x10 1/4 -3 2024 1.2.2024
		999999999999999999 9999999999999999999 0.0000000000000001 12345678901234567.8`)
	events := []string{
		"ans * 2", "x = ans", "x", "$5", "€5", "3 km", "20%", "1:30", "[1, 2]", "sqrt(2)", "1e999999999", "1/0", "(5)",
		":decimal-mark comma", ":decimal-mark point", ":trace on", ":trace off", ":timeout 1h", ":max-digits 20",
		":warnings error", ":places 2", ":vars", ":reset", "",
	}
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 31))
		// A few kinds of line in each script make it likely that a total is left.
		lines := []string{"12.34", "56", events[r.IntN(len(events))], events[r.IntN(len(events))]}
		for range 3 {
			lines = append(lines, numerals[r.IntN(len(numerals))])
		}
		var script strings.Builder
		for range 20 {
			script.WriteString(lines[r.IntN(len(lines))] + "\n")
		}
		script.WriteString("ans\n")
		config := Config{Sum: true, JSON: r.IntN(2) == 0}
		got := transcript(t, config, noSharing, strings.NewReader(script.String()))
		spaced := strings.NewReader(strings.ReplaceAll(script.String(), "\n", " \n"))
		want := transcript(t, config, noSharing, spaced)
		if strings.ReplaceAll(got, " \n", "\n") != strings.ReplaceAll(want, " \n", "\n") {
			t.Fatalf("seed %d, %+v, the script\n%s\ngave\n%s\nand when parsed\n%s", seed, config, &script, got, want)
		}
	}
}
