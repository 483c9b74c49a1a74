package lexer_test

import (
	"slices"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// withUnits is a session that knows a few units, and in which "t" is a variable.
type withUnits struct{}

func (withUnits) HasVariable(name string) bool { return name == "t" }
func (withUnits) HasFunction(string) bool      { return false }
func (withUnits) Accepts(string, int) bool     { return false }

func (withUnits) IsUnit(word string) bool {
	return slices.Contains([]string{"m", "s", "h", "t", "ft", "in", "million", "°C"}, word)
}

func TestAUnitBindsTightlyOnlyWhereAProductIsRefused(t *testing.T) {
	language := oppparse.Standard()
	for text, want := range map[string]string{
		"2 m * 3 m/s":         "2 imp m * 3 imp m / s",
		"a / 2 m/s*h * 3 m":   "a / 2 unit m per s unit h * 3 imp m",
		"a / -(2 m) s":        "a / neg ( 2 imp m ) unit s",
		"a / 2 t":             "a / 2 imp t",
		"a / 2 h/t":           "a / 2 unit h / t",
		"f(h) = a/2 h + a/2t": "f ( h ) = a / 2 imp h + a / 2 unit t",
		"10^3 m":              "10 ^ 3 unit m",
		"10³ m":               "10 ³ imp m",
		"2 * 5 ft 11 in":      "2 * 5 unit ft mix 11 unit in",
		"3 ft s^2 h":          "3 imp ft * s ^ 2 * h",
		"a / 2 ft s":          "a / 2 unit ft unit s",
		"20/s + 9 / 3/h":      "20 / s + 9 / 3 per h",
		"f(a) = a / 3/h":      "f ( a ) = a / 3 / h",
		"a per h -> m":        "a / h to m",
		`5'11" + 3/4"`:        `5 unit ' mix 11 unit " + 3/4 imp "`,
		"1h30m + 2 sq in":     "1 unit h mix 30 unit m + 2 imp sq in",
		"2 million m":         "2 imp million imp m",
		"(20°C) to °C":        "( 20 imp °C ) to °C",
		"1:30:05.5-@2026-1-2": "1:30:05.5 - @2026-1-2",
	} {
		tokens, _, fault := (&lexer.Lexer{Names: withUnits{}}).Statement(text)
		var got []string
		for _, token := range tokens[:len(tokens)-1] {
			if op := oppparse.Terminal(token); op == oppparse.Operand || op == oppparse.Call {
				got = append(got, token.In(text))
			} else {
				got = append(got, language.Operator(op).Name)
			}
		}
		if strings.Join(got, " ") != want || fault != nil {
			t.Errorf("%s: got %v, %v", text, got, fault)
		}
	}
}
