package repl_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"opcalc/repl"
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
	respelled := strings.NewReplacer(
		"f(v) = v || 3", "f(v) = par(v, 3)",
		"par(a; b) = a*b/(a + b + 0,5 - half)", "par(a, b) = ((a * b) / (((a + b) + 0.5) - half))")
	_, want, _ = strings.Cut(respelled.Replace(want), "\n")
	if got != want || !strings.HasSuffix(got, "\n7e0") {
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

// The file stands for what users have saved: it must open in every later release.
func TestASavedSessionStillOpens(t *testing.T) {
	if got := output(t, "", ":load testdata/saved.calc\nans; x^2 + third; 6 || 3"); got != "1.41\n1.67\n2.00" {
		t.Errorf("got %q", got)
	}
}

func TestSaveKeepsWhatWasThere(t *testing.T) {
	const old = "# opcalc session\n:decimal-mark point\nx = 1\n"
	dir := t.TempDir()
	path, link := filepath.Join(dir, "old.calc"), filepath.Join(dir, "link.calc")
	if err := errors.Join(os.WriteFile(path, []byte(old), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	for _, script := range []string{
		"f(a, b) = a\n:infixl @ like * f\n:unset f\n:save " + path, ":save " + dir, ":save " + path + "/x",
		"x = 2\n:timeout 1ns\n:save " + path,
	} {
		got := run(t, "", script)
		content, _ := os.ReadFile(path)
		if entries, _ := os.ReadDir(dir); !got.failed || string(content) != old || len(entries) != 2 {
			t.Errorf("%q: got %+v, %.20q and %d files", script, got, content, len(entries))
		}
	}
	output(t, "", "x = 5\n:save "+link)
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 ||
		output(t, "", ":load "+path+"\nx") != "5" {
		t.Errorf("saving through a link: %v, %v", info, err)
	}
}

func TestSaveReplacesOnlyAnEmptyFileOrASavedSession(t *testing.T) {
	released, err := os.ReadFile("testdata/release/session.calc")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "notes.txt")
	for content, replaced := range map[string]bool{
		"":               true,
		string(released): true,
		"\ufeff" + strings.ReplaceAll(string(released), "\n", "\r\n"): true,
		encodeUTF16(string(released), false):                          true,

		"milk, eggs\n":                    false,
		"\n":                              false,
		"x = 1\n":                         false,
		"# opcalc session\nmy notes\n":    false,
		"# mine\n" + string(released):     false,
		strings.Repeat("\x00\xff", 10000): false,
	} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		got := run(t, "", "x = 7\n:save "+path)
		after, _ := os.ReadFile(path)
		refused := got.failed && string(after) == content && strings.Contains(got.errs, ":save! "+path)
		if refused == replaced {
			t.Errorf("over %.40q: got %+v", content, got)
		}
		output(t, "", "x = 8\n:save! "+path+"\nx = 9\n:save "+path)
		if x := output(t, "", ":load "+path+"\nx"); x != "9" {
			t.Errorf("forced over %.40q: got %q", content, x)
		}
	}
}

func TestTildeIsTheHomeFolder(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	if err := os.WriteFile(filepath.Join(home, "g"), []byte("S -> a\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	script := "x = 4\n:save ~/a\n:save! '~/b c'\n:reset\n:load \"~/b c\"\nx\n:grammar load ~/g"
	if got := output(t, "", script); got != "4" {
		t.Errorf("got %q", got)
	}
	if err := repl.New(repl.Config{Out: io.Discard}).RunFile(t.Context(), "~/a"); err != nil {
		t.Error(err)
	}
	// A bare ~ must not become a file of that name, which a shell user could hardly remove.
	if got := run(t, "", ":save ~"); !strings.Contains(got.errs, home+": it is not a regular file") {
		t.Errorf("got %+v", got)
	}
}

func TestAFileThatLoadsItselfIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "loop.calc")
	if err := os.WriteFile(path, []byte(":load "+path+"\n1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	got := run(t, "", ":load "+path)
	if got.out != "1\n" || !strings.Contains(got.errs, "loop.calc:1:7: error: cannot read") ||
		!strings.Contains(got.errs, "loads itself") {
		t.Errorf("got %+v", got)
	}
}

func TestSaveFollowsALinkToAFileThatIsNotThereYet(t *testing.T) {
	dir := t.TempDir()
	link := filepath.Join(dir, "link.calc")
	if err := errors.Join(os.Symlink("next.calc", link), os.Symlink("new.calc", filepath.Join(dir, "next.calc"))); err != nil {
		t.Fatal(err)
	}
	output(t, "", "x = 5\n:save "+link)
	if target, err := os.Readlink(link); target != "next.calc" || output(t, "", ":load "+dir+"/new.calc\nx") != "5" {
		t.Errorf("the link leads to %q, %v", target, err)
	}
}
