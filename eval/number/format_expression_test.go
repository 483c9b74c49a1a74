package number_test

import (
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/internal/link"
	"opcalc/eval/number"
)

func TestExactFormsReadBack(t *testing.T) {
	for degrees, forms := range map[bool]map[string]string{
		false: {
			"sqrt(8)": "2*sqrt(2)", "atan(1)": "pi/4", "phi": "(1 + sqrt(5))/2", "-pi^2/3": "-pi^2/3",
			"sin(pi/12)": "(sqrt(6) - sqrt(2))/4", "1/(1 + sqrt(2))": "sqrt(2) - 1", "cbrt(16)": "2*cbrt(2)",
			"ln(6)": "ln(6)", "ln(8)": "3*ln(2)", "2^pi": "2^pi", "1/(pi + 1)": "1/(1 + pi)", "sqrt(2)^2/3": "2/3",
			"sin(20°)": "sin(pi/9)", "0.1234*pi": "0.1234*pi", "(2/3)^(-pi)": "(2/3)^(-pi)",
		},
		true: {"sin(20)": "sin(20)", "sin(45)": "sqrt(2)/2", "asin(0.3)": "asin(3/10)", "cos(pi)": "cos(pi)"},
	} {
		env := eval.New()
		env.Numbers.Degrees = degrees
		for input, want := range forms {
			v, err := env.Evaluate(t.Context(), input)
			if err != nil {
				t.Fatal(err)
			}
			if got, _, err := env.Numbers.ExactForm(t.Context(), v); got != want || err != nil {
				t.Errorf("%s: got %s, %v; want %s", input, got, err, want)
			}
			same, err := env.Evaluate(t.Context(), want+" == "+input)
			if err != nil || same.String() != "1" || env.Numbers.Assumed {
				t.Errorf("%s is not proved to be %s", want, input)
			}
		}
	}
}

func TestAnExactFormAvoidsNamesThatAreTaken(t *testing.T) {
	for _, test := range []struct{ taken, input, want string }{
		{"e", "2*exp(1)", "2*exp(1)"}, {"exp", "exp(2)", "e^2"}, {"e exp", "exp(2)", "__exp(2)"},
		{"pi", "atan(1)", "π/4"}, {"pi π", "atan(1)", "__pi/4"},
		{"sqrt", "sqrt(8)", "2*2^(1/2)"}, {"cbrt", "cbrt(2)", "2^(1/3)"},
		{"asin", "asin(0.3)", "arcsin(3/10)"}, {"ln __ln", "ln(2)", ""},
	} {
		env := eval.New()
		v, err := env.Evaluate(t.Context(), test.input)
		if err != nil {
			t.Fatal(err)
		}
		taken := func(name string) bool { return slices.Contains(strings.Fields(test.taken), name) }
		got, _, err := link.Number[*number.Context, number.Value]().ExactForm(t.Context(), &env.Numbers, v, taken)
		if got != test.want || err != nil {
			t.Errorf("%s without %s: got %q, %v; want %q", test.input, test.taken, got, err, test.want)
		}
	}
}
