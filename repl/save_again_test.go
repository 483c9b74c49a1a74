package repl_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"opcalc/eval"
)

// savedKinds has an expression for each kind of value, in which # stands for a real.
var savedKinds = []string{
	"1/3 + (#)*i", "(e^(i*(#))) V", "(#) + 0i",
	"#", "(#)%", "(#) km", "(#) kg*m/s^2", "(#) degC", "(#) degC - 20 degC", "1:30 * (#)",
	"$5 * (#)", "(#) * 3 €/kg", "(#) USD", "(#) reams/$", "sum($2 * sin(k*(#)) + 1 USD/(1 EUR) for k = 1..150)",
	"@2026-12-18 + (floor(#)) days", "today",
	`2026-03-07T12:00 "America/New_York" + (#) h`, "2026-03-07T12:00-03:30", "5:30pm",
	`solve((t - 2026-01-01T00:00Z)/(1 h) == (#) for t = 2025-12-01T00:00 "Asia/Tokyo"..2026-02-01T00:00Z)`,
	`sum(sin(k) * (2026-01-01T00:00 + (5pm - 9am) - 1 Jan 2026) / (1 h) * contains("a/b", "B") for k = 1..150)`,
	`if((#) > 0, "a;b/c", "say ""1,5"" \")`,
	"solve(d - @2026-01-01 == (#) days for d = @2025-01-01..@2027-01-01)",
	"solve(x^5 - 50x = 1) + (#)", "argmax(x*sin(x) for x = 0..3) + (#)", "derivative(gamma(x) for x = 1/7) * (#)",
	"integral(cos(t/(1 s)) * 1 km/h for t = 0..2 s) * (#)", "maximize(20 degC + x*sin(x) * 1 K for x = 0..3) + (#) K",
	"sum(solve(2zz = k + 1)*sin(k) for k = 1..130) + (zz = 7) + (#)",
	"solve((x/(1 m))³ + x/(1 m) == (#) for x = -9 m..900 cm)",
	`[#, [(#) km,], [], today, "a, b"]`, "[#, 2]%", "inverse([[#, 100], [1, pi]])", "irr([-100, 500, -600, 100, 50, -3 + (#)/99])",
	"(#) + sum(sin(k) * ([pi, 2] * k)[1 + k mod 2] + sum(j for j = [1..3]) for k = 1..150)",
}

// savedReals are ways to make a real, in which # stands for an earlier one. All are below 30 in size.
var savedReals = []string{
	"2", "-1/3", "0.125", "pi", "sqrt(2)", "sin(#)", "(#)/7 + cos(#)", "atan(#)°", "if(zero == 0, #, 1)",
	"solve(x⁵ + x == (#) for x = -3..3)",
	"solve(twice(t) + 10% == sin(t) + (#) for t = -30..30)",
	"sum(sin(k)*k⁻² + (#)/5000 for k = 1..150)",
	"avg(round(k/3) / (5 3/8) * (20% off sin(k)) / 50 for k = 1..150)",
	"avg(((k) km/h to m/s) / (1 m/s) * cos(k) / 50 for k = 1..150)",
	"solve(x^3 + x == sum(sin(k)*k⁻² for k = 1..150) for x = -9..9)",
	"sum(avg(sin(j*k) for k = 1..130) for j = 1..2)",
}

func randomReal(r *rand.Rand, depth int) string {
	const simple = 5 // the first few have no # in them
	if depth == 0 {
		return savedReals[r.IntN(simple)]
	}
	return strings.ReplaceAll(savedReals[r.IntN(len(savedReals))], "#", randomReal(r, depth-1))
}

// saveAs runs a script, saves its session under a name, and returns the file and its text.
func saveAs(t *testing.T, name, script string) (path, text string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	output(t, "", script+"\n:save "+path)
	saved, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return path, string(saved)
}

func checkSavesAlikeAgain(t *testing.T, script string) {
	t.Helper()
	path, first := saveAs(t, "first.calc", script)
	if _, second := saveAs(t, "second.calc", ":load "+path); first != second {
		t.Fatalf("%s\nis saved as\n%s\nand then as\n%s", script, first, second)
	}
	if want, got := run(t, "", script+"\nv").out, run(t, "", ":load "+path+"\nv").out; got != want {
		t.Errorf("%s\ngives %q, and after loading %q", script, want, got)
	}
}

