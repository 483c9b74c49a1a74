//go:build unix

package prompt_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// startWithPager runs the fixture on a screen of 20 by 5.
func startWithPager(t *testing.T, env ...string) *console {
	t.Helper()
	s := fixtureSetup(t, "on")
	s.width, s.height = 20, 5
	s.env = append(append(s.env, "PATH=/usr/bin:/bin"), env...)
	return start(t, s)
}

func TestOnlyTallOutputIsPaged(t *testing.T) {
	t.Parallel()
	c := startWithPager(t, "PAGER=cat >paged; echo done")
	c.enter("rows 4", "row 1", "row 2", "row 3", "row 4", "a message")
	c.send("wide 80\r")
	c.expect(strings.Repeat("w", 20), "> ‸")
	c.absent("done")

	c.enter("rows 5", "done", "a message")
	c.expectFile("paged", "row 1\nrow 2\nrow 3\nrow 4\nrow 5\n")
	c.enter("wide 81", "done")
}

func TestThePagerGetsTheKeys(t *testing.T) {
	t.Parallel()
	c := startWithPager(t, `PAGER=echo more; read key </dev/tty; echo "key $key"`)
	c.send("rows 9\r")
	c.expect("more", "‸")
	c.expectRestored()
	c.send("q\r")
	c.expect("key q", "a message", "> ‸")
	c.send("12" + left)
	c.expect("> 1‸2")
}

func TestCtrlCInThePagerLeavesOnlyThePager(t *testing.T) {
	t.Parallel()
	c := startWithPager(t, "PAGER=echo more; read key </dev/tty")
	c.send("rows 9\r")
	c.expect("more", "‸")
	c.send(ctrl('C'))
	c.expect("> ‸")
	c.absent("row 9")
	c.send("exit\r")
	c.expectExit(0)
}

func TestOutputIsPrintedWhenThereIsNoPager(t *testing.T) {
	t.Parallel()
	for _, pager := range []string{"", "cat", "no-such-pager", "false"} {
		c := startWithPager(t, "PAGER="+pager)
		c.send("rows 9\r")
		c.see("row 8\nrow 9\n")
		c.expect("a message", "> ‸")
		if warned := strings.Contains(c.text(), "warning"); warned != (pager != "" && pager != "cat") {
			t.Errorf("with PAGER=%q:\n%s", pager, c.text())
		}
	}
}

func TestTypingAheadSkipsThePager(t *testing.T) {
	t.Parallel()
	c := startWithPager(t, "PAGER=echo paged")
	c.send(bracketed("rows 9\nx") + "\r")
	c.expect("row 9", "a message", "> x", `got "x" of 1`, "> ‸")
}

func TestLessIsTheDefaultAndGetsTheColours(t *testing.T) {
	t.Parallel()
	s := fixtureSetup(t, "on")
	s.home, s.height = t.TempDir(), 2
	writeFile(t, s.home, "bin/less", "#!/bin/sh\ncat >paged; echo \"$LESS\"\n")
	must(t, os.Chmod(filepath.Join(s.home, "bin/less"), 0o755))
	s.env = append(s.env, "PATH="+filepath.Join(s.home, "bin")+":/usr/bin:/bin")
	c := start(t, s)
	c.enter("rows 2", "-R -FX", "a message")
	c.expectFile("paged", "\x1b[1mrow\x1b[0m 1\n\x1b[1mrow\x1b[0m 2\n")
}

func TestSlowOutputIsShownAsItComes(t *testing.T) {
	t.Parallel()
	c := startWithPager(t, "PAGER=echo paged")
	openGate := c.makeGate()
	c.send("gate\r")
	c.see("waiting")
	openGate()
	c.expect("> gate", "waiting", "opened <nil>", "> ‸")
}

func TestThePagerDoesNotInheritAnIgnoredSIGPIPE(t *testing.T) {
	t.Parallel()
	var s setup
	s.width, s.height = 40, 5
	s.env = append(s.env, "PATH=/usr/bin:/bin", `PAGER=sh -c 'kill -PIPE $$'; echo "status $?"`)
	c := start(t, s)
	c.send("k for k = 1..9\r")
	c.expect("status 141", "> ‸")
}
