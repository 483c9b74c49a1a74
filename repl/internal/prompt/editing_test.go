//go:build unix

package prompt_test

import (
	"regexp"
	"strings"
	"testing"
)

func TestEditingKeys(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ name, keys, want string }{
		{"arrows", "123" + left + left + right, "12‸3"},
		{"application-mode arrows", "123\x1bOD\x1bOD\x1bOC", "12‸3"},
		{"Ctrl-B and Ctrl-F", "123" + ctrl('B') + ctrl('B') + ctrl('F'), "12‸3"},
		{"Ctrl-A and Ctrl-E", "2" + ctrl('A') + "1" + ctrl('E'), "12‸"},
		{"Home and End in xterm", "2" + home + "1" + end, "12‸"},
		{"Home and End in tmux", "2\x1b[1~1\x1b[4~", "12‸"},
		{"Home and End in rxvt", "2\x1b[7~1\x1b[8~", "12‸"},
		{"Ctrl-arrows", "ab cd ef\x1b[1;5D\x1b[1;5D\x1b[1;5D\x1b[1;5C", "ab ‸cd ef"},
		{"Alt-arrows", "ab cd ef\x1b[1;3D\x1b[1;3D\x1b[1;3C", "ab cd ‸ef"},
		{"Alt-B, Alt-F and Alt-D", "ab cd ef\x1bb\x1bb\x1bb\x1bf\x1bd", "ab ‸ ef"},
		{"Backspace", "1π34" + left + backspace + ctrl('H'), "1‸4"},
		{"Delete and Ctrl-D", "1234" + home + del + ctrl('D'), "‸34"},
		{"Delete on an empty line", del + "1", "1‸"},
		{"Ctrl-D at the end of a line", "1" + ctrl('D') + "2", "12‸"},
		{"Ctrl-Space", "\x001\x002", "12‸"},
		{"Ctrl-W", "12 + 34" + ctrl('W'), "12 + ‸"},
		{"Ctrl-W in the first word", "12 + 34" + home + right + right + ctrl('W'), "‸ + 34"},
		{"Alt-Backspace in the first word", "12+3" + left + "\x1b" + backspace, "‸3"},
		{"Ctrl-T", "12" + ctrl('T'), "21‸"},
		{"Ctrl-T on one character", "1" + ctrl('T') + "2", "12‸"},
		{"Ctrl-K and Ctrl-Y", "12+34" + left + left + ctrl('K') + home + del + ctrl('Y'), "34‸2+"},
		{"Ctrl-U and Ctrl-Y", "12+34" + left + left + ctrl('U') + end + ctrl('Y'), "3412+‸"},
		{"unbound keys", "1\x1b[15~\x1bOP\x1b[[A\x1b[5;9R" + ctrl('O') + ctrl('S') + ctrl('\\') + "2", "12‸"},
		{"unbound Alt keys", "1\x1bx\x1b72\x1b[" + ctrl('B'), "1‸2"},
		{"the keypad", "\x1bOq\x1bOn\x1bOu\x1bOk\x1bOr", "1.5+2‸"},
		{"Escape before an arrow", "ab cd\x1b\x1b[D", "ab ‸cd"},
		{"Alt-D leaves the operator", "100 - (3+4)" + home + "\x1bd50", "50‸ - (3+4)"},
		{"Alt-D takes an exponent", "1.5e-3*2" + home + "\x1bd7", "7‸*2"},
		{"Ctrl-W takes an exponent", "2*6E+23" + ctrl('W'), "2*‸"},
		{"an e that starts no exponent", "0x1e-3 + e-1" + strings.Repeat(ctrl('W'), 3), "0x1e-‸"},
		{"Alt-D and Ctrl-Y", "1.25*x_1" + home + "\x1bd" + end + ctrl('Y'), "*x_11.25‸"},
		{"words of any script", "größe+länge*π\x1bb\x1bb", "größe+‸länge*π"},
		{"Alt-F and Alt-D in any script", "größe+länge*π" + home + "\x1bf\x1bd", "größe+‸*π"},
		{"Ctrl-W in any script", "2*größe" + ctrl('W'), "2*‸"},
		{"Ctrl-K with nothing to cut", "12" + ctrl('U') + ctrl('K') + ctrl('Y'), "12‸"},
		{"undoing a cut", "12+34" + left + ctrl('U') + undo, "12+3‸4"},
		{"undoing typing", "12" + home + "34" + undo, "‸12"},
		{"undoing Backspaces", "1234" + backspace + backspace + undo, "1234‸"},
		{"undoing a paste", "1+" + bracketed("2\n3") + undo, "1+‸"},
		{"undoing a completion", "sq\t" + undo, "sq‸"},
		{"undoing everything", "1" + ctrl('W') + "2" + ctrl('Y') + strings.Repeat(undo, 9) + "3", "3‸"},
		{"undoing stops at its own line", "1\r2" + undo + undo + "3", "3‸"},
		{"wide characters", "１２３" + left + left, "１‸２３"},
		{"invalid and invisible characters", "1\xff2\u202e3", "1\ufffd2\ufffd3‸"},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			c := start(t, setup{})
			c.send(test.keys)
			c.expect("> " + test.want)
		})
	}
}

