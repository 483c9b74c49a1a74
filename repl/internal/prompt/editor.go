package prompt

import (
	"io"

	"github.com/chzyer/readline"
)

// An editor reads lines on a terminal that can move its cursor.
type editor struct {
	keys       *keyboard
	buf        *buffer
	view       view
	candidates func(before string) (start int, candidates []string)
	search     *search // nil unless Ctrl-R is active
}

func (e *editor) readLine(prompt string) (string, error) {
	for {
		if e.keys.idle() { // a paste is drawn once, not once a key
			e.view.draw(e.search.label(prompt), e.buf.line, e.buf.cursor)
		}
		next, err := e.keys.pop()
		if err != nil {
			e.view.finish(prompt, e.buf.line, "")
			return "", err
		}
		if e.refresh(next) || e.searchKey(next) {
			continue
		}
		switch {
		case next.code == keyText:
			e.buf.replace(e.buf.cursor, e.buf.cursor, next.text)
		case next.code == readline.CharTab:
			e.complete(prompt)
		case next.code == readline.CharEnter:
			e.view.finish(prompt, e.buf.line, "")
			line, err := e.buf.take()
			e.buf.remember(line)
			return line, err
		case next.code == readline.CharInterrupt:
			e.view.finish(prompt, e.buf.line, "^C")
			e.buf.reset(nil, 0)
			return "", errCleared
		case next.code == readline.CharDelete && len(e.buf.line) == 0:
			e.view.finish(prompt, nil, "")
			return "", io.EOF
		default:
			e.buf.edit(next.code)
		}
	}
}

// refresh handles the keys that concern only the screen, and reports whether
// next was one.
func (e *editor) refresh(next key) bool {
	switch next.code {
	case readline.CharCtrlL:
		e.view.tty.write(clearScreen)
		e.view.forget()
	case keyResumed:
		e.view.forget()
	case keyRedraw:
	default:
		return false
	}
	return true
}
