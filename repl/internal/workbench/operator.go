package workbench

import (
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/repl/internal/draw"
)

type operatorParser struct {
	sheet
	table *opprec.Table
}

// offence says why the grammar is no operator grammar, or is "" if it is one.
func (s sheet) offence() string {
	rule := opprec.Offender(s.g)
	switch {
	case rule == nil:
		return ""
	case len(rule.Right) == 0:
		return s.rule(rule) + " is an empty rule"
	}
	return s.rule(rule) + " has adjacent nonterminals"
}

func newOperatorParser(s sheet) (parser, error) {
	if offence := s.offence(); offence != "" {
		return nil, &grammar.Error{Message: "not an operator grammar: " + offence}
	}
	table, err := opprec.NewTable(s.Ctx, s.g)
	return operatorParser{s, table}, err
}

func (p operatorParser) run(tokens []grammar.Token) (*grammar.Trace, error) {
	return p.table.Trace(p.Ctx, tokens)
}

func (p operatorParser) relations() draw.Relations {
	return draw.Relations{Terminals: p.names(p.g.Terminals()),
		At: func(top, next int) string { return p.table.At(grammar.Symbol(top), grammar.Symbol(next)) }}
}

func (p operatorParser) drawTable() {
	p.Relations(p.Ctx, p.relations())
	f, g := p.table.Functions()
	if f == nil {
		if len(p.conflicts().open) == 0 {
			p.paragraph("There are no precedence functions: their graph has a cycle.")
		}
		return
	}
	p.paragraph("Precedence functions: compare f of the row with g of the column.")
	p.grid("", []string{"f", "g"}, p.g.Terminals(), func(row int, t grammar.Symbol) []string {
		return []string{strconv.Itoa([...][]int{f, g}[row][t])}
	})
}

func (p operatorParser) recordTable(j *draw.JSON) {
	j.Relations(p.Ctx, p.relations())
	f, g := p.table.Functions()
	if f == nil {
		return
	}
	record := func(key string, values []int) {
		j.Key(key).Object(func() {
			for _, t := range p.g.Terminals() {
				j.Key(p.g.Name(t)).Int(values[t])
			}
		})
	}
	j.Key("functions").Object(func() {
		record("f", f)
		record("g", g)
	})
}

func (p operatorParser) findInputs() error { return p.table.FindInputs(p.Ctx) }

func (p operatorParser) conflicts() conflicts {
	all := p.table.Conflicts
	return sortConflicts(len(all), func(i int) bool { return all[i].Settled != "" }, func(i int) conflict {
		c := all[i]
		described := conflict{row: p.g.Name(c.Top), next: c.Next, place: p.place(c.Top, c.Next), input: c.Input,
			related: true, settled: c.Settled, winner: actionOf(p.table.At(c.Top, c.Next))}
		var actions []string
		for _, cause := range p.table.Causes(c) {
			actions = append(actions, actionOf(cause.Relation))
			described.entries = append(described.entries,
				entry{p.sign(p.Relation(cause.Relation), cause.Relation), p.rule(cause.Rule), cause.Why})
		}
		described.kind = strings.Join(actions[len(actions)-2:], "/")
		return described
	})
}

func actionOf(relation string) string {
	switch relation {
	case "":
		return string(grammar.Fail)
	case ">":
		return string(grammar.Reduce)
	}
	return string(grammar.Shift)
}
