package command

import (
	"bytes"
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// A tapeList is the view of :tape.
type tapeList []tapeRow

type tapeRow struct {
	name, input string
	value       eval.Shown
	text        string // the value as the prompt shows it; "" if it cannot be shown
}

// listTape shows the results under the present settings.
func listTape(c *call, s *state.State) (draw.View, *lexer.Error) {
	var list tapeList
	for _, entry := range s.Tape.Entries() {
		row := tapeRow{name: entry.Name, input: entry.Input}
		value, err := s.Env.Show(c.ctx, nil, &entry.Result)
		if bytes.ContainsRune(value.Text, '\n') {
			// A picture, such as that of "to bits", does not fit a row, so its number stands there.
			bare := eval.Result{Value: entry.Result.Value, Assumed: entry.Result.Assumed}
			value, err = s.Env.Show(c.ctx, nil, &bare)
		}
		if c.ctx.Err() != nil {
			return nil, c.failure(c.ctx.Err())
		}
		if err == nil {
			row.value, row.text = value, string(value.ForPeople())
		}
		list = append(list, row)
	}
	if len(list) == 0 {
		c.note("no results yet")
	}
	return list, nil
}

// Text writes a row for each result, with the middle of a long value left out.
func (list tapeList) Text(_ context.Context, p *draw.Page) {
	var rows [][]string
	for _, row := range list {
		value := "cannot be shown"
		if row.text != "" {
			value = p.Equals(row.value.Exact) + " " + p.Abridge(row.text, p.Room()/2)
		}
		input := strings.Replace(p.Head(row.input, p.Room()/3), "≈", p.Equals(false), 1)
		rows = append(rows, []string{row.name, draw.Clean(input), draw.Clean(value)})
	}
	p.Table(nil, rows)
}

// JSON writes the member "tape".
func (list tapeList) JSON(_ context.Context, j *draw.JSON) {
	j.Key("tape").Array(func() {
		for _, row := range list {
			j.Object(func() {
				j.Key("name").String(row.name)
				j.Key("input").String(row.input)
				if row.text != "" {
					answer.RecordValue(j, row.value)
				}
			})
		}
	})
}

// switchPreview is not a setting, since it has no meaning as a flag or in a saved session.
func switchPreview(c *call, s *state.State) (draw.View, *lexer.Error) {
	on := true
	if word := uncommented(c.arguments); word != "" && !state.SetBool(&on, word, state.OffOn) {
		return nil, c.usage(c.arguments)
	}
	s.NoPreview = !on
	c.confirm(state.BoolName(on, state.OffOn))
	return nil, nil
}
