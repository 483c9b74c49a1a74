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
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
	"opcalc/repl/internal/prompt"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/writer"
)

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
	d := newPromptDriver(s, func() (int, int) { return prompt.Size(out) })
	state := s.calculator.State
	config := prompt.Config{
		In: in, Out: out, Err: s.config.Err,
		HistoryFile: files.UserFile("XDG_STATE_HOME", ".local/state", "history"),
		NoColor:     !s.config.Color,
		Prompt:      d.promptText,
		Start:       d.start,
		Run:         d.enter,
		Continue:    source.Continued,
		Quits:       d.quits,
		Complete:    func(before string) (int, []string) { return command.Complete(state, before) },
		Paint:       func(entry string, cursor int) string { return paint(state, entry, cursor) },
	}
	return prompt.Run(config)
}

// A promptDriver feeds the calculator the lines that a user types.
type promptDriver struct {
	calculator *calculator.Calculator
	output     *writer.Output
	scripts    *scriptDriver
	size       func() (width, height int)

	lines int // entered so far
}

// newPromptDriver turns a session over to the prompt, where no fault ends it.
func newPromptDriver(s *Session, size func() (width, height int)) *promptDriver {
	s.calculator.Writer = s.config.newWriter(s.output, true)
	s.calculator.FailFast = false
	s.scripts.atPrompt = true
	return &promptDriver{calculator: s.calculator, output: s.output, scripts: s.scripts, size: size}
}

func (d *promptDriver) promptText() string { return "> " }

// quits reports whether entry is the command to leave, in any of its spellings.
func (d *promptDriver) quits(entry string) bool {
	name, _, ok := command.Split(entry, d.calculator.State)
	return ok && command.Find(name) == command.Find("quit")
}

// turn does some work between two prompts, and says what is to follow it.
func (d *promptDriver) turn(ctx context.Context, out, errOut io.Writer, work func()) prompt.Outcome {
	d.output.Redirect(out, errOut)
	d.output.Page.Width, d.output.Page.Height = d.size()
	stop := d.scripts.begin(ctx)
	defer stop()
	work()
	d.calculator.Finish(ctx)
	d.output.Flush()
	return prompt.Outcome{Quit: d.calculator.Ended()}
}

// start greets the user, and runs init.calc.
func (d *promptDriver) start(ctx context.Context, out, errOut io.Writer) prompt.Outcome {
	return d.turn(ctx, out, errOut, func() {
		page := &d.output.Page
		greeting := "opcalc: try :help, or :trace 1 + 2 * 3 to watch it parse."
		if len(greeting) > page.Width {
			greeting = "opcalc: try :help or :trace 1+2*3"
		}
		page.Line(page.Paint(draw.Faint, greeting))
		path := files.UserFile("XDG_CONFIG_HOME", ".config", "init.calc")
		if path == "" {
			return
		}
		err := d.scripts.runFile(path, answer.Script)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			d.output.Flush()
			fmt.Fprintln(errOut, "error:", err)
		}
		// What was asked for on the command line outranks the standing choices.
		d.calculator.State.ApplyFlags()
	})
}

// enter takes one entry from the prompt.
func (d *promptDriver) enter(ctx context.Context, text string, out, errOut io.Writer) prompt.Outcome {
	d.lines++
	line := &source.Line{Number: d.lines, Text: text}
	return d.turn(ctx, out, errOut, func() {
		if len(line.Text) > source.MaxLine {
			d.calculator.RefuseLine(ctx, line, answer.Typed)
			return
		}
		if tokens, _, _ := d.calculator.State.Lexer.Statement(line.Text); tokens[0].Kind == lexer.Infix {
			switch oppparse.Terminal(tokens[0]) {
			case oppparse.Mul, oppparse.Div, oppparse.FloorDiv, oppparse.Pow:
				line.Text = eval.Ans + " " + strings.TrimSpace(line.Text)
			}
		}
		d.calculator.RunLine(ctx, line, answer.Typed)
	})
}
