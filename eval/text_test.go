package eval_test

import (
	"strings"
	"testing"

	"opcalc/eval"
)

func TestTextIsSavedWholeAndShownWithoutControls(t *testing.T) {
	for content, shown := range map[string]string{
		`a;b#c "d" \`:    `a;b#c "d" \`,
		"\x1b[2J\ttwo\n": "<U+001B>[2J\ttwo<U+000A>",
		"\u202eab\xff":   "<U+202E>ab\ufffd",
		"":               "",
	} {
		env := eval.New()
		env.SetResult("x", eval.TextResult(content))
		statements, _, err := env.WriteVariables(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		answer, err := eval.Calculate(t.Context(), strings.Join(statements, "\n")+"\nx")
		if got, isText := answer.Text(); err != nil || !isText || got != content || answer.String() != shown {
			t.Errorf("%q: got %q, shown as %q, %v", statements, got, answer, err)
		}
	}
}

func TestABackslashJoinsLinesAfterATextButNotInsideOne(t *testing.T) {
	if answer, err := eval.Calculate(t.Context(), "\"a#b\" == \\\n\"a#b\""); err != nil || answer.String() != "1" {
		t.Errorf("got %v, %v", answer, err)
	}
	if answer, err := eval.Calculate(t.Context(), "\"a\\\nb\""); err == nil {
		t.Errorf("got %q", answer)
	}
}
