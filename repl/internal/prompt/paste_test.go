//go:build unix

package prompt_test

import (
	"fmt"
	"strings"
	"testing"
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
			text.WriteString(line + []string{"\r", "\n"}[i%2])
			want = append(want, "> "+line, fmt.Sprint("= ", i+1))
		}
		paste(text.String() + "7")
		c.send("\r")
		c.expect(append(want, "> 7", "= 7", "> ‸")...)
	})
}

func TestAPasteIsShownAndRunsAtEnter(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send(bracketed("one\r\nsecond\r\n"))
	c.expectScreen("> one", ". second", ". ‸")
	c.expectNote("  Enter runs these 2 lines; Ctrl-C drops them")
	c.send(up + right + up + "!" + down)
	c.expectScreen("> o!ne", ". se‸cond", ".")
	c.send("\r")
	c.expectScreen("> o!ne", `got "o!ne" of 4`, "> second", `got "second" of 6`, "> ‸")
	c.expectFile("history", "o!ne\nsecond\n")
}

func TestCtrlCDropsAPaste(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send(bracketed("a\nb") + ctrl('C'))
	c.expectScreen("> a", ". b^C", "> ‸")
	c.send(bracketed("endless\nc") + "\r")
	c.see("Ctrl-C to stop")
	c.interrupt()
	c.absent("got")
}

func TestAPasteTallerThanTheScreen(t *testing.T) {
	t.Parallel()
	s := fixtureSetup(t, "on")
	s.height = 6
	c := start(t, s)
	c.send(bracketed("a\nb\nc\nd\ne\nf\ng\nh"))
	c.expectScreen("> ...e", ". f", ". g", ". h‸")
	c.send(home)
	c.expectScreen("> ‸a", ". b", ". c", ". d...")
}

func TestPastedTabsBecomeSpaces(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send(bracketed("\t5\t6+sq\t\t7"))
	c.expect(">  5 6+sq  7‸")

	// With no marks, a tab completes what it can, but never joins its neighbours.
	c.send(ctrl('U') + "\t5\t\t6+pi\t2+e\t3+zz\t4")
	c.expect(">  5  6+pi 2+e 3+zz 4‸")
}

func TestLongPastedLines(t *testing.T) {
	eachPaste(t, func(c *console, paste func(string)) {
		paste(sumOfOnes(5000))
		c.send("\r")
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
	openGate := c.makeGate()
	c.send("gate\r")
	c.see("waiting")
	c.send(strings.Repeat("x", 100_000) + "\rnext")
	c.see("Ctrl-C to stop")
	openGate()
	c.expect(`got "xxxxxxxxxxxxxxxxxxxx" of 100000`, "> next‸")
	c.see("> gate\nwaiting\nopened <nil>\n")
}
