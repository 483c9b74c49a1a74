package prompt

import (
	"fmt"
	"io"
	"strings"

	"github.com/chzyer/readline"
)

// An editor reads lines on a terminal that can move its cursor.
type editor struct {
	tty        *terminal
	keys       *keyboard
	buf        *buffer
	view       view
	painter    painter
	preview    previewer
	candidates func(before string) (start int, candidates []string)

	// These last for one line.
	prompt string
	sofar  string // the part of the entry before this line
	undo   undoStack
	search *search // nil unless Ctrl-R is active
	menu   *menu   // nil unless the last key was a Tab with several candidates
	recall *recall // nil unless the line is an entry that Up or Ctrl-R found
}

func newEditor(cfg Config, tty *terminal, keys *keyboard, buf *buffer) *editor {
	return &editor{
		tty: tty, keys: keys, buf: buf,
		view:       newView(tty, keys),
		painter:    painter{paint: cfg.Paint},
		preview:    previewer{compute: cfg.Preview, finished: keys.requestRedraw},
		candidates: cfg.Complete,
	}
}

func (e *editor) remember(entry string) { e.buf.remember(entry) }

// readLine edits one line until Enter. It returns errAbandoned at Ctrl-C, and io.EOF at Ctrl-D
// on an empty line.
func (e *editor) readLine(prompt, sofar string) (string, error) {
	e.prompt, e.sofar = prompt, sofar
	e.undo, e.search, e.menu, e.recall = undoStack{}, nil, nil, nil
	e.draw()
	for {
		next, err := e.keys.pop()
		if err != nil {
			e.finish(e.buf.line, "")
			return "", err
		}
		empty := len(e.buf.line) == 0
		switch {
		case next.code == keyRedraw && e.view.resizing():
			continue
		case next.code == keyRedraw && !e.preview.running() && e.view.rewrapped():
			continue
		case e.screenKey(next), e.searchKey(next), e.menuKey(next):
		case next.code == readline.CharEnter && empty && next.more:
			// An empty line inside an unmarked paste is most likely half of a CR LF.
		case next.code == readline.CharEnter:
			return e.accept()
		case next.code == readline.CharInterrupt:
			e.finish(e.buf.line, "^C")
			e.buf.reset(snapshot{})
			return "", errAbandoned
		case next.code == readline.CharDelete && empty:
			e.finish(nil, "")
			return "", io.EOF
		default:
			e.edit(next)
		}
		if e.keys.idle() { // a paste is drawn once, not once a key
			e.draw()
		}
	}
}

// accept ends the line at Enter.
func (e *editor) accept() (string, error) {
	text, err := e.buf.take()
	line := e.keys.firstLine(text)
	e.finish([]rune(line), "")
	return line, err
}

// screenKey handles the keys that leave the line alone, and reports whether
// next was one.
func (e *editor) screenKey(next key) bool {
	switch next.code {
	case readline.CharCtrlL:
		e.tty.write(clearScreen)
		e.view.forget()
	case readline.CharCtrlZ:
		e.preview.stop()
		e.view.draw(e.picture(e.buf.line, len(e.buf.line), nil)) // the shell writes on from the cursor
		if e.tty.suspend() {
			e.view.forget()
		}
	case keyResumed:
		e.view.forget()
	case keyRedraw, keyNone:
	default:
		return false
	}
	return true
}

// edit applies a key that changes the line or moves within it.
func (e *editor) edit(next key) {
	before := e.buf.snapshot()
	switch next.code {
	case keyText, keyPasted:
		e.buf.replace(e.buf.cursor, e.buf.cursor, next.text)
	case readline.CharTab, keyBackTab:
		e.complete(next)
	case readline.CharPrev, readline.CharNext:
		e.moveVertically(next.code)
	case keyUndo:
		e.undoEdit()
		return
	default:
		e.buf.edit(next.code)
	}
	changed := !before.sameText(e.buf.snapshot())
	e.undo.note(before, next.code, changed)
	if changed && next.code != readline.CharPrev && next.code != readline.CharNext {
		e.endRecall()
	}
}

// draw shows the line, and beneath it the candidates or the preview.
func (e *editor) draw() {
	e.view.followResize()
	request := e.previewRequest()
	e.preview.yieldTo(request)
	note := e.preview.textFor(request)
	if lines := strings.Count(strings.Trim(string(e.buf.line), "\n"), "\n") + 1; lines > 1 {
		note = fmt.Sprintf("Enter runs these %d lines; Ctrl-C drops them", lines)
	}

	size := e.view.size
	var footer [][]cell
	switch {
	case size.height < 3: // the line needs the room
	case e.menu != nil:
		footer = e.menu.rows(size.width, size.height/2)
	case note != "":
		indent := strings.Repeat(" ", textWidth(withoutStyles(e.prompt)))
		footer = [][]cell{styled(head(indent+sanitize(note), size.width-1), faint)}
	}
	e.view.draw(e.picture(e.buf.line, e.buf.cursor, footer))
	e.preview.start(request)
}

// previewRequest returns what to preview, or the zero request if nothing.
func (e *editor) previewRequest() previewRequest {
	if e.search != nil || e.menu != nil || len(e.sofar)+len(e.buf.line) > longestPreviewed {
		return previewRequest{}
	}
	entry := e.sofar + strings.TrimRight(string(e.buf.line), "\n")
	if strings.Contains(entry, "\n") {
		return previewRequest{}
	}
	cursor := len(e.sofar) + len(string(e.buf.line[:e.buf.cursor]))
	return previewRequest{entry, min(cursor, len(entry))}
}

// finish draws line for the last time, with mark after it, and moves below. It
// ends the preview, so that the other callbacks are free to run.
func (e *editor) finish(line []rune, mark string) {
	e.preview.stop()
	e.view.followResize()
	e.search = nil
	e.view.finish(e.picture(line, noCursor, nil), mark)
}
