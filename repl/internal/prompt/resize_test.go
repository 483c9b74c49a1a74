//go:build unix

package prompt_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// wrapped breaks text into rows of width columns, of which the cursor takes none.
func wrapped(text string, width int) []string {
	before, after, _ := strings.Cut(text, cursorMark)
	plain := before + after + " "
	var rows []string
	for start := 0; start < len(plain); start += width {
		row := plain[start:min(start+width, len(plain))]
		if column := len(before) - start; 0 <= column && column < width {
			row = row[:column] + cursorMark + row[column:]
		}
		rows = append(rows, strings.TrimRight(row, " "))
	}
	return slices.DeleteFunc(rows, func(row string) bool { return row == "" })
}

// Each resize is followed by a key, and the whole screen is then compared, the
// scrollback included. So a line that is repeated or erased is seen.
func TestResizeNeitherRepeatsNorErases(t *testing.T) {
	t.Parallel()
	for _, terminal := range []struct {
		name, mode string
		rewraps    bool
	}{{"tmux", "on", true}, {"xterm", "on", false}, {"mute", muteTerminal, false}} {
		for _, length := range []int{10, 38, 47, 78, 101} {
			t.Run(fmt.Sprint(terminal.name, length), func(t *testing.T) {
				t.Parallel()
				s := fixtureSetup(t, terminal.mode)
				s.width, s.rewraps, s.mute = 40, terminal.rewraps, terminal.mode == muteTerminal
				c := start(t, s)
				c.enter("a", `got "a" of 1`)
				line := strings.Repeat("1234567", 20)[:length]
				c.send(line)
				c.expect(wrapped("> "+line+cursorMark, 40)...)
				for _, width := range []int{23, 70, 17, 120, 40} {
					c.resize(width, 24)
					c.send("x")
					line += "x"
					earlier := []string{"> a", `got "a" of 1`}
					c.expectScreen(append(earlier, wrapped("> "+line+cursorMark, width)...)...)
				}
			})
		}
	}
}

func TestResizeRedrawsWithoutAKey(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, withPreview))
	line := strings.Repeat("1+", 15)
	c.send(line + home)
	c.expectNote("  |" + line + " after 0")
	c.resize(20, 24)
	c.expectScreen("> ‸"+line[:18], line[18:])
	c.expectNote("  |" + line[:13] + "...")
}
