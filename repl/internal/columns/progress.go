package columns

import (
	"io"
	"strings"
	"time"

	"opcalc/repl/internal/draw"
)

// A progress is a line on a terminal that counts the rows of a long read. It is drawn
// without escape codes, from the first second on.
type progress struct {
	terminal io.Writer // nil if there is none
	due      time.Time
	width    int // of what is on the screen
}

func newProgress(terminal io.Writer) *progress {
	return &progress{terminal: terminal, due: time.Now().Add(time.Second)}
}

func (p *progress) show(rows int) {
	const interval = 200 * time.Millisecond
	if p.terminal == nil || time.Now().Before(p.due) {
		return
	}
	p.due = time.Now().Add(interval)
	text := draw.Count(rows) + " rows read"
	p.width = len(text)
	io.WriteString(p.terminal, "\r"+text)
}

func (p *progress) erase() {
	if p.width > 0 {
		io.WriteString(p.terminal, "\r"+strings.Repeat(" ", p.width)+"\r")
	}
}
