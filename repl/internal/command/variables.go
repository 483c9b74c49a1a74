package command

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/listing"
	"opcalc/repl/internal/state"
)

// A variableList is the view of :vars.
type variableList []variable

type variable struct {
	name  string
	value eval.Shown
	fault *lexer.Error // why the value cannot be shown, or nil

	hasDecimalComma bool
}

func listVariables(c *call, env *eval.Env) (draw.View, *lexer.Error) {
	var list variableList
	for _, v := range env.Variables() {
		value, fault := c.show(env, &v)
		if c.ctx.Err() != nil {
			return list, c.failure(c.ctx.Err())
		}
		list = append(list, variable{v.Name, value, fault, env.Numbers.DecimalComma})
	}
	if len(list) == 0 {
		c.note("no variables yet; set one with x = 2")
	}
	return list, nil
}

// show returns a stored value as text. What that warns of is placed at the command.
func (c *call) show(env *eval.Env, r *eval.Result) (eval.Shown, *lexer.Error) {
	value, err := env.Show(c.ctx, nil, r)
	if err != nil {
		return value, c.failure(err)
	}
	for _, w := range r.Warnings() {
		w.Span, w.Message = c.answer.Span(), lexer.Excerpt(r.Name)+": "+w.Message
		c.answer.Warnings = append(c.answer.Warnings, w)
	}
	return value, nil
}

// Text writes assignments, which a script can read back.
func (list variableList) Text(_ context.Context, p *draw.Page) {
	list.write(p, func(v variable) string { return "= " + string(v.value.Typed()) })
}

// Screen marks the values that are rounded, and shortens the long ones.
func (list variableList) Screen(_ context.Context, p *draw.Page) {
	list.write(p, func(v variable) string { return p.Equals(v.value.Exact) + " " + v.fitted(p) })
}

// fitted returns the value as the screen has room for it.
func (v variable) fitted(p *draw.Page) string {
	if v.value.Elements() == nil {
		shorten := p.Shortened
		if v.value.IsText || v.value.Elements() != nil {
			shorten = p.ShortenedText
		}
		text, _ := shorten(v.value.Typed(), draw.Width(v.name)+1)
		return text
	}
	lead := draw.Width(v.name + " " + p.Equals(v.value.Exact))
	text, omission := listing.Text(p, v.value, lead, v.hasDecimalComma)
	if omission != "" {
		text += "\n  " + p.Paint(draw.Faint, omission)
	}
	return text
}

func (list variableList) write(p *draw.Page, equation func(variable) string) {
	for _, v := range list {
		if v.fault != nil {
			p.Prose(draw.Clean(v.name) + " cannot be shown: " + v.fault.Message)
		} else {
			p.Line(draw.Clean(v.name) + " " + equation(v))
		}
	}
}

// JSON writes the member "variables".
func (list variableList) JSON(_ context.Context, j *draw.JSON) {
	j.Key("variables").Array(func() {
		for _, v := range list {
			j.Object(func() {
				j.Key("name").String(v.name)
				if v.fault == nil {
					answer.RecordValue(j, v.value)
				}
			})
		}
	})
}

// full shows the last result, which at the prompt may be the value of an assignment.
func full(c *call, s *state.State) (draw.View, *lexer.Error) {
	last, ok := s.Tape.Last(s.Env)
	if !ok {
		return nil, c.nameFault(c.arguments, "there is no last result", "")
	}
	var value eval.Shown
	var fault *lexer.Error
	s.ShowInFull(func() { value, fault = c.show(s.Env, &last) })
	if fault != nil {
		return nil, fault
	}
	return draw.Renderings{
		AsText: func(_ context.Context, p *draw.Page) { p.Line(string(value.Text)) },
		AsJSON: func(_ context.Context, j *draw.JSON) { answer.RecordValue(j, value) },
	}, nil
}
