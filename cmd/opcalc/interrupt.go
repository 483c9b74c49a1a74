package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// interruptible returns a context that ends at SIGINT, SIGTERM or SIGHUP, so that a script
// which is stopped still flushes the results it has. Once finished is called, or
// after a short grace, the signal takes its usual course.
func interruptible() (ctx context.Context, finished func()) {
	// Catching signals starts a thread, which a one-line run should not pay for.
	const delay, grace = 10 * time.Millisecond, 500 * time.Millisecond
	ctx, cancel := context.WithCancel(context.Background())
	flushed := make(chan struct{})
	time.AfterFunc(delay, func() {
		signals := make(chan os.Signal, 1)
		for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
			if !signal.Ignored(s) {
				signal.Notify(signals, s)
			}
		}
		received := <-signals
		signal.Stop(signals)
		cancel()
		select {
		case <-flushed:
		case <-time.After(grace):
		}
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(received) == nil {
			time.Sleep(grace)
		}
		os.Exit(128 + int(received.(syscall.Signal)))
	})
	return ctx, func() {
		close(flushed)
		if ctx.Err() != nil {
			select {}
		}
	}
}
