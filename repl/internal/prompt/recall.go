package prompt

import (
	"slices"
	"strings"

	"github.com/chzyer/readline"
)

// A recall is a walk through the history with Up and Down. With no prefix,
// readline does the walking.
type recall struct {
	prefix string   // only entries that start with this are visited
	draft  snapshot // what was being typed before
	index  int      // of the entry shown in buffer.entries, or their number for the draft
}

// moveVertically handles Up or Down: within the lines of a paste, or else
// through the entries that start with what was typed left of the cursor.
func (e *editor) moveVertically(code rune) {
	step := 1
	if code == readline.CharPrev {
		step = -1
	}
	if slices.Contains(e.buf.line, '\n') {
		e.buf.set(e.buf.line, cursorInNextLine(e.buf.line, e.buf.cursor, step))
		return
	}
	if e.recall == nil {
		prefix := string(e.buf.line[:e.buf.cursor])
		e.recall = &recall{prefix: prefix, draft: e.buf.snapshot(), index: len(e.buf.entries)}
	}
	if e.recall.prefix == "" {
		e.buf.press(code)
		return
	}
	r, entries := e.recall, e.buf.entries
	shown := string(e.buf.line)
	for i := r.index + step; 0 <= i && i < len(entries); i += step {
		if strings.HasPrefix(entries[i], r.prefix) && entries[i] != shown {
			r.index = i
			e.buf.replace(0, len(e.buf.line), entries[i])
			return
		}
	}
	if step > 0 && r.index < len(entries) {
		e.buf.reset(r.draft)
		r.index = len(entries)
	} else {
		e.tty.write(bell)
	}
	if r.index == len(entries) { // the cursor may move before the next Up
		e.recall = nil
	}
}

// endRecall makes a recalled entry that has been edited the line being typed,
// so that the next Up starts again from the newest entry.
func (e *editor) endRecall() {
	if e.recall != nil {
		e.recall = nil
		e.buf.reset(e.buf.snapshot())
	}
}

// cursorInNextLine returns the place in the same column of the line above (step
// -1) or below (step 1), or cursor if text has no such line.
func cursorInNextLine(text []rune, cursor, step int) int {
	starts := []int{0}
	current := 0
	for i, r := range text {
		if r == '\n' {
			starts = append(starts, i+1)
			if i < cursor {
				current++
			}
		}
	}
	target := current + step
	if target < 0 || target == len(starts) {
		return cursor
	}
	starts = append(starts, len(text)+1)
	return min(starts[target]+cursor-starts[current], starts[target+1]-1)
}
