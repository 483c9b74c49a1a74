package repl_test

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"
)

type popsRecord struct {
	Steps []struct{ Action, Symbol string }
	Pops  []struct{ Trees []string }
}

func pops(t *testing.T, expression string) popsRecord {
	t.Helper()
	var r popsRecord
	if err := json.Unmarshal([]byte(output(t, "--json", ":pops "+expression)), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTextbookPops(t *testing.T) {
	const want = "push a, pop a, push +, push b, pop b, push *, push c, pop c, pop *, " +
		"push *, push d, pop d, pop *, pop +, accept"
	var actions []string
	for _, step := range pops(t, "a + b * c * d").Steps {
		actions = append(actions, strings.TrimSpace(step.Action+" "+step.Symbol))
	}
	if got := strings.Join(actions, ", "); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPopsBuildTheParsersTree(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 15))
	expressions := []string{"max(a, -b, (c))!", "2a(b)", "50% of x", "x = y = 1", "2² + √a",
		"sum(i^2 for i = 1..3)", "f(x) = x + 1"}
	for range 100 {
		expressions = append(expressions, randomExpression(r, 2, "a", "2"))
	}
	for _, expression := range expressions {
		all := pops(t, expression).Pops
		got := strings.Join(all[len(all)-1].Trees, " and ")
		want := strings.TrimSpace(output(t, "", ":parens "+expression))
		if got != want && !strings.Contains(got, "...") {
			t.Errorf("%s: got %s, want %s", expression, got, want)
		}
	}
}

func TestViewsTakeEndMarkers(t *testing.T) {
	want := output(t, "", ":trace a + 2")
	for _, sentence := range []string{"a + 2 $", "a + 2 #", "a+2#", "$ a + 2 $", "$a+2$", "a + 2 $ # done"} {
		if got := output(t, "", ":trace "+sentence); got != want {
			t.Errorf("%s: got\n%s", sentence, got)
		}
	}
	if got := output(t, "", ":postfix a+b$"); got != "a b +" {
		t.Errorf("got %q", got)
	}
}
