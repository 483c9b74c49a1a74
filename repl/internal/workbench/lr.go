package workbench

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
)

// An lrParser is any of the LR methods.
type lrParser struct {
	*lr.Table
	g      *grammar.Grammar
	method lr.Method
}

// entries returns a cell of ACTION or of GOTO.
func (p lrParser) entries(state int, s grammar.Symbol) []string {
	if !p.g.IsTerminal(s) {
		if to, ok := p.Goto(state, s); ok {
			return []string{strconv.Itoa(to)}
		}
		return nil
	}
	var texts []string
	for _, e := range p.At(state, s) {
		texts = append(texts, e.String())
	}
	return texts
}

func (p lrParser) text(s sheet) {
	labels := make([]string, p.States())
	for state := range labels {
		labels[state] = strconv.Itoa(state)
	}
	titles := slices.Concat([]string{""},
		slices.Repeat([]string{"ACTION"}, len(p.g.Terminals())),
		slices.Repeat([]string{"GOTO"}, len(p.g.Nonterminals())))
	s.groupedGrid(titles, "state", labels, p.g.Symbols(), p.entries)
	s.paragraph("sN: shift and enter state N. rN: reduce by rule N. acc: accept.")
	s.listNumbered()
}

func (p lrParser) json(r record) {
	r.rules()
	r.Key("action").Array(func() {
		for state := range p.States() {
			r.row(state, p.g.Terminals(), p.entries)
		}
	})
	isShift := func(e lr.Edge) bool { return p.g.IsTerminal(e.Symbol) }
	r.Key("goto").Array(func() {
		for state := range p.States() {
			r.edges(slices.DeleteFunc(slices.Clone(p.Edges(state)), isShift))
		}
	})
}

// edges writes an object that gives the state to which each symbol leads.
func (r record) edges(edges []lr.Edge) {
	r.Object(func() {
		for _, edge := range edges {
			r.Key(r.name(edge.Symbol)).Int(edge.To)
		}
	})
}

const (
	shiftReduce  = "shift/reduce"
	reduceReduce = "reduce/reduce"
)

// kindOf names a conflict by its entries. It counts accepting as a shift of $, as yacc does.
func kindOf(entries []lr.Entry) string {
	if entries[0].Action == grammar.Reduce {
		return reduceReduce
	}
	return shiftReduce
}

// conflicts lists the cells that have several entries. Its summary counts as bison does: a
// shift beside reductions is one conflict, and so is each reduction after the first.
func (p lrParser) conflicts() conflicts {
	isSettled := func(i int) bool { return p.Conflicts[i].Settled != "" }
	list := sortConflicts(len(p.Conflicts), isSettled, p.describe)
	kinds, states := map[string]int{}, map[int]bool{}
	for _, i := range list.open {
		c := p.Conflicts[i]
		entries := p.At(c.State, c.Next)
		if kindOf(entries) == shiftReduce {
			kinds[shiftReduce]++
			entries = entries[1:]
		}
		kinds[reduceReduce] += len(entries) - 1
		states[c.State] = true
	}
	var counts []string
	for _, kind := range [...]string{shiftReduce, reduceReduce} {
		if kinds[kind] > 0 {
			counts = append(counts, counted(kinds[kind], kind+" conflict"))
		}
	}
	list.summary = strings.Join(counts, " and ") + " in " + counted(len(states), "state")
	list.expectation = p.expectation(kinds[shiftReduce], kinds[reduceReduce])
	return list
}

// describe returns one of the table's conflicts, with the item behind each action in the cell.
func (p lrParser) describe(n notation, index int) conflict {
	c := p.Conflicts[index]
	row := strconv.Itoa(c.State)
	described := conflict{
		row:     row,
		next:    c.Next,
		place:   "state " + row + " on " + n.name(c.Next),
		input:   c.Input,
		settled: c.Settled,
		winner:  string(grammar.Fail),
	}
	entries := p.At(c.State, c.Next)
	if len(entries) == 1 {
		described.winner = string(entries[0].Action)
	}
	if c.Settled != "" {
		entries = p.Candidates(c.State, c.Next)
	}
	described.kind = kindOf(entries)
	items, _ := p.Items(c.State)
	for _, e := range entries {
		for _, it := range items {
			if gives(it, e, c.Next) {
				side := entry{e.String(), n.item(it.Rule, it.Dot), p.whyReduce(e, c.Next)}
				described.entries = append(described.entries, side)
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
	return it.Rule == e.Rule || accepts(it) && e.Action == grammar.Accept
}

// accepts reports whether an item is the augmenting rule with the dot at its end.
func accepts(it lr.Item) bool { return it.Rule.Number == 0 && it.Dot == len(it.Rule.Right) }

// whyReduce says why a reduction is in the column of next. It is "" for other entries.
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
