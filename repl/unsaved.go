package repl

import (
	"io"
	"strings"
	"sync/atomic"
	"time"

	"opcalc/repl/internal/source"
)

// A run whose output is closed ends quietly, as when it is piped to head. That loses nothing but
// output, unless the rest of the script has a :save. This file finds out whether it has.

// hasSave reports whether the rest of a script has a :save. A pipe may never end, so that is read
// only for a moment.
func hasSave(rest io.Reader, isPipe bool) bool {
	const patience = 250 * time.Millisecond
	found := make(chan bool, 1)
	var giveUp <-chan time.Time
	if isPipe {
		giveUp = time.After(patience)
	}
	var gaveUp atomic.Bool
	defer gaveUp.Store(true)
	go func() {
		lines := source.NewReader(rest)
		for !gaveUp.Load() {
			line, err := lines.Line()
			isSave := strings.HasPrefix(strings.TrimSpace(line), ":save")
			if isSave || err != nil && err != source.ErrTooLong {
				found <- isSave
				return
			}
		}
	}()
	select {
	case isSave := <-found:
		return isSave
	case <-giveUp:
		return false
	}
}
