package prompt

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// modes are a console's settings as they were found.
type modes struct {
	in, out         windows.Handle
	inMode, outMode uint32
}

func saveModes(in, out *os.File) (modes, error) {
	m := modes{in: windows.Handle(in.Fd()), out: windows.Handle(out.Fd())}
	err := errors.Join(windows.GetConsoleMode(m.in, &m.inMode), windows.GetConsoleMode(m.out, &m.outMode))
	return m, err
}

// makeRaw delivers each key as it is typed, and makes the console speak the
// escape codes of a Unix terminal in both directions.
func (m modes) makeRaw() error {
	const (
		cooked  = windows.ENABLE_ECHO_INPUT | windows.ENABLE_LINE_INPUT | windows.ENABLE_PROCESSED_INPUT
		escapes = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	)
	err := errors.Join(
		windows.SetConsoleMode(m.in, m.inMode&^cooked|windows.ENABLE_VIRTUAL_TERMINAL_INPUT),
		windows.SetConsoleMode(m.out, m.outMode|escapes))
	if err != nil {
		m.restore()
	}
	return err
}

// specialKeys returns none, since a console's editing keys cannot be changed.
func (m modes) specialKeys() map[byte]rune { return nil }

// restore can fail only on a console that has gone.
func (m modes) restore() {
	_ = windows.SetConsoleMode(m.in, m.inMode)
	_ = windows.SetConsoleMode(m.out, m.outMode)
}

func (m modes) echoes() bool { return m.inMode&windows.ENABLE_ECHO_INPUT != 0 }
