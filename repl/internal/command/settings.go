package command

import (
	"context"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// changeSetting runs the command that has the name of a setting. Without a value it shows
// the present one, or turns a switch on.
func changeSetting(c *call, s *state.State) (draw.View, *lexer.Error) {
	setting, value := state.FindSetting(c.command.Name), uncommented(c.arguments)
	if value == "" && setting.IsSwitch() {
		value = "on"
	}
	if value == "" {
		now := setting.Get(s)
		return draw.Renderings{AsText: lines([]string{now}), AsJSON: recordSettings(s, *setting)}, nil
	}
	if err := setting.Set(s, value); err != nil {
		return nil, c.fault(c.arguments, err.Error(), "")
	}
	c.answer.Kind = answer.Change
	c.confirm(setting.Get(s))
	return draw.Renderings{AsJSON: recordSettings(s, *setting)}, nil
}

func listSettings(_ *call, s *state.State) (draw.View, *lexer.Error) {
	text := func(_ context.Context, p *draw.Page) {
		var rows [][]string
		for _, setting := range state.Settings() {
			rows = append(rows, []string{setting.Name, setting.Get(s)})
		}
		p.Table(nil, rows)
	}
	return draw.Renderings{AsText: text, AsJSON: recordSettings(s, state.Settings()...)}, nil
}

func recordSettings(s *state.State, settings ...state.Setting) func(context.Context, *draw.JSON) {
	return func(_ context.Context, j *draw.JSON) {
		j.Key("settings").Object(func() {
			for _, setting := range settings {
				j.Key(setting.Name).String(setting.Get(s))
			}
		})
	}
}
