package bigmath

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// extraCores counts the cores that calls of Both keep busy, beyond those of their callers.
var extraCores atomic.Int32

// claimCore reports whether a core is idle, and if so counts it as busy.
func claimCore() bool {
	busy := extraCores.Load()
	return int(busy)+1 < runtime.GOMAXPROCS(0) && extraCores.CompareAndSwap(busy, busy+1)
}

// Both runs f and g, at the same time if they are long and a core is idle. The core is
// free again once either has finished, so the other can share out what it has left.
func Both(long bool, f, g func()) {
	if !long || !claimCore() {
		f()
		g()
		return
	}
	releaseCore := sync.OnceFunc(func() { extraCores.Add(-1) })
	var err error
	var wg sync.WaitGroup
	wg.Go(func() {
		defer releaseCore()
		defer Catch(&err)
		f()
	})
	func() {
		defer wg.Wait()
		defer releaseCore()
		g()
	}()
	if err != nil {
		Halt(err)
	}
}
