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
		":load session.calc\nans; half; sin(90)":                         "10,511980644083228413 0,75 1",
		":load session.calc\n:precision 40\nz":                           "9,511980644083228413284595110764650021303",
		":load session.calc\nbig == 7^60; tiny*7e400; 3third; two":       "1 1 -1 2",
		":load session.calc\nf(6); 5 choose 2; mean(1); 2m + to":         "8 10 2 10",
		":load session.calc\n_3; clear; scale":                           "5 6 2",
		":load init.calc\ngross(2k); 5 choose 2":                         "2380.00 10.00",
		":grammar load precedence.grammar\n:grammar show":                "%left + %left * E -> E + E | E * E | ( E ) | id",
		":grammar load rewritten.grammar\n:grammar trace ll1 id + id*id": "accept",
	} {
		got := output(t, "--ascii", strings.Replace(script, "load ", "load testdata/release/", 1))
		got = strings.ReplaceAll(got, "\n", " ")
		if got != want && (want != "accept" || !strings.Contains(got, want)) {
			t.Errorf("%q: got %q, want %q", script, got, want)
		}
	}
}
