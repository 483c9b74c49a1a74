// Package topdown has the top-down methods: recursive descent with backtracking, and
// LL(1) with the FIRST and FOLLOW sets that it rests on.
package topdown

import (
	"context"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/lookahead"
)

// A Table is the LL(1) table of a grammar.
type Table struct {
	Conflicts []Conflict

	g     *grammar.Grammar
	sets  *lookahead.Sets
	first []bitset.Set // of each rule's right side, by its number
	empty []bool       // whether each rule's right side is nullable
}

// A Conflict is a cell with several rules.
type Conflict struct {
	Top, Next grammar.Symbol
	// Input is a shortest start of a sentence that reaches the cell; Next is its last
	// terminal. It is nil until FindInputs, and stays so if there is none of a useful length.
	Input []grammar.Symbol
}

// NewTable returns the table of g, conflicts and all.
func NewTable(ctx context.Context, g *grammar.Grammar) (*Table, error) {
	sets, err := lookahead.New(ctx, g)
	if err != nil {
		return nil, err
	}
	numbers := len(g.Rules()) + 1 // Rules are numbered from 1.
	t := &Table{g: g, sets: sets, first: make([]bitset.Set, numbers), empty: make([]bool, numbers)}
	for _, rule := range g.Rules() {
		t.first[rule.Number], t.empty[rule.Number] = sets.Of(rule.Right)
	}
	for _, top := range g.Nonterminals() {
		for _, next := range g.Terminals() {
			if len(t.At(top, next)) > 1 {
				t.Conflicts = append(t.Conflicts, Conflict{Top: top, Next: next})
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// First returns the terminals that can start what s derives.
func (t *Table) First(s grammar.Symbol) []grammar.Symbol { return t.sets.First[s].Members() }

// Follow returns the terminals, $ among them, that can come just after s.
func (t *Table) Follow(s grammar.Symbol) []grammar.Symbol { return t.sets.Follow[s].Members() }

// At returns the rules by which top may be expanded when next is the lookahead.
func (t *Table) At(top, next grammar.Symbol) (rules []*grammar.Rule) {
	for _, rule := range t.g.Alternatives(top) {
		byFirst := t.first[rule.Number].Has(next)
		byFollow := t.empty[rule.Number] && t.sets.Follow[top].Has(next)
		if byFirst || byFollow {
			rules = append(rules, rule)
		}
	}
	return rules
}

// Why returns the set that puts a rule in the column of next, "FIRST" or "FOLLOW", and
// a few words that say so.
func (t *Table) Why(rule *grammar.Rule, next grammar.Symbol) (set, why string) {
	const listed = 4
	set, of := "FIRST", rule.Right
	if !t.first[rule.Number].Has(next) {
		set, of = "FOLLOW", []grammar.Symbol{rule.Left}
	}
	var names []string
	for _, s := range of[:min(len(of), listed)] {
		names = append(names, t.g.Name(s))
	}
	if len(of) > listed {
		names = append(names, "...")
	}
	return set, t.g.Name(next) + " is in " + set + "(" + strings.Join(names, " ") + ")"
}
