package repl

import (
	"context"
	"io"
	"os"

	"opcalc/repl/internal/files"
)

// A csvClock has the context of the work on a table that is under way: finding the layouts, and
// later the pass. Each has the time limit of a statement.
type csvClock struct{ ctx context.Context }

// await returns what call does, unless the time is up first. A read of a pipe cannot be stopped,
// so call is then left behind on its goroutine.
func await[T any](clock *csvClock, call func() (T, error)) (T, error) {
	if _, isTimed := clock.ctx.Deadline(); !isTimed {
		return call()
	}
	type outcome struct {
		value T
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		value, err := call()
		done <- outcome{value, err}
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-clock.ctx.Done():
		var none T
		return none, clock.ctx.Err()
	}
}

// open opens a file of the table. That waits for a named pipe until it has a writer.
func (clock *csvClock) open(path string) (*os.File, error) {
	return await(clock, func() (*os.File, error) {
		file, _, err := files.Open(files.Expand(path), false)
		return file, err
	})
}

// A timedReader waits for its input only until the time is up. Nothing reads it after that.
type timedReader struct {
	clock  *csvClock
	input  io.Reader
	buffer []byte // its own, since a read that is left behind may still write to it
}

func (r *timedReader) Read(p []byte) (int, error) {
	if _, isTimed := r.clock.ctx.Deadline(); !isTimed {
		return r.input.Read(p)
	}
	if len(r.buffer) < len(p) {
		r.buffer = make([]byte, len(p))
	}
	buffer := r.buffer[:len(p)]
	n, err := await(r.clock, func() (int, error) { return r.input.Read(buffer) })
	return copy(p, buffer[:n]), err
}
