package workbench

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

type lrParser struct {
	sheet
	table  *lr.Table
	method lr.Method
}

func newLRParser(s sheet, method lr.Method) (lrParser, error) {
	table, err := lr.NewTable(s.Ctx, s.g, method)
	return lrParser{s, table, method}, err
}

func (p lrParser) run(tokens []grammar.Token) (*grammar.Trace, error) {
	return p.table.Trace(p.Ctx, tokens)
}

// entries returns a cell of ACTION or of GOTO.
func (p lrParser) entries(state int, s grammar.Symbol) (texts []string) {
	if p.g.IsTerminal(s) {
		for _, e := range p.table.At(state, s) {
			texts = append(texts, e.String())
		}
	} else if to, ok := p.table.Goto(state, s); ok {
		texts = append(texts, strconv.Itoa(to))
	}
	return texts
}

func (p lrParser) drawTable() {
	labels := make([]string, p.table.States())
	for state := range labels {
		labels[state] = strconv.Itoa(state)
	}
	p.grid("state", labels, p.g.Symbols(), p.entries)
	p.paragraph("sN: shift and enter state N. rN: reduce by rule N. A bare number is a goto.")
	p.listNumbered(p.g.Rules())
}

func (p lrParser) recordTable(j *draw.JSON) {
	p.recordRuleList(j)
	j.Key("action").Array(func() {
		for state := range p.table.States() {
			j.Object(func() {
				p.recordRow(j, p.g.Terminals(), func(next grammar.Symbol) []string { return p.entries(state, next) })
			})
		}
	})
	j.Key("goto").Array(func() {
		for state := range p.table.States() {
			p.recordEdges(j, slices.DeleteFunc(slices.Clone(p.table.Edges(state)), func(e lr.Edge) bool { return p.g.IsTerminal(e.Symbol) }))
		}
	})
}

func (p lrParser) recordEdges(j *draw.JSON, edges []lr.Edge) {
	j.Object(func() {
		for _, edge := range edges {
			j.Key(p.g.Name(edge.Symbol)).Int(edge.To)
		}
	})
}

func (p lrParser) item(it lr.Item) string {
	return p.g.Name(it.Rule.Left) + " " + p.arrow() + " " + p.dotted(it.Rule.Right, it.Dot)
}

const shiftReduce, reduceReduce = "shift/reduce", "reduce/reduce"

// kindOf counts accepting as a shift of $, as yacc does.
func kindOf(entries []lr.Entry) string {
	if entries[0].Action == grammar.Reduce {
		return reduceReduce
	}
	return shiftReduce
}

func (p lrParser) findInputs() error { return p.table.FindInputs(p.Ctx) }

func (p lrParser) conflicts() conflicts {
	all := p.table.Conflicts
	list := sortConflicts(len(all), func(i int) bool { return all[i].Settled != "" }, func(i int) conflict { return p.describe(all[i]) })
	kinds, states := map[string]int{}, map[int]bool{}
	for _, i := range list.open {
		kinds[kindOf(p.table.At(all[i].State, all[i].Next))]++
		states[all[i].State] = true
	}
	var counts []string
	for _, kind := range [...]string{shiftReduce, reduceReduce} {
		if kinds[kind] > 0 {
			counts = append(counts, counted(kinds[kind], kind+" conflict"))
		}
	}
	list.summary = strings.Join(counts, " and ") + " in " + counted(len(states), "state")
	return list
}

func (p lrParser) describe(c lr.Conflict) conflict {
	row := strconv.Itoa(c.State)
	described := conflict{row: row, next: c.Next, place: "state " + row + " on " + p.g.Name(c.Next), input: c.Input,
		settled: c.Settled, winner: string(grammar.Fail)}
	entries := p.table.At(c.State, c.Next)
	if len(entries) == 1 {
		described.winner = string(entries[0].Action)
	}
	if c.Settled != "" {
		entries = p.table.Candidates(c.State, c.Next)
	}
	described.kind = kindOf(entries)
	items, _ := p.table.Items(c.State)
	for _, e := range entries {
		for _, it := range items {
			if gives(it, e, c.Next) {
				described.entries = append(described.entries, entry{e.String(), p.item(it), p.whyReduce(e, c.Next)})
			}
		}
	}
	return described
}

// gives reports whether an item is behind an entry in the column of next.
func gives(it lr.Item, e lr.Entry, next grammar.Symbol) bool {
	if it.Dot < len(it.Rule.Right) {
		return e.Action == grammar.Shift && it.Rule.Right[it.Dot] == next
	}
	return it.Rule == e.Rule || it.Rule.Number == 0 && e.Action == grammar.Accept
}

func (p lrParser) whyReduce(e lr.Entry, next grammar.Symbol) string {
	switch {
	case e.Action != grammar.Reduce:
		return ""
	case p.method == lr.LR0:
		return "LR(0) reduces on any input"
	case p.method == lr.SLR:
		return p.g.Name(next) + " is in FOLLOW(" + p.g.Name(e.Rule.Left) + ")"
	}
	return p.g.Name(next) + " is among its lookaheads"
}
