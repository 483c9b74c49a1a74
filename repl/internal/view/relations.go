package view

import (
	"cmp"
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Relations shows the terminals that are left, with the relation between each two:
// before every reduction, and at the end. A handle is what lies between ⋖ and ⋗.
func (e *Expression) Relations(context.Context) (draw.View, *lexer.Error) {
	_, fault := e.parse()
	return e.view(listRelations, recordRelations), fault
}

func listRelations(ctx context.Context, s sheet) {
	var rows [][]string
	s.eachReduction(ctx, s.page.Relation, func(before, after string) {
		rows = append(rows, []string{s.page.Around(before, after, s.page.Width)})
	})
	s.page.List([]string{"terminals and relations"}, s.page.Ends(rows))
}

func recordRelations(ctx context.Context, s sheet, j *draw.JSON) {
	sign := func(cell string) string { return cmp.Or(cell, s.page.Relation("")) }
	j.Key("lines").Array(func() {
		s.eachReduction(ctx, sign, func(before, after string) { j.String(before + " " + after) })
	})
}

// eachReduction visits the stack and the input of every step but the shifts. sign
// spells a cell of the table.
func (s sheet) eachReduction(ctx context.Context, sign func(string) string, visit func(stack, input string)) {
	s.Parser.Trace(s.Source, s.Tokens, func(step oppparse.Step) {
		if step.Action != oppparse.Shift && ctx.Err() == nil {
			visit(s.joined(s.related(step, sign)))
		}
	})
}

// related returns the window of a step without its nonterminals, and with relations.
func (s sheet) related(step oppparse.Step, sign func(string) string) draw.Step {
	var row draw.Step
	top := oppparse.End
	s.window(step, func(i int) string {
		if i == oppparse.Nonterminal {
			return ""
		}
		previous, next := top, oppparse.Terminal(s.Tokens[i])
		top = next
		first := previous == oppparse.End && row.StackOmitted > 0
		accepted := previous == oppparse.End && next == oppparse.End && step.Action == oppparse.Accept
		if first || accepted {
			return s.name(next)
		}
		return sign(s.Parser.Language.Relation(previous, next).String()) + " " + s.name(next)
	}, &row)
	row.Stack = slices.DeleteFunc(row.Stack, func(symbol string) bool { return symbol == "" })
	return row
}
