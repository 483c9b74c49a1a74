package eval_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func parse(t testing.TB, text string) *oppparse.Tree {
	t.Helper()
	tree, err := oppparse.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return tree
}

// expect evaluates text in env. A want that starts with "error: " is part of a message
// or of its hint.
func expect(t *testing.T, env *eval.Env, text, want string) {
	t.Helper()
	value, err := env.Evaluate(t.Context(), text)
	got := value.String()
	if fault, ok := errors.AsType[*lexer.Error](err); ok {
		got = "error: " + fault.Message + "; " + fault.Hint
	}
	part, fails := strings.CutPrefix(want, "error: ")
	if fails && (err == nil || !strings.Contains(got, part)) || !fails && got != want {
		t.Errorf("%s: got %s, want %s", lexer.Excerpt(text), got, want)
	}
}

// expectEach evaluates each text in a zero Env.
func expectEach(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		expect(t, &eval.Env{}, c[0], c[1])
	}
}

func TestStatements(t *testing.T) {
	expectEach(t, [][2]string{
		{"2/3", "0.6666666666666666666666666666666667"},
		{"1; 2;", "2"},
		{"x = 4\r\n\r\n# a comment\nx + \\ \n 1 # not joined \\\nans * 2\n", "10"},
		{"7; x = 2; _ + ANS + x", "16"},
		{"x = y = 3; x += y; x -= 1; x *= 4; x /= 8", "2.5"},
		{"pi = 3; pi + floor(PI * 100)", "317"},
		{"sin(x) = x; sin(2) + SIN(0)", "2"},
		{"", "error: there is no expression"},
		{"1 + \\", "error: unexpected character"},
		{"1 +", "error: missing operand"},
		{"1e9999999999", "error: overflow"},
		{"ans", "error: no result yet"},
		{"rate = 1; rat", "error: did you mean rate?"},
		{"sin", "error: is a function, not a value"},
		{"x = 1; x(2)", "error: is a value, not a function"},
		{"sin(1, 2)", "error: sin takes 1 argument, not 2"},
		{"round()", "error: round takes 1 or 2 arguments, not 0"},
		{"max()", "error: at least 1 argument"},
	})
}

func TestPercentages(t *testing.T) {
	expectEach(t, [][2]string{
		{"200 + 10%", "220"},
		{"200 + -10%", "180"},
		{"200 + +10%", "220"},
		{"200 - (1% + 2%)", "194"},
		{"10% + 200", "200.1"},
		{"200 + 2 * 10%", "200.2"},
		{"x = 80; x -= 25%; x", "60"},
		{"200 + 50%%", "201"},
		{"sum(200, 10%)", "200.1"},
		// A percentage that is out of sight is a mere number.
		{"200 + if(1, 10%, 0)", "200.1"},
		{"f() = 10%; 200 + f()", "200.1"},
		{"f(p) = 200 + p; f(10%)", "200.1"},
		{"200 + (p = 10%)", "200.1"},
	})
}

func TestBranchesAreLazy(t *testing.T) {
	expectEach(t, [][2]string{
		{"0 and 1/0", "0"},
		{"0.5 and 7", "1"},
		{"sqrt(2) or 1/0", "1"},
		{"0 or 0", "0"},
		{"not 0.5", "0"},
		{"if(1/3, 2, 1/0) + if(0, nothing, 5)", "7"},
		{"if(if(0, 1, 0), 1, if(1, 2, 3))", "2"},
		{"f(x) = if(x, 1, 1e9999999999); f(1)", "1"},
		{"if(1, 2)", "error: if takes 3 arguments, not 2"},
		{"if(1)", "error: if takes 3 arguments, not 1"},
		{"if(a, b, c) = a + b + c; if(0, 2, 3)", "5"},
	})
}

