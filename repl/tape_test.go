package repl

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// typeLines enters lines at a new prompt of 80 columns. It returns the prompt, and the
// answer to the last line.
func typeLines(t *testing.T, lines string) (*promptDriver, string) {
	d := newDemonstration(Config{}, 80)
	var out strings.Builder
	for line := range strings.SplitSeq(lines, "\n") {
		out.Reset()
		d.enter(t.Context(), line, &out, &out)
	}
	return d, strings.TrimSuffix(out.String(), "\n")
}

func checkLastAnswers(t *testing.T, answers map[string]string) {
	t.Helper()
	for lines, want := range answers {
		if _, got := typeLines(t, lines); got != want {
			t.Errorf("%q: got %q, want %q", lines, got, want)
		}
	}
}

func TestALeadingOperatorGoesOnFromTheLastValueShown(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		"100\n+ 350":            "_2 = 450  (100 + 350)",
		"100\n  − 80":           "_2 = 20  (100 − 80)",
		"100\n- 2 * 3":          "_2 = 94  (100 - 2 * 3)",
		"100\n+ 10%":            "_2 = 110  (100 + 10%)",
		"100\n*12":              "_2 = 1200  (100 *12)",
		"100\nmod 7":            "_2 = 2  (100 mod 7)",
		"100\n>> 2":             "_2 = 25  (100 >> 2)",
		"-3\n^ 2":               "_2 = 9  ((-3) ^ 2)",
		"1/3\n* 3":              "_2 = 1  (≈0.3333333333 * 3)",
		"10^30\n/ 10^29":        "_2 = 10  (ans / 10^29)",
		"7\nx = 5\n* 2":         "_2 = 10  (5 * 2)",
		"7\nx = 5\nans":         "_2 = 7",
		"x = 5\n7\n+ 1":         "_2 = 8  (7 + 1)",
		"7\n1/0\n+ 1":           "_2 = 8  (7 + 1)",
		"7\nf(a) = a\n+ 1":      "_2 = 8  (7 + 1)",
		"7\nx=5\n:unset x\n+ 1": "_2 = 8  (7 + 1)",

		"@2026-02-27\n+ 2 days": "_2 = 2026-03-01  Sunday  (@2026-02-27 + 2 days)",
		"1500 m\nto km":         "_2 = 1.5 km  (1500 m to km)",
		"3 m\n^ 2":              "_2 = 9 m^2  ((3 m) ^ 2)",

		// These do not go on.
		"100\n-80":                        "_2 = -80",
		"100\n-(3 + 4)":                   "_2 = -7",
		"- 80":                            "_1 = -80",
		"100\n= 2 + 2":                    "_2 = 4",
		"mod(a) = a\n100\nmod (7)":        "_2 = 7",
		"to = 3\n100\nto - 1":             "_2 = 2",
		"100\n:prefix @ like - abs\n@ -3": "_2 = 3",

		"100\n+350": "_2 = 350\nthis + is a sign; to add to the last result, put a space after it: + 350",
	})
}

func TestResultsAreRecalledByNumber(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		"5\n6\n_1 * _2":                       "_3 = 30",
		"5; _1 + 1":                           "_1 = 5\n_2 = 6",
		"1/3\n:precision 2\n3 * _1":           "_2 = 1",
		"5\n_1\n:vars":                        "ans = 5",
		"5\n:steps -_1":                       "_1 = 5\n-5 = -5",
		"5\n_1 = 9\n_1":                       "_2 = 9",
		"5\n_1 += 1\n_1":                      "_2 = 6",
		"5\n_1 = 9\n:unset _1\n_1":            "_2 = 5",
		"5\n_1 = 1/0\n:vars":                  "ans = 5",
		"_2 = 9\n5\n6":                        "_3 = 6",
		"5\nf(x) = x + _1\n7\nf(1)":           "_3 = 6",
		"5\nf(_1) = 2 * _1\n:vars":            "ans = 5",
		"5\n:reset\n6":                        "_1 = 6",
		"2 + 3\nx = 1\n/ 3\n:places 1\n:tape": "_1  2 + 3  = 5.0\n_2  1 / 3  ≈ 0.3",

		"200 to hex\n5 to bits\n_1\n:tape": "_1  200 to hex  = 0xc8\n" +
			"_2  5 to bits   = 5\n_3  _1          = 200",
		"5 km\n+ 300 m\n_1 + _2": "_3 = 10.3 km",

		"_1": "error: unknown name '_1'\n  _1\n  ^~\n  hint: :tape lists the results",

		strings.Repeat("ans = 0\n1\n", 11) + "_9 + _10 + _11": "_12 = 3",
	})
}

