package repl

import (
	"context"
	"io"
	"strconv"
	"sync"

	"opcalc/eval"
	"opcalc/repl/internal/draw"
)

// WithProgress returns a context for running scripts, under which a range that takes more than
// a second shows on a terminal how far it has come. That line is erased before any output.
func (s *Session) WithProgress(ctx context.Context, terminal io.Writer) context.Context {
	s.prepare()
	p := &rangeProgress{terminal: terminal}
	s.output.BeforeWrite = p.end
	return eval.WithProgress(ctx, p.report)
}

// A rangeProgress is the status line of a script. Statements may run side by side, so it has a lock.
type rangeProgress struct {
	mu       sync.Mutex
	terminal io.Writer
	status   *draw.Status // nil until a pass through a range has begun
	share    float64      // the last that was reported
	reports  int          // in this pass
}

func (p *rangeProgress) report(share float64) {
	// Reading the clock costs as much as a short term, so a pass with many does it seldom.
	const manyReports, clockEvery = 4096, 64
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.status == nil || share < p.share {
		p.erase()
		p.status, p.reports = draw.NewStatus(p.terminal), 0
	}
	p.share = share
	p.reports++
	if (p.reports < manyReports || p.reports%clockEvery == 0) && p.status.Due() {
		p.status.Show(strconv.Itoa(int(100*share)) + "% done")
	}
}

// end makes the next report begin a new pass.
func (p *rangeProgress) end() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	p.status = nil
}

func (p *rangeProgress) erase() {
	if p.status != nil {
		p.status.Erase()
	}
}
