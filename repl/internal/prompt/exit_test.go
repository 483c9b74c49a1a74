//go:build unix

package prompt_test

import (
	"os/exec"
	"syscall"
	"testing"
)

func TestQuittingRestoresTheTerminal(t *testing.T) {
	t.Parallel()
	for _, keys := range []string{":quit\r", ctrl('D')} {
		c := start(t, setup{})
		if c.modes() == c.cooked {
			t.Fatal("the terminal is not raw at the prompt")
		}
		c.send(keys)
		c.expectExit(0)
		c.expect("‸")
	}
}

func TestWhatFollowsExitIsLeftForTheShell(t *testing.T) {
	t.Parallel()
	for _, keys := range []string{"exit\r", "1\r2\rexit\r", ctrl('D'), bracketed("1\nexit\n") + "\r"} {
		c := start(t, shellSetup(fixtureSetup(t, noReadAhead), `"$0"; read line; echo "the shell got $line"`))
		c.send(keys + "ls -l\r")
		c.see("the shell got ls -l\n")
	}
}

func TestWhatWasReadAheadOfExitIsReported(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send(bracketed("exit\nls\npwd") + "\r")
	c.expectExit(0)
	c.expect("> exit", "warning: this was typed ahead and not run: ls pwd", "‸")
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for _, sig := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		for _, busy := range []bool{false, true} {
			c := start(t, setup{})
			if busy {
				c.startEndless("")
			}
			c.signal(sig)
			c.expectExit(128 + int(sig))
		}
	}
}

func TestPanicsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for callback, keys := range map[string]string{
		"Run": "panic\r", "Complete": "panic\t", "Paint": "paint panic", "Preview": "preview panic",
	} {
		c := start(t, fixtureSetup(t, withPreview))
		c.send(keys)
		c.expectExit(2)
		c.see("panic: in " + callback)
	}
}

func TestCtrlBackslashEndsAStuckEvaluation(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("stuck\r")
	c.see("Ctrl-C to stop")
	c.send(ctrl('C') + ctrl('\\'))
	c.expectExit(128 + int(syscall.SIGQUIT))
}

func TestCtrlZWithoutJobControl(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("1+" + ctrl('Z') + "2\r")
	c.expect("> 1+2", "= 3", "> ‸")
}

func TestCtrlZUnderAShell(t *testing.T) {
	t.Parallel()
	// Unlike bash, dash leaves the terminal's modes as a stopped job left them.
	shell, err := exec.LookPath("dash")
	if err != nil {
		t.Skip("needs dash")
	}
	c := launch(t, setup{command: []string{shell, "-i"}, env: []string{"PS1=$ ", "OPCALC=" + program}})
	suspend := func() {
		t.Helper()
		c.send(ctrl('Z'))
		c.expect("$ ‸")
		c.expectRestored()
	}
	c.expect("$ ‸")
	c.send("\"$OPCALC\"\r")
	c.expect("> ‸")
	c.send("1+")
	c.expect("> 1+‸")
	suspend()
	c.send("fg\r")
	c.expect("> 1+‸")
	c.send("2\r")
	c.expect("> 1+2", "= 3", "> ‸")

	c.startEndless("")
	suspend()
	c.send("fg\r")
	c.until("the prompt to take the terminal back", func(s *screen) bool { return s.pasteMode })
	c.interrupt()
	c.send(ctrl('D'))
	c.expect("$ ‸")
}
