//go:build unix

package prompt_test

import (
	"strings"
	"syscall"
	"testing"
)

func TestCtrlCClearsTheLine(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("1+\\\r")
	c.expect(". ‸")
	c.send("23" + left + ctrl('C'))
	c.expect(". 23^C", "> ‸")
	c.enter("4", "= 4")
}

func TestCtrlCStopsAnEvaluation(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.enter("x = 5", "x = 5")
	c.startEndless("x = 6\rhalf")
	c.see("> f(99)\n1s elapsed, Ctrl-C to stop‸")
	c.interrupt()
	c.absent("to stop")
	c.enter("x", "= 5")
}

func TestSIGINTActsAsCtrlC(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.startEndless("")
	c.signal(syscall.SIGINT)
	c.see("interrupted")
	c.enter("1+2", "= 3")
}

func TestCtrlCStopsTheStart(t *testing.T) {
	t.Parallel()
	s := fixtureSetup(t, slowStart)
	s.width = 20
	c := launch(t, s)
	c.see("s elapsed, Ctrl-C")
	c.send(ctrl('C'))
	c.until("no trace of the status", func(s *screen) bool { return s.text() == "start stopped\n> ‸" })
}

func TestCtrlCStopsLongOutput(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("flood\r")
	c.see("999")
	c.send(ctrl('C'))
	c.see("^C\n> ‸")
	if n := strings.Count(c.written(), "9"); n >= 1<<24 {
		t.Errorf("all %d digits of the write were printed", n)
	}
}

func TestPromptStartsOnItsOwnRow(t *testing.T) {
	t.Parallel()
	start(t, fixtureSetup(t, "on")).enter("open", "no line end")
}
