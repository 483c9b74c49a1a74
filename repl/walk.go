package repl

import (
	"context"
	"io"
	"os"

	"opcalc/repl/internal/prompt"
	"opcalc/repl/internal/walk"
)

// A stage holds a walk from the command that makes it until the driver shows it. That
// is after the line has run, so the time that the user takes counts against no limit.
type stage struct {
	open    bool // there is a terminal to show a walk on
	waiting *walk.Walk
}

// take returns the walk that is waiting, or nil.
func (s *stage) take() prompt.Slides {
	w := s.waiting
	if w == nil {
		return nil
	}
	s.waiting = nil
	return w
}

// CanWalk is false inside a file, which should run through without waiting for keys.
func (h host) CanWalk() bool {
	return h.scripts.stage.open && h.scripts.stage.waiting == nil && len(h.scripts.running) == 0
}

func (h host) Walk(w *walk.Walk) { h.scripts.stage.waiting = w }

// RunAtTerminal is Run for a command that a user has typed at a shell. If in and out
// are a terminal, a :walk in it is shown there once the script has run, and waits for keys.
func (s *Session) RunAtTerminal(ctx context.Context, name string, script io.Reader, in, out *os.File) error {
	s.prepare()
	s.scripts.stage.open = s.config.Width > 0 && prompt.CanShowSlides(in, out)
	err := s.Run(ctx, name, script)
	s.scripts.stage.open = false
	slides := s.scripts.stage.take()
	if err != nil || slides == nil {
		return err
	}
	s.output.Flush()
	return prompt.ShowSlides(in, out, s.config.styling(), slides)
}
