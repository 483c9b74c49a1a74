// Package prompt is the interactive loop: line editing, completion, history,
// the preview, the pager and Ctrl-C on a terminal. It knows nothing of what the
// lines mean.
//
// A key travels one way. The decoder makes it from the terminal's bytes, the
// keyboard queues it, the editor applies it to the buffer, and the view draws
// the result. The buffer is an instance of chzyer/readline, which is kept away
// from the terminal itself for the reasons in docs/prompt.md.
package prompt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

// Config connects the loop to a terminal and to the program behind it.
//
// An entry is what the program is given to run: one line, or several that
// Continue has joined. No two callbacks ever run at the same time, so they can
// share state without locks. Continue, Quits, Paint and Preview may be nil.
type Config struct {
	In, Out     *os.File  // both are terminals
	Err         io.Writer // takes warnings, and what the callbacks write to errOut
	HistoryFile string    // "" if the user has no home directory, which draws a warning
	Styling     Styling   // of the line, and of what is shown beneath it

	// Prompt is asked before each entry.
	Prompt func() string
	// Start runs once before the first prompt, and can be interrupted as Run can.
	Start func(ctx context.Context, out, errOut io.Writer) Outcome
	// Run evaluates one entry. Ctrl-C cancels ctx. It writes text with "\n" line
	// ends and SGR colour codes, to out and errOut only. If what it writes to
	// out is taller than the screen, that goes through the pager.
	Run func(ctx context.Context, entry string, out, errOut io.Writer) Outcome
	// Continue reports whether entry needs another line. If so, it returns the
	// text to which that line will be appended. An empty line ends the entry
	// whatever Continue would say, and Ctrl-C drops it.
	Continue func(entry string) (sofar string, more bool)
	// Quits reports whether running entry will do nothing but end the session.
	// Such an entry stays out of the history, and what is typed after it is
	// left for the shell.
	Quits func(entry string) bool
	// Complete gets the text left of the cursor. It returns the byte offset
	// where the word being completed starts, and whole replacements for that
	// word, which may differ from it in letter case.
	Complete func(before string) (start int, candidates []string)
	// Paint returns entry with SGR codes added and nothing else changed. cursor
	// is a byte offset, or -1 if no cursor is to be marked.
	Paint func(entry string, cursor int) string
	// Preview returns one line of plain text to show dimly beneath the entry
	// being typed, or "". cursor is a byte offset. It runs in the background,
	// and must return soon after ctx ends, which is at the next key or after
	// previewTime.
	Preview func(ctx context.Context, entry string, cursor int) string
}

// An Outcome is what the loop is to do once an entry has run and its output is shown.
type Outcome struct {
	Clear  bool   // clear the screen
	Slides Slides // if not nil, let the user step through these; see [CanShowSlides]
	Quit   bool   // end the session
}

// errAbandoned reports that Ctrl-C dropped the line being read.
var errAbandoned = errors.New("line abandoned")

// A lineReader is the way in which lines are typed on one kind of terminal.
type lineReader interface {
	// readLine returns a line once Enter has ended it. sofar is the part of the
	// entry that came before. It fails with errAbandoned, with io.EOF at Ctrl-D
	// or the end of input, or with whatever broke the terminal.
	readLine(prompt, sofar string) (string, error)
	// remember lets the user recall entry.
	remember(entry string)
}

// A loop is one session at the prompt.
type loop struct {
	cfg     Config
	tty     *terminal
	keys    *keyboard
	lines   lineReader
	history *history
	pager   *pager // nil if there is none
}

// Run reads and evaluates entries until one quits or the input ends. The
// terminal is restored when it returns or panics. SIGTERM, SIGHUP and SIGQUIT
// restore it too, and exit with status 128 plus the signal's number.
func Run(cfg Config) error {
	return withTerminal(cfg.In, cfg.Out, cfg.Styling, func(tty *terminal, keys *keyboard) error {
		l := &loop{cfg: cfg, tty: tty, keys: keys}
		l.history = &history{path: cfg.HistoryFile, warnings: cfg.Err}
		if tty.dumb {
			l.lines = &plainReader{tty: tty, keys: keys}
			return l.run()
		}
		buf, err := newBuffer(l.history.load())
		if err != nil {
			return fmt.Errorf("cannot set up line editing: %w", err)
		}
		defer buf.close()
		l.lines = newEditor(cfg, tty, keys, buf)
		l.pager = findPager()
		return l.run()
	})
}

