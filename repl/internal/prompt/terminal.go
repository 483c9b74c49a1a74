package prompt

import (
	"io"
	"os"
	"sync"
	"syscall"
	"time"

	"golang.org/x/term"
)

const (
	bracketedPasteOn  = "\x1b[?2004h"
	bracketedPasteOff = "\x1b[?2004l"
	clearScreen       = "\x1b[H\x1b[2J"
	eraseBelow        = "\x1b[J"
	resetColour       = "\x1b[0m"
	bell              = "\a"
)

// IsTerminal reports whether f is a terminal.
func IsTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// Size returns the columns and rows of the terminal f, or 80 and 24 for
// whichever it does not report.
func Size(f *os.File) (width, height int) {
	width, height, err := term.GetSize(int(f.Fd()))
	if err != nil || width <= 0 {
		width = 80
	}
	if err != nil || height <= 0 {
		height = 24
	}
	return width, height
}

// A terminal stays raw from open to close, evaluations included, because in
// canonical mode the kernel silently cuts a line at 4,095 bytes or fewer.
type terminal struct {
	in, out *os.File
	dumb    bool // it takes no escape codes
	modes   modes

	mu     sync.Mutex
	raw    bool
	closed bool
}

func openTerminal(in, out *os.File) (*terminal, error) {
	saved, err := saveModes(in, out)
	if err != nil {
		return nil, err
	}
	t := &terminal{in: in, out: out, dumb: os.Getenv("TERM") == "dumb", modes: saved}
	return t, t.acquire()
}

// write drops errors: a terminal that has gone also fails the next read, and
// that ends the loop.
func (t *terminal) write(s string) { _, _ = io.WriteString(t.out, s) }

// control writes escape codes, unless the terminal is dumb.
func (t *terminal) control(codes string) {
	if !t.dumb {
		t.write(codes)
	}
}

// acquire makes the terminal raw, unless it has been closed.
func (t *terminal) acquire() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.closed {
		return nil
	}
	if err := t.modes.makeRaw(); err != nil {
		return err
	}
	t.raw = true
	t.control(bracketedPasteOn)
	return nil
}

// release puts the terminal back as it was found.
func (t *terminal) release() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.raw {
		t.raw = false
		t.modes.restore()
		t.control(bracketedPasteOff)
	}
}

func (t *terminal) held() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.raw
}

// close releases the terminal for good.
func (t *terminal) close() {
	t.mu.Lock()
	t.closed = true
	t.mu.Unlock()
	t.release()
}

// exit ends the process with the status that a shell gives to death by sig.
func (t *terminal) exit(sig syscall.Signal) {
	leave := func() { os.Exit(128 + int(sig)) }
	time.AfterFunc(time.Second, leave) // writing blocks if nothing drains the terminal
	wasHeld := t.held()
	t.close()
	if wasHeld {
		t.write("\n")
	}
	leave()
}
