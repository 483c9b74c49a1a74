package view

import (
	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Parsing shows the parser's steps, up to the fault if there is one.
func (e *Expression) Parsing() {
	trace := draw.Trace{Relations: true, Steps: func(yield func(draw.Step) bool) {
		var row draw.Step
		wanted := true
		e.Parser.Trace(e.Source, e.Tokens, func(s oppparse.Step) {
			if wanted {
				e.window(s, e.symbol, &row)
				row.Handle, row.Relation, row.Action = len(s.Handle), s.Relation.String(), string(s.Action)
				row.Rule, row.Why = e.spell(s.Rule()), e.spell(s.Why())
				wanted = yield(row)
			}
		})
	}}
	if e.JSON != nil {
		e.JSON.Trace(e.Ctx, trace)
	} else {
		e.Page.Trace(e.Ctx, trace)
	}
}

// Trace shows the parser's steps, and then the value if there is one.
func (e *Expression) Trace() *lexer.Error {
	e.Parsing()
	tree, err := e.parse()
	if err != nil {
		return err
	}
	var last eval.Step
	if err = e.Env.Steps(e.Ctx, tree, func(s eval.Step) { last = s }); err == nil && last.Known {
		var value shown
		if value, err = e.show(last, tree); err == nil {
			e.value(value, "")
		}
	}
	switch {
	case err == nil || e.Ctx.Err() != nil:
		return err
	case e.JSON != nil:
		e.JSON.Key("no_value").String(err.Message)
	default:
		e.Page.Prose("no value: " + draw.Clean(err.Message))
	}
	return nil
}
