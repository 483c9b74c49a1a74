//go:build unix

package prompt_test

import (
	"strings"
	"syscall"
	"testing"
)

func TestSteppingThroughSlides(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("slides\r")
	for _, step := range []struct{ keys, slide string }{
		{"", "1"}, {right, "2"}, {" ", "3"}, {right + left, "2"}, {home + left, "1"}, {end, "3"},
		{home + "x ", "2"},
	} {
		c.send(step.keys)
		c.see("slide " + step.slide + " at 80x24")
	}
	c.resize(18, 5)
	c.expectScreen("slide 2 at 18x5", strings.Repeat("=", 18))
	c.send(right)
	c.expectScreen("slide 3 at 18x5", strings.Repeat("=", 10))
}

func TestLeavingSlidesRestoresTheScreen(t *testing.T) {
	t.Parallel()
	for keys, typed := range map[string]string{"q": "", "\x1b": "", ctrl('C'): "", " q12": "12"} {
		c := start(t, fixtureSetup(t, "on"))
		c.send("slides\r")
		c.see("slide 1")
		c.send(keys)
		c.expectScreen("> slides", "> "+typed+"‸")
	}
}

func TestASignalDuringSlidesRestoresTheScreen(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("slides\r")
	c.see("slide 1")
	c.signal(syscall.SIGTERM)
	c.expectExit(128 + int(syscall.SIGTERM))
	c.expectScreen("> slides", "", "‸")
}

func TestAnEntryCanClearTheScreen(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("1\rclear\r2")
	c.expectScreen("> 2‸")
}
