package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
)

// Run runs a script, which messages call name, to its end or until ctx is done.
// Faults in its statements are reported as they come. The error returned is one of
// reading, and all output before it has been flushed.
func (s *Session) Run(ctx context.Context, name string, script io.Reader) error {
	s.ctx, s.output.stop = context.WithCancel(ctx)
	defer s.output.stop()
	return s.runScript(name, script)
}

// RunFile is Run on the named file.
func (s *Session) RunFile(ctx context.Context, path string) error {
	s.ctx, s.output.stop = context.WithCancel(ctx)
	defer s.output.stop()
	return s.runFile(path)
}

func (s *Session) runFile(path string) error {
	if s.ended {
		return nil
	}
	file, info, err := s.open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if slices.ContainsFunc(s.loading, func(outer fs.FileInfo) bool { return os.SameFile(outer, info) }) {
		return fileError("read", path, errors.New("it loads itself"))
	}
	s.loading = append(s.loading, info)
	defer func() { s.loading = s.loading[:len(s.loading)-1] }()
	return s.runScript(path, file)
}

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

func (s *Session) runScript(name string, script io.Reader) error {
	reader := source.NewReader(untilDone{s.ctx, script})
	reader.BeforeWait = func() { s.page.Out.Flush() }
	line, outer := &source.Line{File: name}, s.line
	defer func() { s.line = outer }()
	for s.line = line; s.running(); {
		switch err := line.Next(reader); err {
		case nil:
			s.runLine()
		case source.ErrTooLong:
			s.refuseLine(err)
		case io.EOF:
			return nil
		default:
			if s.ctx.Err() != nil {
				return nil
			}
			return fileError("read", name, err)
		}
		if s.page.Width > 0 {
			s.page.Out.Flush()
		}
	}
	return nil
}

func (s *Session) running() bool { return !s.ended && s.output.err == nil && s.ctx.Err() == nil }

// untilDone is a reader that ends with its context, even inside an endless line.
type untilDone struct {
	ctx context.Context
	r   io.Reader
}

func (u untilDone) Read(p []byte) (int, error) {
	if err := u.ctx.Err(); err != nil {
		return 0, err
	}
	return u.r.Read(p)
}

// refuseLine reports a line of which only the start was kept.
func (s *Session) refuseLine(err error) {
	const kept = 200
	s.line.Text = strings.ToValidUTF8(s.line.Text[:min(len(s.line.Text), kept)], "")
	tokens, _, _ := s.lexer.Statement(s.line.Text)
	st := &statement{source: s.line.Text, tokens: tokens}
	s.report(st, &lexer.Error{Kind: lexer.LimitError, Message: err.Error()})
	s.invalidate(st)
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

// uncommented drops from a command's arguments a comment that starts a word.
func uncommented(arguments string) string {
	for i := range len(arguments) {
		if arguments[i] == '#' && (i == 0 || arguments[i-1] == ' ' || arguments[i-1] == '\t') {
			return strings.TrimSpace(arguments[:i])
		}
	}
	return strings.TrimSpace(arguments)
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
