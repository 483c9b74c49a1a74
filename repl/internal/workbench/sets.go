package workbench

import (
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/oppparse/grammar/topdown"
)

func (c *call) sets() (report, error) {
	if err := c.done(); err != nil {
		return nil, err
	}
	table, err := topdown.NewTable(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	found := families{{firstTitle, table.First}, {"FOLLOW", table.Follow}}
	if opprec.Offender(c.g) != nil {
		return found, nil
	}
	sets, err := opprec.NewSets(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	return append(found, family{"LEADING", sets.Leading}, family{"TRAILING", sets.Trailing}), nil
}

// A family is a set of terminals for each nonterminal.
type family struct {
	title string
	of    func(grammar.Symbol) []grammar.Symbol
}

const firstTitle = "FIRST"

// families is the report of the nullable nonterminals and of some families of sets.
type families []family

// text writes a set a line, as books do, with the empty string in FIRST.
func (list families) text(s sheet) {
	s.Hang("Nullable: ", s.set(s.names(nullable(s.g))))
	for _, f := range list {
		var rows [][]string
		for _, a := range s.g.Nonterminals() {
			members := s.names(f.of(a))
			if f.title == firstTitle && s.g.Nullable(a) {
				members = append(members, s.empty())
			}
			rows = append(rows, []string{f.title + "(" + s.name(a) + ")", s.set(members)})
		}
		s.Line("")
		s.Table(nil, rows)
	}
	if offence := s.offence(); offence != "" {
		s.paragraph("LEADING and TRAILING need an operator grammar, but " + offence + ".")
	}
}

func (list families) json(r record) {
	r.symbols("nullable", nullable(r.g))
	for _, f := range list {
		r.Key(strings.ToLower(f.title)).Object(func() {
			for _, a := range r.g.Nonterminals() {
				r.symbols(r.name(a), f.of(a))
			}
		})
	}
}

func nullable(g *grammar.Grammar) []grammar.Symbol {
	var found []grammar.Symbol
	for _, a := range g.Nonterminals() {
		if g.Nullable(a) {
			found = append(found, a)
		}
	}
	return found
}
