package repl

import (
	"context"
	"io"
	"io/fs"
	"os"
	"time"

	"opcalc/repl/internal/source"
	"opcalc/repl/internal/writer"
)

// lines returns the lines of a script or a table. The output is flushed before each wait for more.
func (in *input) lines(output *writer.Output) *source.Reader {
	reader := source.NewReader(in)
	reader.BeforeWait, reader.NeverWaits = output.Flush, in.isRegular
	return reader
}

// An input is a script or a table that ends with its context, even inside an endless line.
type input struct {
	ctx       context.Context
	reader    io.Reader
	isRegular bool // it is a file on a disk
	isPipe    bool // or anything else that another process may be feeding
	opened    time.Time
}

func newInput(ctx context.Context, r io.Reader) *input {
	_, isFile := r.(*os.File)
	isRegular := isRegularFile(r)
	return &input{ctx: ctx, reader: r, isRegular: isRegular, isPipe: isFile && !isRegular, opened: time.Now()}
}

func (in *input) Read(p []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := in.reader.Read(p)
	if err == io.EOF && in.isPipe && in.wasInterrupted() {
		return n, in.ctx.Err()
	}
	return n, err
}

// wasInterrupted tells a pipe that has ended from one that was cut short. Ctrl-C stops the process
// that feeds it too, and the end of the pipe can come before the signal has ended the context. A
// total of the rows so far would then pass for the whole. So this waits, for a small share of the
// time so far, and not at all in a run that is too short for anyone to have stopped it.
func (in *input) wasInterrupted() bool {
	const shortestRun, shareOfRun, longestWait = 100 * time.Millisecond, 50, 20 * time.Millisecond
	run := time.Since(in.opened)
	if run < shortestRun {
		return false
	}
	select {
	case <-in.ctx.Done():
		return true
	case <-time.After(min(run/shareOfRun, longestWait)):
		return in.ctx.Err() != nil
	}
}

func isRegularFile(r io.Reader) bool {
	file, ok := r.(fs.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}
