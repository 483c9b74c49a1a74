package repl_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSaveRestoresTheSessionToEveryDigit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "my session.calc")
	session := `:angle deg
:decimal-mark comma
third = -1/3; big = 7^300; tiny = 1e-99999/7; vast = 12e300/7; zeros = 25e90; half = 0,5
r = -(sqrt(2) + sin(20))^-third * gamma(1/3) - abs(ln(pi) - e) / atan(2) + comb(1e9; 5e8)^1e-9
e = 2; PI = 3; sqrt(x) = x; __part1 = 4
x = SQRT(3)
` + strings.Repeat("x = x*(1 - x/4) + cos(x)\n", 200) + `par(a; b) = a*b/(a + b + 0,5 - half)
:infixl || like * par
f(v) = v || 3
g(v) = 2v + 1
:format sci
:places 3
x + r
`
	const probe = "\n:settings\n:funcs\n:precision 300\n:vars\nf(6) + g(1) + (6 || 3)\n"
	want := output(t, "", session+probe)
	output(t, "", session+`:save "`+path+`"`)
	got := output(t, "", ":load "+path+"\n:load "+path+probe)
	// Functions that the point or a declared operator would change are saved respelled.
	respelled := strings.NewReplacer("f(v) = v || 3", "f(v) = par(v, 3)", "par(a; b) = a*b/(a + b + 0,5 - half)", "par(a, b) = ((a * b) / (((a + b) + 0.5) - half))")
	if _, want, _ = strings.Cut(respelled.Replace(want), "\n"); got != want || !strings.HasSuffix(got, "\n7e0") {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestASavedSessionMeansTheSameWhereverItIsLoaded(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.calc")
	output(t, "", "x = sin(pi/2)\nthousands(n) = 1000n\n:postfixop k like ! thousands\nk = 2\n:save "+path)
	if got := output(t, "", "sin(t) = 0; pi = 3\n:load "+path+"\nx; 5k + k"); got != "1\n5002" {
		t.Errorf("got %q", got)
	}
}

func TestSaveKeepsAResultUnproven(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.calc")
	got := records(t, output(t, "--json", "x = floor(sqrt(2)^2); y = 2\n:save "+path+"\n:reset\n:load "+path+"\nx; y"))
	if x, y := got[len(got)-2], got[len(got)-1]; x.Exact || !y.Exact {
		t.Errorf("x is exact: %v; y is: %v", x.Exact, y.Exact)
	}
}

// The file stands for what users have saved: it must open in every later release.
func TestASavedSessionStillOpens(t *testing.T) {
	if got := output(t, "", ":load testdata/saved.calc\nans; x^2 + third; 6 || 3"); got != "1.41\n1.67\n2.00" {
		t.Errorf("got %q", got)
	}
}

func TestSaveKeepsWhatWasThere(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "old.calc"), filepath.Join(dir, "link.calc")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	for _, script := range []string{
		"f(a, b) = a\n:infixl @ like * f\n:unset f\n:save " + path, ":save " + dir, ":save " + path + "/x", "x = 2\n:timeout 1ns\n:save " + path,
	} {
		got := run(t, "", script)
		content, _ := os.ReadFile(path)
		if entries, _ := os.ReadDir(dir); !got.failed || string(content) != "old" || len(entries) != 2 {
			t.Errorf("%q: got %+v, %.20q and %d files", script, got, content, len(entries))
		}
	}
	output(t, "", "x = 5\n:save "+link)
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 || output(t, "", ":load "+path+"\nx") != "5" {
		t.Errorf("saving through a link: %v, %v", info, err)
	}
}

func TestAFileThatLoadsItselfIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "loop.calc")
	if err := os.WriteFile(path, []byte(":load "+path+"\n1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if got := run(t, "", ":load "+path); got.out != "1\n" || !strings.Contains(got.errs, "loop.calc:1:7: error: cannot read") || !strings.Contains(got.errs, "loads itself") {
		t.Errorf("got %+v", got)
	}
}
