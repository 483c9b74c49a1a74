package repl_test

import (
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"opcalc/repl"
)

// An outcome is what a script printed, and whether a statement failed.
type outcome struct {
	out, errs string
	failed    bool
}

// run runs a script in a new session. flags are written as on the command line.
func run(t testing.TB, flags, script string) outcome {
	t.Helper()
	var out, errs strings.Builder
	config := repl.Config{Out: &out, Err: &errs}
	switches := map[string]*bool{
		"--json": &config.JSON, "--sum": &config.Sum, "--fail-fast": &config.FailFast,
		"--ascii": &config.ASCII, "--color": &config.Color,
	}
	var settings [][2]string
	flags = strings.Replace(" "+flags, " -p ", " --precision ", 1)
	for words := strings.Fields(flags); len(words) > 0; words = words[1:] {
		switch name := words[0]; {
		case switches[name] != nil:
			*switches[name] = true
		case name == "--merge":
			config.Err = &out
		case name == "--group" || name == "--complex" || name == "--brief":
			settings = append(settings, [2]string{name[2:], "on"})
		case name == "--width":
			words = words[1:]
			config.Width, _ = strconv.Atoi(words[0])
		default:
			words = words[1:]
			settings = append(settings, [2]string{name[2:], words[0]})
		}
	}
	session := repl.New(config)
	for _, setting := range settings {
		if err := session.Set(setting[0], setting[1]); err != nil {
			t.Fatal(err)
		}
	}
	err := session.Run(t.Context(), "test", strings.NewReader(script))
	if err := errors.Join(err, session.Finish(t.Context())); err != nil {
		t.Fatal(err)
	}
	return outcome{out.String(), errs.String(), session.Failed()}
}

// output is run for a script that must succeed.
func output(t testing.TB, flags, script string) string {
	t.Helper()
	got := run(t, flags, script)
	if got.failed {
		t.Fatalf("%s %.200q failed:\n%s%.500s", flags, script, got.errs, got.out)
	}
	return strings.TrimSuffix(got.out, "\n")
}

// randomExpression returns well-formed text, with few brackets, over the leaves.
func randomExpression(r *rand.Rand, depth int, leaves ...string) string {
	pick := func(words ...string) string { return words[r.IntN(len(words))] }
	if depth == 0 {
		return pick(leaves...)
	}
	a, b := randomExpression(r, depth-1, leaves...), randomExpression(r, r.IntN(depth), leaves...)
	switch r.IntN(10) {
	case 0:
		return pick("-", "+", "~", "√", "not ") + a
	case 1:
		return "(" + a + ")" + pick("", "!", "°", "²")
	case 2:
		return "(" + pick("("+a+")%", "2("+a+")", "("+a+") < ("+b+")") + ")"
	case 3:
		return pick("max("+a+", "+b+")", "abs("+a+")", "f()")
	}
	infix := pick(" + ", " - ", " * ", " / ", "^", " // ", " mod ", " % ", " and ", " or ", " | ", " << ")
	return a + infix + "(" + b + ")"
}
