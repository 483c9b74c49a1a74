// Package repl runs statements and commands, from scripts or at the prompt, and
// writes their results and faults.
package repl

import (
	"bufio"
	"context"
	"errors"
	"io"
	"io/fs"
	"time"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/workbench"
)

// Config says where a Session writes, and how.
type Config struct {
	Out, Err io.Writer
	Width    int // of the terminal that Out is; 0 if it is none

	JSON     bool // answer each statement with one line of JSON
	Sum      bool // print only the total of the results
	FailFast bool // end at the first fault
	ASCII    bool // draw with ASCII only
	Color    bool // on Out
	ErrColor bool // on Err
}

// A Session is a calculator with its variables and settings.
type Session struct {
	config Config
	page   draw.Page // over output
	output output

	env       *eval.Env
	lexer     lexer.Lexer
	parser    oppparse.Parser
	declared  []oppparse.Declaration
	grammar   workbench.Bench
	timeout   time.Duration
	stopClock context.CancelFunc // of the last statement, if it had a time limit
	tracing   bool
	flags     [][2]string // the settings given by Set, to which :reset returns

	ctx     context.Context // of the script or typed line being run
	clock   context.Context // ctx, with the time limit of the statement being run
	line    *source.Line    // being run
	loading []fs.FileInfo   // the files being run, outermost first
	loads   int             // how many of them :load is running
	screen  *screen         // nil unless at the prompt

	total  total // under Sum
	failed bool
	ended  bool // by :quit or FailFast
}

// An output remembers its first error, and stops the run then.
type output struct {
	io.Writer
	err  error
	stop context.CancelFunc
}

func (o *output) Write(p []byte) (n int, err error) {
	if n, err = o.Writer.Write(p); err != nil && o.err == nil {
		o.err = err
		if o.stop != nil {
			o.stop()
		}
	}
	return n, err
}

// New returns a Session with the default settings.
func New(config Config) *Session {
	const bufferSize = 32 << 10
	s := &Session{config: config, output: output{Writer: config.Out}}
	s.page = draw.Page{
		Out:   bufio.NewWriterSize(&s.output, bufferSize),
		Width: config.Width, ASCII: config.ASCII, Color: config.Color && !config.JSON,
	}
	s.reset()
	return s
}

// reset forgets everything but the settings that came from Set.
func (s *Session) reset() {
	s.env, s.declared, s.grammar = eval.New(), nil, workbench.Bench{}
	s.lexer.Mark, s.timeout, s.tracing = lexer.MarkUnset, 0, false
	s.setLanguage(oppparse.Standard())
	s.applyFlags()
}

func (s *Session) applyFlags() {
	for _, flag := range s.flags {
		findSetting(flag[0]).set(s, flag[1])
	}
}

func (s *Session) setLanguage(l *oppparse.Language) {
	s.parser.Language, s.lexer.Vocabulary = l, l.Vocabulary()
}

// Set gives one of the Settings a value that lasts through :reset.
func (s *Session) Set(name, value string) error {
	setting := findSetting(name)
	if setting == nil {
		return errors.New("there is no setting " + draw.Clean(name))
	}
	if !setting.set(s, value) {
		return errors.New(setting.refusal(value))
	}
	s.flags = append(s.flags, [2]string{name, value})
	return nil
}

// Failed reports whether any statement of a script has failed.
func (s *Session) Failed() bool { return s.failed }

// Finish prints the total, if one is asked for and nothing has failed or stopped the
// run, and flushes the output. It returns the first error in writing.
func (s *Session) Finish(ctx context.Context) error {
	if s.config.Sum && !s.failed && ctx.Err() == nil {
		s.ctx, s.line = ctx, &source.Line{File: "<total>", Number: 1}
		s.startClock()
		s.printTotal()
	}
	s.page.Out.Flush()
	return s.output.err
}

// startClock begins the time allowed for one statement, and ends that of the last.
func (s *Session) startClock() {
	if s.clock = s.ctx; s.stopClock != nil || s.timeout != 0 {
		s.restartClock()
	}
}

func (s *Session) restartClock() {
	if s.stopClock != nil {
		s.stopClock()
	}
	if s.stopClock = nil; s.timeout != 0 {
		s.clock, s.stopClock = context.WithTimeout(s.ctx, s.timeout)
	}
}
