package repl

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
)

// open opens a file to read. At the prompt it must be a regular one, because waiting
// for a pipe or a terminal could not be interrupted.
func (s *Session) open(path string) (*os.File, fs.FileInfo, error) {
	s.page.Out.Flush()
	info, err := os.Stat(path)
	if err == nil && s.screen != nil && !info.Mode().IsRegular() && !info.IsDir() {
		err = errors.New("it is not a regular file")
	}
	var file *os.File
	if err == nil {
		file, err = os.Open(path)
	}
	if err != nil {
		return nil, nil, fileError("read", path, err)
	}
	return file, info, nil
}

// fileError words an error of the operating system, without the call that met it.
func fileError(verb, path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, draw.Clean(path), err)
}

// fileName returns the path that a command's argument names. It may be in quotes,
// start with ~/, and be followed by a comment.
func fileName(argument string) string {
	path := uncommented(argument)
	if quote := argument[:min(len(argument), 1)]; quote == `"` || quote == "'" {
		if inside, rest, ok := strings.Cut(argument[1:], quote); ok && uncommented(rest) == "" {
			path = inside
		}
	}
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Clean(home) + string(filepath.Separator) + rest
		}
	}
	return path
}

// readText returns a small file, such as a grammar, decoded as scripts are.
func (s *Session) readText(argument string) (string, error) {
	const largest = 4 << 20
	path := fileName(argument)
	file, _, err := s.open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	limited := &io.LimitedReader{R: file, N: largest + 1}
	var text strings.Builder
	for reader := source.NewReader(limited); ; {
		line, err := reader.Line()
		switch {
		case limited.N == 0:
			return "", fileError("read", path, errors.New("it is larger than the limit of 4 MiB"))
		case err == io.EOF:
			return text.String(), nil
		case err != nil:
			return "", fileError("read", path, err)
		}
		text.WriteString(line + "\n")
	}
}

// replaceFile writes a new file beside the old one and renames it into place, so
// that a failure leaves the old one whole. It keeps its permissions, and any
// symbolic link to it.
func replaceFile(path, content string) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o200 == 0:
		return errors.New("it is read-only")
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".opcalc-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			file.Close()
			os.Remove(temporary)
		}
	}()
	if old != nil {
		if err := file.Chmod(old.Mode().Perm()); err != nil {
			return err
		}
	}
	if _, err := file.WriteString(content); err != nil {
		return err
	}
	if err := errors.Join(file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

// userFile returns the path of one of the user's files under an XDG base
// directory, or "" if there is no home for it.
func userFile(variable, fallback, name string) string {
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
