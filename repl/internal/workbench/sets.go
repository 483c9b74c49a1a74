package workbench

import (
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/oppparse/grammar/topdown"
	"opcalc/repl/internal/draw"
)

// A family is a set of terminals for each nonterminal.
type family struct {
	title string
	of    func(grammar.Symbol) []grammar.Symbol
}

const firstTitle = "FIRST"

func (c *call) sets() error {
	if err := c.done(); err != nil {
		return err
	}
	table, err := topdown.NewTable(c.Ctx, c.g)
	if err != nil {
		return err
	}
	families := []family{{firstTitle, table.First}, {"FOLLOW", table.Follow}}
	offence := c.offence()
	if offence == "" {
		sets, err := opprec.NewSets(c.Ctx, c.g)
		if err != nil {
			return err
		}
		families = append(families, family{"LEADING", sets.Leading}, family{"TRAILING", sets.Trailing})
	}
	nullable := slices.DeleteFunc(slices.Clone(c.g.Nonterminals()), func(a grammar.Symbol) bool { return !c.g.Nullable(a) })
	return c.answer(func() {
		if c.listSets(families, nullable); offence != "" {
			c.paragraph("LEADING and TRAILING need an operator grammar, but " + offence + ".")
		}
	}, func(j *draw.JSON) {
		j.Key("nullable").Strings(c.names(nullable))
		for _, f := range families {
			j.Key(strings.ToLower(f.title)).Object(func() {
				for _, a := range c.g.Nonterminals() {
					j.Key(c.g.Name(a)).Strings(c.names(f.of(a)))
				}
			})
		}
	}, nil)
}

// listSets writes a set a line, as books do, with the empty string in FIRST.
func (s sheet) listSets(families []family, nullable []grammar.Symbol) {
	s.Hang("Nullable: ", s.set(s.names(nullable)))
	for _, f := range families {
		var rows [][]string
		for _, a := range s.g.Nonterminals() {
			members := s.names(f.of(a))
			if f.title == firstTitle && s.g.Nullable(a) {
				members = append(members, s.empty())
			}
			rows = append(rows, []string{f.title + "(" + s.g.Name(a) + ")", s.set(members)})
		}
		s.Line("")
		s.Table(nil, rows)
	}
}

// set has no braces or commas, because those are common terminals.
func (s sheet) set(members []string) string {
	if len(members) == 0 {
		return s.Paint(draw.Faint, "(none)")
	}
	return strings.Join(members, " ")
}
