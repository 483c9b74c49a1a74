package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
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
	s.oneSet("FIRST("+s.form(f.symbols)+")", members)
}

func (f firstSet) json(r record) {
	r.symbols("symbols", f.symbols)
	r.symbols("first", f.terminals)
	r.Key("nullable").Bool(f.nullable)
}

// oneSet writes a set after its name.
func (s sheet) oneSet(name string, members []string) {
	var header []string
	if s.Exports() {
		header = []string{"set", "members"}
	}
	s.columns(header, [][]string{{name, s.set(members)}})
}

func (c *call) follow() (report, error) {
	symbols, err := c.form()
	if err != nil {
		return nil, err
	}
	if len(symbols) != 1 || c.g.IsTerminal(symbols[0]) {
		return nil, c.fault(syntaxError, "FOLLOW is a set of one nonterminal",
			"for example :grammar follow "+c.g.Name(c.g.Start())+"; :grammar sets shows them all")
	}
	table, err := topdown.NewTable(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	return followSet{symbols[0], table.Follow(symbols[0])}, nil
}

// A followSet is the report of FOLLOW of a nonterminal.
type followSet struct {
	of        grammar.Symbol
	terminals []grammar.Symbol
}

func (f followSet) text(s sheet) { s.oneSet(s.setName(analysis.Follow, f.of), s.names(f.terminals)) }

func (f followSet) json(r record) {
	r.Key("nonterminal").String(r.name(f.of))
	r.symbols("follow", f.terminals)
}
