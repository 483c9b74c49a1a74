package view

import (
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Relations shows the terminals that are left, with the relation between each two:
// before every reduction, and at the end. A handle is what lies between ⋖ and ⋗.
func (e *Expression) Relations() (err *lexer.Error) {
	var rows [][]string
	run := func() {
		_, err = e.Parser.Trace(e.Source, e.Tokens, func(s oppparse.Step) {
			if s.Action == oppparse.Shift || e.Ctx.Err() != nil {
				return
			}
			before, after := e.joined(e.related(s))
			if e.JSON != nil {
				e.JSON.String(before + " " + after)
			} else {
				rows = append(rows, []string{e.around(before, after, e.Page.Width)})
			}
		})
	}
	if e.JSON != nil {
		e.JSON.Key("lines").Array(run)
	} else {
		run()
		e.Page.Table(nil, e.Page.Ends(rows))
	}
	return err
}

// related returns the window of a step without its nonterminals, and with relations.
func (e *Expression) related(s oppparse.Step) draw.Step {
	var row draw.Step
	top := oppparse.End
	e.window(s, func(i int) string {
		if i == oppparse.Nonterminal {
			return ""
		}
		next := oppparse.Terminal(e.Tokens[i])
		relation := e.Parser.Language.Relation(top, next).String()
		first := row.StackOmitted > 0 && top == oppparse.End
		if finished := top == next && next == oppparse.End; first || finished && s.Action == oppparse.Accept {
			top = next
			return e.name(next)
		}
		if top = next; e.JSON == nil || relation == "" {
			relation = e.Page.Relation(relation)
		}
		return relation + " " + e.name(next)
	}, &row)
	row.Stack = slices.DeleteFunc(row.Stack, func(s string) bool { return s == "" })
	return row
}
