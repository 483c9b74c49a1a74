package prompt

import "github.com/chzyer/readline"

// undoDepth is how many edits can be undone. Each keeps a copy of the line.
const undoDepth = 100

// An undoStack holds the states of the line before each edit, the latest last.
type undoStack struct {
	states []snapshot
	run    rune // the key that made the last edit, if no other key has come since
}

// note records that a key was applied to the line in the state before. A run of
// typing, of Backspaces, of Tabs or of one recall key counts as a single edit.
func (u *undoStack) note(before snapshot, code rune, changed bool) {
	repeated := code == u.run && runsTogether(code)
	if !changed {
		if !repeated {
			u.run = keyNone
		}
		return
	}
	u.run = code
	if !repeated {
		u.states = append(u.states[max(len(u.states)+1-undoDepth, 0):], before)
	}
}

func runsTogether(code rune) bool {
	switch code {
	case keyText, keyPasted, readline.CharBackspace, readline.CharTab, readline.CharPrev, readline.CharNext:
		return true
	}
	return false
}

// undoEdit takes back the last edit.
func (e *editor) undoEdit() {
	last := len(e.undo.states) - 1
	if last < 0 {
		e.tty.write(bell)
		return
	}
	e.buf.reset(e.undo.states[last])
	e.undo = undoStack{states: e.undo.states[:last]}
	e.recall = nil
}
