package eval_test

import (
	"errors"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/lexer"
)

// A parameter, a number and an operator in a row are run as one instruction.
func TestParameterWithConstant(t *testing.T) {
	for text, want := range map[string]string{
		"f(n) = n - 1; f(3) * f(0.5)":                  "-1",
		"f(n) = n * 4000000000; f(4000000000)":         "16000000000000000000",
		"f(n) = n - 2 * 3 - 1; f(10)":                  "3",
		"f(a, b) = a - (b - 1); f(10, 3)":              "8",
		"f(n) = if(n < 2, n + 5, n / 4); f(1) + f(2)":  "6.5",
		"f(n) = n > 0 and 6 / n > 2; f(0) + 10 * f(2)": "10",
		"f(d) = d * 2; f(3 km) / (1 m)":                "6000",
	} {
		got, err := eval.Evaluate(t.Context(), text)
		if err != nil || got.String() != want {
			t.Errorf("%s gave %v, %v; want %s", text, got, err, want)
		}
	}
	const text = "sum(k / 0 for k = 1..3)"
	_, err := eval.Evaluate(t.Context(), text)
	if fault, ok := errors.AsType[*lexer.Error](err); !ok || int(fault.Start) != strings.Index(text, "/") {
		t.Errorf("%s gave %#v", text, err)
	}
}
