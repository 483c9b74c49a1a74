//go:build unix

package prompt

import (
	"os"
	"unicode/utf8"

	"github.com/chzyer/readline"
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
// so "\n" still starts a new line. So is the change of Enter into "\n", which a
// program that reads whole lines needs in whatever is typed ahead for it.
func (m modes) makeRaw() error {
	raw := m.saved
	raw.Iflag &^= unix.INLCR | unix.IGNCR | unix.ISTRIP | unix.IXON
	raw.Lflag &^= unix.ICANON | unix.ECHO | unix.ECHONL | unix.ISIG | unix.IEXTEN
	raw.Cc[unix.VMIN], raw.Cc[unix.VTIME] = 1, 0
	return unix.IoctlSetTermios(m.fd, setTermios, &raw)
}

// specialKeys returns the bytes that stty has given a meaning, each with the
// usual key for that meaning.
func (m modes) specialKeys() map[byte]rune {
	keys := map[byte]rune{}
	for index, code := range map[int]rune{
		unix.VERASE: readline.CharBackspace,
		unix.VKILL:  readline.CharCtrlU,
		unix.VINTR:  readline.CharInterrupt,
		unix.VEOF:   readline.CharDelete,
		unix.VSUSP:  readline.CharCtrlZ,
		unix.VQUIT:  keyQuit,
	} {
		// A key that is turned off is 0 on some systems and 0xff on others.
		if b := m.saved.Cc[index]; b != 0 && b < utf8.RuneSelf {
			keys[b] = code
		}
	}
	return keys
}

// restore can fail only on a terminal that has hung up.
func (m modes) restore() { _ = unix.IoctlSetTermios(m.fd, setTermios, &m.saved) }

// echoes is false where the other end shows what is typed, as Emacs does.
func (m modes) echoes() bool { return m.saved.Lflag&unix.ECHO != 0 }
