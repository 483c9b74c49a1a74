package opprec

import (
	"context"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// FindInputs gives the first hundred unsettled conflicts their Input.
func (t *Table) FindInputs(ctx context.Context) error {
	yields := shortest.NewYields(t.g)
	for i, left := 0, shortest.Examples; i < len(t.Conflicts) && left > 0; i++ {
		if c := &t.Conflicts[i]; c.Settled == "" {
			if err := ctx.Err(); err != nil {
				return err
			}
			c.Input = search{t, *c}.input(yields)
			left--
		}
	}
	return nil
}

// A search walks down a parse tree to where the two terminals of a conflict meet. A node
// is a nonterminal whose text is about to be read, with an aim.
type search struct {
	*Table
	conflict Conflict
}

type aim int

const (
	anywhere aim = iota // the two meet within the nonterminal
	leading             // Top has been read; Next is to lead the nonterminal
	trailing            // Next comes after the nonterminal; Top is to trail it
	aims
)

// goal is the node of no nonterminal, since the first symbol is a terminal.
const goal = 0

func node(s grammar.Symbol, a aim) int { return int(s)*int(aims) + int(a) }

func (s search) input(yields *shortest.Yields) []grammar.Symbol {
	edges := func(from int, visit func(int, []grammar.Symbol)) {
		for _, rule := range s.g.Alternatives(grammar.Symbol(from / int(aims))) {
			if a := aim(from % int(aims)); a == anywhere {
				s.within(rule.Right, visit)
			} else {
				s.atEdge(rule, a, visit)
			}
		}
	}
	return yields.From(node(s.g.Start(), anywhere), int(aims)*len(s.g.Symbols()), edges).Input(goal, s.conflict.Next)
}

func (s search) within(right []grammar.Symbol, visit func(int, []grammar.Symbol)) {
	for i, x := range right {
		if !s.g.IsTerminal(x) {
			visit(node(x, anywhere), right[:i])
		}
	}
	for _, c := range contacts(s.g, right) {
		switch {
		case !s.relates(c, s.conflict):
		case c.relation == yields:
			visit(node(c.right, leading), right[:c.end])
		case c.relation == takes:
			visit(node(c.left, trailing), right[:c.end-1])
		default:
			visit(goal, right[:c.end])
		}
	}
}

func (s search) atEdge(rule *grammar.Rule, a aim, visit func(int, []grammar.Symbol)) {
	right := rule.Right
	first, last := terminalSpan(s.g, rule)
	if a == leading && first > 0 {
		visit(node(right[0], a), nil)
	}
	if a == trailing && last < len(right)-1 {
		visit(node(right[last+1], a), right[:last+1])
	}
	switch {
	case first > last:
	case a == leading && right[first] == s.conflict.Next:
		visit(goal, right[:first])
	case a == trailing && right[last] == s.conflict.Top:
		visit(goal, right)
	}
}
