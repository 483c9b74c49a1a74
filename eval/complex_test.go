package eval_test

import (
	"testing"

	"opcalc/eval"
)

func TestAnAnswerGivesBothPartsOfAComplexNumber(t *testing.T) {
	for _, c := range []struct{ text, kind, re, im, unit string }{
		{"(1 + 2i) * (3 + 4i)", "complex number", "-5", "10", ""},
		{"(3 - 4i) V to 1 place", "complex number", "3", "-4", "V"},
		{"i^2", "number", "-1", "0", ""},
		{"5 km", "quantity", "5", "0", "km"},
	} {
		a, err := eval.Calculate(t.Context(), c.text)
		re, im, unit, ok := a.Complex()
		if err != nil || !ok || a.Kind != c.kind || re.String() != c.re || im.String() != c.im || unit != c.unit {
			t.Errorf("%s: got a %s with %v, %v, %q, %v and the error %v", c.text, a.Kind, re, im, unit, ok, err)
		}
	}
	for _, text := range []string{"today", "[1, i]", "f(x) = i"} {
		a, err := eval.Calculate(t.Context(), text)
		if _, _, _, ok := a.Complex(); ok || err != nil {
			t.Errorf("%s: got parts, or the error %v", text, err)
		}
	}
}

func TestEvaluateDropsNoImaginaryPart(t *testing.T) {
	if n, err := eval.Evaluate(t.Context(), "1 + i"); err == nil {
		t.Errorf("1 + i gives %v", n)
	}
	if n, err := eval.Evaluate(t.Context(), "e^(i*pi)"); err != nil || n.String() != "-1" {
		t.Errorf("e^(i*pi) gives %v and the error %v", n, err)
	}
}