func TestFunctions(t *testing.T) {
	expectEach(t, [][2]string{
		{"f(n) = if(n < 2, n, f(n-1) + f(n-2)); f(20)", "6765"},
		{"x = 1; f(x) = (x += 5) * x; f(2) + x", "50"},
		{"f(x) = 1/x; f(0)", "error: this happened in f(x) = 1/x"},
		{"f(x) = f(x); f(0)", "error: calls nest deeper than the limit of 10,000"},
		{"f(x) = x; f()", "error: f takes 1 argument, not 0"},
	})
}

// A function keeps what it has looked up, and must notice when that goes stale.
func TestFunctionsSeeLaterDefinitions(t *testing.T) {
	env := &eval.Env{}
	expect(t, env, "f(x) = g(x) + floor(e) + a; f(1)", "error: unknown function 'g'")
	expect(t, env, "g(x) = 10x; a = 100; f(1)", "112")
	expect(t, env, "a = 200; f(1)", "212")
	expect(t, env, "g(x) = 20x; f(1)", "222")
	expect(t, env, "e = 5; f(1)", "225")
	expect(t, env, "floor(x) = 0; f(1)", "220")
	env.Unset("floor")
	expect(t, env, "f(1)", "225")
	env.Unset("e")
	expect(t, env, "f(1)", "222")
	expect(t, env, "(e = 7) + f(1) + 1/0", "error: division by zero")
	expect(t, env, "f(1)", "222")
	env.Invalidate("a", false)
	expect(t, env, "f(1)", "error: its assignment failed")
	env.Invalidate("g", true)
	expect(t, env, "f(1)", "error: its definition failed")

	expect(t, env, "h() = floor(phi) + 0*(phi = 9); h() + h()", "10")
	expect(t, env, "k(x) = if(x, 1, 2); k(0)", "2")
	expect(t, env, "if(a, b, c) = b; k(0)", "1")
}

func TestAFailedStatementChangesNoVariable(t *testing.T) {
	env := eval.New()
	expect(t, env, "x = 1; f(n) = (x += n); (x = 5) + (y = f(2)) + (ans = 3) + 1/0", "error: division by zero")
	got := env.Variables()
	if len(got) != 1 || got[0].Name != "x" || got[0].Value != number.Int(1) {
		t.Errorf("got %+v", got)
	}
}

func TestUndoTakesBackOnlyTheLastStatement(t *testing.T) {
	env := eval.New()
	expect(t, env, "x = 1; x = y = 2", "2")
	env.Undo()
	expect(t, env, "x", "1")
	expect(t, env, "y", "error: unknown name")
	for _, later := range []string{"7", "f(a) = a"} {
		env.Evaluate(t.Context(), "x = 3; "+later)
		env.Undo()
		expect(t, env, "x; x = 1; ans", "3")
	}
}

func TestACloneChangesNothingInItsOriginal(t *testing.T) {
	env := eval.New()
	expect(t, env, "x = 1; f() = x; f()", "1")
	clone := env.Clone()
	expect(t, clone, "x = ans + 1; f()", "2")
	expect(t, env, "ans + f()", "2")
	if got := clone.Functions(); len(got) != 1 || got[0].Name != "f" {
		t.Errorf("got %+v", got)
	}
}

func TestNames(t *testing.T) {
	var env eval.Env
	if env.Unset("x") || env.Set("2x", number.Int(1)) == nil || env.Set("x", number.Int(1)) != nil {
		t.Error("a zero Env does not set and unset names")
	}
	env.Invalidate("y", false)
	env.Invalidate("f", true)
	env.Invalidate(eval.Ans, false)
	expect(t, &env, "ans", "error: the last expression failed")
	if !env.HasVariable("y") || !env.HasFunction("f") || env.HasVariable("pi") || len(env.Functions()) > 0 {
		t.Error("failed definitions should count as the user's, and have no content")
	}
	if !env.Accepts("if", 3) || env.Accepts("sin", 2) || env.Accepts("f", 1) || env.Accepts("g", 1) {
		t.Error("Accepts is wrong")
	}
}

