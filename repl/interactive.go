package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/prompt"
	"opcalc/repl/internal/source"
)

// A screen is the state of the prompt.
type screen struct {
	size    func() (width, height int)
	height  int
	pending string // the lines so far, while one that ends in a backslash goes on
	open    bool   // there are such lines
	lines   int    // entered so far
}

// newOnScreen returns a session that answers as the prompt does, on a screen of a fixed size.
func newOnScreen(config Config, width, height int) *Session {
	s := New(config)
	s.screen = &screen{size: func() (int, int) { return width, height }}
	return s
}

// TerminalWidth returns the width of f, or 0 if it is not a terminal.
func TerminalWidth(f *os.File) int {
	if !prompt.IsTerminal(f) {
		return 0
	}
	width, _ := prompt.Size(f)
	return width
}

// Prompt reads and answers lines on a terminal until the user leaves.
func (s *Session) Prompt(in, out *os.File) error {
	s.screen = &screen{size: func() (int, int) { return prompt.Size(out) }}
	config := prompt.Config{
		In: in, Out: out, Err: s.config.Err,
		HistoryFile: userFile("XDG_STATE_HOME", ".local/state", "history"),
		Prompt:      s.promptText,
		Start: func(ctx context.Context, out, errOut io.Writer) bool {
			return s.turn(ctx, out, errOut, s.greet)
		},
		Run: func(ctx context.Context, line string, out, errOut io.Writer) bool {
			return s.turn(ctx, out, errOut, func() { s.enter(line) })
		},
		Cleared:  func() { s.screen.pending, s.screen.open = "", false },
		Complete: s.complete,
	}
	if s.config.Color {
		config.Paint = s.paint
	}
	return prompt.Run(config)
}

func (s *Session) promptText() string {
	if s.screen.open {
		return ". "
	}
	return "> "
}

// turn does some work between two prompts, and reports whether the session has ended.
func (s *Session) turn(ctx context.Context, out, errOut io.Writer, work func()) bool {
	s.ctx, s.clock, s.config.Err = ctx, ctx, errOut
	s.output = output{Writer: out}
	s.page.Out.Reset(&s.output)
	s.page.Width, s.screen.height = s.screen.size()
	work()
	s.page.Out.Flush()
	return s.ended
}

func (s *Session) greet() {
	greeting := "opcalc: try :help, or :trace 1 + 2 * 3 to watch it parse."
	if len(greeting) > s.page.Width {
		greeting = "opcalc: try :help or :trace 1+2*3"
	}
	s.page.Line(s.page.Paint(draw.Faint, greeting))
	if path := userFile("XDG_CONFIG_HOME", ".config", "init.calc"); path != "" {
		if err := s.runFile(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			s.page.Out.Flush()
			fmt.Fprintln(s.config.Err, "error:", err)
		}
		// What was asked for on the command line outranks the standing choices.
		s.applyFlags()
	}
}

// enter takes one line from the prompt.
func (s *Session) enter(text string) {
	s.screen.lines++
	text, s.screen.open = source.Continued(text)
	if text = s.screen.pending + text; s.screen.open {
		s.screen.pending = text
		return
	}
	s.screen.pending = ""
	s.line = &source.Line{Number: s.screen.lines, Text: text}
	if len(text) > source.MaxLine {
		s.refuseLine(source.ErrTooLong)
		return
	}
	if tokens, _, _ := s.lexer.Statement(text); tokens[0].Kind == lexer.Infix {
		switch oppparse.Terminal(tokens[0]) {
		case oppparse.Mul, oppparse.Div, oppparse.FloorDiv, oppparse.Pow:
			s.line.Text = eval.Ans + " " + strings.TrimSpace(text)
		}
	}
	s.runLine()
}
