//go:build unix

package prompt_test

import (
	"strings"
	"testing"
)

func TestPreviewFollowsTheLine(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	c.send("aπb")
	c.expectNote("  aπb| after 0")
	c.send(left)
	c.expectNote("  aπ|b after 0")
	c.expect("> aπ‸b")
	c.enterTyped("aπb", `got "aπb" of 4`)
	c.expectNote("")

	// The same line may have another value once something has run.
	c.send("aπb" + left)
	c.expectNote("  aπ|b after 1")
	c.send(ctrl('C'))
	c.expect("> aπb^C", "> ‸")
	c.absent("after")
}

func TestPreviewOfAContinuedEntry(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	c.send("[a\rb")
	c.expect("> [a", ". b‸")
	c.expectNote("  [a b| after 0")
}

func TestPreviewIsOneRowOfPlainText(t *testing.T) {
	t.Parallel()
	s := fixtureSetup(t, withPreview)
	s.width, s.height = 20, 4
	c := start(t, s)
	c.send("1\r2\rcodes")
	c.expectNote("  a\ufffd[2Jb\ufffdc")
	c.send(ctrl('U') + strings.Repeat("x", 25))
	c.expectNote("  " + strings.Repeat("x", 14) + "...")
	c.expect(`got "2" of 1`, "> "+strings.Repeat("x", 18), "xxxxxxx‸")
	c.send(ctrl('U') + "silent")
	c.expect(`got "2" of 1`, "> silent‸")
	c.expectNote("")
}

func TestPreviewHasADeadline(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	c.send("slow")
	c.expectNote("  gave up")
}

// The fixture panics if another callback runs while its preview is held up.
func TestTypingDoesNotWaitForThePreview(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	openGate := c.makeGate()
	c.send("dea")
	c.expectNote("  dea| after 0")
	c.send("f")
	c.awaitFile("previewing")
	c.send("en")
	c.expect("> deafen‸")
	c.expectNote("")
	openGate()
	c.expectNote("  deafen| after 0")
	c.until("the colour to be back", func(s *screen) bool { return s.styled(0) == "deafen" })
	if strings.Contains(c.written(), "too late") {
		t.Error("the preview of an earlier line was shown")
	}
}

func TestEvaluationWaitsForThePreview(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	openGate := c.makeGate()
	c.send("deaf")
	c.awaitFile("previewing")
	c.send("\r")
	openGate()
	c.expect("> deaf", `got "deaf" of 4`, "> ‸")
}
