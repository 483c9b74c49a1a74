package topdown

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// FindInputs gives the first hundred conflicts their Input.
func (t *Table) FindInputs(ctx context.Context) error {
	if len(t.Conflicts) == 0 {
		return nil
	}
	yields := shortest.NewYields(t.g)
	for i := range min(len(t.Conflicts), shortest.Examples) {
		if err := ctx.Err(); err != nil {
			return err
		}
		t.Conflicts[i].Input = t.input(yields, t.Conflicts[i])
	}
	return nil
}

// input returns the shortest input that reaches a conflict, or nil. It searches the
// leftmost derivations. A node of its graph is a nonterminal on top of the stack, together
// with whether it is followed: whether the lookahead can start what lies beneath it.
func (t *Table) input(yields *shortest.Yields, c Conflict) []grammar.Symbol {
	g := t.g
	startsWithNext := func(s grammar.Symbol) bool { return t.sets.First[s].Has(c.Next) }
	goal := 2 * len(g.Symbols())
	edges := func(from int, visit shortest.Visit) {
		if from == goal {
			return
		}
		top, topFollowed := grammar.Symbol(from/2), from%2 == 1
		if top == c.Top && (topFollowed || startsWithNext(top)) {
			visit(goal, nil)
		}
		for _, rule := range g.Alternatives(top) {
			followed := topFollowed
			for i, s := range slices.Backward(rule.Right) {
				if !g.IsTerminal(s) {
					visit(node(s, followed), rule.Right[:i])
				}
				followed = startsWithNext(s) || followed && g.Nullable(s)
			}
		}
	}
	start := node(g.Start(), c.Next == g.End())
	return yields.From(start, goal+1, edges).Input(goal, c.Next)
}

func node(s grammar.Symbol, followed bool) int {
	if followed {
		return 2*int(s) + 1
	}
	return 2 * int(s)
}
