package repl_test

import (
	"strings"
	"testing"
)

// The files in testdata/release were written by the first release, apart from init.calc, which
// it only ran. They stand for what users have stored, and must open in every later one.
// The values are from mpmath and the textbook.
func TestFilesOfTheFirstReleaseStillOpen(t *testing.T) {
	for script, want := range map[string]string{
		":load session.calc\nans; half; sin(90)":                   "10,511980644083228413 0,75 1",
		":load session.calc\n:precision 40\nz":                     "9,511980644083228413284595110764650021303",
		":load session.calc\nbig == 7^60; tiny*7e400; 3third; two": "1 1 -1 2",
		":load session.calc\nf(6); 5 choose 2; mean(1); 2m + to":   "8 10 2 10",
		":load session.calc\n_3; clear; scale":                     "5 6 2",
		":load init.calc\ngross(2k); 5 choose 2":                   "2380.00 10.00",
		":grammar load precedence.grammar\n:grammar show": "%left + %left * E -> E + " +
			"E | E * E | ( E ) | id",
		":grammar load rewritten.grammar\n:grammar trace ll1 id + id*id": "accept",
	} {
		got := output(t, "--ascii", strings.Replace(script, "load ", "load testdata/release/", 1))
		got = strings.ReplaceAll(got, "\n", " ")
		if got != want && (want != "accept" || !strings.Contains(got, want)) {
			t.Errorf("%q: got %q, want %q", script, got, want)
		}
	}
}

// The functions in lookalikes.calc would draw a warning, or be refused, if they were typed now.
func TestASavedSessionLoadsWholeAndInSilence(t *testing.T) {
	const load = ":load testdata/release/lookalikes.calc\n"
	for _, flags := range []string{"", "--warnings error"} {
		got := run(t, flags, load+"cells(1); date(1); period(1); share(1); scale + obase")
		if got != (outcome{out: "4501\n2022\n11\n16\n18\n"}) {
			t.Errorf("with %q: got %+v", flags, got)
		}
	}
	for _, after := range []string{"2026-03-02", "5.(2)"} {
		if !run(t, "--warnings error", load+after).failed {
			t.Errorf("%s passes after a saved session has been loaded", after)
		}
	}
}

func TestBindingPowersAreThoseOfTheFirstRelease(t *testing.T) {
	const declared = "f(a, b) = a\n:infixl @ above = f\n:infixl ? below neg f\n"
	for script, want := range map[string]string{
		":climb a or b":            `"or":{"left":20,"right":21}`,
		":climb a + b":             `"+":{"left":100,"right":101}`,
		":climb a ^ b":             `"^":{"left":131,"right":130}`,
		declared + ":climb a @ b":  `"@":{"left":20,"right":21}`,
		declared + ":climb a or b": `"or":{"left":30,"right":31}`,
		declared + ":climb a ? b":  `"?":{"left":130,"right":131}`,
	} {
		got := output(t, "--json", script)
		if !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %s", script, got, want)
		}
	}
}

// The second release wrote session.calc, and then again.calc after loading that. The values are
// from mpmath.
func TestSessionsOfTheSecondReleaseStillOpen(t *testing.T) {
	for script, want := range map[string]string{
		"ans; distance; pace; warm; rise; shift; due; price": "42 5 km 60 mi/h 30 degC 10 deltaC 7:30 2026-12-18 19.99",
		"root; reach; side": "0.73908513321516064166 1.4142135623730950488 m 1.4142135623730950488 m",
		"basel; turned":     "6.6498812849740065767 110.96236946915720239",
		"fee(2); speed(36); 5 choose 2; tip off 80": "50 5 m/s 10 68",
		"root == solve(cos(x) == x for x = 0..1)":   "1",
		":grammar show": "%left + %left * E -> E + E | E * E | ( E ) | id",
	} {
		for _, file := range []string{"session.calc", "again.calc"} {
			got := run(t, "--ascii", ":load testdata/release/second/"+file+"\n"+script)
			if strings.ReplaceAll(strings.TrimSpace(got.out), "\n", " ") != want || got.errs != "" {
				t.Errorf("%s, %q: got %+v, want %q", file, script, got, want)
			}
		}
	}
}
