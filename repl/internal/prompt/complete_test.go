//go:build unix

package prompt_test

import (
	"fmt"
	"strings"
	"testing"
)

const backTab = "\x1b[Z"

func TestCompletion(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ name, keys, want string }{
		{"function", "1+sq\t", "1+sqrt(‸"},
		{"command", ":tra\t", ":trace ‸"},
		{"mid-line", "sq4)" + left + left + "\t", "sqrt(‸4)"},
		{"before its bracket", "sq(4)" + left + left + left + "\t", "sqrt(‸4)"},
		{"another letter case", "SQ\t", "sqrt(‸"},
		{"variable", "width = 5\r1+wid\t", "1+width‸"},
		{"no candidate", "1+zz\t", "1+zz‸"},
		{"with the next keys", "sq\t4)", "sqrt(4)‸"},
		{"a common prefix with the next keys", "asi\th(1)", "asinh(1)‸"},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			c := start(t, setup{})
			c.send(test.keys)
			c.expect("> " + test.want)
		})
	}
}

func TestTabCyclesThroughTheCandidates(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("asi(1)" + left + left + left)
	for _, step := range []struct{ key, line, marked string }{
		{"\t", "asin‸(1)", ""},
		{"\t", "asin(‸1)", "asin("},
		{"\t", "asinh(‸1)", "asinh("},
		{"\t", "asin(‸1)", "asin("},
		{backTab, "asinh(‸1)", "asinh("},
	} {
		c.send(step.key)
		c.expect("> "+step.line, "asin(   asinh(")
		c.until(step.marked+" to be marked", func(s *screen) bool { return s.styled(1) == step.marked })
	}
	c.send("\x1b")
	c.expect("> asin‸(1)")
	c.send("\t\t\t" + ctrl('K'))
	c.expect("> asinh(‸")
}

func TestCandidateWiderThanTheTerminal(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 20})
	writeFile(t, c.home, "a"+strings.Repeat("x", 40)+".calc", "")
	writeFile(t, c.home, "ab.calc", "")
	c.send(":load a\t")
	c.expect("> :load a‸", "ab.calc", "...xxxxxxxxxxx.calc")
	c.send(down + "z")
	c.expect("> :load az‸")
}

func TestALongListIsShownAPageAtATime(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 30, height: 6})
	for i := range 50 {
		writeFile(t, c.home, fmt.Sprintf("f%02d.calc", i), "")
	}
	c.send(":load f\t")
	c.expect("> :load f‸", "f00.calc  f02.calc  f04.calc", "f01.calc  f03.calc  f05.calc")
	c.expectNote("1 to 6 of 50")
	c.send(backTab)
	c.expect("> :load f49.calc‸", "f48.calc  f49.calc")
	c.expectNote("49 to 50 of 50")
}
