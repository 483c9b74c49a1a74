package workbench

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/topdown"
	"opcalc/repl/internal/draw"
)

type descentParser struct{ sheet }

func newDescentParser(s sheet) (parser, error) {
	const listed = 6
	chain := s.g.LeftRecursion()
	if chain == nil {
		return descentParser{s}, nil
	}
	var rules []string
	for _, rule := range chain[:min(len(chain), listed)] {
		rules = append(rules, s.rule(rule))
	}
	if len(chain) > listed {
		rules = append(rules, "...")
	}
	return nil, &grammar.Error{Message: "left recursion would never end: " + strings.Join(rules, ", then "),
		Hint: ":grammar rewrite left-recursion removes it"}
}

func (p descentParser) run(tokens []grammar.Token) (*grammar.Trace, error) {
	return topdown.Descend(p.Ctx, p.g, tokens)
}

func (descentParser) findInputs() error    { return nil }
func (descentParser) conflicts() conflicts { return conflicts{} }

func (p descentParser) drawTable() {
	p.Prose("Recursive descent has no table. It tries the rules of a nonterminal in order:")
	p.listNumbered(p.g.Rules())
}

func (p descentParser) recordTable(j *draw.JSON) { p.recordRuleList(j) }

type predictiveParser struct {
	sheet
	table *topdown.Table
}

func newPredictiveParser(s sheet) (parser, error) {
	table, err := topdown.NewTable(s.Ctx, s.g)
	return predictiveParser{s, table}, err
}

func (p predictiveParser) run(tokens []grammar.Token) (*grammar.Trace, error) {
	return p.table.Trace(p.Ctx, tokens)
}

// spelled returns the rules in a cell, each as spell has it.
func (p predictiveParser) spelled(top, next grammar.Symbol, spell func(*grammar.Rule) string) (texts []string) {
	for _, rule := range p.table.At(top, next) {
		texts = append(texts, spell(rule))
	}
	return texts
}

func ruleNumber(rule *grammar.Rule) string { return strconv.Itoa(rule.Number) }

// drawTable puts the rules themselves in the cells, as books do, if that is not too wide.
func (p predictiveParser) drawTable() {
	spell, inFull := ruleNumber, len(p.table.Conflicts) == 0 && p.fitsInFull()
	if inFull {
		spell = p.rule
	}
	p.grid("", p.names(p.g.Nonterminals()), p.g.Terminals(), func(row int, next grammar.Symbol) []string {
		return p.spelled(p.g.Nonterminals()[row], next, spell)
	})
	p.paragraph("Row: the nonterminal on top of the stack. Column: the next input.")
	if !inFull {
		p.listNumbered(p.g.Rules())
	}
}

func (p predictiveParser) fitsInFull() bool {
	width := 0
	for _, a := range p.g.Nonterminals() {
		width = max(width, draw.Width(p.g.Name(a)))
	}
	for _, next := range p.g.Terminals() {
		column := draw.Width(p.g.Name(next))
		for _, top := range p.g.Nonterminals() {
			column = max(column, draw.Width(strings.Join(p.spelled(top, next, p.rule), "")))
		}
		if width += 1 + column; width > p.Room() {
			return false
		}
	}
	return true
}

func (p predictiveParser) recordTable(j *draw.JSON) {
	p.recordRuleList(j)
	j.Key("table").Object(func() {
		for _, top := range p.g.Nonterminals() {
			j.Key(p.g.Name(top)).Object(func() {
				p.recordRow(j, p.g.Terminals(), func(next grammar.Symbol) []string { return p.spelled(top, next, ruleNumber) })
			})
		}
	})
}

func (p predictiveParser) findInputs() error { return p.table.FindInputs(p.Ctx) }

func (p predictiveParser) conflicts() conflicts {
	all := p.table.Conflicts
	return sortConflicts(len(all), func(int) bool { return false }, func(i int) conflict {
		c := all[i]
		described := conflict{row: p.g.Name(c.Top), next: c.Next, place: p.place(c.Top, c.Next), input: c.Input}
		var sets []string
		for _, rule := range p.table.At(c.Top, c.Next) {
			set, why := p.table.Why(rule, c.Next)
			sets = append(sets, set)
			described.entries = append(described.entries, entry{ruleNumber(rule), p.rule(rule), why})
		}
		slices.Sort(sets)
		described.kind = sets[0] + "/" + sets[1]
		return described
	})
}