func TestSavingLoadingAndSavingAgainGivesTheSameFile(t *testing.T) {
	t.Parallel()
	const prelude = "twice(x) = 2x\nzero = 0\n:unit sheet\n:unit ream = 500 sheet\n:unit USD = 0.9 EUR\n"
	r := rand.New(rand.NewPCG(24, 1))
	for _, kind := range savedKinds {
		// A range within a range is run again at each step, which is slow, so most go through a variable.
		checkSavesAlikeAgain(t, prelude+"v = "+strings.ReplaceAll(kind, "#", randomReal(r, 1)))
		for range 2 {
			checkSavesAlikeAgain(t, prelude+"u = "+randomReal(r, 1)+"\nv = "+strings.ReplaceAll(kind, "#", "u"))
		}
	}
	for _, real := range savedReals {
		checkSavesAlikeAgain(t, prelude+"u = "+randomReal(r, 1)+"\nv = "+strings.ReplaceAll(real, "#", "u"))
	}
	for _, b := range eval.Builtins() {
		if !strings.Contains(b.Example, ";") {
			checkSavesAlikeAgain(t, "v = "+b.Example)
		}
	}
}

func TestALoadedRangeIsProvedEqualToTheSameTypedAgain(t *testing.T) {
	const prelude = "twice(x) = 2x\na = 3\n"
	for _, expression := range []string{
		"solve(cos(x) == x for x = 0..1)",
		"solve(twice(x) == a*cos(x)⁴ for x = 0..1)",
		"solve(cos(x/(1 m)) == x/(1 m) for x = 0 m..1 m)",
		"sum(sin(k)/a for k = 1..200)",
	} {
		path, _ := saveAs(t, "first.calc", prelude+"r = "+expression)
		path, _ = saveAs(t, "second.calc", ":load "+path)
		if got := run(t, "", ":load "+path+"\nr == "+expression); got != (outcome{out: "1\n"}) {
			t.Errorf("%s: got %+v", expression, got)
		}
	}
}

func TestARangeWithEverydaySpellingsIsSavedAlikeAgain(t *testing.T) {
	for _, term := range []string{
		`2/s * 1m30s`, `3/sq ft * 5'1" * 3/4"`, `sin(10°45')`, `(1 kg m/s^2) / (1 N)`, `(k) per hour * 1 h`, `6/dozen`,
	} {
		checkSavesAlikeAgain(t, "v = avg(sin(k) * "+term+" for k = 1..150)")
	}
}

func TestARangeThroughAFunctionOlderThanItsListIsSavedAlikeAgain(t *testing.T) {
	for _, body := range []string{"w[k]", "w[u[k]]^2 + u[1]", "sum(w[1..k])", "A[k][u[k]]"} {
		checkSavesAlikeAgain(t, "h(k) = "+body+"\nw = [1, pi]; u = [2, 1]; A = [w, u]\nv = sum(sin(k)*h(2) for k = 1..150)")
	}
}

func TestARangeIsSavedWithTheRateThatItRanUnder(t *testing.T) {
	const script = ":unit USD = 0.5 EUR\nr = solve(x^2 * 1 USD == 1 EUR for x = 0..2)\n:unit USD = 4 EUR\n"
	checkSavesAlikeAgain(t, script+"v = r")
	path, _ := saveAs(t, "rates.calc", script)
	if got := output(t, "-p 6", ":load "+path+"\nr; 1 USD to EUR"); got != "1.41421\n4 EUR" {
		t.Errorf("got %q", got)
	}
}

// The name of a form is no variable, even where the user has one of that name.
func TestRangesThatDifferInAFormAreNotTheSame(t *testing.T) {
	const script = "u8 = 1; i8 = 1\na = sum(sqrt(k) + 1e-60*(k to u8) for k = 1..200)\n" +
		"b = sum(sqrt(k) + 1e-60*(k to i8) for k = 1..200)\n"
	// The 73 values from 128 up are each 256 less as an i8.
	if got := output(t, "", script+"a == b; a - b"); got != "0\n1.8688e-56" {
		t.Errorf("got %q", got)
	}
	checkSavesAlikeAgain(t, "digits = 5\nv = solve(cos(x) == x*(1.5 to digits digits) for x = 0..1)")
}

func TestBriefAndThePrecisionAreSavedOnlyIfTheyWereSet(t *testing.T) {
	for script, want := range map[string]string{
		"x = 1": "0.667", ":brief on": "0.667", ":precision 5": "0.66667",
	} {
		path, text := saveAs(t, "settings.calc", script)
		if got := output(t, "-p 3", ":load "+path+"\n2/3"); got != want {
			t.Errorf("after %q: got %q", script, got)
		}
		if strings.Contains(text, ":brief") != (script == ":brief on") {
			t.Errorf("%q is saved as %s", script, text)
		}
	}
}
