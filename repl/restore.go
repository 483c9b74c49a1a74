package repl

import (
	"strings"

	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/state"
)

// A restoration follows the lines of a script, in case it is a saved session. The statements
// in one were accepted when they were typed, perhaps by a release that doubted fewer of them.
// So they draw no warnings, and are not refused for looking like another notation.
type restoration struct {
	state    *state.State
	head     string // the first lines of the script
	active   bool
	warnings state.WarningPolicy // to return to
}

// see is called before each line is run. A saved session's statements end where its settings
// start, so the lines that a user has added below those are checked like any others.
func (r *restoration) see(line *source.Line) {
	switch {
	case r.active && (strings.HasPrefix(line.Text, ":precision ") || strings.HasPrefix(line.Text, ":places ")):
		r.end()
	case line.Number <= savedStartLines && len(line.Text) < len(command.SavedStart):
		r.head += line.Text + "\n"
		if r.head == command.SavedStart {
			r.active, r.warnings = true, r.state.Warnings
			r.state.Warnings, r.state.Lexer.Lenient = state.WarningsHidden, true
		}
	}
}

const savedStartLines = 2

// end returns to the usual checks.
func (r *restoration) end() {
	if r.active {
		r.active = false
		r.state.Warnings, r.state.Lexer.Lenient = r.warnings, false
	}
}
