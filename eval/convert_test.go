package eval_test

import (
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// script runs the statements of one line in env as a session would, and returns what
// they print, separated by " | ". A fault ends it, and a warning comes before its result.
func script(t *testing.T, env *eval.Env, line string) string {
	t.Helper()
	var printed []string
	scanner := lexer.Lexer{Names: env}
	for line != "" {
		tokens, next, fault := scanner.Statement(line)
		var tree *oppparse.Tree
		var result *eval.Result
		if fault == nil {
			tree, fault = new(oppparse.Parser).Parse(line, tokens)
		}
		if fault == nil {
			result, fault = env.Run(t.Context(), tree)
		}
		if fault == nil && result.Name == "" {
			shown, err := env.Show(t.Context(), nil, result)
			if err != nil {
				fault = eval.Locate(err, lexer.Span{})
			}
			for _, w := range result.Warnings() {
				printed = append(printed, "warning: "+w.Message)
			}
			printed = append(printed, string(shown.Text))
			env.SetAns(result)
		}
		if fault != nil {
			return "error: " + fault.Message + "; " + fault.Hint
		}
		line = line[next:]
	}
	return strings.Join(printed, " | ")
}

// expectScripts runs each line in a new Env. A want that starts with "error: " is part
// of a message or of its hint.
func expectScripts(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		got := script(t, eval.New(), c[0])
		part, fails := strings.CutPrefix(c[1], "error: ")
		if got != c[1] && !(fails && strings.HasPrefix(got, "error: ") && strings.Contains(got, part)) {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func TestAFormChangesOnlyHowOneResultIsShown(t *testing.T) {
	expectScripts(t, [][2]string{
		{"250 + 5 to hex; ans; ans + 1", "0xff | 255 | 256"},
		{"255 in HEX", "0xff"},
		{"(255 to hex) + 1", "256"},
		{"x = 255 to hex; x", "255"},
		{"f(x) = x to hex; f(255); f(255) + 1", "0xff | 256"},
		{"hex = 3; 255 to hex", "0xff"},
		{"to = 3; in = 4; 2 to; 2 to - 1; 2 in + 1; 5 to to hex", "6 | 5 | 9 | 0xf"},
		{"to(x) = x + 1; 2 to (3)", "8"},
		{"255 to 16", "error: nothing to convert to"},
	})
}
