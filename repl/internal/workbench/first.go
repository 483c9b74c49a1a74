package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/topdown"
)

func (c *call) first() (report, error) {
	symbols, err := c.form()
	if err != nil {
		return nil, err
	}
	table, err := topdown.NewTable(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	found := firstSet{symbols: symbols, nullable: true}
	for _, s := range symbols {
		found.terminals = append(found.terminals, table.First(s)...)
		slices.Sort(found.terminals)
		found.terminals = slices.Compact(found.terminals)
		if !c.g.Nullable(s) {
			found.nullable = false
			break
		}
	}
	return found, nil
}

// A firstSet is the report of FIRST of a string of symbols.
type firstSet struct {
	symbols, terminals []grammar.Symbol
	nullable           bool
}

func (f firstSet) text(s sheet) {
	members := s.names(f.terminals)
	if f.nullable {
		members = append(members, s.empty())
	}
	s.columns(nil, [][]string{{"FIRST(" + s.form(f.symbols) + ")", s.set(members)}})
}

func (f firstSet) json(r record) {
	r.symbols("symbols", f.symbols)
	r.symbols("first", f.terminals)
	r.Key("nullable").Bool(f.nullable)
}