func TestTheTerminalsOwnKeys(t *testing.T) {
	t.Parallel()
	for _, term := range []string{"TERM=xterm", "TERM=dumb"} {
		c := start(t, shellSetup(setup{env: []string{term}}, `stty erase '#' kill '^X' intr '^O' && exec "$0"`))
		c.send("99" + ctrl('X') + "12#3")
		c.expect("> 13‸")
		c.send(ctrl('O'))
		c.expect("> 13^C", "> ‸")
		c.startEndless("")
		c.send(ctrl('O'))
		c.see("interrupted")
	}
}

func TestCtrlLClearsTheScreen(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.enter("1+2", "= 3")
	c.send("45" + left + ctrl('L'))
	c.until("only the line", func(s *screen) bool { return s.text() == "> 4‸5" })
}

func TestWrappedLine(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 20})
	c.enter("1", "= 1")
	full := "1+1+1+1+1+1+1+1+10"
	c.send(full)
	c.expect("= 1", "> "+full, "‸")
	c.send("+5")
	c.expect("= 1", "> "+full, "+5‸")
	c.send(home + right)
	c.expect("= 1", "> 1‸"+full[1:], "+5")
	c.send(end + backspace + backspace + backspace)
	c.expect("= 1", "> "+full[:17]+"‸")
	c.send("２" + left)
	c.expect("= 1", "> "+full[:17], "‸２")
	c.send(del + "0\r")
	c.expect("= 1", "> "+full, "= 18", "> ‸")
}

func TestLineTallerThanTheScreen(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 20, height: 5})
	c.send("700" + strings.Repeat("+1", 200) + "+9")
	c.see("9‸")
	c.see("> ...")
	c.send(home)
	c.see("> ‸700+1")
	c.absent("> ...")
	c.send("\r")
	c.expect("= 909", "> ‸")
}

func TestTerminalWithoutASize(t *testing.T) {
	t.Parallel()
	c := start(t, setup{noSize: true})
	c.send("1+2" + left)
	c.expect("> 1+‸2")
	c.send("\r" + ctrl('R') + "+\r")
	c.expect("> 1+2", "= 3", "> 1+2", "= 3", "> ‸")
}

func TestNoColorKeepsOnlyTheUnderline(t *testing.T) {
	t.Parallel()
	for env, want := range map[string]string{"TERM=xterm": "sqrt(12)", "NO_COLOR=1": "()"} {
		c := start(t, setup{env: []string{env}})
		c.send("sqrt(12)")
		c.until(want+" in a style with "+env, func(s *screen) bool { return s.styled(0) == want })
	}
}

func TestColorNeverSendsNoStyles(t *testing.T) {
	t.Parallel()
	c := start(t, setup{command: []string{program, "--color", "never"}})
	c.send(":walk 1+2\r")
	c.see("step 1 of")
	c.send("q")
	c.expect("> ‸")
	c.send("sqrt(12)")
	c.see("> sqrt(12)")
	c.send(ctrl('U') + "co\t\t")
	c.see("cosh(")
	if style := regexp.MustCompile(`\x1b\[[0-9;]*m`).FindString(c.written()); style != "" {
		t.Errorf("the terminal was sent %q", style)
	}
}

// The fixture colours what is left of the cursor, and nothing in a last draw.
func TestPaintGetsTheCursor(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("aπb" + left)
	c.until("aπ in colour", func(s *screen) bool { return s.styled(0) == "aπ" })
	c.send("\r")
	c.expect("> aπb", `got "aπb" of 4`, "> ‸")
	c.until("no colour left behind", func(s *screen) bool { return s.styled(-2) == "" })
}
