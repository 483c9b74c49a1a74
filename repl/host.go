package repl

import (
	"context"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
)

// host is the command.Host of a session.
type host struct{ scripts *scriptDriver }

func (h host) Load(path string) error {
	err := h.scripts.runFile(path, answer.Loaded)
	if err == nil {
		h.scripts.calculator.State.Tape.ForgetVariables()
	}
	return err
}

func (h host) ReadText(path string) (string, error) {
	file, _, err := h.scripts.open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	return files.ReadText(file)
}

func (h host) Room() int { return h.scripts.output.Page.Room() }

func (h host) Quit() { h.scripts.calculator.End() }

func (h host) Demonstrate(p *draw.Page, lines []string) {
	fresh := newDemonstration(Config{ASCII: p.ASCII, Color: p.Color}, p.Room())
	for _, line := range lines {
		p.Line(fresh.promptText() + line)
		fresh.enter(context.Background(), line, p.Out, p.Out)
	}
}

// newDemonstration returns the prompt of a new session, on an imagined screen.
func newDemonstration(config Config, width int) *promptDriver {
	const height = 24
	return newPromptDriver(New(config), func() (int, int) { return width, height })
}
