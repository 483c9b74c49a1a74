// Package repl runs statements and commands, from scripts or at the prompt, and
// writes their results and faults.
//
// A line goes one way. A driver in this package reads it, the calculator turns it into
// typed answers, and one writer, chosen at the start, puts those on the output.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
	"opcalc/repl/internal/share"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/writer"
)

// Config says where a Session writes, and how.
type Config struct {
	Out, Err io.Writer // what would go to one that is nil is dropped
	Width    int       // of the terminal that Out is; 0 if it is none

	JSON     bool // answer each statement with one line of JSON
	Sum      bool // print only the total of the results
	FailFast bool // end at the first fault
	ASCII    bool // draw with ASCII only
	Color    bool // on Out
	ErrColor bool // on Err
	Marks    bool // without Color, still underline and dim text at the prompt
}

// newWriter makes the one choice between the writers.
func (c Config) newWriter(out *writer.Output, atPrompt bool) answer.Writer {
	var plain writer.Totaller = writer.NewText(out)
	if c.JSON {
		plain = writer.NewJSON(out)
	}
	switch {
	case atPrompt && !c.JSON:
		return writer.NewScreen(out)
	case c.Sum && !atPrompt:
		return writer.NewTotal(out, plain)
	}
	return plain
}

// A Session is a calculator with its variables and settings. The zero Session is the one
// that New makes of the zero Config.
type Session struct {
	config     Config
	output     *writer.Output
	calculator *calculator.Calculator
	scripts    *scriptDriver
}

// New returns a Session with the default settings.
func New(config Config) *Session {
	if config.Out == nil {
		config.Out = io.Discard
	}
	if config.Err == nil {
		config.Err = io.Discard
	}
	page := draw.Page{Width: config.Width, ASCII: config.ASCII, Color: config.Color}
	output := writer.NewOutput(page, config.Out, config.Err)
	output.ErrColor = config.ErrColor
	calc := &calculator.Calculator{
		State: state.New(), Writer: config.newWriter(output, false), FailFast: config.FailFast,
	}
	if config.Sum {
		calc.State.Tally = nil
	}
	scripts := &scriptDriver{calculator: calc, output: output, sharing: share.DefaultPolicy()}
	calc.Host = host{scripts}
	return &Session{config: config, output: output, calculator: calc, scripts: scripts}
}

// prepare makes the zero Session ready for use.
func (s *Session) prepare() {
	if s.calculator == nil {
		*s = *New(Config{})
	}
}

// Set gives one of the Settings a value that lasts through :reset.
func (s *Session) Set(name, value string) error {
	s.prepare()
	setting := state.FindSetting(name)
	if setting == nil {
		return errors.New("there is no setting " + draw.Clean(name))
	}
	return s.calculator.State.SetFlag(setting, value)
}

// Run runs a script, which messages call name, to its end or until ctx is done.
// Faults in its statements are reported as they come. The error returned is one of
// reading, and all output before it has been flushed.
func (s *Session) Run(ctx context.Context, name string, script io.Reader) error {
	s.prepare()
	stop := s.scripts.begin(ctx)
	defer stop()
	return s.scripts.run(name, script, answer.Script)
}

// RunFile is Run on the named file. A ~ at the start of path is the home folder.
func (s *Session) RunFile(ctx context.Context, path string) error {
	s.prepare()
	stop := s.scripts.begin(ctx)
	defer stop()
	return s.scripts.runFile(files.Expand(path), answer.Script)
}

// Failed reports whether any statement of a script has failed. A fault at the prompt does not count.
func (s *Session) Failed() bool {
	s.prepare()
	return s.calculator.Failed() && !s.scripts.atPrompt
}

// Finish prints the total, if one is asked for and nothing has failed or stopped the
// run, and flushes the output. It returns the first error in writing.
func (s *Session) Finish(ctx context.Context) error {
	s.prepare()
	s.calculator.Finish(ctx)
	s.output.Flush()
	if s.scripts.isUnsaved {
		// The cause is not wrapped, since a caller would take a closed pipe for a quiet end.
		return fmt.Errorf("%v, so the script's :save was not run", s.output.Err())
	}
	return s.output.Err()
}
