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
	s.prepare()
	d := newPromptDriver(s, func() (int, int) { return prompt.Size(out) })
	state := s.calculator.State
	s.scripts.stage.open = prompt.CanShowSlides(in, out)
	config := prompt.Config{
		In: in, Out: out, Err: s.config.Err,
		HistoryFile: files.UserFile("XDG_STATE_HOME", ".local/state", "history"),
		Styling:     s.config.styling(),
		Prompt:      d.promptText,
		Start:       d.start,
		Run:         d.enter,
		Continue:    s.calculator.Continue,
		Preview:     d.preview,
		Quits:       d.quits,
		Complete:    s.calculator.Complete,
		Paint:       func(entry string, cursor int) string { return paint(state, entry, cursor) },
	}
	return prompt.Run(config)
}

func (c Config) styling() prompt.Styling {
	switch {
	case c.Color:
		return prompt.Colored
	case c.Marks:
		return prompt.Marked
	}
	return prompt.Plain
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
	s.calculator.FailFast, s.calculator.AtPrompt = false, true
	s.scripts.atPrompt = true
	s.calculator.State.SetAtPrompt(!s.config.JSON)
	return &promptDriver{calculator: s.calculator, output: s.output, scripts: s.scripts, size: size}
}

// promptText names the settings that change meanings, as in "deg> ".
func (d *promptDriver) promptText() string {
	return strings.Join(d.calculator.State.Modes(), " ") + "> "
}

func (d *promptDriver) preview(ctx context.Context, entry string, cursor int) string {
	page := draw.Page{ASCII: d.output.Page.ASCII}
	page.Width, _ = d.size()
	return d.calculator.Preview(ctx, &page, entry, cursor)
}

// quits reports whether entry is the command to leave, in any of its spellings.
func (d *promptDriver) quits(entry string) bool {
	name, arguments, ok := command.Split(entry, d.calculator.State)
	return ok && command.Find(name) == command.Find("quit") && (arguments == "" || arguments[0] == '#')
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
	return prompt.Outcome{Slides: d.scripts.stage.take(), Quit: d.calculator.Ended()}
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
		state := d.calculator.State
		given := state.Grammar
		err := d.scripts.runFile(path, answer.Script)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			d.output.Flush()
			fmt.Fprintln(errOut, "error:", err)
		}
		// What was asked for on the command line outranks the standing choices.
		state.ApplyFlags()
		if given != nil && state.Grammar != given {
			state.Grammar = given
			page.Prose(page.Paint(draw.Faint, "The grammar from the command line stays loaded."))
		}
	})
}

// enter takes one entry from the prompt.
func (d *promptDriver) enter(ctx context.Context, text string, out, errOut io.Writer) prompt.Outcome {
	d.lines++
	if d.asksToClear(text) {
		return prompt.Outcome{Clear: true}
	}
	line := &source.Line{Number: d.lines, Text: d.spellOutHelp(text)}
	ctx = eval.WithProgress(ctx, prompt.Progress(ctx))
	return d.turn(ctx, out, errOut, func() {
		if len(line.Text) > source.MaxLine {
			d.calculator.RefuseLine(ctx, line, answer.Typed, source.ErrTooLong)
			return
		}
		d.calculator.RunTyped(ctx, line)
	})
}

// asksToClear reports whether an entry is the word clear, unless that is the user's variable.
func (d *promptDriver) asksToClear(entry string) bool {
	word := strings.TrimSpace(entry)
	return word == ":clear" || word == "clear" && !d.calculator.State.Env.HasVariable(word)
}

// spellOutHelp turns "?" into ":help" and "?sqrt" into ":help sqrt", unless the user has
// declared an operator that reads so. Any other entry is returned as it is.
func (d *promptDriver) spellOutHelp(entry string) string {
	topic, asks := strings.CutPrefix(strings.TrimSpace(entry), "?")
	if !asks {
		return entry
	}
	if tokens, _, _ := d.calculator.State.Lexer.Statement(entry); topic != "" && tokens[0].Kind != lexer.Bad {
		return entry
	}
	return ":help " + strings.TrimSpace(topic)
}
