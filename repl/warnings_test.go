package repl_test

import (
	"encoding/json"
	"strings"
	"testing"
)

// aDate draws a warning from the lexer, and aTip one from the evaluator.
const aDate, aTip = "2026-03-02", "80 + tip"

func TestAWarningLooksLikeAnErrorAndLeavesTheStatus(t *testing.T) {
	got := run(t, "", "1\n5 + 1; "+aDate)
	lines := strings.Split(got.errs, "\n")
	if got.failed || got.out != "1\n6\n2021\n" || !strings.HasPrefix(lines[0], "test:2:8: warning: ") ||
		lines[2] != "         ^~~~~~~~~~" || !strings.HasPrefix(lines[3], "  hint: ") {
		t.Errorf("got %+v", got)
	}
}

func TestAScriptShowsTheFirstWarningsOfEachKind(t *testing.T) {
	script := "tip = 15%\n" + strings.Repeat("x = "+aDate+"\n", 1003) + aTip + "\n" + aTip
	for _, flags := range []string{"", "--sum"} {
		errs := run(t, flags, script).errs
		if strings.Count(errs, ": warning: ") != 3+2 ||
			!strings.HasSuffix(errs, "\nwarning: 1,000 more of the kind 'date' not shown\n") {
			t.Errorf("%s: got %.2000s", flags, errs)
		}
	}
}

func TestTheWarningsSetting(t *testing.T) {
	for _, c := range []struct {
		flags, script, out string
		failed             bool
	}{
		{"--warnings off", aDate + "\n:parens " + aDate, "2021\n((2026 - 03) - 02)\n", false},
		{"--warnings error", "1 + 1\n:warnings off\n" + aDate, "2\n2021\n", false},
		{"--warnings error", aDate + "\n7", "7\n", true},
		{"--warnings error", ":parens " + aDate, "", true},
		{"--warnings error", "tip = 15%\n:steps " + aTip, "", true},
		{"--warnings error", "x = " + aDate + "\nx", "", true},
		{"--warnings error", "tip = 15%\nx = " + aTip + "\nx", "", true},
		{"--warnings error", "f(a) = " + aDate + "\nf(1)", "", true},
		{"--warnings error --sum", "tip = 15%\n1\n" + aTip, "", true},
		{"--warnings error --fail-fast", aDate + "\n7", "", true},
	} {
		got := run(t, c.flags, c.script)
		if got.out != c.out || got.failed != c.failed || strings.Contains(got.errs, "warning:") {
			t.Errorf("%s %q: got %+v", c.flags, c.script, got)
		}
	}
}

func TestTheValueOfATraceWarnsToo(t *testing.T) {
	for policy, label := range map[string]string{"on": "test:2:13: warning:", "off": "", "error": "test:2:13: error:"} {
		got := run(t, "--warnings "+policy, "tip = 15%\n:trace "+aTip)
		refused := policy == "error"
		if !strings.Contains(got.out, "accept") || strings.Contains(got.out, "80.15") == refused ||
			got.failed != refused || !strings.HasPrefix(got.errs, label) || label == "" && got.errs != "" {
			t.Errorf("%s: got %+v", policy, got)
		}
	}
}

func TestWarningsInJSON(t *testing.T) {
	type warning struct {
		Message, Hint string
		Line, Column  int
	}
	type record struct {
		Value    string
		Assumed  bool
		Warnings []warning
		Omitted  int `json:"warnings_omitted"`
		Error    *warning
	}
	only := func(flags, script string) (r record) {
		got := run(t, "--json "+flags, script)
		if err := json.Unmarshal([]byte(got.out), &r); err != nil || got.errs != "" {
			t.Fatalf("%s %q: got %+v, %v", flags, script, got, err)
		}
		return r
	}
	r := only("", "  "+aDate)
	if r.Value != "2021" || len(r.Warnings) != 1 || r.Warnings[0].Column != 3 || r.Warnings[0].Hint == "" {
		t.Errorf("a statement gave %+v", r)
	}
	if r := only("", ":parens "+aDate); len(r.Warnings) != 1 || r.Warnings[0].Column != 9 {
		t.Errorf("a command gave %+v", r)
	}
	if r := only("--warnings error", aDate); r.Value != "" || r.Warnings != nil || r.Error == nil {
		t.Errorf("a refusal gave %+v", r)
	}
	r = only("--sum", "tip = 15%\n"+strings.Repeat(aTip+"\n", 5))
	if r.Value != "400.75" || len(r.Warnings) != 3 || r.Warnings[2].Line != 4 || r.Omitted != 2 {
		t.Errorf("a total gave %+v", r)
	}
	// 2^127 - 1 is past the range in which the test for a prime is a proof.
	if !only("", "isprime(2^127 - 1)").Assumed || only("", "isprime(7)").Assumed {
		t.Error("assumed does not follow the proof")
	}
}

func TestAListOfOperatorsAfterTableGetsAHint(t *testing.T) {
	for list, hinted := range map[string]bool{
		"+ - * /": true, "+-*/": true, "+, -, *, /": true, "+ - * / ( ) id $": true,
		"* /": false, "id + id": false, "a + b": false, "-a": false, "all": false,
	} {
		errs := run(t, "", ":table "+list).errs
		if strings.Contains(errs, "write :table a + b - c * d / e") != hinted ||
			!hinted && errs != "" {
			t.Errorf("%s: got %q", list, errs)
		}
	}
}
