package topdown

import (
	"context"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// FindInputs gives the first hundred conflicts their Input.
func (t *Table) FindInputs(ctx context.Context) error {
	yields := shortest.NewYields(t.g)
	for i := range min(len(t.Conflicts), shortest.Examples) {
		if err := ctx.Err(); err != nil {
			return err
		}
		t.Conflicts[i].Input = t.input(yields, t.Conflicts[i])
	}
	return nil
}

// input searches the leftmost derivations. A node is a nonterminal on top of the stack,
// and whether the conflict's lookahead can start what lies beneath it.
func (t *Table) input(yields *shortest.Yields, c Conflict) []grammar.Symbol {
	g := t.g
	starts := func(s grammar.Symbol) bool { return t.sets.First[s].Has(c.Next) }
	node := func(s grammar.Symbol, followed bool) int {
		if followed {
			return 2*int(s) + 1
		}
		return 2 * int(s)
	}
	goal := 2 * len(g.Symbols())
	paths := yields.From(node(g.Start(), c.Next == g.End()), goal+1, func(from int, visit func(int, []grammar.Symbol)) {
		if from == goal {
			return
		}
		top, topFollowed := grammar.Symbol(from/2), from%2 == 1
		if top == c.Top && (topFollowed || starts(top)) {
			visit(goal, nil)
		}
		for _, rule := range g.Alternatives(top) {
			for i, followed := len(rule.Right)-1, topFollowed; i >= 0; i-- {
				s := rule.Right[i]
				if !g.IsTerminal(s) {
					visit(node(s, followed), rule.Right[:i])
				}
				followed = starts(s) || followed && g.Nullable(s)
			}
		}
	})
	return paths.Input(goal, c.Next)
}
