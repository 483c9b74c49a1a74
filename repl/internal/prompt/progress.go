package prompt

import (
	"context"
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

// A progress carries one evaluation's output. From the first second on, it
// keeps a status line below that output, drawn without escape codes.
type progress struct {
	tty   *terminal
	began time.Time
	// percent is 1 more than what the work has reported since the last tick, or 0.
	percent atomic.Int32

	mu      sync.Mutex
	timer   *time.Timer // nil once stopped
	shown   int         // the width of the status line on the screen
	midLine bool        // the output so far does not end a line
}

func startProgress(tty *terminal) *progress {
	p := &progress{tty: tty, began: time.Now()}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(time.Second, p.tick)
	return p
}

type progressKey struct{}

// Progress returns the function by which work that runs under ctx can tell the status line
// what share of it is done, or nil if there is no status line.
func Progress(ctx context.Context) func(share float64) {
	p, ok := ctx.Value(progressKey{}).(*progress)
	if !ok {
		return nil
	}
	return func(share float64) { p.percent.Store(1 + int32(100*share)) }
}

// tick brings the status line up to date, once a second.
func (p *progress) tick() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer == nil {
		return
	}
	elapsed := time.Since(p.began)
	p.timer.Reset(time.Second - elapsed%time.Second)
	if p.midLine || !p.tty.held() {
		return
	}
	width := p.tty.size().width
	status := fmt.Sprintf("%v elapsed, Ctrl-C to stop", elapsed.Truncate(time.Second))
	if percent := p.percent.Swap(0); percent > 0 {
		status = fmt.Sprintf("%d%% done, %s", percent-1, status)
	}
	status = status[:min(len(status), width-1)] // a wrapped line could not be erased
	p.erase()
	p.tty.write(status)
	p.shown = len(status)
}

// erase removes the status line. The caller holds mu.
func (p *progress) erase() {
	if p.shown > 0 {
		width := p.tty.size().width
		p.tty.write("\r" + strings.Repeat(" ", min(p.shown, width-1)) + "\r")
		p.shown = 0
	}
}

// stop leaves the cursor at the start of an empty line.
func (p *progress) stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer.Stop()
	p.timer = nil
	p.erase()
	if p.midLine {
		p.tty.write("\n")
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(b []byte) (int, error) { return f(b) }

// messages returns a writer to w that takes the status line out of the way.
func (p *progress) messages(w io.Writer) io.Writer {
	return writerFunc(func(b []byte) (int, error) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.erase()
		if len(b) > 0 {
			p.midLine = b[len(b)-1] != '\n'
		}
		return w.Write(b)
	})
}

// results returns a writer to the terminal that Ctrl-C can cut short, since a
// long result may take longer to print than to compute. Once ctx is cancelled
// it lets a little more through, so that a short answer stays whole; then it
// marks the cut with ^C and discards the rest.
func (p *progress) results(ctx context.Context) io.Writer {
	const piece = 4096
	screen := p.messages(p.tty.out)
	allowance := piece
	return writerFunc(func(b []byte) (int, error) {
		for done := 0; done < len(b) && allowance >= 0; {
			next := b[done:min(done+piece, len(b))]
			if ctx.Err() != nil {
				allowance -= len(next)
			}
			if allowance < 0 {
				p.tty.control(resetStyle)
				next = []byte("^C\n")
			}
			if _, err := screen.Write(next); err != nil {
				return done, err
			}
			done += len(next)
		}
		return len(b), nil
	})
}
