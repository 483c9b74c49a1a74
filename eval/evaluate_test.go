package eval_test

import (
	"errors"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
)

func TestEvaluateRefusesWhatOneNumberCannotHold(t *testing.T) {
	for _, c := range []struct{ statement, message, hint string }{
		{"k^2 for k = 1..3", "is a table", "sum or max"},
		{"5 km", "is km (length)", "(1 km)"},
		{"20 degC", "is degC", "to K"},
		{"@2026-12-18", "is a date", "(1 day)"},
	} {
		text := "\uFEFFx = 1\nx; " + c.statement + " # the last"
		_, err := eval.Evaluate(t.Context(), text)
		fault, ok := errors.AsType[*lexer.Error](err)
		if !ok || !strings.Contains(fault.Message, c.message) || !strings.Contains(fault.Hint, c.hint) {
			t.Errorf("%s: got %#v", c.statement, err)
		} else if fault.In(text) != c.statement {
			t.Errorf("%s: the fault is at %q", c.statement, fault.In(text))
		}
	}
}

func TestTheHintsOfEvaluateGiveNumbers(t *testing.T) {
	expectEach(t, [][2]string{
		{"x = 20 degC; (x to K) / (1 K)", "293.15"},
		{"x = today + 3 days; (x - today) / (1 day)", "3"},
		{"x = 1:30; x / (1 s)", "5400"},
	})
}

func TestTheLimitOnDigitsCanBeToldThroughEvaluate(t *testing.T) {
	for text, want := range map[string]bool{"1e100000000 & 1": true, "1e999999999 * 10": false, "1/0": false} {
		_, err := eval.Evaluate(t.Context(), text)
		if err == nil || errors.Is(err, number.ErrTooManyDigits) != want {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestEvaluateLeavesWordOfAnAssumption(t *testing.T) {
	var env eval.Env
	for _, c := range []struct {
		text    string
		assumed bool
	}{{"isprime(2^89 - 1)", true}, {"isprime(7)", false}} {
		expect(t, &env, c.text, "1")
		if env.Numbers.Assumed != c.assumed {
			t.Errorf("%s: Assumed is %v", c.text, env.Numbers.Assumed)
		}
	}
}

func TestTheZeroAccumulatorIsASum(t *testing.T) {
	var env eval.Env
	var sum eval.Accumulator
	for _, n := range []int64{3, 4, 10} {
		if err := sum.Add(t.Context(), &env, &eval.Result{Value: number.Int(n)}); err != nil {
			t.Fatal(err)
		}
	}
	got, err := sum.Result(t.Context(), &env)
	if err != nil || got.Value != number.Int(17) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAnEmptyNameIsUnknown(t *testing.T) {
	if fault := eval.New().CheckCall("", 1); fault == nil || fault.Kind != lexer.NameError {
		t.Errorf("got %v", fault)
	}
}

func TestFormsWorkUnderSettingsThatAreOnlyPartlyGiven(t *testing.T) {
	for text, want := range map[string]string{"1234.25 to 0 places": "1,234", "1:30:15": "1:30:15"} {
		var env eval.Env
		env.Numbers.Group = true
		result, fault := env.Run(t.Context(), parse(t, text))
		if fault != nil {
			t.Fatal(fault)
		}
		shown, err := env.Show(t.Context(), nil, result)
		if err != nil || string(shown.Text) != want {
			t.Errorf("%s: got %s, %v; want %s", text, shown.Text, err, want)
		}
	}
}
