package view

import (
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// TextbookTable shows the relations between the terminals that the textbook has.
func (e *Expression) TextbookTable() {
	e.table([]oppparse.Op{oppparse.Add, oppparse.Sub, oppparse.Mul, oppparse.Div, oppparse.Pow, oppparse.Neg,
		oppparse.Operand, oppparse.Open, oppparse.Close, oppparse.End})
}

// WholeTable shows the relations between all terminals.
func (e *Expression) WholeTable() { e.table(e.terminals()) }

// Table shows the relations between the terminals of the expression.
func (e *Expression) Table() *lexer.Error {
	e.table(e.usedTerminals())
	return nil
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
		oppparse.Operand, oppparse.Call, oppparse.Open, oppparse.Comma, oppparse.Close, oppparse.End)
}

func (e *Expression) table(ops []oppparse.Op) {
	l := e.Parser.Language
	table := draw.Relations{At: func(top, next int) string { return l.Relation(ops[top], ops[next]).String() }}
	var key [][]string
	for _, op := range ops {
		table.Terminals = append(table.Terminals, e.name(op))
		if meaning := terminalMeaning(l, op); meaning != "" {
			key = append(key, []string{e.name(op), meaning})
		}
	}
	if e.JSON != nil {
		e.JSON.Relations(e.Ctx, table)
		return
	}
	e.Page.Relations(e.Ctx, table)
	e.Page.Line("")
	e.Page.Table(nil, key)
}

// terminalMeaning explains the terminals that are not named as they are written.
func terminalMeaning(l *oppparse.Language, op oppparse.Op) string {
	switch op {
	case oppparse.Operand:
		return "a number or a name"
	case oppparse.Call:
		return "the name of a function"
	case oppparse.End:
		return "either end of the input"
	case oppparse.Neg, oppparse.Pos, oppparse.Implied, oppparse.Percent:
		return l.Operator(op).Summary
	}
	return ""
}
