//go:build unix

package prompt

import (
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// An input is the byteSource of a Unix terminal.
type input struct {
	*os.File
	fd int
}

func newInput(in *os.File) *input { return &input{in, int(in.Fd())} }

// ready uses select, since poll does not work on terminals in macOS. After an
// error it returns true, and leaves it to Read to report what is wrong.
func (in *input) ready(timeout time.Duration) bool {
	deadline := time.Now().Add(timeout)
	for {
		var limit *unix.Timeval
		if timeout != forever {
			limit = new(unix.NsecToTimeval(max(time.Until(deadline), 0).Nanoseconds()))
		}
		var readable unix.FdSet
		readable.Set(in.fd)
		count, err := unix.Select(in.fd+1, &readable, nil, nil, limit)
		if err != unix.EINTR {
			return count != 0
		}
	}
}
