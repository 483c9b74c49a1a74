//go:build unix

package prompt_test

import (
	"strings"
	"testing"
)

func TestDumbTerminal(t *testing.T) {
	t.Parallel()
	c := start(t, setup{env: []string{"TERM=dumb"}})
	c.send("99" + ctrl('U') + "1+77" + ctrl('W') + "23" + backspace + left + "\r")
	c.expect("> 1+2", "= 3", "> ‸")
	c.expectHistory("1+2\n")

	c.send("half" + ctrl('C'))
	c.expect("> half^C", "> ‸")
	c.startEndless("9\r")
	c.see("Ctrl-C to stop")
	c.interrupt()
	c.absent("to stop")
	c.absent("= 9")

	c.send(sumOfOnes(5000) + "\r")
	c.expect("= 5000", "> ‸")
	c.send(ctrl('D'))
	c.expectExit(0)
	if strings.Contains(c.written(), "\x1b") {
		t.Errorf("escape codes were written: %q", c.written())
	}
}

func TestDumbTerminalThatEchoesForItself(t *testing.T) {
	t.Parallel()
	c := start(t, shellSetup(setup{env: []string{"TERM=dumb"}}, `stty -echo && exec "$0"`))
	c.send("1+2\n")
	c.expect("> _1 = 3", "> ‸")
}
