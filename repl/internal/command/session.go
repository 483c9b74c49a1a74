package command

import (
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

func reset(_ *call, s *state.State) (draw.View, *lexer.Error) {
	s.Reset()
	return nil, nil
}

func quit(_ *call, host Host) (draw.View, *lexer.Error) {
	host.Quit()
	return nil, nil
}

func load(c *call, host Host) (draw.View, *lexer.Error) {
	path := fileName(c.arguments)
	if path == "" {
		return nil, c.usage(c.arguments)
	}
	if err := host.Load(path); err != nil {
		return nil, c.nameFault(c.arguments, err.Error(), "")
	}
	return nil, nil
}
