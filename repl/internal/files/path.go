// Package files finds, reads and writes the files that a user names, and words the errors.
package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"opcalc/repl/internal/draw"
)

// Expand replaces a ~ that is the first element of a path by the home folder.
func Expand(path string) string {
	rest, ok := strings.CutPrefix(path, "~")
	if !ok || rest != "" && !os.IsPathSeparator(rest[0]) {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return path
	}
	// Joining would clean the rest, and so change the meaning of .. after a link.
	return filepath.Clean(home) + rest
}

// UserFile returns the path of one of the user's files under an XDG base
// directory, or "" if there is no home for it.
func UserFile(variable, fallback, name string) string {
	base := os.Getenv(variable)
	if !filepath.IsAbs(base) {
		home, err := os.UserHomeDir()
		if err != nil {
			return ""
		}
		base = filepath.Join(home, fallback)
	}
	return filepath.Join(base, "opcalc", name)
}

// Error words an error of the operating system, without the call that met it.
func Error(verb, path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, draw.Clean(path), err)
}
