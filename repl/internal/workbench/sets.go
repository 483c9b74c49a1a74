package workbench

import (
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/oppparse/grammar/topdown"
)

// sets reports FIRST and FOLLOW, and for an operator grammar LEADING and TRAILING too.
func (c *call) sets() (report, error) {
	withSteps := c.option(stepsOption)
	if err := c.done(); err != nil {
		return nil, err
	}
	table, err := topdown.NewTable(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	found := families{{analysis.First, table.First}, {analysis.Follow, table.Follow}}
	isOperator := opprec.Offender(c.g) == nil
	if isOperator {
		sets, err := opprec.NewSets(c.ctx, c.g)
		if err != nil {
			return nil, err
		}
		found = append(found, family{analysis.Leading, sets.Leading}, family{analysis.Trailing, sets.Trailing})
	}
	if !withSteps {
		return found, nil
	}
	additions, err := analysis.Working(c.ctx, c.g, isOperator)
	if err != nil {
		return nil, err
	}
	return working{additions, found}, nil
}

// A family is a set of terminals for each nonterminal.
type family struct {
	title analysis.Family
	of    func(grammar.Symbol) []grammar.Symbol
}

func (n notation) setName(title analysis.Family, of grammar.Symbol) string {
	return string(title) + "(" + n.name(of) + ")"
}

// families is the report of the nullable nonterminals and of some families of sets.
type families []family

// members spells a set as books do, with the empty string in FIRST.
func (f family) members(s sheet, of grammar.Symbol) string {
	members := s.names(f.of(of))
	if f.title == analysis.First && s.g.Nullable(of) {
		members = append(members, s.empty())
	}
	return s.set(members)
}

// list writes a set a line.
func (list families) list(s sheet) {
	s.Hang("Nullable: ", s.set(s.names(nullable(s.g))))
	for _, f := range list {
		var rows [][]string
		for _, a := range s.g.Nonterminals() {
			rows = append(rows, []string{s.setName(f.title, a), f.members(s, a)})
		}
		s.Line("")
		s.Table(nil, rows)
	}
}

// tabulate writes a row for each nonterminal, with a column for each family.
func (list families) tabulate(s sheet) {
	header := []string{"nonterminal", "nullable"}
	for _, f := range list {
		header = append(header, string(f.title))
	}
	var rows [][]string
	for _, a := range s.g.Nonterminals() {
		row := []string{s.name(a), "no"}
		if s.g.Nullable(a) {
			row[1] = "yes"
		}
		for _, f := range list {
			row = append(row, f.members(s, a))
		}
		rows = append(rows, row)
	}
	s.Table(header, rows)
}

func (list families) text(s sheet) {
	if s.Exports() {
		list.tabulate(s)
	} else {
		list.list(s)
	}
	if offence := s.offence(); offence != "" {
		s.paragraph("LEADING and TRAILING need an operator grammar, but " + offence + ".")
	}
}

func (list families) json(r record) {
	r.symbols("nullable", nullable(r.g))
	for _, f := range list {
		r.Key(strings.ToLower(string(f.title))).Object(func() {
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