func TestThePromptConfirmsWhatChanges(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		"x = 2^10":         "x = 1024",
		"x = 1\nx += 1":    "x = 2",
		"f(x) = x":         "",
		":precision 1,000": "precision set to 1000",
		":trace on":        "trace set to on",

		"pi = 3":              "pi = 3\npi now hides the built-in constant; :unset pi brings that back",
		"pi = 3\npi = 4":      "pi = 4",
		"sum = 3":             "sum = 3",
		"x = e = 2":           "x = 2\ne now hides the built-in constant; :unset e brings that back",
		"today = 1":           "today = 1\ntoday now hides the built-in date; :unset today brings that back",
		"sum(e for e = 1..3)": "_1 = 6",
		"ln(x) = 0":           "ln now hides the built-in function; :unset ln brings that back",

		"x = 10^30\n:full":            "1" + strings.Repeat("0", 30),
		":places 2\nx = 9^9^9\nx > 1": "_1 = 1.00",
	})
	for lines, want := range map[string]string{
		":precision 5": "> ", ":angle deg": "deg> ", ":angle deg\n:angle rad": "> ",
		":decimal-mark point": "> ", ":angle deg\n:decimal-mark comma\n:rounding up": "up comma deg> ",
	} {
		if d, _ := typeLines(t, lines); d.promptText() != want {
			t.Errorf("%q: the prompt is %q", lines, d.promptText())
		}
	}
}

func TestAStatementRefusedForAWarningChangesNothing(t *testing.T) {
	const setup = ":warnings error\ntip = 15%\nx = 1\n5\n"
	checkLastAnswers(t, map[string]string{
		setup + "x = 2026-03-02\nx + ans":       "_2 = 6",
		setup + "x = 80 + tip\nx + ans":         "_2 = 6",
		setup + "(x = 2) * (80 + tip)\nx + ans": "_2 = 6",
	})
}

func TestALoadedScriptIsNotEchoed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.calc")
	if err := os.WriteFile(path, []byte("x = 2\n:angle deg\n+ 7\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	checkLastAnswers(t, map[string]string{
		"100\n:load " + path:              "= 7",
		"x = $1\n:load " + path + "\n* x": "_1 = 14  (7 * x)",
	})
}

func TestAnAmountKeepsItsSignAndCents(t *testing.T) {
	for lines, want := range map[string]string{
		"$12.50 + $3.20": "= $15.70", "$12.50 + 3.50": "= $16.00", "$5 + $3": "= $8.00", "$5 / 2": "= $2.50",
		"£3.00 - £4.20": "= -£1.20", "$-5.00 * 2": "= -$10.00", "¥500 * 3": "= ¥1500", "$0.125 * 3": "≈ $0.38", "$0.0125 * 3": "= $0.0375",
		"$200 + 10%": "= $220.00", "15% of $200": "= $30.00", "20% off $80": "= $64.00", "$1000 * 1.1^2": "= $1210.00",
		"sum($1.10, 2.40)": "= $3.50", "round($10 / 3, 2)": "= $3.33", "p = $2.50\n4p": "= $10.00",
		"$2.50\n3\n_1 * _2": "= $7.50", "$2.50\n+ 1.50": "= $4.00  ($2.50 + 1.50)",
		":decimal-mark comma\n12,50 € + 3,20 €": "= 15,70 €", ":group on\n$999.50 + $1": "= $1,000.50",
		":places 0\n$1.50 + $1.50": "= $3", "sum($100.00 * 1.1^n for n = 0..2)": "= $331.00",

		":precision 2\n$12.50 + $3.20": "= $15.70", ":brief off\n$12.50 + $3.20": "= $15.7",
		"f(x) = 2x\nf($1.25)": "= $2.50", "$1.10\n2\nx = 5\n:total": "= $3.10", "1\n:total\n2\n:total\n_2 + _4": "= 3",

		// These are no amounts, or are not written as decimals.
		"$10 / $4": "= 2.5", "$2 * $3": "= 6", "10 / $4": "= 2.5", "$1 < $2": "= 1", "sqrt($16)": "= 4",
		"p = $1\np = 2\np": "= 2", "p = $1\n(p = 2) + 1\np": "= 2",
		"product($2 for n = 1..3)": "= 8", "p = $1\nsum(p for p = 1..3)": "= 6",
		"e = $1\n:unset e\n0 * e": "= 0", "abs(x) = 7\nabs($1)": "= 7", ":format hex\n$255": "= 0xff",
	} {
		_, got := typeLines(t, lines)
		if _, value, _ := strings.Cut(got, " "); value != want {
			t.Errorf("%q: got %q, want %q", lines, got, want)
		}
	}
}

