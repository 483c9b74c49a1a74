package workbench

import (
	"context"
	"errors"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
)

// counterexamples holds sentences with two trees, by the index of the conflict that each explains.
type counterexamples map[int]*lr.Counterexample

// findCounterexamples searches for the conflicts of a table that come from ambiguity.
func findCounterexamples(ctx context.Context, g *grammar.Grammar, p parser) (counterexamples, error) {
	open := p.conflicts().open
	open = open[:min(len(open), explained)]
	if len(open) == 0 {
		return nil, nil
	}
	if own, isLR := p.(lrParser); isLR {
		return own.counterexamples(ctx, open)
	}
	// Two trees part at a conflict of every method, so those of the LALR(1) table serve the others.
	table, err := lr.NewTable(ctx, g, lr.LALR)
	if _, isLimit := errors.AsType[*grammar.Error](err); isLimit {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	examples, err := table.Counterexamples(ctx, table.Conflicts[:min(len(table.Conflicts), explained)])
	found := counterexamples{}
	for _, example := range slices.Backward(examples) {
		if example != nil {
			found[conflictOf(p, g, example)] = example
		}
	}
	return found, err
}

func (p lrParser) counterexamples(ctx context.Context, indexes []int) (counterexamples, error) {
	var wanted []lr.Conflict
	for _, i := range indexes {
		wanted = append(wanted, p.Conflicts[i])
	}
	examples, err := p.Counterexamples(ctx, wanted)
	found := counterexamples{}
	for i, example := range examples {
		found[indexes[i]] = example
	}
	return found, err
}

// conflictOf returns the index of the conflict at which a parser that is not LR must choose
// between the two trees of an example, or -1.
func conflictOf(p parser, g *grammar.Grammar, example *lr.Counterexample) int {
	input := append(slices.Clip(example.Sentence), g.End())
	switch p := p.(type) {
	case predictiveParser:
		top, read := partTopDown(g, example.Trees[0], example.Trees[1])
		for i, c := range p.Conflicts {
			if c.Top == top && c.Next == input[read] {
				return i
			}
		}
	case operatorParser:
		top, read, isShift := partBottomUp(g, example.Trees[0], example.Trees[1])
		for i, c := range p.Conflicts {
			if isShift && c.Top == top && c.Next == input[read] {
				return i
			}
		}
	}
	return -1
}

// partTopDown returns the first nonterminal that two different trees expand by different rules,
// and how many terminals come before it.
func partTopDown(g *grammar.Grammar, a, b []grammar.Node) (top grammar.Symbol, read int) {
	sameSymbol := func(x, y int) bool { return a[x].Symbol == b[y].Symbol }
	for stack := [][2]int{{len(a) - 1, len(b) - 1}}; ; {
		x, y := a[stack[len(stack)-1][0]], b[stack[len(stack)-1][1]]
		stack = stack[:len(stack)-1]
		if !slices.EqualFunc(x.Children, y.Children, sameSymbol) {
			return x.Symbol, read
		}
		if g.IsTerminal(x.Symbol) {
			read++
		}
		for i, child := range slices.Backward(x.Children) {
			stack = append(stack, [2]int{child, y.Children[i]})
		}
	}
}

// partBottomUp follows the shifts and reductions that build two trees, for as long as they agree.
// It returns the topmost terminal then, how many have been read, and whether the first tree shifts.
func partBottomUp(g *grammar.Grammar, a, b []grammar.Node) (top grammar.Symbol, read int, isShift bool) {
	stack := []grammar.Symbol{g.End()}
	for i, node := range a {
		if i == len(b) || node.Symbol != b[i].Symbol || !slices.Equal(node.Children, b[i].Children) {
			isShift = g.IsTerminal(node.Symbol)
			break
		}
		stack = append(stack[:len(stack)-len(node.Children)], node.Symbol)
		if g.IsTerminal(node.Symbol) {
			read++
		}
	}
	stack = slices.DeleteFunc(stack, func(s grammar.Symbol) bool { return !g.IsTerminal(s) })
	return stack[len(stack)-1], read, isShift
}
