package prompt

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"
)

const (
	// previewTime is how long a preview may take.
	previewTime = 50 * time.Millisecond
	// previewGrace is how long a draw gives a cancelled preview to stop. Paint
	// cannot run beside it, so after that the line is drawn unpainted for a moment.
	previewGrace = 2 * time.Millisecond
	// longestPreviewed is the length of the longest entry that gets a preview.
	longestPreviewed = 4096
)

// A previewRequest holds the arguments of Config.Preview. The zero value asks for nothing.
type previewRequest struct {
	entry  string
	cursor int
}

// A previewer runs Config.Preview in the background, one call at a time. Its
// methods belong to the editor's goroutine.
type previewer struct {
	compute  func(ctx context.Context, entry string, cursor int) string
	finished func() // is called from the background when a call has returned

	call     *previewCall   // nil if none is running
	answered previewRequest // what text is the preview of
	text     string
}

// A previewCall is one call of Config.Preview.
type previewCall struct {
	request   previewRequest
	cancel    func()
	cancelled bool // the answer is not to be trusted

	done    chan struct{} // is closed once the fields below are set
	text    string
	failure error // a panic, which is raised again where it restores the terminal
}

func (p *previewer) running() bool { return p.call != nil }

// start begins to work out a preview, unless that is known or a call is running.
func (p *previewer) start(request previewRequest) {
	if p.compute == nil || p.running() || request.entry == "" || request == p.answered {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), previewTime)
	call := &previewCall{request: request, cancel: cancel, done: make(chan struct{})}
	p.call = call
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				call.failure = fmt.Errorf("%v\n\n%s", cause, debug.Stack())
			}
			close(call.done)
			p.finished()
		}()
		call.text = p.compute(ctx, request.entry, request.cursor)
	}()
}

// yieldTo collects a call that has returned, and cancels one that is still
// working on something other than request.
func (p *previewer) yieldTo(request previewRequest) {
	if !p.running() {
		return
	}
	if p.call.request != request && !p.call.cancelled {
		p.call.cancel()
		p.call.cancelled = true
		select {
		case <-p.call.done:
		case <-time.After(previewGrace):
		}
	}
	select {
	case <-p.call.done:
		p.collect()
	default:
	}
}

// stop waits until no call is running. It forgets the last answer, because the
// callbacks that run next may change it.
func (p *previewer) stop() {
	if p.running() {
		p.call.cancel()
		<-p.call.done
		p.collect()
	}
	p.answered, p.text = previewRequest{}, ""
}

// collect takes the answer of the call, which has returned.
func (p *previewer) collect() {
	call := p.call
	p.call = nil
	call.cancel()
	if call.failure != nil {
		panic(call.failure)
	}
	if !call.cancelled {
		p.answered, p.text = call.request, call.text
	}
}

// textFor returns the preview to show now. It is never that of another entry,
// but it may be that of another place of the cursor.
func (p *previewer) textFor(request previewRequest) string {
	if request.entry != p.answered.entry {
		return ""
	}
	return p.text
}