// withTerminal calls use while the terminal is raw and its keys are being read.
func withTerminal(in, out *os.File, styling Styling, use func(*terminal, *keyboard) error) error {
	tty, err := openTerminal(in, out, styling)
	if err != nil {
		return fmt.Errorf("cannot set up the terminal: %w", err)
	}
	defer tty.close()
	keys := newKeyboard(tty)
	defer keys.close()
	stopWatching := watchSignals(tty, keys)
	defer stopWatching()
	go keys.listen()
	return use(tty, keys)
}

func (l *loop) run() error {
	outcome := l.evaluate(l.cfg.Start, true)
	for !outcome.Quit {
		entry, err := l.readEntry()
		switch {
		case errors.Is(err, errAbandoned):
			continue
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return fmt.Errorf("cannot read the terminal: %w", err)
		}
		outcome = l.runEntry(entry)
	}
	// A terminal cannot take back what has been read from it, so the user is told.
	if unused := l.keys.unusedText(); unused != "" {
		fmt.Fprintf(l.cfg.Err, "warning: this was typed ahead and not run: %s\n", unused)
	}
	return nil
}

// readEntry reads lines until they make a whole entry.
func (l *loop) readEntry() (string, error) {
	prompt := l.cfg.Prompt()
	sofar := ""
	for {
		line, err := l.lines.readLine(prompt, sofar)
		entry := sofar + line
		if err != nil || line == "" || l.cfg.Continue == nil {
			return entry, err
		}
		var more bool
		sofar, more = l.cfg.Continue(entry)
		if !more {
			return entry, nil
		}
		prompt = continuationPrompt(prompt)
	}
}

// continuationPrompt returns the prompt for a further line, as wide as the first.
func continuationPrompt(first string) string {
	const mark = ". "
	return strings.Repeat(" ", max(textWidth(withoutStyles(first))-len(mark), 0)) + mark
}

func (l *loop) runEntry(entry string) Outcome {
	quits := l.cfg.Quits != nil && l.cfg.Quits(entry)
	if !quits {
		l.history.add(entry)
		l.lines.remember(entry)
	}
	work := func(ctx context.Context, out, errOut io.Writer) Outcome {
		return l.cfg.Run(ctx, entry, out, errOut)
	}
	return l.evaluate(work, !quits)
}

// A task is Config.Start, or Config.Run for one entry.
type task func(ctx context.Context, out, errOut io.Writer) Outcome

// evaluate runs work, shows its output, and does what it asks for short of quitting.
func (l *loop) evaluate(work task, interruptible bool) Outcome {
	outcome, unshown := l.supervise(work, interruptible)
	if unshown != nil {
		l.pager.show(l.tty, unshown, l.cfg.Err)
	}
	if outcome.Clear {
		l.tty.control(clearScreen)
	}
	if outcome.Slides != nil && !l.tty.dumb {
		present(outcome.Slides, l.tty, l.keys)
	}
	return outcome
}

// supervise runs work with a status line and Ctrl-C at hand. It returns the
// output if that is left for the pager to show.
func (l *loop) supervise(work task, interruptible bool) (Outcome, *spool) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	if interruptible {
		done := l.keys.interruptWith(cancel)
		defer done()
	}
	status := startProgress(l.tty)
	defer status.stop()
	ctx = context.WithValue(ctx, progressKey{}, status)
	out, errOut := status.results(ctx), status.messages(l.cfg.Err)
	if l.pager == nil {
		return work(ctx, out, errOut), nil
	}
	held := startSpool(out, errOut, l.tty.size())
	outcome := work(ctx, held.results(), held.messages())
	held.stop()
	// Someone who has typed or pasted further is not waiting to read.
	if held.tall() && ctx.Err() == nil && l.keys.idle() {
		return outcome, held
	}
	held.flush()
	return outcome, nil
}
