package prompt

import (
	"io"
	"os"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/term"
)

// These are the escape codes that the package sends, apart from styles and steps of the cursor.
const (
	bracketedPasteOn  = "\x1b[?2004h"
	bracketedPasteOff = "\x1b[?2004l"
	fullScreenOn      = "\x1b[?1049h\x1b[?25l" // the alternate screen, with no cursor
	fullScreenOff     = "\x1b[?25h\x1b[?1049l"
	clearScreen       = "\x1b[H\x1b[2J"
	moveToRow         = "\x1b[%dH"
	eraseBelow        = "\x1b[J"
	eraseRight        = "\x1b[K"
	askPosition       = "\x1b[6n"
	resetStyle        = "\x1b[0m"
	bell              = "\a"
)

// isDumb reports whether the terminal takes no escape codes.
func isDumb() bool { return os.Getenv("TERM") == "dumb" }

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
	styling Styling
	modes   modes
	lent    atomic.Bool // another program is using it

	mu         sync.Mutex
	raw        bool
	fullScreen bool // the alternate screen is in use whenever raw is true
	closed     bool
}

// A size is the columns and rows of a screen.
type size struct{ width, height int }

func (t *terminal) size() size {
	width, height := Size(t.out)
	return size{width, height}
}

func openTerminal(in, out *os.File, styling Styling) (*terminal, error) {
	saved, err := saveModes(in, out)
	if err != nil {
		return nil, err
	}
	t := &terminal{in: in, out: out, dumb: isDumb(), styling: styling, modes: saved}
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
	if t.fullScreen {
		t.control(fullScreenOn)
	}
	return t.takeOver()
}

// takeOver sets the modes that the prompt needs. The caller holds mu.
func (t *terminal) takeOver() error {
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
	if !t.raw {
		return
	}
	t.raw = false
	t.modes.restore() // comes first, because writing may block
	if t.fullScreen {
		t.control(fullScreenOff)
	}
	t.control(bracketedPasteOff)
}

// lend puts the terminal back as it was found while run uses it.
func (t *terminal) lend(run func() error) error {
	t.lent.Store(true)
	defer t.lent.Store(false)
	t.release()
	err := run()
	_ = t.acquire() // a terminal that has gone also fails the next read
	return err
}

// setFullScreen moves to the alternate screen, or back from it.
func (t *terminal) setFullScreen(on bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.fullScreen = on
	switch {
	case !t.raw:
	case on:
		t.control(fullScreenOn)
	default:
		t.control(fullScreenOff)
	}
}

// held reports whether the terminal is raw, and so ours to draw on.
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
