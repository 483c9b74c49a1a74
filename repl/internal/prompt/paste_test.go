//go:build unix

package prompt_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// eachPaste runs test with a terminal that marks pastes and one that does not.
func eachPaste(t *testing.T, test func(c *console, paste func(string))) {
	t.Parallel()
	for name, wrap := range map[string]func(string) string{
		"bracketed": bracketed,
		"unmarked":  func(text string) string { return text },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := start(t, setup{})
			c.until("bracketed paste on", func(s *screen) bool { return s.pasteMode })
			test(c, func(text string) { c.send(wrap(text)) })
		})
	}
}

// sumOfOnes returns a line of about 2n characters whose value is n.
func sumOfOnes(n int) string { return strings.Repeat("1+", n-1) + "1" }

func TestPasteRunsEveryLineInOrder(t *testing.T) {
	eachPaste(t, func(c *console, paste func(string)) {
		var text strings.Builder
		var want []string
		for i := range 500 {
			line := fmt.Sprintf("%d+1", i)
			text.WriteString(line + []string{"\r", "\n", "\r\n"}[i%3])
			want = append(want, "> "+line, fmt.Sprint("= ", i+1))
		}
		paste(text.String() + "7")
		c.expect(append(want, "> 7‸")...)
	})
}

func TestPastedTabsBecomeSpaces(t *testing.T) {
	eachPaste(t, func(c *console, paste func(string)) {
		paste("\t1\t+2\t\r5\t6+sq\t\t7")
		c.expect(">  1 +2", "= 3", "> 5 6+sq  7‸")
	})
}

func TestLongPastedLines(t *testing.T) {
	eachPaste(t, func(c *console, paste func(string)) {
		paste(sumOfOnes(5000) + "\r")
		c.expect("= 5000", "> ‸")
		paste(strings.Repeat("1         +", 100_000) + "7")
		c.see("7‸")
		c.send(backspace + "8\r")
		c.expect("= 100008", "> ‸")
	})
}

func TestPastedControlCharactersAreNotKeys(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send(bracketed("1" + ctrl('U') + "2" + left + ctrl('C') + "3"))
	c.expect("> 1\ufffd2\ufffd[D\ufffd3‸")
}

func TestCtrlCEndsAnUnfinishedPaste(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("\x1b[200~12" + ctrl('C'))
	c.expect("> 12^C", "> ‸")
	c.send("34" + left)
	c.expect("> 3‸4")
}

func TestInputDuringAnEvaluationIsKeptWhole(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	gate := filepath.Join(c.home, "gate")
	must(t, unix.Mkfifo(gate, 0o600))
	c.send("gate\r")
	c.see("waiting")
	c.send(strings.Repeat("x", 100_000) + "\rnext")
	c.see("Ctrl-C to stop")
	must(t, os.WriteFile(gate, nil, 0))
	c.expect(`got "xxxxxxxxxxxxxxxxxxxx" of 100000`, "> next‸")
	c.see("> gate\nwaiting\nopened <nil>\n")
}
