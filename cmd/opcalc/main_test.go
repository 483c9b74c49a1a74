//go:build unix

package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// asProgram makes the test binary act as opcalc, so that each test has a real
// process with real files, pipes and signals.
const asProgram = "OPCALC_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

func opcalc(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, args...)
	command.Env = []string{asProgram + "=1", "GORACE=atexit_sleep_ms=0"}
	// A binary built for coverage complains on standard error unless it has a place for its
	// counters. In the folder that go test names, they count towards the report.
	if testing.CoverMode() != "" {
		command.Env = append(command.Env, "GOCOVERDIR="+cmp.Or(os.Getenv("GOCOVERDIR"), t.TempDir()))
	}
	return command
}

func results(command *exec.Cmd) (out, errs string, status int) {
	var stdout, stderr strings.Builder
	command.Stderr = &stderr
	if command.Stdout == nil {
		command.Stdout = &stdout
	}
	err := command.Run()
	if command.ProcessState == nil {
		return "", err.Error(), -1
	}
	return stdout.String(), stderr.String(), command.ProcessState.ExitCode()
}

func TestCommandLine(t *testing.T) {
	dir := t.TempDir()
	if err := errors.Join(os.WriteFile(filepath.Join(dir, "a.calc"), []byte("total = 1\n"), 0o600),
		os.WriteFile(filepath.Join(dir, "b.calc"), []byte("total *= 10\n1/0\n"), 0o600),
		os.Mkdir(filepath.Join(dir, "opcalc"), 0o700),
		os.WriteFile(filepath.Join(dir, "opcalc", "init.calc"), []byte(":places 1\n"), 0o600)); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args      string // separated by "|"
		out, errs string // the whole output, and part of the errors
		status    int
	}{
		{"", "7\n", "", 0},
		{"1|+|2", "3\n", "", 0},
		{"5|-|3", "2\n", "", 0},
		{"-2^2", "-4\n", "", 0},
		{"--5", "5\n", "", 0},
		{"-pi|-p|3", "-3.14\n", "", 0},
		{"-p3|-phi", "-1.62\n", "", 0},
		{"-floor(2.5)", "-2\n", "", 0},
		{"--precision=2|--|--pi", "3.1\n", "", 0},
		{"--places|2|-p|5|--group|1234.5", "1,234.50\n", "", 0},
		{"1\n2", "1\n2\n", "", 0},
		{"-f|a.calc|-f|-|total", "7\n1\n", "", 0},
		{"-f|a.calc|-f|b.calc|total", "10\n", "b.calc:2:2: error: division by zero", 1},
		{"--fail-fast|-f|a.calc|-f|b.calc|-f|absent|total", "", "b.calc:2:2", 1},
		{"--places 1 -f|a.calc|total", "1.0\n", "", 0},
		{"--sum|-f|-|2", "9\n", "", 0},
		{"a.calc", "", "run a script with -f", 1},
		{"--sum|-f|-|-f|absent", "", "cannot read absent: no such file", 2},
		{"-f|-|-f|.", "7\n", "cannot read .", 2},
		{"--presicion|3", "", "did you mean --precision?", 2},
		{"-p", "", "needs a value", 2},
		{"-p|0", "", "--precision takes a whole number from 1", 2},
		{"--format|roman", "", "auto, plain, sci, eng, exact, hex, bin or oct", 2},
		{"--color|red", "", "auto, always, never", 2},
		{"--json=1", "", "takes no value", 2},
	} {
		command := opcalc(t, strings.FieldsFunc(c.args, func(r rune) bool { return r == '|' })...)
		command.Dir, command.Stdin = dir, strings.NewReader("7\n")
		command.Env = append(command.Env, "XDG_CONFIG_HOME="+dir)
		out, errs, status := results(command)
		if out != c.out || status != c.status || !strings.Contains(errs, c.errs) || c.errs == "" && errs != "" {
			t.Errorf("%q: got %q, %q, status %d", c.args, out, errs, status)
		}
	}
}

func TestHelpAndVersion(t *testing.T) {
	for flag, want := range map[string]string{"-h": "--decimal-mark MARK", "--version": "opcalc ("} {
		out, _, status := results(opcalc(t, flag))
		if status != 0 || !strings.Contains(out, want) && !strings.HasPrefix(out, "opcalc v") {
			t.Errorf("%s: got %q, status %d", flag, out, status)
		}
	}
}

