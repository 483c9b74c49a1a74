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

// text writes a set a line, as books do, with the empty string in FIRST.
func (list families) text(s sheet) {
	s.Hang("Nullable: ", s.set(s.names(nullable(s.g))))
	for _, f := range list {
		var rows [][]string
		for _, a := range s.g.Nonterminals() {
			members := s.names(f.of(a))
			if f.title == analysis.First && s.g.Nullable(a) {
				members = append(members, s.empty())
			}
			rows = append(rows, []string{s.setName(f.title, a), s.set(members)})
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
