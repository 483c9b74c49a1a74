package repl

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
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

func (s *Session) load(c call) *lexer.Error {
	path := fileName(c.arguments)
	if path == "" {
		return s.usage(c, c.arguments)
	}
	s.loads++
	err := s.runFile(path)
	s.loads--
	if err != nil {
		return s.nameFault(c.arguments, err.Error(), "")
	}
	if s.recordsAnswers() {
		s.record(&statement{source: s.line.Text}, func(*draw.JSON) *lexer.Error { return nil })
	}
	return nil
}
