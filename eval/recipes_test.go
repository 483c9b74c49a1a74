package eval_test

import (
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// runEach runs statements in env, and stops at the first that fails.
func runEach(t *testing.T, env *eval.Env, statements ...string) *lexer.Error {
	language := oppparse.Standard()
	for _, statement := range statements {
		l, p := lexer.Lexer{Vocabulary: language.Vocabulary()}, oppparse.Parser{Language: language}
		tokens, _, err := l.Statement(statement)
		if err != nil {
			t.Fatalf("%s: %v", statement, err)
		}
		tree, err := p.Parse(statement, tokens)
		if err != nil {
			t.Fatalf("%s: %v", statement, err)
		}
		if _, err := env.Run(t.Context(), tree); err != nil {
			return err
		}
	}
	return nil
}

// reloaded returns an Env that has run what env saves.
func reloaded(t *testing.T, env *eval.Env) *eval.Env {
	statements, _, err := env.WriteVariables(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	loaded := eval.New()
	if err := runEach(t, loaded, statements...); err != nil {
		t.Fatalf("%q: %v", statements, err)
	}
	return loaded
}

func TestEveryRecipeIsSavedAndReadBack(t *testing.T) {
	expressions := []string{
		"-sqrt(2)", "sqrt(2)°", "(-sqrt(2))^3 / pi - e", "abs(sin(pi))", "(10^7)!", "comb(1e30, 1e6)",
		"perm(1e30, 1e6)", "hypot(1e600000000, 2, pi)", "atan2(1e600000000, -1e-600000000)",
	}
	for _, b := range eval.Builtins() {
		for _, argument := range []string{"0.3", "sqrt(3)"} {
			for count := 1; count <= 3; count++ {
				arguments := slices.Repeat([]string{argument}, count)
				expressions = append(expressions, b.Name+"("+strings.Join(arguments, ", ")+")")
			}
		}
	}
	saved := 0
	for _, expression := range expressions {
		env := eval.New()
		if runEach(t, env, "x = "+expression) != nil {
			continue // These arguments do not suit this function.
		}
		saved++
		before, _ := env.Variable("x")
		after, _ := reloaded(t, env).Variable("x")
		if before.Value.String() != after.Value.String() {
			t.Errorf("%s was %v, and is read back as %v", expression, before.Value, after.Value)
		}
	}
	if saved < len(eval.Builtins()) {
		t.Errorf("only %d expressions had a value", saved)
	}
}
