package prompt

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const (
	historyEntries = 10_000   // how many lines can be recalled
	historyTail    = 1 << 20  // how many bytes are read from the end of the file
	maxEntry       = 64 << 10 // a longer line would crowd out the rest
)

// A history is a file with one entered line on each of its lines. It is only
// ever appended to, with one write an entry, so neither a crash nor a second
// instance can lose a line.
type history struct {
	path     string
	warnings io.Writer
	last     string
	warned   bool
}

// worthKeeping reports whether line is neither blank nor too long for the history.
func worthKeeping(line string) bool {
	return len(line) <= maxEntry && strings.TrimSpace(line) != ""
}

// load returns the newest entries, oldest first. A file that cannot be read
// counts as empty; add gives the warning.
func (h *history) load() []string {
	info, err := os.Stat(h.path)
	if err != nil || !info.Mode().IsRegular() {
		return nil
	}
	f, err := os.Open(h.path)
	if err != nil {
		return nil
	}
	defer f.Close()
	start := max(info.Size()-historyTail, 0)
	tail, _ := io.ReadAll(io.NewSectionReader(f, start, historyTail))
	text := string(tail)
	if start > 0 {
		_, text, _ = strings.Cut(text, "\n") // the first line may have lost its start
	}
	entries := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	entries = entries[max(len(entries)-historyEntries, 0):]
	for i, entry := range entries {
		entries[i] = sanitize(entry)
	}
	return entries
}

// add records line, unless it repeats the one before. Only the first failure is reported.
func (h *history) add(line string) {
	if line == h.last || !worthKeeping(line) {
		return
	}
	h.last = line
	err := appendLine(h.path, line)
	if err != nil && !h.warned {
		h.warned = true
		fmt.Fprintf(h.warnings, "warning: history is not being saved: %s\n", sanitize(err.Error()))
	}
}

// appendLine adds line to the file at path, which it keeps private to the user.
func appendLine(path, line string) error {
	if path == "" {
		return errors.New("neither HOME nor XDG_STATE_HOME is set")
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_RDWR|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() { // a link to /dev/null turns history off
		return nil
	}
	if info.Mode().Perm() != 0o600 {
		_ = f.Chmod(0o600) // some file systems have no modes to set
	}
	var end [1]byte
	_, err = f.ReadAt(end[:], info.Size()-1)
	if err == nil && end[0] != '\n' {
		line = "\n" + line // a full disk or an editor left the last line open
	}
	_, err = f.WriteString(line + "\n")
	return err
}
