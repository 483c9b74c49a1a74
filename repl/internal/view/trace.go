package view

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// parserSteps returns the run of the parser, up to the fault if there is one.
func (s sheet) parserSteps() draw.Trace {
	steps := func(yield func(draw.Step) bool) {
		var row draw.Step
		wanted := true
		s.Parser.Trace(s.Source, s.Tokens, func(step oppparse.Step) {
			if !wanted {
				return
			}
			s.describe(step, &row)
			wanted = yield(row)
		})
	}
	return draw.Trace{Relations: true, Steps: steps}
}

// describe fills in row for a step, and reuses the memory of its slices.
func (s sheet) describe(step oppparse.Step, row *draw.Step) {
	s.window(step, s.symbol, row)
	row.Handle, row.Relation = len(step.Handle), step.Relation.String()
	row.Action, row.Rule, row.Why = string(step.Action), s.spell(step.Rule()), s.spell(step.Why())
}

// Parsing shows the parser's steps.
func (e *Expression) Parsing() draw.View {
	return e.view(
		func(ctx context.Context, s sheet) { s.page.Trace(ctx, s.parserSteps()) },
		func(ctx context.Context, s sheet, j *draw.JSON) { j.Trace(ctx, s.parserSteps()) })
}

// Trace shows the parser's steps, and then the value if there is one.
func (e *Expression) Trace(context.Context) (draw.View, *lexer.Error) {
	if _, fault := e.parse(); fault != nil {
		return e.Parsing(), fault
	}
	// The value is computed after the steps are drawn, since it may take long.
	text := func(ctx context.Context, s sheet) {
		s.page.Trace(ctx, s.parserSteps())
		switch value, fault := e.outcome(ctx); {
		case value != nil:
			s.writeValue("", *value)
		case fault != nil && ctx.Err() == nil:
			s.page.Prose("no value: " + draw.Clean(e.reason(fault)))
		}
	}
	json := func(ctx context.Context, s sheet, j *draw.JSON) {
		j.Trace(ctx, s.parserSteps())
		switch value, fault := e.outcome(ctx); {
		case value != nil:
			answer.RecordValue(j, *value)
		case fault != nil && ctx.Err() == nil:
			j.Key("no_value").String(e.reason(fault))
		}
	}
	return e.view(text, json), nil
}

// reason says why there is no value, and names the setting behind a limit as its reader would give it.
func (e *Expression) reason(fault *lexer.Error) string {
	message := answer.NameFlags(fault).Message
	if e.AtPrompt {
		return state.NameCommands(message)
	}
	return message
}

// outcome evaluates the expression without changing a variable. It returns neither a
// value nor a fault for a definition, where a name has no meaning, or if Admit refuses.
func (e *Expression) outcome(ctx context.Context) (*eval.Shown, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	var last eval.Step
	fault = e.Env.Steps(ctx, tree, func(step eval.Step) { last = step })
	if fault != nil || !last.Known {
		return nil, fault
	}
	value, fault := e.show(ctx, last, tree)
	if fault != nil {
		return nil, fault
	}
	if !e.Admit(e.Warnings) {
		return nil, nil
	}
	return &value, nil
}
