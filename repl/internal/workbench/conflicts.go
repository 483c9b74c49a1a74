package workbench

import (
	"fmt"

	"opcalc/oppparse/grammar"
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
	related bool // the entries are relations, which say more than the rules behind them
}

// An entry is one side of a conflict: what the cell has, and the rule or item behind it.
type entry struct{ action, source, why string }

// conflicts describes a table's conflicts on demand, since there can be very many.
type conflicts struct {
	open, settled []int // indexes for describe
	summary       string
	describe      func(int) conflict
}

// explained is how many conflicts of each sort are described.
const explained = 100

// sortConflicts divides count conflicts by whether precedence settled them.
func sortConflicts(count int, settled func(int) bool, describe func(int) conflict) conflicts {
	list := conflicts{describe: describe}
	for i := range count {
		if settled(i) {
			list.settled = append(list.settled, i)
		} else {
			list.open = append(list.open, i)
		}
	}
	list.summary = counted(len(list.open), "conflict")
	return list
}

// eachConflict describes the first conflicts among the indexes.
func (s sheet) eachConflict(list conflicts, indexes []int, show func(conflict)) {
	for _, i := range indexes[:min(len(indexes), explained)] {
		if !s.Stopped() {
			show(list.describe(i))
		}
	}
}

// brief returns the cell of a conflict and two of its sides, in parts that lines may divide.
func (c conflict) brief() []string {
	a, b := c.entries[0], c.entries[len(c.entries)-1]
	if c.related {
		return []string{c.place + " has both " + a.action + " and " + b.action}
	}
	return []string{c.place + ":", a.source, "or " + b.source}
}

func (s sheet) place(row, column grammar.Symbol) string {
	return "row " + s.g.Name(row) + ", column " + s.g.Name(column)
}

func (s sheet) listConflicts(list conflicts) {
	if len(list.settled) > 0 {
		s.paragraph("Precedence settles " + counted(len(list.settled), "conflict") + ":")
		var rows [][]string
		s.eachConflict(list, list.settled, func(c conflict) { rows = append(rows, []string{"  " + c.place, c.winner, c.settled}) })
		s.Table(nil, rows)
		s.noteUnlisted(list.settled)
	}
	if len(list.open) == 0 {
		if len(list.settled) == 0 {
			s.paragraph("No conflicts.")
		}
		return
	}
	s.paragraph(s.Paint(draw.Alarm, list.summary) + ":")
	s.eachConflict(list, list.open, func(c conflict) {
		s.paragraph(c.place + ": " + c.kind)
		var rows [][]string
		for _, e := range c.entries {
			rows = append(rows, []string{"  " + e.action, e.source, e.why})
		}
		s.Table(nil, rows)
		if c.input != nil {
			s.Hang("  shortest input: ", s.dotted(c.input, len(c.input)-1))
		} else {
			s.Prose("  no short input reaches it")
		}
	})
	s.noteUnlisted(list.open)
}

func (s sheet) noteUnlisted(indexes []int) {
	if len(indexes) > explained {
		s.paragraph(fmt.Sprintf("%s and %s more.", s.Ellipsis(), draw.Count(len(indexes)-explained)))
	}
}

func (s sheet) recordConflicts(j *draw.JSON, list conflicts) {
	for i, indexes := range [...][]int{list.open, list.settled} {
		key := [...]string{"conflicts", "settled"}[i]
		j.Key(key).Array(func() {
			s.eachConflict(list, indexes, func(c conflict) { j.Object(func() { s.recordConflict(j, c) }) })
		})
		if len(indexes) > explained {
			j.Key(key + "_omitted").Int(len(indexes) - explained)
		}
	}
}

func (s sheet) recordConflict(j *draw.JSON, c conflict) {
	j.Key("row").String(c.row)
	j.Key("column").String(s.g.Name(c.next))
	j.Key("kind").String(c.kind)
	j.Key("entries").Array(func() {
		for _, e := range c.entries {
			j.Object(func() {
				j.Key("entry").String(e.action)
				j.Key("from").String(e.source)
			})
		}
	})
	if c.input != nil {
		j.Key("input").Strings(s.names(c.input))
	}
	if c.settled != "" {
		j.Key("action").String(c.winner)
		j.Key("why").String(c.settled)
	}
}
