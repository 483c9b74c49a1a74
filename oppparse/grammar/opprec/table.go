package opprec

import (
	"context"
	"math/bits"

	"opcalc/oppparse/grammar"
)

// A cell is a set of relations.
type cell uint8

const (
	yields cell = 1 << iota // ⋖
	same                    // ≐
	takes                   // ⋗
)

func (c cell) String() string {
	return [...]string{"", "<", "=", "<=", ">", "<>", "=>", "<=>"}[c]
}

// several reports whether the cell is a conflict.
func (c cell) several() bool { return bits.OnesCount8(uint8(c)) > 1 }

// A Table holds the precedence relations between the terminals of a grammar.
type Table struct {
	Conflicts []Conflict

	g     *grammar.Grammar
	sets  *Sets
	cells [][]cell // by the terminal on the stack, then by the lookahead
	// open holds, by its last terminal, each rule that ends with a nonterminal. Only
	// those are handles that precedence can be asked about.
	open map[grammar.Symbol][]*grammar.Rule
}

// A Conflict is a cell for which the rules give several relations.
type Conflict struct {
	Top, Next grammar.Symbol
	Settled   string // how declared precedence chose, or "" if it did not
	// Input is a shortest start of a sentence that reaches the cell; Next is its last
	// terminal. It is nil until FindInputs, and stays so if there is none of a useful length.
	Input []grammar.Symbol
}

// NewTable returns the table of g, conflicts and all, or an error if g is no operator
// grammar.
func NewTable(ctx context.Context, g *grammar.Grammar) (*Table, error) {
	sets, err := NewSets(ctx, g)
	if err != nil {
		return nil, err
	}
	t := &Table{g: g, sets: sets, open: map[grammar.Symbol][]*grammar.Rule{}}
	for range g.Terminals() {
		t.cells = append(t.cells, make([]cell, len(g.Terminals())))
	}
	t.relate([]grammar.Symbol{g.End(), g.Start()})
	t.relate([]grammar.Symbol{g.Start(), g.End()})
	for _, rule := range g.Rules() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		t.relate(rule.Right)
		first, last := terminalSpan(g, rule)
		if first <= last && last < len(rule.Right)-1 {
			t.open[rule.Right[last]] = append(t.open[rule.Right[last]], rule)
		}
	}
	if err := t.findConflicts(ctx); err != nil {
		return nil, err
	}
	return t, nil
}

// findConflicts lists the cells that hold several relations, and settles those that declared
// precedence can.
func (t *Table) findConflicts(ctx context.Context) error {
	// There can be a million conflicts, so they are counted first and their room is made once.
	count := 0
	for _, row := range t.cells {
		for _, c := range row {
			if c.several() {
				count++
			}
		}
	}
	t.Conflicts = make([]Conflict, 0, count)
	for _, top := range t.g.Terminals() {
		for _, next := range t.g.Terminals() {
			if t.cells[top][next].several() {
				why := t.settle(top, next)
				t.Conflicts = append(t.Conflicts, Conflict{Top: top, Next: next, Settled: why})
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// A contact is a place in a right side that relates terminals.
type contact struct {
	relation    cell
	left, right grammar.Symbol // right is a nonterminal for yields, and left is one for takes
	end         int            // the index of right
}

// contacts returns the contacts in a right side of an operator grammar, from left to right.
func contacts(g *grammar.Grammar, symbols []grammar.Symbol) (found []contact) {
	for i, right := range symbols[1:] {
		left := symbols[i]
		switch {
		case !g.IsTerminal(right):
			found = append(found, contact{yields, left, right, i + 1})
		case g.IsTerminal(left):
			found = append(found, contact{same, left, right, i + 1})
		default:
			found = append(found, contact{takes, left, right, i + 1})
			if i > 0 {
				found = append(found, contact{same, symbols[i-1], right, i + 1})
			}
		}
	}
	return found
}

// relate enters the relations that a right side gives.
func (t *Table) relate(symbols []grammar.Symbol) {
	for _, c := range contacts(t.g, symbols) {
		tops, nexts := []grammar.Symbol{c.left}, []grammar.Symbol{c.right}
		switch c.relation {
		case yields:
			nexts = t.sets.Leading(c.right)
		case takes:
			tops = t.sets.Trailing(c.left)
		}
		for _, top := range tops {
			for _, next := range nexts {
				t.cells[top][next] |= c.relation
			}
		}
	}
}

// settle narrows a cell by declared precedence, and says why. The table sees terminals
// and not rules, so all the rules that top could end must be settled alike: a minus
// that is both unary and binary, with two precedences, is beyond this method.
func (t *Table) settle(top, next grammar.Symbol) string {
	var ruling grammar.Ruling
	for i, rule := range t.open[top] {
		r := t.g.Settle(rule, next)
		if i > 0 && r.Action != ruling.Action {
			return ""
		}
		ruling = r
	}
	c := &t.cells[top][next]
	switch {
	case *c&takes == 0:
		return ""
	case ruling.Action == grammar.Reduce:
		*c = takes
	case ruling.Action == grammar.Shift && !(*c &^ takes).several():
		*c &^= takes
	case ruling.Action == grammar.Fail:
		*c = 0
	default:
		return ""
	}
	return ruling.Why
}

// At returns the relations between top, on the stack, and next, in the input: "<", "="
// or ">", "" for a blank cell, or several signs for an unsettled conflict.
func (t *Table) At(top, next grammar.Symbol) string { return t.cells[top][next].String() }

// A Cause is a rule that puts a relation in a cell.
type Cause struct {
	Relation string
	Rule     *grammar.Rule
	Why      string
}

// Causes returns the first cause of each relation in a conflict.
func (t *Table) Causes(conflict Conflict) (causes []Cause) {
	top, next := t.g.Name(conflict.Top), t.g.Name(conflict.Next)
	var found [takes + 1]Cause
	for _, rule := range t.g.Rules() {
		for _, c := range contacts(t.g, rule.Right) {
			if found[c.relation].Rule != nil || !t.relates(c, conflict) {
				continue
			}
			why := "both are in this rule"
			switch c.relation {
			case yields:
				why = next + " is in LEADING(" + t.g.Name(c.right) + ")"
			case takes:
				why = top + " is in TRAILING(" + t.g.Name(c.left) + ")"
			}
			found[c.relation] = Cause{c.relation.String(), rule, why}
		}
	}
	for _, cause := range found {
		if cause.Rule != nil {
			causes = append(causes, cause)
		}
	}
	return causes
}

// relates reports whether a contact puts its relation in the cell of a conflict.
func (t *Table) relates(c contact, conflict Conflict) bool {
	inRow := c.left == conflict.Top || t.sets.trailing[c.left].Has(conflict.Top)
	inColumn := c.right == conflict.Next || t.sets.leading[c.right].Has(conflict.Next)
	return inRow && inColumn
}