func TestDecimalCommaIsReadAsWellAsWritten(t *testing.T) {
	env := eval.New()
	env.Numbers.DecimalComma = true
	expect(t, env, "max(1,5; 1.000,25)", "1000.25")
}

func TestAnEndedContextStopsAStatement(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	_, err := eval.Evaluate(ctx, "f(n) = if(n < 2, n, f(n-1) + f(n-2)); f(100)")
	if !errors.Is(err, context.DeadlineExceeded) || strings.Contains(err.Error(), "--") {
		t.Errorf("got %v", err)
	}
	_, fault := eval.New().Run(ctx, parse(t, strings.Repeat("1 + ", 5000)+"1"))
	if !errors.Is(fault, context.DeadlineExceeded) {
		t.Errorf("a long line gave %v", fault)
	}
}

func TestSteps(t *testing.T) {
	env := eval.New()
	expect(t, env, "f(n) = n + z; x = 1", "1")
	for text, want := range map[string]string{
		"2*3 + 5%":        "2 3 6 5 0.05% 6.3",
		"y + 5%":          "? 5 0.05% ?",
		"if(0, 1/0, 2)":   "0 2 2",
		"if(y, 1, 2)":     "? ?",
		"y or 1":          "? ?",
		"g(1) + f(y)":     "1 ? ? ? ?",
		"f(1)":            "1 ?",
		"(x = y) + x":     "0 ? ? ? ?",
		"(x += 1) * -(x)": "1 1 2 2 -2 -4",
		"g(a) = a":        "",
	} {
		var got []string
		fault := env.Steps(t.Context(), parse(t, text), func(s eval.Step) {
			shown, err := env.Show(t.Context(), nil, s.Result())
			switch {
			case !s.Known && err != nil:
				got = append(got, "?")
			case s.Percentage:
				got = append(got, string(shown.Text)+"%")
			default:
				got = append(got, string(shown.Text))
			}
		})
		if fault != nil || !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: got %v, %v", text, got, fault)
		}
	}
	expect(t, env, "x", "1")
	expect(t, env, "f(1)", "error: unknown name 'z'")
}

func TestAccumulate(t *testing.T) {
	env := eval.New()
	var total eval.Result
	for _, text := range []string{"200", "10%", "1/4"} {
		result, _ := env.Run(t.Context(), parse(t, text))
		if err := env.Accumulate(t.Context(), &total, result); err != nil {
			t.Fatal(err)
		}
	}
	if got := fmt.Sprint(total.Value); got != "200.35" {
		t.Errorf("got %s", got)
	}
}

func TestDidYouMean(t *testing.T) {
	names := []string{"sqrt", "sin", "precision", "rate"}
	for word, want := range map[string]string{
		"sqr": "sqrt", "sqtr": "sqrt", "Rate": "rate", "presicion": "precision", "x": "", "cos": "",
	} {
		if want != "" {
			want = "did you mean " + want + "?"
		}
		if got := eval.DidYouMean(word, names); got != want {
			t.Errorf("%s: got %q", word, got)
		}
	}
}

func TestWordSizedStatementsAllocateNothing(t *testing.T) {
	env := eval.New()
	expect(t, env, "x = 1; f(n) = if(n < 2, n, f(n-1) + f(n-2))", "0")
	for _, text := range []string{"(12345.67 + 8901.23) * 456 - 10 %", "x += 1.5", "f(10)", "12.5"} {
		tree := parse(t, text)
		if count := testing.AllocsPerRun(10, func() { env.Run(t.Context(), tree) }); count > 0 {
			t.Errorf("%s allocates %v times", text, count)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	env := eval.New()
	env.Evaluate(b.Context(), "f(n) = if(n < 2, n, f(n-1) + f(n-2))")
	for name, text := range map[string]string{"ledger": "(12345.67 + 8901.23) * 456 - 78901.23", "calls": "f(20)"} {
		tree := parse(b, text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				env.Run(b.Context(), tree)
			}
		})
	}
}
