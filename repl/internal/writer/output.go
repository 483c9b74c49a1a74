// Package writer has the four ways to write answers: as the plain text of a script, on
// the screen of the prompt, as JSON, and as one total. Each is an answer.Writer.
package writer

import (
	"bufio"
	"errors"
	"io"

	"opcalc/repl/internal/draw"
)

// An Output is the pair of streams that a writer fills. The driver flushes it.
type Output struct {
	Page     draw.Page // over the standard output
	ErrColor bool
	// OnFailure, if not nil, is called at the first write that fails.
	OnFailure func()
	// BeforeWrite, if not nil, is called before anything is written, and at each Flush.
	BeforeWrite func()

	out, errOut io.Writer
	err         error
}

// NewOutput returns an Output whose page is like the one given, but writes to out.
func NewOutput(page draw.Page, out, errOut io.Writer) *Output {
	const bufferSize = 32 << 10
	o := &Output{Page: page, out: out, errOut: errOut}
	o.Page.Out = bufio.NewWriterSize(watched{o}, bufferSize)
	return o
}

// Redirect sends what follows to other streams, and forgets any failure.
func (o *Output) Redirect(out, errOut io.Writer) {
	o.out, o.errOut, o.err = out, errOut, nil
	o.Page.Out.Reset(watched{o})
}

// Flush writes what is buffered. A failure is kept for Err.
func (o *Output) Flush() {
	o.announce()
	o.Page.Out.Flush()
}

func (o *Output) announce() {
	if o.BeforeWrite != nil {
		o.BeforeWrite()
	}
}

// Err returns the first error in writing to the standard output.
func (o *Output) Err() error { return o.err }

// watched is the standard output, with its first error noted.
type watched struct{ *Output }

func (w watched) Write(p []byte) (int, error) {
	w.announce()
	n, err := w.out.Write(p)
	w.fail(err)
	return n, err
}

// fail keeps err, which may be nil, if it is the first.
func (o *Output) fail(err error) {
	if err == nil || o.err != nil {
		return
	}
	o.err = err
	if o.OnFailure != nil {
		o.OnFailure()
	}
}

// errUnheard is the failure of a run whose error output is a pipe that has been closed. Unlike a
// closed standard output it is no quiet end, since results may be lost that somebody waits for.
var errUnheard = errors.New("nobody reads the messages")
