package view

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// TextbookTable shows the relations between the terminals that the textbook has.
func (e *Expression) TextbookTable() draw.View {
	return e.table([]oppparse.Op{oppparse.Add, oppparse.Sub, oppparse.Mul, oppparse.Div, oppparse.Pow, oppparse.Neg,
		oppparse.Operand, oppparse.Open, oppparse.Close, oppparse.End})
}

// WholeTable shows the relations between all terminals.
func (e *Expression) WholeTable() draw.View { return e.table(e.terminals()) }

// Table shows the relations between the terminals of the expression.
func (e *Expression) Table(context.Context) (draw.View, *lexer.Error) {
	return e.table(e.usedTerminals()), nil
}

func (e *Expression) usedTerminals() []oppparse.Op {
	used := map[oppparse.Op]bool{}
	for _, token := range e.Tokens {
		used[oppparse.Terminal(token)] = true
	}
	return slices.DeleteFunc(e.terminals(), func(op oppparse.Op) bool { return !used[op] })
}

func (e *Expression) terminals() []oppparse.Op {
	return append(e.Parser.Language.Operators(),
		oppparse.Operand, oppparse.Call, oppparse.Open, oppparse.Comma, oppparse.Close,
		oppparse.List, oppparse.CloseList, oppparse.End)
}

func (e *Expression) table(ops []oppparse.Op) draw.View {
	text := func(ctx context.Context, s sheet) {
		var key [][]string
		for _, op := range ops {
			if meaning := terminalMeaning(s.Parser.Language, op); meaning != "" {
				key = append(key, []string{s.name(op), meaning})
			}
		}
		s.page.Relations(ctx, s.relationsOf(ops))
		s.page.Line("")
		s.page.List([]string{"terminal", "meaning"}, key)
	}
	return e.view(text, func(ctx context.Context, s sheet, j *draw.JSON) {
		j.Relations(ctx, s.relationsOf(ops))
	})
}

// relationsOf returns the part of the parser's table that relates the terminals ops.
func (s sheet) relationsOf(ops []oppparse.Op) draw.Relations {
	language := s.Parser.Language
	table := draw.Relations{
		At: func(top, next int) string { return language.Relation(ops[top], ops[next]).String() },
	}
	for _, op := range ops {
		table.Terminals = append(table.Terminals, s.name(op))
	}
	return table
}

// terminalMeaning explains the terminals that are not named as they are written.
func terminalMeaning(l *oppparse.Language, op oppparse.Op) string {
	switch op {
	case oppparse.Operand:
		return "a number or a name"
	case oppparse.Call:
		return "the name of a function"
	case oppparse.List:
		return "opens a list; a square bracket that only groups is ("
	case oppparse.End:
		return "either end of the input"
	case oppparse.Neg, oppparse.Pos, oppparse.Implied, oppparse.Percent,
		oppparse.Mixed, oppparse.Measure, oppparse.Per, oppparse.Index:
		return l.Operator(op).Summary
	}
	return ""
}
