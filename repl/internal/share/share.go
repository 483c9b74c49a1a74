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
	Patience time.Duration
	// The lines that are run in order before a try. After a try that did not pay there are
	// twice as many, up to the longest.
	ShortestPause, LongestPause int
}

// DefaultPolicy returns the Policy that suits this machine.
func DefaultPolicy() Policy {
	// With more helpers than cores, no core is idle while the driver reads and writes.
	const helpersPerCore, mostCores = 3, 8
	p := Policy{PartSize: 16 << 10, Patience: time.Second / 4, ShortestPause: 1 << 10, LongestPause: 1 << 17}
	if cores := runtime.GOMAXPROCS(0); cores > 1 {
		p.Helpers = helpersPerCore * min(cores, mostCores)
	}
	return p
}

// A Schedule says when a driver should try to share lines out.
type Schedule struct {
	policy  Policy
	pause   int
	nextTry int // the number of the line after which to try
}

// NewSchedule returns the Schedule of an input that is yet to be read.
func NewSchedule(p Policy) Schedule {
	return Schedule{policy: p, pause: p.ShortestPause, nextTry: p.ShortestPause}
}

// Due reports whether it is time for a try, once so many lines have been read.
func (s *Schedule) Due(linesRead int) bool { return linesRead >= s.nextTry }

// Record sets the next try, after one that has shared so many of the lines read so far.
func (s *Schedule) Record(shared, linesRead int) {
	if shared > s.pause {
		s.pause = s.policy.ShortestPause
	} else {
		s.pause = min(2*s.pause, s.policy.LongestPause)
	}
	s.nextTry = linesRead + s.pause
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

// A Crew is the helpers of one try.
type Crew struct {
	Policy
	Source Source
	// NeverWaits says that Source can read while parts are under way. Otherwise they have to
	// stay small, so that one read has enough for all cores.
	NeverWaits bool
	// Hire returns a new Helper, or false if none can work for the driver as it is now.
	Hire func() (Helper, bool)

	handedOut int    // the number of the last line of the last part
	bytes     int    // in all the parts so far
	running   []part // in the order of the input
	idle      []Helper
}

// A part is a run of whole lines, and the helper that is running them.
type part struct {
	text      string
	lines     int
	helper    Helper
	succeeded chan bool // receives once
}

func (p part) run(ctx context.Context, linesBefore int, patience time.Duration) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	p.succeeded <- p.helper.Run(ctx, linesBefore, p.text)
}

// Run shares out what follows so many lines, for as long as that works, and returns how many
// more have been delivered. The Source is left just after those, and no helper is left running.
func (c *Crew) Run(ctx context.Context, linesBefore int) (shared int) {
	helping, dismiss := context.WithCancel(ctx)
	defer dismiss()
	c.handedOut = linesBefore
	for {
		c.handOut(helping)
		if len(c.running) == 0 {
			return shared
		}
		first := c.running[0]
		c.running = c.running[1:]
		if !<-first.succeeded || !first.helper.Deliver(ctx) {
			dismiss()
			c.takeBack(first)
			return shared
		}
		shared += first.lines
		c.idle = append(c.idle, first.helper)
	}
}

// handOut starts as many parts as it can.
func (c *Crew) handOut(ctx context.Context) {
	for len(c.running) < c.Helpers {
		// Whoever feeds a pipe may be waiting for the results or the faults of the parts under way.
		mayWait := len(c.running) == 0
		text := c.Source.Lines(c.nextSize(), mayWait)
		var helper Helper
		hired := false
		if worthwhile := len(text) > c.PartSize/4 || text != "" && !mayWait; worthwhile {
			helper, hired = c.findHelper()
		}
		if !hired {
			c.Source.Unread(text)
			return
		}
		p := part{text, strings.Count(text, "\n"), helper, make(chan bool, 1)}
		go p.run(ctx, c.handedOut, c.Patience)
		c.running = append(c.running, p)
		c.handedOut += p.lines
		c.bytes += len(text)
	}
}

// nextSize lets the parts grow as the sharing goes on, since fewer of them cost less.
func (c *Crew) nextSize() int {
	if !c.NeverWaits {
		return c.PartSize
	}
	return min(c.PartSize+c.bytes/32, 4*c.PartSize)
}

// findHelper returns a helper that has nothing to do, or false if there can be none.
func (c *Crew) findHelper() (Helper, bool) {
	last := len(c.idle) - 1
	if last < 0 {
		return c.Hire()
	}
	helper := c.idle[last]
	c.idle = c.idle[:last]
	return helper, true
}

// takeBack returns to the Source a part that has failed, and all those after it.
func (c *Crew) takeBack(failed part) {
	texts := []string{failed.text}
	for _, p := range c.running {
		<-p.succeeded
		texts = append(texts, p.text)
	}
	c.Source.Unread(strings.Join(texts, ""))
}
