//go:build unix

package prompt_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestCompletion(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ name, keys, want string }{
		{"function", "1+sq", "1+sqrt(‸"},
		{"command", ":tra", ":trace ‸"},
		{"common prefix", "as", "asin‸"},
		{"mid-line", "sq4)" + left + left, "sqrt(‸4)"},
		{"before its bracket", "sq(4)" + left + left + left, "sqrt(‸4)"},
		{"another letter case", "SQ", "sqrt(‸"},
		{"variable", "width = 5\r1+wid", "1+width‸"},
		{"no candidate", "1+zz", "1+zz‸"},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			c := start(t, setup{})
			c.send(test.keys + "\t")
			c.expect("> " + test.want)
		})
	}
}

func TestSecondTabListsAndCtrlKStillWorks(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("as+1" + left + left + "\t\t")
	c.expect("> asin+1", "asin(   asinh(", "> asin‸+1")
	c.send(ctrl('K'))
	c.expect("asin(   asinh(", "> asin‸")
}

func TestCandidateWiderThanTheTerminal(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 20})
	writeFile(t, c.home, "a"+strings.Repeat("x", 40)+".calc", "")
	writeFile(t, c.home, "ab.calc", "")
	c.send(":load a\t\t" + down + "z")
	c.expect("> :load a", "ab.calc", "...xxxxxxxxxxx.calc", "> :load az‸")
}

func TestLongListFitsTheScreen(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 30, height: 6})
	for i := range 50 {
		writeFile(t, c.home, fmt.Sprintf("f%02d.calc", i), "")
	}
	c.send(":load f\t")
	c.expect("> :load f",
		"f00.calc  f03.calc  f06.calc",
		"f01.calc  f04.calc  f07.calc",
		"f02.calc  f05.calc  f08.calc",
		"and 41 more",
		"> :load f‸")
}
