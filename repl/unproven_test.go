package repl_test

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
)

// identity is zero, but no rule proves that. Deciding it takes the whole budget, so each
// test does so just once.
const identity = "(sin(2) - 2sin(1)*cos(1))"

type verdict struct {
	Input, Value   string
	Exact, Assumed bool
	Warnings       []struct{ Message string }
	Error          struct{ Message string }
}

// verdicts returns the JSON records of a script by their input.
func verdicts(t *testing.T, script string) map[string]verdict {
	all := map[string]verdict{}
	for line := range strings.Lines(run(t, "--json", script).out) {
		var v verdict
		if err := json.Unmarshal([]byte(line), &v); err != nil {
			t.Fatal(err)
		}
		all[v.Input] = v
	}
	return all
}

func (v verdict) unproven() bool {
	said := v.Error.Message
	for _, w := range v.Warnings {
		said += w.Message
	}
	return v.Assumed && !v.Exact && strings.Count(said, "unproven") == 1 && strings.Contains(said, "decimal places")
}

func TestTheUnprovenMarkFollowsAValue(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.calc")
	got := verdicts(t, strings.Join([]string{
		"z = " + identity, "z", "x = 2 + sign(z)", "x + 1", "ans", "f(t) = t*x", "f(5)", "1/z", "1/(x - 2)",
		"p = isprime(2^127 - 1)", "y = 2", "z = 0", ":save " + path, ":reset", ":load " + path, "x", "p", "y",
	}, "\n"))
	for input, value := range map[string]string{
		"z": "0", "x = 2 + sign(z)": "2", "x + 1": "3", "ans": "3", "f(5)": "10",
		"1/z": "", "1/(x - 2)": "", "x": "2",
	} {
		if v := got[input]; !v.unproven() || v.Value != value {
			t.Errorf("%s: got %+v, want an unproven %q", input, v, value)
		}
	}
	if p := got["p"]; !p.Assumed || p.Exact || p.Warnings != nil {
		t.Errorf("a probable prime: got %+v", p)
	}
	if y := got["y"]; y.Assumed || !y.Exact || y.Warnings != nil {
		t.Errorf("an exact value: got %+v", y)
	}
}

func TestTheMarkOfTheFirstReleaseStillHolds(t *testing.T) {
	got := verdicts(t, "x = 2 * ((√2)^2 == 2)  # not proven exact\ny = 2 * ((√2)^2 == 2)\nx\ny")
	if !got["x"].unproven() || got["x"].Value != "2" || !got["y"].Exact {
		t.Errorf("got %+v", got)
	}
}

func TestAnUnprovenResultCanBeRefused(t *testing.T) {
	got := run(t, "--warnings error", "__unproven(2, 5000) + 1")
	if !got.meets("error: unproven: this assumes that two values are equal, " +
		"which was checked to 5,000 decimal places") {
		t.Errorf("got %+v", got)
	}
}

func TestViewsOfAValueWarnThatItIsUnproven(t *testing.T) {
	for _, script := range []string{
		":steps 1 + __unproven(2, 5000)*3", ":steps 1/__unproven(0, 5000)", ":trace __unproven(2, 5000)",
	} {
		if got := run(t, "", script); !strings.Contains(got.out+got.errs, "unproven: this assumes") {
			t.Errorf("%s: got %+v", script, got)
		}
	}
}

func TestTheWarningStandsWhereTheAssumptionCameIn(t *testing.T) {
	for script, place := range map[string]string{
		"1 + __unproven(2, 5000)*3":                                   ":1:5:",
		"__unproven(2, 5000) + __unproven(2, 4000) + 1":               ":1:23:",
		"f(t) = __unproven(t, 5000); 2 + f(1)":                        ":1:33:",
		":warnings off\nx = __unproven(2, 5000)\n:warnings on\n1 + x": ":4:5:",
	} {
		if got := run(t, "", script); !strings.Contains(got.errs, place+" warning: unproven") {
			t.Errorf("%s: got %+v, want it at %s", script, got, place)
		}
	}
}