func TestATotalWarnsOfALineThatWentOnFromAnother(t *testing.T) {
	for lines, warns := range map[string]bool{
		"12.5\n* 2\n3\n:total":      true,
		"12.5 * 2\n3\n:total":       false,
		"1\nx = 5\n* 2\n:total":     false,
		"1\n:total\n* 2\n3\n:total": false,
		"1\n* 2\n:total\n3\n:total": false,
	} {
		if _, got := typeLines(t, lines); strings.Contains(got, "counts both") != warns {
			t.Errorf("%q: got %q", lines, got)
		}
	}
}

func TestATotalThatFailsCanBeTriedAgain(t *testing.T) {
	checkLastAnswers(t, map[string]string{
		"5 USD\n3 EUR\n:total\n:unit EUR = 2 USD\n:total": "_3 = 11.00 USD",
		"5 km\n3 kg\n:total\n1\n2\n:total":                "_5 = 3",
	})
}

func TestTheTapeIsInASCIIIfAsked(t *testing.T) {
	d := newDemonstration(Config{ASCII: true}, 80)
	var out strings.Builder
	for _, line := range []string{":precision 3", "1/3", "* 2", ":tape"} {
		d.enter(t.Context(), line, &out, &out)
	}
	if !strings.HasSuffix(out.String(), "_2  ~0.333 * 2  ~ 0.667\n") {
		t.Errorf("got %q", &out)
	}
}

func TestAnAmountInTwoCurrenciesGetsAWarning(t *testing.T) {
	for lines, want := range map[string]string{
		"€15\n+ $3": "_2 = 18  (€15.00 + $3)", "p = €1\nq = $2\nsum(p, q)": "_1 = 3", "p = €1\nq = $2\np / q": "_1 = 0.5",
	} {
		if _, got := typeLines(t, lines); !strings.HasPrefix(got, want+"\nwarning: two currencies, € and $,") {
			t.Errorf("%q: got %q", lines, got)
		}
	}
}

func TestAVariableInThePlaceOfAUnitGetsANote(t *testing.T) {
	const note = "\nh is your variable here, not the unit; :unset h brings that back"
	checkLastAnswers(t, map[string]string{
		"h = 2\n3 h":    "_1 = 6" + note,
		"h = 2\n3 kg*h": "_1 = 6 kg" + note,

		"h = 2":              "h = 2",
		"h = 2\n3h":          "_1 = 6",
		"h = 2\n3 * h":       "_1 = 6",
		"h = 2\n60 km / h":   "_1 = 30 km",
		"h = 2\nm = 8\nm/h":  "_1 = 4",
		"h = 2\nf(h) = 3 h":  "",
		"width = 2\n3 width": "_1 = 6",
	})
}

func TestPreview(t *testing.T) {
	const setup = ":precision 5\nf(a, b) = a*b\nx = 4\n100"
	d, _ := typeLines(t, setup)
	// A bar marks the cursor, where that is not at the end.
	for entry, want := range map[string]string{
		"1 + 2": "= 3", "2/3": "≈ 0.66667", "+ 5": "= 105  (100 + 5)", "_1 / x": "= 25", "$1.25 * 2": "= $2.50",
		"x = 7; x + 1": "= 8", "x += 1": "= 5", "2^3 # cubed": "= 8",
		"2x": "= 8  read as (2 * x)", "200 + 10%": "= 220  read as (200 + (10%))", "2y": "read as (2 * y)",
		"sqrt(": "sqrt(x): square root", "1; f(1, (2 + ": "f(a, b) = a*b",
		"f(sqrt(4|), 2)": "sqrt(x): square root",
		"f(sqrt(4)|, 2)": "f(a, b) = a*b", "f(sqrt(4), 2)": "= 4", "sqrt(4); 1|; f(": "",
		"5 km": "", "2 km * 3": "= 6 km", "2.5k": "= 2500", "g(m) = 2m": "read as g(m) = (2 * m)",
		"sqrt 9 + 7": "= 10  read as (sqrt(9) + 7)",
		"10^99":      "= 1" + strings.Repeat("0", 24) + "…" + strings.Repeat("0", 26),

		"": "", "12": "", "y = 3": "", "1 +": "", "1/0": "", "1/0; 5": "", "5*5; 1/0": "",
		"1/2x": "", "nope(": "",
		":reset": "", "quit": "", "f(a) = 1": "", "x = 1; _1 = 2; g(a) = _1": "",
	} {
		before, after, _ := strings.Cut(entry, "|")
		if got := d.preview(t.Context(), before+after, len(before)); got != want {
			t.Errorf("%q: got %q, want %q", entry, got, want)
		}
	}
	const probe = ":vars\n:funcs\n:tape\n:settings\n+ 1"
	fresh, _ := typeLines(t, setup)
	var got, want strings.Builder
	for line := range strings.SplitSeq(probe, "\n") {
		d.enter(t.Context(), line, &got, &got)
		fresh.enter(t.Context(), line, &want, &want)
	}
	if got.String() != want.String() {
		t.Errorf("previews changed the session:\n%s\nwithout them:\n%s", &got, &want)
	}
}

