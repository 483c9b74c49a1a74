package workbench

import (
	"context"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/topdown"
	"opcalc/repl/internal/draw"
)

// A descentParser is the method of recursive descent, which has no table.
type descentParser struct{ g *grammar.Grammar }

func newDescentParser(_ context.Context, g *grammar.Grammar) (parser, error) {
	if chain := g.LeftRecursion(); chain != nil {
		hint := ":grammar rewrite left-recursion removes it"
		return nil, &grammar.Error{Message: plain(g).endlessDescent(chain), Hint: hint}
	}
	return descentParser{g}, nil
}

// endlessDescent says why recursive descent refuses a left-recursive chain of rules.
func (n notation) endlessDescent(chain []*grammar.Rule) string {
	return "left recursion would never end: " + n.chain(chain)
}

// uselessRecursion says how a left-recursive grammar can have an LL(1) table without conflicts.
// If all the rules of the chain were useful, it would have one.
func (n notation) uselessRecursion(chain []*grammar.Rule) string {
	return "only because no sentence can use its left recursion: " + n.chain(chain)
}

// chain spells rules that are applied in turn, or the start of a long chain.
func (n notation) chain(chain []*grammar.Rule) string {
	const listed = 6
	var rules []string
	for _, rule := range chain[:min(len(chain), listed)] {
		rules = append(rules, n.rule(rule))
	}
	if len(chain) > listed {
		rules = append(rules, "...")
	}
	return strings.Join(rules, ", then ")
}

func (p descentParser) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	return topdown.Descend(ctx, p.g, tokens)
}

func (descentParser) FindInputs(context.Context) error { return nil }
func (descentParser) conflicts() conflicts             { return conflicts{} }
func (descentParser) json(r record)                    { r.rules() }

func (descentParser) text(s sheet) {
	s.Prose("Recursive descent has no table. It tries the rules of a nonterminal in order:")
	s.listNumbered()
}

// A predictiveParser is the method of LL(1).
type predictiveParser struct {
	*topdown.Table
	g *grammar.Grammar
}

func newPredictiveParser(ctx context.Context, g *grammar.Grammar) (parser, error) {
	table, err := topdown.NewTable(ctx, g)
	return predictiveParser{table, g}, err
}

// cells returns the table, with a row for each nonterminal and each rule as spell has it.
func (p predictiveParser) cells(spell func(*grammar.Rule) string) cells {
	return func(row int, next grammar.Symbol) []string {
		var texts []string
		for _, rule := range p.At(p.g.Nonterminals()[row], next) {
			texts = append(texts, spell(rule))
		}
		return texts
	}
}

// text puts the rules themselves in the cells, as books do, if that is not too wide.
func (p predictiveParser) text(s sheet) {
	inFull := len(p.Conflicts) == 0 && p.fitsInFull(s)
	spell := ruleNumber
	if inFull {
		spell = s.rule
	}
	s.grid("", s.names(p.g.Nonterminals()), p.g.Terminals(), p.cells(spell))
	s.paragraph("Row: the nonterminal on top of the stack. Column: the next input.")
	if !inFull {
		s.listNumbered()
	}
}

func (p predictiveParser) fitsInFull(s sheet) bool {
	at := p.cells(s.rule)
	width := 0
	for _, a := range p.g.Nonterminals() {
		width = max(width, draw.Width(s.name(a)))
	}
	for _, next := range p.g.Terminals() {
		column := draw.Width(s.name(next))
		for row := range p.g.Nonterminals() {
			column = max(column, draw.Width(strings.Join(at(row, next), "")))
		}
		width += 1 + column
		if width > s.Room() {
			return false
		}
	}
	return true
}

func (p predictiveParser) json(r record) {
	r.rules()
	r.Key("table").Object(func() {
		for row, top := range p.g.Nonterminals() {
			r.Key(r.name(top))
			r.row(row, p.g.Terminals(), p.cells(ruleNumber))
		}
	})
}

func (p predictiveParser) conflicts() conflicts {
	neverSettled := func(int) bool { return false }
	return sortConflicts(len(p.Conflicts), neverSettled, p.describe)
}

func (p predictiveParser) describe(n notation, index int) conflict {
	c := p.Conflicts[index]
	described := conflict{row: n.name(c.Top), next: c.Next, place: n.place(c.Top, c.Next), input: c.Input}
	var sets []string
	for _, rule := range p.At(c.Top, c.Next) {
		set, why := p.Why(rule, c.Next)
		sets = append(sets, set)
		described.entries = append(described.entries, entry{ruleNumber(rule), n.rule(rule), why})
	}
	slices.Sort(sets)
	described.kind = sets[0] + "/" + sets[1]
	return described
}
