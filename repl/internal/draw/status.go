package draw

import (
	"io"
	"strings"
	"time"
)

// A Status is a line on a terminal that says how far long work has come. It is drawn without
// escape codes, once the work has taken a second.
type Status struct {
	terminal io.Writer // nil if there is none
	due      time.Time
	width    int // of what is on the screen
}

// NewStatus returns the Status of work that begins now. The terminal may be nil.
func NewStatus(terminal io.Writer) *Status {
	return &Status{terminal: terminal, due: time.Now().Add(time.Second)}
}

// Due reports whether it is time to call Show.
func (s *Status) Due() bool { return s.terminal != nil && !time.Now().Before(s.due) }

// Show draws an ASCII text over the last one, which was no longer.
func (s *Status) Show(text string) {
	const interval = 200 * time.Millisecond
	s.due = time.Now().Add(interval)
	s.width = len(text)
	io.WriteString(s.terminal, "\r"+text)
}

// Erase leaves the cursor at the start of an empty line.
func (s *Status) Erase() {
	if s.width > 0 {
		io.WriteString(s.terminal, "\r"+strings.Repeat(" ", s.width)+"\r")
		s.width = 0
	}
}
