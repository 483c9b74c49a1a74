package repl_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl"
	"opcalc/repl/internal/draw"
)

const textbookExample = "a + b * (c + d) - a"

var everyView = []string{
	"table", "trace", "tokens", "relations", "pops", "tree", "tree dot", "derive", "derive dot",
	"postfix", "parens", "steps", "climb",
}

type record struct {
	Steps []struct{ Action, Rule string }
	Tree  json.RawMessage
	Exact bool
	Error struct{ Kind string }
}

func records(t testing.TB, out string) (all []record) {
	t.Helper()
	for line := range strings.Lines(out) {
		var r record
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatalf("%v in %.300q", err, line)
		}
		all = append(all, r)
	}
	return all
}

func widest(text string) (width int) {
	for line := range strings.Lines(text) {
		width = max(width, draw.Width(strings.TrimSuffix(line, "\n")))
	}
	return width
}

func TestTextbookTrace(t *testing.T) {
	var actions string
	var rules []string
	for _, step := range records(t, output(t, "--json", ":trace "+textbookExample))[0].Steps {
		actions += step.Action[:1]
		if step.Rule != "" {
			rules = append(rules, strings.TrimPrefix(step.Rule, "E -> "))
		}
	}
	want := []string{"id", "id", "id", "id", "E + E", "( E )", "E * E", "E + E", "id", "E - E"}
	if strings.Count(actions, "s") != 11 || !slices.Equal(rules, want) {
		t.Errorf("got %s and %q", actions, rules)
	}
	for _, flags := range []string{"", "--ascii", "--width 80 --color", "--width 80", "--width 80 --ascii"} {
		text := output(t, flags, ":trace "+textbookExample)
		if widest(text) > 80 || strings.Count(text, "\n") != 22 ||
			!strings.Contains(text, "* binds tighter than +") {
			t.Errorf("%s: not a row a step in 80 columns:\n%s", flags, text)
		}
	}
}

func TestViewsFitTheTerminal(t *testing.T) {
	long := strings.Repeat("(alpha + 12.5) * -", 60) + "1"
	for _, name := range []string{"table all", "trace " + textbookExample, "trace " + long, "tree " + long,
		"derive " + long, "relations " + long, "climb " + long, "help"} {
		for flags, width := range map[string]int{
			"--width 80": 80, "--width 40": 40, "--width 40 --color --ascii": 40,
		} {
			if text := output(t, flags, ":"+name); widest(text) > width {
				t.Errorf("%s :%.30s is %d wide:\n%.600s", flags, name, widest(text), text)
			}
		}
	}
}

func TestEveryViewHasAnASCIIAndAJSONForm(t *testing.T) {
	for _, name := range everyView {
		text := ":" + name + " −2x × √(y)² + max(3°, π) * 3!"
		// These two quote what was typed.
		got := output(t, "--ascii", text)
		beyondASCII := strings.ContainsFunc(got, func(r rune) bool { return r > '~' })
		if name != "tokens" && name != "parens" && beyondASCII {
			t.Errorf("%s is not ASCII:\n%s", name, got)
		}
		answers := records(t, run(t, "--json", text+"\n:"+name+" 1 ?").out)
		if len(answers) != 2 || answers[0].Error.Kind != "" || answers[1].Error.Kind != "syntax" {
			t.Errorf("%s: got %+v", name, answers)
		}
	}
}

func TestViewsOfAHugeLineGrowLinearly(t *testing.T) {
	for _, name := range everyView {
		for _, flags := range []string{"", "--json"} {
			size := func(terms int) int {
				return len(output(t, flags, ":"+name+" "+strings.Repeat("a^", terms)+"a"))
			}
			if small, large := size(400), size(1600); large > 5*small {
				t.Errorf("%s %s: %d bytes, and %d for four times the terms", flags, name, small, large)
			}
		}
	}
}

func TestParensAndClimbingGiveTheSameTree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	const declarations = "g(x) = x\n:infixr @ like ^ max\n:infixl <> above + max\n" +
		":prefix inv like * g\n:postfixop k like ^ g\n"
	for range 600 {
		text := randomExpression(r, r.IntN(6), "a", "2.5", "b @ c", "inv d", "1 <> e", "e k")
		bracketed := output(t, "", declarations+":parens "+text)
		script := declarations + ":tree " + text + "\n:climb " + text + "\n:tree " + bracketed
		got := records(t, output(t, "--json", script))[5:]
		// :parens writes an implied product out.
		tree := string(got[0].Tree)
		if tree == "" || string(got[1].Tree) != tree ||
			string(got[2].Tree) != strings.ReplaceAll(tree, `"imp"`, `"*"`) {
			t.Fatalf("%s:\n%s\n%s\n%s", text, got[0].Tree, got[1].Tree, got[2].Tree)
		}
	}
}

func TestFortranPaddingKeepsTheValue(t *testing.T) {
	for _, text := range []string{"-2^2 + 3*-4^2/8", "2^-1^2 - max(1 + 2, 3(4))*2", "(1 - 2)*(3 - -4)",
		"k() + 1", "max(1, 234)"} {
		const define = "k() = 7\n"
		padded := output(t, "", ":parens fortran "+text)
		if output(t, "", define+padded) != output(t, "", define+text) {
			t.Errorf("%s became %s", text, padded)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	dot := output(t, "", ":infixl &< like * max\n:tree dot 1 &< 2")
	if !strings.Contains(dot, `label="&#38;<"`) {
		t.Errorf("an ampersand reached Graphviz:\n%s", dot)
	}
	const hostile = "\x1b]0;x\a\u202e\u009b"
	for _, line := range []string{hostile, "1/0 #" + hostile, ":" + hostile, ":help " + hostile,
		":format " + hostile, ":load " + hostile,
		":unset " + hostile, ":infixl " + hostile + " like * max", ":grammar " + hostile,
		":grammar load " + hostile} {
		for _, flags := range []string{"--merge", "--json"} {
			if got := run(t, flags, line); !got.failed || strings.ContainsAny(got.out, "\x1b\a\u202e\u009b") {
				t.Errorf("%s %q: got %q", flags, line, got.out)
			}
		}
	}
}

func TestHelpKnowsTheWordsThatANewcomerTries(t *testing.T) {
	for name, want := range map[string]string{
		"dates": "2027-03-18", "today": "@2026-12-18", "money": ":unit USD", "tape": "+ 350",
		"units": "5 ft 11 in", "km": "metre", "degC": "kelvin", "forms": "hex", "clear": "Ctrl-L",
	} {
		text := output(t, "--width 80", ":help "+name)
		if !strings.Contains(text, want) || strings.Contains(text, "error:") {
			t.Errorf(":help %s lacks %q:\n%s", name, want, text)
		}
	}
}

func TestHelpCoversEverythingWithAWorkingExample(t *testing.T) {
	if text := output(t, "--width 80", ":help"); strings.Count(text, "\n") > 20 {
		t.Errorf("the help does not fit a screen:\n%s", text)
	}
	var names []string
	for _, b := range eval.Builtins() {
		names = append(names, b.Name)
	}
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		names = append(names, language.Operator(op).Name)
	}
	for _, command := range repl.Commands() {
		names = append(names, ":"+command.Name)
	}
	for _, name := range names {
		text := output(t, "", ":help "+name)
		if !strings.Contains(text, "\n> ") || strings.Contains(text, "error:") {
			t.Errorf(":help %s:\n%s", name, text)
		}
	}
}
