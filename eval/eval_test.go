package eval_test

import (
	"context"
	"fmt"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func parse(src string) *oppparse.Tree {
	language := oppparse.Standard()
	l, p := lexer.Lexer{Vocabulary: language.Vocabulary()}, oppparse.Parser{Language: language}
	tokens, _, _ := l.Statement(src)
	tree, _ := p.Parse(src, tokens)
	return tree
}

func ExampleEnv() {
	ctx, env := context.Background(), eval.New()
	for _, src := range []string{"x = 1/3", "f(n) = n*x", "f(3) + 0.5", "1/(x - x)"} {
		result, fault := env.Run(ctx, parse(src)) // see the example of oppparse.Parser
		if fault != nil {
			fmt.Println(fault.Message, "at", fault.In(src))
		} else if result.Name == "" {
			text, exact, _ := env.Numbers.Append(ctx, nil, result.Value)
			fmt.Println(string(text), exact)
		}
	}
	// Output:
	// 1.5 true
	// division by zero at /
}

func TestAFailedStatementChangesNoVariable(t *testing.T) {
	env := eval.New()
	for _, src := range []string{"x = 1", "f(n) = (x += n)", "(x = 5) + (y = f(2)) + (ans = 3) + 1/0"} {
		env.Run(t.Context(), parse(src))
	}
	if got := env.Variables(); len(got) != 1 || got[0].Name != "x" || got[0].Value != number.Int(1) {
		t.Errorf("got %+v", got)
	}
}

func TestDidYouMean(t *testing.T) {
	names := []string{"sqrt", "sin", "precision", "rate"}
	for word, want := range map[string]string{"sqr": "sqrt", "sqtr": "sqrt", "Rate": "rate", "presicion": "precision", "x": "", "cos": ""} {
		if want != "" {
			want = "did you mean " + want + "?"
		}
		if got := eval.DidYouMean(word, names); got != want {
			t.Errorf("%s: got %q", word, got)
		}
	}
}
