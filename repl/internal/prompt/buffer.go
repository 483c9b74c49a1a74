package prompt

import (
	"io"
	"slices"

	"github.com/chzyer/readline"
)

// A buffer is the line being edited: a readline instance, driven one key at a
// time. readline works on a goroutine of its own, where a panic cannot be
// recovered and nothing is locked, so it gets only keys that are safe in its
// present state, and each method returns only once that goroutine is at rest.
type buffer struct {
	rl     *readline.Instance
	feed   *io.PipeWriter
	atRest chan struct{}

	key       rune // what the next markKey stands for
	replacing bool // line and cursor are to overwrite readline's

	line    []rune // is replaced at each edit, and never changed in place
	cursor  int
	entries []string // the history, oldest first, as readline does not show its own
}

// A snapshot is the state of the line at one moment.
type snapshot struct {
	line   []rune
	cursor int
}

func (s snapshot) sameText(other snapshot) bool { return slices.Equal(s.line, other.line) }

func (b *buffer) snapshot() snapshot { return snapshot{b.line, b.cursor} }

// readline's input carries only these marks, never the user's bytes, so its
// own reading of escape sequences and of NUL as end of file never comes into play.
const (
	markKey  = 'k'
	markRest = 'r'
)

// keyIdle changes nothing outside a search, but makes readline call its listener.
const keyIdle = readline.CharBell

// newBuffer returns an empty line with the given history. Its readline has no terminal: it
// takes keys from a pipe, and what it draws is dropped.
func newBuffer(entries []string) (*buffer, error) {
	input, feed := io.Pipe()
	b := &buffer{feed: feed, atRest: make(chan struct{})}
	nothing := func() error { return nil }
	rl, err := readline.NewEx(&readline.Config{
		Stdin:                  input,
		Stdout:                 io.Discard,
		Stderr:                 io.Discard,
		HistoryLimit:           historyEntries + 1, // the line being typed takes a place
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		FuncFilterInputRune:    b.filter,
		Listener:               readline.FuncListener(b.changed),
		FuncIsTerminal:         func() bool { return false },
		FuncGetWidth:           func() int { return 1 << 30 }, // search divides by it
		FuncOnWidthChanged:     func(func()) {},
		FuncMakeRaw:            nothing,
		FuncExitRaw:            nothing,
	})
	if err != nil {
		return nil, err
	}
	b.rl = rl
	rl.Terminal.KickRead()
	b.press(keyIdle) // gives the history a current entry, without which search panics
	for _, entry := range entries {
		b.remember(entry)
	}
	return b, nil
}

// close ends the input first, since readline's Close waits for a pending read.
func (b *buffer) close() {
	b.feed.Close()
	b.rl.Close()
}

// filter is called by readline with each mark, and returns the key to act on, if any.
func (b *buffer) filter(mark rune) (rune, bool) {
	switch mark {
	case markKey:
		return b.key, true
	case markRest:
		b.atRest <- struct{}{}
		return 0, false
	}
	return mark, true // the end of the input
}

// changed is readline's listener. It always hands back a copy of the line,
// because a search leaves readline editing a history entry in place.
func (b *buffer) changed(line []rune, cursor int, key rune) ([]rune, int, bool) {
	if key == 0 { // Readline announcing itself, on its caller's goroutine
		return nil, 0, false
	}
	if !b.replacing {
		b.line, b.cursor = line, cursor
	}
	b.replacing = false
	return slices.Clone(b.line), b.cursor, true
}

// send hands key to readline, which signals atRest when it has dealt with it.
func (b *buffer) send(key rune) {
	b.key = key
	_, _ = b.feed.Write([]byte{markKey, markRest}) // fails only after close
}

// press applies key, and updates line and cursor.
func (b *buffer) press(key rune) {
	b.send(key)
	<-b.atRest
}

// edit applies an editing key, and ignores any other.
func (b *buffer) edit(key rune) {
	switch key {
	case readline.CharLineStart, readline.CharLineEnd, readline.CharBackward, readline.CharForward,
		readline.CharBackspace, readline.CharCtrlH, readline.CharCtrlU, readline.CharCtrlY:
		b.press(key)
	case keyDelete, readline.CharDelete:
		// readline's own Delete is end of file on an empty line, and overwrites
		// the text that Ctrl-Y would bring back.
		if b.cursor < len(b.line) {
			b.replace(b.cursor, b.cursor+1, "")
		}
	case readline.CharTranspose:
		if len(b.line) >= 2 { // on one character it moves the cursor past the end
			b.press(key)
		}
	case readline.MetaBackward:
		b.set(b.line, previousWordStart(b.line, b.cursor))
	case readline.MetaForward:
		b.set(b.line, nextWordStart(b.line, b.cursor))
	case readline.CharCtrlW:
		b.cut(previousWordStart(b.line, b.cursor), b.cursor)
	case readline.MetaDelete:
		b.cut(b.cursor, nextWordEnd(b.line, b.cursor))
	case readline.CharKill:
		b.cut(b.cursor, len(b.line))
	}
}

// cut removes line[from:to], and leaves it with readline for Ctrl-Y.
func (b *buffer) cut(from, to int) {
	if from == to {
		return
	}
	line := b.line
	b.set(line[from:to], 0)
	b.press(readline.CharKill)
	b.set(slices.Concat(line[:from], line[to:]), from)
}

// replace puts text in place of line[from:to], and the cursor after it.
func (b *buffer) replace(from, to int, text string) {
	runes := []rune(text)
	b.set(slices.Concat(b.line[:from], runes, b.line[to:]), from+len(runes))
}

// set overwrites the line, and leaves the place in the history as it is.
func (b *buffer) set(line []rune, cursor int) {
	b.line, b.cursor, b.replacing = line, cursor, true
	b.press(keyIdle)
}

// reset leaves any recalled entry and makes s the line being typed.
func (b *buffer) reset(s snapshot) {
	b.rewind()
	b.set(s.line, s.cursor)
}

// take returns the line and starts an empty one.
func (b *buffer) take() (string, error) {
	b.send(readline.CharEnter)
	line, err := b.rl.Readline()
	<-b.atRest
	b.rewind()
	return line, err
}

// remember adds line to what Up and Ctrl-R can reach.
func (b *buffer) remember(line string) {
	if worthKeeping(line) {
		_ = b.rl.SaveHistory(line) // readline has no file to fail on
		b.entries = append(b.entries, line)
	}
}

// rewind returns to the newest end of the history and forgets edits to old
// entries, which is what saving an empty line means to readline.
func (b *buffer) rewind() { _ = b.rl.SaveHistory("") }

// endSearch leaves readline's search mode, keeping the line that it found.
func (b *buffer) endSearch() { b.rl.Operation.ExitSearchMode(false) }
