// Package lr builds the item sets and tables of the LR methods, and runs them.
package lr

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/lookahead"
)

// A Method is a way to choose the lookaheads on which a state reduces.
type Method string

// The methods, from the weakest.
const (
	LR0  Method = "LR(0)"
	SLR  Method = "SLR(1)"
	LALR Method = "LALR(1)"
	LR1  Method = "LR(1)"
)

// A Table is the automaton of a grammar, with its ACTION and GOTO entries.
type Table struct {
	Conflicts []Conflict

	g      *grammar.Grammar
	method Method
	sets   *lookahead.Sets
	cores  *cores
	states []*state
}

// An Entry is one action in a cell: Shift to State, Reduce by Rule, or Accept.
type Entry struct {
	Action grammar.Action
	State  int
	Rule   *grammar.Rule
}

// String returns the entry as books write it: s5, r2 or acc.
func (e Entry) String() string {
	switch e.Action {
	case grammar.Shift:
		return "s" + strconv.Itoa(e.State)
	case grammar.Reduce:
		return "r" + strconv.Itoa(e.Rule.Number)
	}
	return "acc"
}

// A Conflict is a cell for which the items give several entries.
type Conflict struct {
	State   int
	Next    grammar.Symbol
	Settled string // how declared precedence left at most one entry, or "" if it did not
	// Input is a shortest input that reaches the cell; Next is its last
	// terminal. It is nil until FindInputs, and stays so if there is none of a useful length.
	Input []grammar.Symbol
}

// NewTable returns the table of g, conflicts and all, or an error if it is too large.
func NewTable(ctx context.Context, g *grammar.Grammar, method Method) (*Table, error) {
	sets, err := lookahead.New(ctx, g)
	if err != nil {
		return nil, err
	}
	t := &Table{g: g, method: method, sets: sets, cores: newCores(g, sets)}
	m := &meter{ctx: ctx}
	err = t.buildStates(m)
	if err == nil && method == LALR {
		err = t.spreadLookaheads(m)
	}
	if err == nil {
		err = t.findConflicts(m)
	}
	if err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Table) findConflicts(m *meter) error {
	for i, s := range t.states {
		if !t.Inadequate(i) {
			continue
		}
		for _, next := range t.g.Terminals() {
			work := len(s.complete)
			entries := t.Candidates(i, next)
			if len(entries) > 1 {
				work += conflictCost + cellCost*len(entries)
				_, why := t.settle(entries, next)
				t.Conflicts = append(t.Conflicts, Conflict{State: i, Next: next, Settled: why})
			}
			if err := m.spend(work); err != nil {
				return err
			}
		}
	}
	return nil
}

// Candidates returns the entries of a cell before precedence has had its say: a shift or
// accept first, then the reductions in the order of their rules.
func (t *Table) Candidates(state int, next grammar.Symbol) (entries []Entry) {
	if to, ok := t.Goto(state, next); ok {
		entries = append(entries, Entry{Action: grammar.Shift, State: to})
	}
	for _, it := range t.states[state].complete {
		rule := t.cores.all[it.core].rule
		switch {
		case rule.Number == augmentingRule:
			if next == t.g.End() {
				entries = append(entries, Entry{Action: grammar.Accept})
			}
		case t.reducesOn(it, next):
			entries = append(entries, Entry{Action: grammar.Reduce, Rule: rule})
		}
	}
	return entries
}

// augmentingRule is the number of S' -> S.
const augmentingRule = 0

// reducesOn reports whether a complete item calls for its reduction when next comes. This
// is where the methods differ.
func (t *Table) reducesOn(it item, next grammar.Symbol) bool {
	switch t.method {
	case LR0:
		return true
	case SLR:
		return t.sets.Follow[t.cores.all[it.core].rule.Left].Has(next)
	}
	return it.lookahead != nil && it.lookahead.Has(next)
}

// At returns the entries of a cell, of which there are several in an unsettled conflict.
func (t *Table) At(state int, next grammar.Symbol) []Entry {
	entries, _ := t.settle(t.Candidates(state, next), next)
	return entries
}

// settle sets the shift against each reduction in turn for as long as it survives, as
// yacc does. why is "" unless that settles a conflict. Precedence is a way to use
// lookahead, so LR(0) has none.
func (t *Table) settle(entries []Entry, next grammar.Symbol) (kept []Entry, why string) {
	if len(entries) < 2 || entries[0].Action != grammar.Shift || t.method == LR0 {
		return entries, ""
	}
	var (
		reasons    []string
		reductions []Entry // those that have not lost
		shiftLost  bool
		forbidden  bool // %nonassoc makes the cell an error
	)
	for _, e := range entries[1:] {
		var ruling grammar.Ruling
		if !shiftLost {
			ruling = t.g.Settle(e.Rule, next)
		}
		switch ruling.Action {
		case "":
			reductions = append(reductions, e)
		case grammar.Reduce:
			reductions = append(reductions, e)
			shiftLost = true
		case grammar.Fail:
			shiftLost = true
			forbidden = true
		}
		if ruling.Why != "" && !slices.Contains(reasons, ruling.Why) {
			reasons = append(reasons, ruling.Why)
		}
	}
	if !shiftLost {
		kept = append(kept, entries[0])
	}
	kept = append(kept, reductions...)
	if len(kept) > 1 {
		return kept, ""
	}
	if forbidden {
		kept = nil
	}
	return kept, strings.Join(reasons, "; ")
}
