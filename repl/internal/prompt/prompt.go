// Package prompt is the interactive loop: line editing, completion, history
// and Ctrl-C on a terminal. It knows nothing of what the lines mean.
//
// chzyer/readline holds the line and does the editing, recall and search. It is
// kept away from the terminal itself, because it stops reading between lines,
// misreads common keys and takes quadratic time to draw: this package decodes
// the keys on one side of it and draws the line on the other.
package prompt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
)

// Config connects the loop to a terminal and to the program behind it. Every
// callback runs on the goroutine that called [Run]. Only Paint may be nil.
type Config struct {
	In, Out     *os.File  // both are terminals
	Err         io.Writer // warnings, and what the callbacks write to errOut
	HistoryFile string    // "" keeps none

	// Prompt is asked before each line.
	Prompt func() string
	// Start runs once before the first prompt, interruptible just like Run.
	Start func(ctx context.Context, out, errOut io.Writer) (quit bool)
	// Run evaluates one line. Ctrl-C cancels ctx. It writes text with "\n" line
	// ends and SGR colour codes, to out and errOut only.
	Run func(ctx context.Context, line string, out, errOut io.Writer) (quit bool)
	// Cleared is called when Ctrl-C abandons input: a half-typed line, or
	// whatever was waiting behind an evaluation.
	Cleared func()
	// Complete gets the text left of the cursor. It returns the byte offset
	// where the word being completed starts, and whole replacements for that
	// word, which may differ from it in letter case.
	Complete func(before string) (start int, candidates []string)
	// Paint returns line with SGR codes added and nothing else changed. cursor
	// is a byte offset, or -1 for the last draw of a line. Nil means no colour.
	Paint func(line string, cursor int) string
}

// errCleared reports that Ctrl-C abandoned the line being read.
var errCleared = errors.New("line abandoned")

// A lineReader prompts for a line. It fails with errCleared, with io.EOF at
// Ctrl-D or the end of input, or with whatever broke the terminal. A line is
// returned only when Enter ended it.
type lineReader interface {
	readLine(prompt string) (string, error)
}

// Run reads and evaluates lines until a callback quits or the input ends. The
// terminal is restored when it returns or panics. SIGTERM, SIGHUP and SIGQUIT
// restore it too, and exit with status 128 plus the signal's number.
//
// Run leaves a read of cfg.In pending, so a process can call it only once.
func Run(cfg Config) error {
	tty, err := openTerminal(cfg.In, cfg.Out)
	if err != nil {
		return fmt.Errorf("cannot set up the terminal: %w", err)
	}
	defer tty.close()
	keys := newKeyboard(tty)
	defer watchSignals(tty, keys)()
	go keys.listen()

	past := &history{path: cfg.HistoryFile, warnings: cfg.Err}
	var lines lineReader = &plainReader{tty: tty, keys: keys}
	if !tty.dumb {
		buf, err := newBuffer(past.load())
		if err != nil {
			return fmt.Errorf("cannot set up line editing: %w", err)
		}
		defer buf.close()
		lines = &editor{keys: keys, buf: buf, view: view{tty: tty, paint: cfg.Paint}, candidates: cfg.Complete}
	}

	evaluate := func(work func(context.Context, io.Writer, io.Writer) bool) (quit bool) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		defer keys.interruptWith(cancel)()
		out := startProgress(tty)
		defer out.stop()
		quit = work(ctx, out.results(ctx), out.messages(cfg.Err))
		if ctx.Err() != nil {
			cfg.Cleared()
		}
		return quit
	}
	for quit := evaluate(cfg.Start); !quit; {
		line, err := lines.readLine(cfg.Prompt())
		switch {
		case errors.Is(err, errCleared):
			cfg.Cleared()
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return fmt.Errorf("cannot read the terminal: %w", err)
		default:
			past.add(line)
			quit = evaluate(func(ctx context.Context, out, errOut io.Writer) bool {
				return cfg.Run(ctx, line, out, errOut)
			})
		}
	}
	return nil
}
