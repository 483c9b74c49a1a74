// Package share runs the lines of a long input on all cores, with the outcome that they
// would have in order.
//
// A script or a table is mostly lines that do not depend on each other. Its driver tries now
// and then to cut what follows into parts, for helpers to run at the same time, and takes their
// results in order. From the first part that a helper gives up on, it goes on by itself.
package share

import (
	"context"
	"runtime"
	"strings"
	"time"
)

// A Policy says how lines are shared out.
type Policy struct {
	Helpers  int // how many parts are under way at most; 0 shares nothing
	PartSize int // in bytes, at first; a part grows to at most four times that
	// The time allowed for a part. It bounds the work that is done twice or lost at Ctrl-C, and
	// the time for which a fault can be hidden behind a slow line.
	PartTimeout time.Duration
	// The lines that are run in order before a try. After a try that did not pay there are
	// twice as many, up to the longest.
	MinBackoff, MaxBackoff int
}

// DefaultPolicy returns the Policy that suits this machine.
func DefaultPolicy() Policy {
	// With more helpers than cores, no core is idle while the driver reads and writes.
	const helpersPerCore, mostCores = 3, 8
	p := Policy{PartSize: 16 << 10, PartTimeout: time.Second / 4, MinBackoff: 1 << 10, MaxBackoff: 1 << 17}
	// One core has a helper too, which spends less on each line or row than a driver does.
	p.Helpers = 1
	if cores := runtime.GOMAXPROCS(0); cores > 1 {
		p.Helpers = helpersPerCore * min(cores, mostCores)
	}
	return p
}

// A Schedule says when a driver should try to share lines out.
type Schedule struct {
	policy  Policy
	backoff int
	nextTry int // the number of the line after which to try
}

// NewSchedule returns the Schedule of an input that is yet to be read.
func NewSchedule(p Policy) Schedule {
	return Schedule{policy: p, backoff: p.MinBackoff, nextTry: p.MinBackoff}
}

// Due reports whether it is time for a try, once so many lines have been read.
func (s *Schedule) Due(linesRead int) bool { return linesRead >= s.nextTry }

// Record sets the next try, after one that has shared so many of the lines read so far.
func (s *Schedule) Record(shared, linesRead int) {
	if shared > s.backoff {
		s.backoff = s.policy.MinBackoff
	} else {
		s.backoff = min(2*s.backoff, s.policy.MaxBackoff)
	}
	s.nextTry = linesRead + s.backoff
}

// A Source hands out whole lines, and takes them back, as a source.Reader does.
type Source interface {
	Lines(size int, mayWait bool) string
	Unread(lines string)
}

// A Helper runs one part after another. It is of no more use once it has given up.
type Helper interface {
	// Run is called on a goroutine of its own, with lines that have so many before them in the
	// input. It changes nothing but the Helper, and reports false if it gives up.
	Run(ctx context.Context, linesBefore int, text string) bool
	// Deliver is called on the driver's goroutine, in the order of the parts, and gives the
	// driver what Run has come to. It reports false if it gives up, and the part is then put
	// back whole. So a driver that has been given some of it must not read on.
	Deliver(ctx context.Context) bool
}

// A Pool is the helpers of one try.
type Pool struct {
	Policy
	Source Source
	// NeverWaits says that Source can read while parts are under way. Otherwise they have to
	// stay small, so that one read has enough for all cores.
	NeverWaits bool
	// NewHelper returns a new Helper, or false if none can work for the driver as it is now.
	NewHelper func() (Helper, bool)

	dispatched int    // the number of the last line of the last part
	bytes      int    // in all the parts so far
	running    []part // in the order of the input
	idle       []Helper
}

// A part is a run of whole lines, and the helper that is running them.
type part struct {
	text      string
	lines     int
	helper    Helper
	succeeded chan bool // receives once
}

func (p part) run(ctx context.Context, linesBefore int, timeout time.Duration) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	p.succeeded <- p.helper.Run(ctx, linesBefore, p.text)
}

// Run shares out what follows so many lines, for as long as that works, and returns how many
// more have been delivered. The Source is left just after those, and no helper is left running.
func (p *Pool) Run(ctx context.Context, linesBefore int) (shared int) {
	helperCtx, cancel := context.WithCancel(ctx)
	defer cancel()
	p.dispatched = linesBefore
	for {
		p.dispatch(helperCtx)
		if len(p.running) == 0 {
			return shared
		}
		first := p.running[0]
		p.running = p.running[1:]
		if !<-first.succeeded || !first.helper.Deliver(ctx) {
			cancel()
			p.requeue(first)
			return shared
		}
		shared += first.lines
		p.idle = append(p.idle, first.helper)
	}
}

// dispatch starts as many parts as it can.
func (p *Pool) dispatch(ctx context.Context) {
	for len(p.running) < p.Helpers {
		// Whoever feeds a pipe may be waiting for the results or the faults of the parts under way.
		mayWait := len(p.running) == 0
		text := p.Source.Lines(p.nextSize(), mayWait)
		var helper Helper
		found := false
		if worthwhile := len(text) > p.PartSize/4 || text != "" && !mayWait; worthwhile {
			helper, found = p.findHelper()
		}
		if !found {
			p.Source.Unread(text)
			return
		}
		next := part{text, strings.Count(text, "\n"), helper, make(chan bool, 1)}
		go next.run(ctx, p.dispatched, p.PartTimeout)
		p.running = append(p.running, next)
		p.dispatched += next.lines
		p.bytes += len(text)
	}
}

// nextSize lets the parts grow as the sharing goes on, since fewer of them cost less.
func (p *Pool) nextSize() int {
	if !p.NeverWaits {
		return p.PartSize
	}
	return min(p.PartSize+p.bytes/32, 4*p.PartSize)
}

// findHelper returns a helper that has nothing to do, or false if there can be none.
func (p *Pool) findHelper() (Helper, bool) {
	last := len(p.idle) - 1
	if last < 0 {
		return p.NewHelper()
	}
	helper := p.idle[last]
	p.idle = p.idle[:last]
	return helper, true
}

// requeue returns to the Source a part that has failed, and all those after it.
func (p *Pool) requeue(failed part) {
	texts := []string{failed.text}
	for _, later := range p.running {
		<-later.succeeded
		texts = append(texts, later.text)
	}
	p.Source.Unread(strings.Join(texts, ""))
}
