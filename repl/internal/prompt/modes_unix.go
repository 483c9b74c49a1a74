//go:build unix

package prompt

import (
	"os"

	"golang.org/x/sys/unix"
)

// modes are a terminal's settings as they were found.
type modes struct {
	fd    int
	saved unix.Termios
}

func saveModes(in, _ *os.File) (modes, error) {
	fd := int(in.Fd())
	saved, err := unix.IoctlGetTermios(fd, getTermios)
	if err != nil {
		return modes{}, err
	}
	return modes{fd, *saved}, nil
}

// makeRaw delivers each byte as it is typed. Output processing is left alone,
// so "\n" still starts a new line.
func (m modes) makeRaw() error {
	raw := m.saved
	raw.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.ISTRIP | unix.IXON
	raw.Lflag &^= unix.ICANON | unix.ECHO | unix.ECHONL | unix.ISIG | unix.IEXTEN
	raw.Cc[unix.VMIN], raw.Cc[unix.VTIME] = 1, 0
	return unix.IoctlSetTermios(m.fd, setTermios, &raw)
}

// restore can fail only on a terminal that has hung up.
func (m modes) restore() { _ = unix.IoctlSetTermios(m.fd, setTermios, &m.saved) }

// echoes is false where the other end shows what is typed, as Emacs does.
func (m modes) echoes() bool { return m.saved.Lflag&unix.ECHO != 0 }
