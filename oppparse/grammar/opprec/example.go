package opprec

import (
	"context"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// FindInputs gives the first hundred unsettled conflicts their Input.
func (t *Table) FindInputs(ctx context.Context) error {
	if len(t.Conflicts) == 0 {
		return nil
	}
	shortestYields := shortest.NewYields(t.g)
	searches := 0
	for i := range t.Conflicts {
		conflict := &t.Conflicts[i]
		if conflict.Settled != "" {
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		conflict.Input = search{t, *conflict}.input(shortestYields)
		searches++
		if searches == shortest.Examples {
			break
		}
	}
	return nil
}

// A search walks down a parse tree to where the two terminals of a conflict meet. A node
// of its graph is a nonterminal whose text is about to be read, together with an aim.
type search struct {
	*Table
	conflict Conflict
}

// An aim is what a search still has to find within a nonterminal.
type aim int

const (
	anywhere aim = iota // The two terminals are to meet within the nonterminal.
	leading             // Top has been read, and Next is to lead the nonterminal.
	trailing            // Next comes after the nonterminal, and Top is to trail it.
	aimCount
)

// goal is the node at which the terminals have met. No nonterminal has this node, since
// symbol 0 is a terminal.
const goal = 0

func node(s grammar.Symbol, a aim) int { return int(s)*int(aimCount) + int(a) }

// input returns the shortest input that reaches the conflict, or nil.
func (s search) input(shortestYields *shortest.Yields) []grammar.Symbol {
	size := int(aimCount) * len(s.g.Symbols())
	paths := shortestYields.From(node(s.g.Start(), anywhere), size, s.edges)
	return paths.Input(goal, s.conflict.Next)
}

func (s search) edges(from int, visit shortest.Visit) {
	nonterminal, a := grammar.Symbol(from/int(aimCount)), aim(from%int(aimCount))
	for _, rule := range s.g.Alternatives(nonterminal) {
		if a == anywhere {
			s.within(rule.Right, visit)
		} else {
			s.atEdge(rule, a, visit)
		}
	}
}

// within visits the places in a right side at or beneath which the terminals can meet.
func (s search) within(right []grammar.Symbol, visit shortest.Visit) {
	for i, x := range right {
		if !s.g.IsTerminal(x) {
			visit(node(x, anywhere), right[:i])
		}
	}
	for _, c := range contacts(s.g, right) {
		if !s.relates(c, s.conflict) {
			continue
		}
		switch c.relation {
		case yields:
			visit(node(c.right, leading), right[:c.end])
		case takes:
			visit(node(c.left, trailing), right[:c.end-1])
		case same:
			visit(goal, right[:c.end])
		}
	}
}

// atEdge visits the places in a rule that can supply its leading or trailing terminal.
func (s search) atEdge(rule *grammar.Rule, a aim, visit shortest.Visit) {
	right := rule.Right
	first, last := terminalSpan(s.g, rule)
	if a == leading && first > 0 {
		visit(node(right[0], a), nil)
	}
	if a == trailing && last < len(right)-1 {
		visit(node(right[last+1], a), right[:last+1])
	}
	hasTerminal := first <= last
	if hasTerminal && a == leading && right[first] == s.conflict.Next {
		visit(goal, right[:first])
	}
	if hasTerminal && a == trailing && right[last] == s.conflict.Top {
		visit(goal, right)
	}
}
