package eval_test

import (
	"errors"
	"testing"

	"opcalc/eval"
	"opcalc/lexer"
)

func TestANameThatIsMerelyNearABuiltinGetsNoHint(t *testing.T) {
	for _, text := range []string{"tab(1)", "sinc(1)", "mix(1)",
		"pie", "tax"} {
		_, err := eval.Evaluate(t.Context(), text)
		fault, ok := errors.AsType[*lexer.Error](err)
		if !ok || fault.Kind != lexer.NameError || fault.Hint != "" {
			t.Errorf("%s: got %#v", text, err)
		}
	}
}