func TestPreviewEndsWithItsContextAndItsSwitch(t *testing.T) {
	d, _ := typeLines(t, "f(n) = if(n, f(n-1) + f(n-1), 1)")
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if got := d.preview(ctx, "f(99)", 5); got != "" {
		t.Errorf("an endless call gave %q", got)
	}
	for lines, want := range map[string]string{":preview off": "", ":preview off\n:preview on": "= 3"} {
		if d, _ := typeLines(t, lines); d.preview(t.Context(), "1+2", 3) != want {
			t.Errorf("after %q the preview is not %q", lines, want)
		}
	}
}

func TestWhichEntriesAskForAnotherLine(t *testing.T) {
	d, _ := typeLines(t, "100")
	for entry, want := range map[string]string{
		"1 +": "1 + ", "(1 + 2": "(1 + 2 ", "max(1,": "max(1, ", "[2 * (3": "[2 * (3 ", "1; 2 ^": "1; 2 ^ ",
		"1 + # so far": "1 + ", "* (2": "* (2 ", "3 mod": "3 mod ", "f(x) = (x": "f(x) = (x ", "x +=": "x += ",
		"sum(k for": "sum(k for ", "sum(k for k": "sum(k for k ", "sum(k for k =": "sum(k for k = ",
		"sum(k for k = (1": "sum(k for k = (1 ", "k for k = 1..": "k for k = 1.. ", "5 km to": "5 km to ",
		`1 \`: "1 ", `:trace 1 \`: ":trace 1 ",

		"1 + 2": "", "50%": "", "5!": "", "2 + 2 =": "", "1 # (": "", "# (": "", "1;": "", " ": "",
		":trace 1 +": "", "1 + * (2": "", "1) + (2": "", "1 2 +": "", "(1]": "",
		"k for k = 1": "", "k = 1..": "",
	} {
		if sofar, more := d.calculator.Continue(entry); more != (want != "") || more && sofar != want {
			t.Errorf("%q: got %q, %v", entry, sofar, more)
		}
	}
}

func TestWordsThatOnlyThePromptKnows(t *testing.T) {
	_, overview := typeLines(t, ":help")
	_, onSqrt := typeLines(t, ":help sqrt")
	checkLastAnswers(t, map[string]string{
		"?": overview, " ?sqrt": onSqrt, "? sqrt": onSqrt, ":prefix ? like - abs\n?-3": "_1 = 3",
		"clear = 4\nclear": "_1 = 4",
	})
	d, _ := typeLines(t, "")
	if !d.enter(t.Context(), " clear ", nil, nil).Clear {
		t.Error("clear does not clear the screen")
	}
	quitting := map[string]bool{"exit": true, ":q # bye": true, ":quit now": false, "exit + 1": false}
	for entry, want := range quitting {
		if d.quits(entry) != want {
			t.Errorf("%q: quits is not %v", entry, want)
		}
	}
}

// FuzzEntry puts any text through all that the prompt does with a line, but for the commands
// that touch files. None of it may panic, and a preview must be one line of plain text.
func FuzzEntry(f *testing.F) {
	seeds := []string{"+ $3.20 * _1", "x = 2pi; f(x, [1 +", "?\x1b", "- 5%; g(_1) = _2 # c", "12 € mod"}
	for _, seed := range seeds {
		f.Add(seed, uint8(3))
	}
	f.Fuzz(func(t *testing.T, entry string, cursor uint8) {
		if lower := strings.ToLower(entry); strings.Contains(lower, "save") || strings.Contains(lower, "load") {
			t.Skip()
		}
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		d, _ := typeLines(t, "f(a, b) = a*b\n$5\nx = 1/3")
		d.calculator.Continue(entry)
		paint(d.calculator.State, entry, int(cursor))
		if got := d.preview(ctx, entry, min(int(cursor), len(entry))); strings.ContainsAny(got, "\x1b\n\r") {
			t.Errorf("the preview is %q", got)
		}
		d.enter(ctx, entry, io.Discard, io.Discard)
	})
}
