package workbench

import (
	"context"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/repl/internal/draw"
)

// An operatorParser is the method of operator precedence.
type operatorParser struct{ *opprec.Table }

func newOperatorParser(ctx context.Context, g *grammar.Grammar) (parser, error) {
	if offence := plain(g).offence(); offence != "" {
		return nil, &grammar.Error{Message: "not an operator grammar: " + offence}
	}
	table, err := opprec.NewTable(ctx, g)
	return operatorParser{table}, err
}

// offence says why the grammar is no operator grammar, or is "" if it is one.
func (n notation) offence() string {
	rule := opprec.Offender(n.g)
	switch {
	case rule == nil:
		return ""
	case len(rule.Right) == 0:
		return n.rule(rule) + " is an empty rule"
	}
	return n.rule(rule) + " has adjacent nonterminals"
}

func (p operatorParser) relations(n notation) draw.Relations {
	return draw.Relations{
		Terminals: n.names(n.g.Terminals()),
		At:        func(top, next int) string { return p.At(grammar.Symbol(top), grammar.Symbol(next)) },
	}
}

func (p operatorParser) text(s sheet) {
	s.Relations(s.ctx, p.relations(s.notation))
	f, g := p.Functions()
	if f == nil {
		if len(p.conflicts().open) == 0 {
			s.paragraph("There are no precedence functions: their graph has a cycle.")
		}
		return
	}
	s.paragraph("Precedence functions: compare f of the row with g of the column.")
	functions := [][]int{f, g}
	s.grid("", []string{"f", "g"}, s.g.Terminals(), func(row int, t grammar.Symbol) []string {
		return []string{strconv.Itoa(functions[row][t])}
	})
}

func (p operatorParser) json(r record) {
	r.Relations(r.ctx, p.relations(r.notation))
	f, g := p.Functions()
	if f == nil {
		return
	}
	function := func(key string, values []int) {
		r.Key(key).Object(func() {
			for _, t := range r.g.Terminals() {
				r.Key(r.name(t)).Int(values[t])
			}
		})
	}
	r.Key("functions").Object(func() {
		function("f", f)
		function("g", g)
	})
}

func (p operatorParser) conflicts() conflicts {
	isSettled := func(i int) bool { return p.Conflicts[i].Settled != "" }
	return sortConflicts(len(p.Conflicts), isSettled, p.describe)
}

func (p operatorParser) describe(n notation, index int) conflict {
	c := p.Conflicts[index]
	described := conflict{
		row:     n.name(c.Top),
		next:    c.Next,
		place:   n.place(c.Top, c.Next),
		input:   c.Input,
		settled: c.Settled,
		winner:  string(actionOf(p.At(c.Top, c.Next))),
		related: true,
	}
	var actions []string
	for _, cause := range p.Causes(c) {
		actions = append(actions, string(actionOf(cause.Relation)))
		side := entry{n.relation(cause.Relation), n.rule(cause.Rule), cause.Why}
		described.entries = append(described.entries, side)
	}
	described.kind = strings.Join(actions[len(actions)-2:], "/")
	return described
}

// actionOf returns what the parser does at a cell with one relation, or with none.
func actionOf(relation string) grammar.Action {
	switch relation {
	case "":
		return grammar.Fail
	case ">":
		return grammar.Reduce
	}
	return grammar.Shift
}