func TestEnvironmentChoosesSignsAndColour(t *testing.T) {
	for _, c := range []struct{ env, flag, want string }{
		{"LANG=", "--color=auto", "⋖ id"}, {"LANG=en_GB.utf8", "--color=never", "⋖ id"},
		{"LC_ALL=C", "--color=auto", "< id"},
		{"LANG=C.UTF-8", "--ascii", "< id"}, {"NO_COLOR=1", "--color=always", "\x1b["},
	} {
		command := opcalc(t, c.flag, ":relations 1\n:table")
		command.Env = append(command.Env, c.env)
		out, _, _ := results(command)
		if !strings.Contains(out, c.want) || c.want[0] != '\x1b' && strings.Contains(out, "\x1b") {
			t.Errorf("%s %s: got %q", c.env, c.flag, out)
		}
	}
}

func start(t *testing.T, command *exec.Cmd) (in io.WriteCloser, out io.ReadCloser) {
	in, inErr := command.StdinPipe()
	out, outErr := command.StdoutPipe()
	if err := errors.Join(inErr, outErr, command.Start()); err != nil {
		t.Fatal(err)
	}
	return in, out
}

func TestCoprocessGetsEachAnswerBeforeTheNextQuestion(t *testing.T) {
	command := opcalc(t)
	in, out := start(t, command)
	answers := bufio.NewReader(out)
	for i, end := range []string{"\n", "\r\n", "\r", "\n"} {
		fmt.Fprint(in, i, end)
		if got, err := answers.ReadString('\n'); got != fmt.Sprintln(i) {
			t.Fatalf("got %q, %v", got, err)
		}
	}
	if err := errors.Join(in.Close(), command.Wait()); err != nil {
		t.Error(err)
	}
}

func TestAClosedPipeEndsTheRunQuietly(t *testing.T) {
	var errs strings.Builder
	command := opcalc(t)
	command.Stderr = &errs
	in, out := start(t, command)
	out.Close()
	for err := error(nil); err == nil; {
		_, err = io.WriteString(in, "1\n")
	}
	if err := command.Wait(); err != nil || errs.Len() > 0 {
		t.Errorf("got %v, %q", err, errs.String())
	}
}

func TestAFailedWriteIsAnError(t *testing.T) {
	readOnly, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer readOnly.Close()
	for _, arg := range []string{"1", "--help", ":table"} {
		command := opcalc(t, arg)
		command.Stdout = readOnly
		if _, errs, status := results(command); status != 1 || !strings.Contains(errs, "cannot write the output") {
			t.Errorf("%s: got %q, status %d", arg, errs, status)
		}
	}
}

func TestAClosedPipeOfMessagesEndsTheRun(t *testing.T) {
	command := opcalc(t)
	messages, err := command.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	in, _ := start(t, command)
	messages.Close()
	for err := error(nil); err == nil; {
		_, err = io.WriteString(in, "1/0\n")
	}
	command.Wait()
	if command.ProcessState.ExitCode() != 1 {
		t.Errorf("got %v", command.ProcessState)
	}
}

func TestASaveThatAClosedPipeSkipsIsAnError(t *testing.T) {
	var errs strings.Builder
	command := opcalc(t, "-f", "long.calc")
	command.Dir, command.Stderr = t.TempDir(), &errs
	script := strings.Repeat("1234567890\n", 50_000) + ":save kept.calc\n"
	if err := os.WriteFile(filepath.Join(command.Dir, "long.calc"), []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	_, out := start(t, command)
	out.Close()
	command.Wait()
	if command.ProcessState.ExitCode() != 1 || !strings.Contains(errs.String(), ":save was not run") {
		t.Errorf("got %v, %q", command.ProcessState, errs.String())
	}
}

func TestAStoppedScriptKeepsTheResultsItHas(t *testing.T) {
	for _, stop := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(stop) { // as SIGHUP is under nohup
			checkResultsOutlast(t, stop)
		}
	}
}

func checkResultsOutlast(t *testing.T, stop syscall.Signal) {
	// The first call outlasts the delay before signals are caught, and the file shows
	// that 42 is waiting in the buffer.
	command := opcalc(t,
		":timeout 300ms\nf(n) = if(n, f(n-1) + f(n-1), 1)\nf(99)\n:timeout off\n42\n:save ready\nf(99)")
	command.Dir = t.TempDir()
	_, out := start(t, command)
	for {
		if _, err := os.Stat(filepath.Join(command.Dir, "ready")); err == nil {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	command.Process.Signal(stop)
	got, _ := io.ReadAll(out)
	command.Wait()
	status := command.ProcessState.Sys().(syscall.WaitStatus)
	if string(got) != "42\n" || status.Signal() != stop {
		t.Errorf("got %q, %v", got, command.ProcessState)
	}
}
