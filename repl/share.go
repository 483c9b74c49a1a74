package repl

import (
	"context"
	"runtime"
	"strings"
	"time"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/source"
)

// A long script is mostly lines that do not depend on each other. The driver tries now and
// then to cut what follows into parts, for helpers to run on all cores, and takes their
// results in order. From the first part that a helper gives up on, it goes on by itself.

// A sharing says how lines are shared out.
type sharing struct {
	helpers  int // how many parts are under way at most; 0 shares nothing
	partSize int // in bytes, at first
	// The time allowed for a part. It bounds the work that is done twice, or lost at Ctrl-C.
	patience time.Duration
	// The lines that are run in order before a try. After a try that did not pay there are
	// twice as many, up to the longest.
	shortestPause, longestPause int
}

func defaultSharing() sharing {
	// With more helpers than cores, no core is idle while the driver reads and writes.
	const helpersPerCore, mostCores = 3, 8
	s := sharing{partSize: 16 << 10, patience: time.Second / 4, shortestPause: 1 << 10, longestPause: 1 << 17}
	if cores := runtime.GOMAXPROCS(0); cores > 1 {
		s.helpers = helpersPerCore * min(cores, mostCores)
	}
	return s
}

// nextPause returns the pause that follows one, after a try at which so many lines were shared.
func (s sharing) nextPause(pause, shared int) int {
	if shared > pause {
		return s.shortestPause
	}
	return min(2*pause, s.longestPause)
}

// A part is a run of whole lines, and the helper that is running them.
type part struct {
	text      string
	lines     int
	helper    *calculator.Helper
	succeeded chan bool // receives once
}

// A crew is the helpers of one try.
type crew struct {
	sharing
	calculator *calculator.Calculator
	reader     *source.Reader
	origin     answer.Origin

	handedOut source.Line // stands at the last line of the last part
	bytes     int         // in all the parts so far
	running   []part      // in the order of the script
	idle      []*calculator.Helper
}

// run shares out the lines that follow line for as long as that works, and returns how many
// have been answered. The reader is left just after those, and no helper is left running.
func (c *crew) run(ctx context.Context, line *source.Line) (shared int) {
	helping, dismiss := context.WithCancel(ctx)
	defer dismiss()
	c.handedOut = source.Line{File: line.File, Number: line.LastNumber()}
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
		line.Number += first.lines
		shared += first.lines
		c.idle = append(c.idle, first.helper)
	}
}

// handOut starts as many parts as it can.
func (c *crew) handOut(ctx context.Context) {
	for len(c.running) < c.helpers {
		// Whoever feeds a pipe may be waiting for the results of the parts under way.
		mayWait := len(c.running) == 0
		text := c.reader.Lines(c.nextSize(), mayWait)
		var helper *calculator.Helper
		if worthwhile := len(text) > c.partSize/4 || text != "" && !mayWait; worthwhile {
			helper = c.hire()
		}
		if helper == nil {
			c.reader.Unread(text)
			return
		}
		p := part{text, strings.Count(text, "\n"), helper, make(chan bool, 1)}
		before := c.handedOut
		go func() { p.succeeded <- helper.Run(ctx, before, text, c.origin) }()
		c.running = append(c.running, p)
		c.handedOut.Number += p.lines
		c.bytes += len(text)
	}
}

// nextSize lets the parts of a file grow as the sharing goes on, since fewer of them cost less.
// Those of a pipe stay small, so that one read has enough for all cores.
func (c *crew) nextSize() int {
	if !c.reader.NeverWaits {
		return c.partSize
	}
	return min(c.partSize+c.bytes/32, 4*c.partSize)
}

// hire returns a helper that has nothing to do, or nil if there can be none.
func (c *crew) hire() *calculator.Helper {
	last := len(c.idle) - 1
	if last < 0 {
		return c.calculator.NewHelper(c.patience)
	}
	helper := c.idle[last]
	c.idle = c.idle[:last]
	return helper
}

// takeBack returns to the reader a part that has failed, and all those after it.
func (c *crew) takeBack(failed part) {
	texts := []string{failed.text}
	for _, p := range c.running {
		<-p.succeeded
		texts = append(texts, p.text)
	}
	c.reader.Unread(strings.Join(texts, ""))
}
