package workbench

import (
	"context"
	"fmt"
	"iter"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

// A conflict is a cell of any method's table that has several entries.
type conflict struct {
	row     string // a state's number or a symbol
	next    grammar.Symbol
	place   string // the cell in words
	kind    string // such as "shift/reduce"
	input   []grammar.Symbol
	settled string // how precedence chose, or ""
	winner  string // what it chose
	entries []entry
	related bool // The entries are relations, which say more than the rules behind them.

	example *lr.Counterexample // nil unless the conflict is known to come from ambiguity
}

// An entry is one side of a conflict: what the cell has, and the rule or item behind it.
type entry struct{ action, source, why string }

// brief returns the cell of a conflict and two of its sides, in parts that lines may divide.
func (c conflict) brief() []string {
	first, last := c.entries[0], c.entries[len(c.entries)-1]
	if c.related {
		return []string{c.place + " has both " + first.action + " and " + last.action}
	}
	return []string{c.place + ":", first.source, "or " + last.source}
}

// place names a cell of a table whose rows are symbols.
func (n notation) place(row, column grammar.Symbol) string {
	return "row " + n.name(row) + ", column " + n.name(column)
}

// conflicts is the report of a table's conflicts. They are described on demand, since
// there can be very many.
type conflicts struct {
	open, settled []int  // indexes for describe
	summary       string // counts the open ones
	describe      func(n notation, index int) conflict
	expectation   string // what %expect says of the open ones, or ""
	examples      counterexamples
}

// explained is how many open conflicts are described, and how many settled ones.
const explained = 100

// sortConflicts divides count conflicts by whether precedence settled them.
func sortConflicts(count int, isSettled func(int) bool, describe func(notation, int) conflict) conflicts {
	list := conflicts{describe: describe}
	for i := range count {
		if isSettled(i) {
			list.settled = append(list.settled, i)
		} else {
			list.open = append(list.open, i)
		}
	}
	list.summary = counted(len(list.open), "conflict")
	return list
}

// described yields the first conflicts among the indexes.
func (list conflicts) described(ctx context.Context, n notation, indexes []int) iter.Seq[conflict] {
	return func(yield func(conflict) bool) {
		for _, i := range indexes[:min(len(indexes), explained)] {
			c := list.describe(n, i)
			c.example = list.examples[i]
			if ctx.Err() != nil || !yield(c) {
				return
			}
		}
	}
}

func (list conflicts) text(s sheet) {
	switch {
	case list.open == nil && list.settled == nil:
		s.Prose("No conflicts.")
	case list.open == nil:
		list.listSettled(s)
	case list.settled == nil:
		list.listOpen(s)
	default:
		list.listSettled(s)
		s.Line("")
		list.listOpen(s)
	}
	if list.expectation != "" {
		s.paragraph(list.expectation + ".")
	}
	if s.Exports() {
		list.tabulate(s)
	}
}

// tabulate gives an export the one table of all the conflicts, with a row for each entry.
func (list conflicts) tabulate(s sheet) {
	var rows [][]string
	for _, indexes := range [][]int{list.open, list.settled} {
		for c := range list.described(s.ctx, s.notation, indexes) {
			var input, sentence string
			if c.input != nil {
				input = s.dotted(c.input, len(c.input)-1)
			}
			if c.example != nil {
				sentence = s.form(c.example.Sentence)
			}
			for _, e := range c.entries {
				rows = append(rows, []string{c.place, c.kind, e.action, e.source, e.why, c.settled, input, sentence})
			}
		}
	}
	s.Data([]string{"cell", "kind", "entry", "from", "why", "settled", "shortest input", "ambiguous sentence"}, rows)
}

func (list conflicts) listSettled(s sheet) {
	s.Prose("Precedence settles " + counted(len(list.settled), "conflict") + ":")
	var rows [][]string
	for c := range list.described(s.ctx, s.notation, list.settled) {
		rows = append(rows, []string{"  " + c.place, c.winner, c.settled})
	}
	s.List([]string{"cell", "action", "why"}, rows)
	s.noteUnlisted(len(list.settled) - explained)
}

func (list conflicts) listOpen(s sheet) {
	// The trees of many conflicts would bury the rest, and :grammar derive draws any of them.
	const mostDrawn = 10
	drawn := 0
	s.Prose(s.Paint(draw.Alarm, list.summary) + ":")
	for c := range list.described(s.ctx, s.notation, list.open) {
		s.paragraph(c.place + ": " + c.kind)
		var rows [][]string
		for _, e := range c.entries {
			rows = append(rows, []string{"  " + e.action, e.source, e.why})
		}
		s.List([]string{"entry", "from", "why"}, rows)
		if c.input != nil {
			s.Hang("  shortest input: ", s.dotted(c.input, len(c.input)-1))
		} else {
			s.Prose("  no short input reaches it")
		}
		if c.example == nil {
			continue
		}
		s.Hang("  ambiguous: ", s.form(c.example.Sentence))
		if drawn++; drawn <= mostDrawn {
			s.Line("")
			s.TreesBeside(s.ctx, s.tree(c.example.Trees[0]), s.tree(c.example.Trees[1]))
		}
	}
	s.noteUnlisted(len(list.open) - explained)
}

// noteUnlisted ends a list that has left out count entries. A count below 1 writes nothing.
func (s sheet) noteUnlisted(count int) {
	if count > 0 {
		s.paragraph(fmt.Sprintf("%s and %s more.", s.Ellipsis(), draw.Count(count)))
	}
}

func (list conflicts) json(r record) {
	list.member(r, "conflicts", list.open)
	list.member(r, "settled", list.settled)
	if list.expectation != "" {
		r.Key("expect").String(list.expectation)
	}
}

func (list conflicts) member(r record, key string, indexes []int) {
	r.Key(key).Array(func() {
		for c := range list.described(r.ctx, r.notation, indexes) {
			r.Object(func() { c.json(r) })
		}
	})
	if len(indexes) > explained {
		r.Key(key + "_omitted").Int(len(indexes) - explained)
	}
}

func (c conflict) json(r record) {
	r.Key("row").String(c.row)
	r.Key("column").String(r.name(c.next))
	r.Key("kind").String(c.kind)
	objects(r, "entries", c.entries, func(e entry) {
		r.Key("entry").String(e.action)
		r.Key("from").String(e.source)
	})
	if c.input != nil {
		r.symbols("input", c.input)
	}
	if c.example != nil {
		r.symbols("sentence", c.example.Sentence)
		r.Key("trees").Array(func() {
			for _, tree := range c.example.Trees {
				r.Tree(r.ctx, r.tree(tree))
			}
		})
	}
	if c.settled != "" {
		r.Key("action").String(c.winner)
		r.Key("why").String(c.settled)
	}
}
